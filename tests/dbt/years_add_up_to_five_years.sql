-- A scaled yearly projection has the people of its five-year one on the dates that they share, group by group.
with shared_dates as (
    select
        series,
        method,
        scenario,
        area_code,
        least({{ open_age('years.male', 1) }}, {{ open_age('five_years.male') }}) as top_age,
        {{ in_groups('years.male', 'top_age') }} || {{ in_groups('years.female', 'top_age') }} as added_up,
        {{ fold_ages('five_years.male', 'top_age') }} || {{ fold_ages('five_years.female', 'top_age') }} as wanted
    from {{ ref('int_published_years') }} as years
    inner join
        {{ ref('int_published_vectors') }} as five_years
        using (series, method, scenario, area_code, reference_date)
    where years.is_scaled
)

select * from shared_dates
where not list_distance(added_up, wanted) <= 1e-6 + 1e-9 * list_sum(wanted)
