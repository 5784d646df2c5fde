life_tables_balance: update marts.fct_life_tables set deaths = deaths + 1 where age = 70
prefecture_gaps_halve: >-
  update marts.fct_survival_ratios set survival_ratio = survival_ratio * 0.999 where origin = 'converging_gap'
closed_populations_add_up_to_nation: >-
  update marts.fct_survival_ratios set survival_ratio = survival_ratio * 0.999
  where origin = 'partly_observed' and level = 'prefecture' and age_at_end = 80
