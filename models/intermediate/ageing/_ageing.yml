models:
  - name: int_elderly_pairs
    description: >
      An area's people at both ends of each period to decompose, as age vectors. One row per series, area_code and
      period_start.
  - name: int_elderly_periods
    description: >
      The totals of those periods, and the region that the area is compared with. One row per series, area_code and
      period_start.
  - name: int_elderly_cohorts
    description: >
      The elderly cohorts of those periods, in series that have survival ratios. One row per series, area_code,
      period_start, sex and cohort.
  - name: int_elderly_factors
    description: >
      Death structure, death survival and migration, per head of the population at the start. One row per series,
      area_code and period_start that has survival ratios.
  - name: int_elderly_warnings
    description: >
      The periods in which a disaster distorts death survival and migration. One row per series, area_code and
      period_start.
