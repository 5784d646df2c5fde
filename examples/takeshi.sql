-- How many people will Takeshi have, and how far off is the shortcut of using the ratios of its city, Ueda?
select
    year(reference_date) as year,
    round(sum(population) filter (where method = 'ccr'))::integer as takeshi_on_own_ratios,
    round(sum(population) filter (where method = 'parent_ccr'))::integer as on_uedas_ratios,
    round(100 * (on_uedas_ratios / takeshi_on_own_ratios - 1), 1) as overstated_pct
from marts.fct_projection_summary
where series = 'takei2021' and scenario = 'baseline' and area_code = '20203-takeshi'
group by reference_date
order by reference_date
