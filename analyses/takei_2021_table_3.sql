-- Takei and Yoshimura (2021), table 3, on the demo: Takeshi by age, against the two projections in Ueda's population
-- vision. Those are as the paper prints them. Ours starts in 2021, so each age is interpolated to the paper's years.

with printed (year, official, people) as (
    values
    (2030, 'ipss', [88, 94, 104, 101, 118, 138, 158, 106, 137, 135, 197, 204, 195, 175, 250, 275, 239, 142, 142]),
    (2040, 'ipss', [81, 87, 89, 89, 91, 97, 124, 142, 163, 109, 139, 135, 197, 200, 184, 158, 207, 188, 180]),
    (2065, 'ipss', [57, 62, 65, 66, 70, 75, 82, 85, 92, 102, 106, 131, 147, 162, 103, 123, 106, 122, 143]),
    (2065, 'city', [102, 103, 103, 107, 106, 101, 104, 102, 104, 109, 111, 137, 156, 163, 103, 123, 106, 122, 150])
),

cells as (
    select
        year,
        official,
        unnest(range(0, 95, 5)) as age_from,
        unnest(people) as official_population
    from printed
)

select
    year,
    official,
    cells.age_from,
    official_population,
    sum(ours.population * (1 - abs(year(ours.reference_date) - year) / 5)) as own_population,
    own_population - official_population as gap
from cells
inner join {{ ref('fct_population_projection') }} as ours
    on cells.age_from = least(ours.age_from, 90) and abs(year(ours.reference_date) - year) < 5
where ours.series = 'takei2021' and ours.area_code = '20203-takeshi' and method = 'ccr' and scenario = 'baseline'
group by year, official, cells.age_from, official_population
order by year asc, official desc, cells.age_from asc
