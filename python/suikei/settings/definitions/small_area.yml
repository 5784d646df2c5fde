subject: Small-area mortality
settings:
  small_area_population:
    type: number
    default: 80000
    min: 1
    description: >-
      An area with fewer people five years before the observed span gets a Bayesian estimate under method `ipss`. Its
      groups A and B gather this many people (Suga 2024).
  predicted_deaths_population:
    type: number
    default: 15000
    min: 0
    description: A member with fewer people at the span's start enters its group's prior with predicted deaths.
  prior_test_level:
    type: number
    default: 0.01
    min: 0
    max: 1
    description: Significance level of the two tests that choose between groups A and B.
  poisson_min_age:
    type: integer
    default: 60
    min: 0
    max: 100
    multiple_of: 5
    description: Age at a period's start from which cohorts enter the Poisson models of method `ipss`.
