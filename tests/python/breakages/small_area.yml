cohort_mortality_is_coherent: >-
  update marts.fct_cohort_mortality
  set estimated_rate = greatest(raw_rate, prior_rate) + 0.01, upper_95 = 1
  where estimate_basis = 'beta_binomial'
