-- In how many of each prefecture's municipalities do the women aged 20-39 halve in 30 years?
select
    prefecture_code,
    prefecture_name,
    count(*) as municipalities,
    count(*) filter (where women_20_39_in_30y < women_20_39_base / 2) as halved
from marts.wide_municipalities
group by prefecture_code, prefecture_name
order by prefecture_code
