-- Around which small places did mortality part from that of places that used to be like them?
select
    area_code,
    area_name,
    spot,
    round(100 * (exp(span_effect) - 1), 1) as excess_pct
from marts.fct_mortality_priors
inner join marts.dim_areas using (area_code)
where spot is not null
order by span_effect desc, area_code asc
