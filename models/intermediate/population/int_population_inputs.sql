-- The population as given (single years, unknown ages), on today's areas, without observations after the base date.
{{ config(materialized='view') }}

with settings as (
    select coalesce(base_date, date 'infinity') as last_date from {{ ref('stg_settings') }}
),

in_view as not materialized (
    select * from {{ ref('stg_population') }}
    where basis = 'projected' or reference_date <= (select last_date from settings)
),

restated as (
    {{ on_current_areas(
        'in_view', 'reference_date', ['series', 'basis', 'reference_date', 'sex', 'age_from', 'age_to'], ['population']
    ) }}
)

select * from restated
