-- From the base date back, each date is paired with the one nearest to a year before it. So monthly tables give one
-- chain of years, and a count whose day moved gives one period that is shorter or longer.
with recursive dates as (
    select
        series,
        reference_date,
        min({{ open_age('male', 1) }}) as top_age,
        count(*) as areas,
        bool_and(is_graduated) as is_graduated
    from {{ ref('int_single_age_vectors') }}
    group by all
),

paired as (
    select
        dates.*,
        earlier.reference_date as paired_date,
        least(dates.top_age, earlier.top_age) as pair_top_age,
        (dates.reference_date - paired_date) / 365.25 as exact_years,
        -- A count on 30 September is a year after one on 1 October.
        if(abs(exact_years - round(exact_years)) < 0.1, round(exact_years), exact_years) as pair_years
    from dates
    left join dates as earlier
        on
            dates.series = earlier.series
            and not (dates.is_graduated or earlier.is_graduated)
            and earlier.reference_date <= dates.reference_date - interval 5 month
            and earlier.reference_date >= dates.reference_date - interval 11 year
    qualify row_number()
            over (partition by dates.series, dates.reference_date order by abs(exact_years - 1), exact_years)
        = 1
),

chain as (
    select
        series,
        base_date as reference_date,
        0 as dates_back
    from {{ ref('int_series') }}
    union all
    select
        series,
        paired.paired_date,
        chain.dates_back + 1 as dates_back
    from chain
    inner join paired using (series, reference_date)
)

select * exclude (exact_years)
from chain
inner join paired using (series, reference_date)
