with settings as (
    select * from {{ ref('stg_settings') }}
),

origins as (
    select * from {{ ref('int_projection_origins') }}
),

known_methods as (
    select * from (values ('recommended', 1), ('ccr', 2), ('component', 3), ('parent_ccr', 4)) as m (method, preference)
),

runs as (
    select
        origins.series,
        origins.base_date,
        known_methods.method,
        known_methods.preference,
        origins.is_backtest,
        origins.top_age,
        origins.steps,
        origins.evidence_date,
        origins.lender_series
    from origins
    cross join known_methods
    cross join settings
    where
        coalesce(list_contains(settings.methods, method), true)
        and case method
            when 'recommended' then has_pairs or lender_series is not null
            -- With nothing known of mortality, it would only repeat ccr, so it then runs on request alone.
            when 'component'
                then
                    lender_series is null and (
                        has_supplied_components
                        or settings.methods is not null
                        or exists (select 1 from {{ ref('stg_mortality') }})
                    )
            else has_pairs or has_supplied_ratios
        end
)

select
    * exclude (preference),
    not is_backtest and preference = min(preference) over (partition by series, base_date) as is_headline
from runs
