-- The five-year projection's warning holds. One-year ratios of small cohorts can also run away by themselves.
with base as (
    select * exclude (male, female) from {{ ref('int_yearly_base_vectors') }}
    semi join {{ ref('int_series') }} using (series, base_date)
),

paths as (
    select
        series,
        method,
        scenario,
        area_code,
        any_value(base.total) as base_population,
        max(projected.total) as highest,
        any_value(projected.total) filter (where step = {{ step_years() }}) as after_five_years,
        highest > (select plausible_growth from {{ ref('stg_settings') }}) * base_population as grows
    from {{ ref('int_yearly_vectors') }} as projected
    inner join base using (series, base_date, method, area_code)
    group by series, method, scenario, area_code
),

judged as (
    select
        paths.*,
        five_years.warning is null as is_yearly_only,
        coalesce(five_years.warning, case
            when paths.base_population = 0 then 'area_emptied'
            when grows and bool_or(grows and scenario = 'baseline') over (partition by series, method, area_code)
                then 'implausible_growth'
            when after_five_years < paths.base_population / 2 then 'implausible_fall'
        end) as warning
    from paths
    left join {{ ref('int_projection_warnings') }} as five_years using (series, method, scenario, area_code)
)

select * exclude (grows) from judged
where warning is not null
