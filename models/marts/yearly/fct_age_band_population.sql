with years as not materialized (
    select * from {{ ref('int_single_age_vectors') }}
),

vectors as (
    select
        series,
        area_code,
        reference_date,
        areas.level,
        grouped.male,
        grouped.female,
        years.male as single_male,
        years.female as single_female,
        years.is_graduated
    from {{ ref('int_population_vectors') }} as grouped
    left join years using (series, area_code, reference_date)
    inner join {{ ref('int_areas') }} as areas using (area_code)
    where grouped.basis = 'observed'
)

select
    series,
    area_code,
    level,
    reference_date,
    band,
    age_from,
    age_to,
    if(
        {{ resolves_band(open_age('male'), step_years()) }},
        {{ in_band('male', step_years()) }} + {{ in_band('female', step_years()) }},
        {{ in_band('single_male', 1) }} + {{ in_band('single_female', 1) }}
    ) as population,
    not {{ resolves_band(open_age('male'), step_years()) }} and vectors.is_graduated as is_graduated
from vectors
cross join {{ ref('int_age_bands') }}
where {{ resolves_band(open_age('male'), step_years()) }} or {{ resolves_band(open_age('single_male', 1), 1) }}
