subject: Projected deaths
settings:
  deaths_open_age:
    type: integer
    default: 85
    min: 50
    max: 90
    multiple_of: 5
    description: The open age group of method `open_85`. A lower one is used where the data stop earlier.
  deaths_split_age:
    type: integer
    default: 100
    min: 95
    max: 105
    multiple_of: 5
    description: The open age group of method `split_100`.
  cohort_losses_age:
    type: integer
    default: 50
    min: 20
    max: 110
    multiple_of: 5
    description: From this age, where a nation's migration is slight, its deaths are what the projection's cohorts lose.
  deaths_scaling_tolerance:
    type: number
    default: 1.0e-10
    min: 1.0e-13
    max: 0.01
    description: The split of the oldest ages has converged when each national total is met to this share of their sum.
  deaths_scaling_max_rounds:
    type: integer
    default: 1000
    min: 1
    max: 100000
    description: Rounds of scaling allowed for one date. The build fails if the split has not converged by then.
  registered_deaths_min_cover_pct:
    type: number
    default: 80
    min: 1
    max: 100
    description: Registered births or deaths stand for a five-year period when they cover at least this many per cent of its days.
