demand_keeps_counts_and_sums: update marts.fct_projected_demand set value = value + 1 where area_code = '91000'
