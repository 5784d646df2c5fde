with settings as (
    select * from {{ ref('stg_settings') }}
),

dates as (
    select
        series,
        reference_date,
        max(basis) as basis,
        min({{ open_age('male') }}) as top_age
    from {{ ref('int_counted_vectors') }}
    where not is_after_base
    group by all
),

paired as (
    select
        dates.series,
        dates.reference_date,
        earlier.reference_date as paired_date,
        least(dates.top_age, earlier.top_age) as pair_top_age
    from dates
    cross join settings
    inner join dates as earlier
        on
            dates.series = earlier.series
            and {{ is_near('earlier.reference_date', steps_after('dates.reference_date', -1)) }}
    qualify
        row_number() over (
            partition by dates.series, dates.reference_date
            order by abs(paired_date - {{ steps_after('dates.reference_date', -1) }}), paired_date
        ) = 1
)

select
    * exclude (name_pattern, source_kind, residents),
    bool_or(basis = 'projected') over whole_series as is_official,
    coalesce(
        max(if(basis = 'observed', reference_date, null)) over whole_series, min(reference_date) over whole_series
    ) as base_date,
    coalesce(known.source_kind, if(is_official, 'official', 'other')) as source_kind,
    coalesce(known.residents, 'all') as residents
from dates
left join paired using (series, reference_date)
left join {{ ref('known_series') }} as known on regexp_full_match(series, known.name_pattern)
window whole_series as (partition by series)
