models:
  - name: int_graduated_vectors
    description: >
      Single ages estimated from five-year groups, for the series of the setting graduated_series. One row per series,
      area_code and reference_date.
  - name: int_counted_single_ages
    description: >
      The areas that the inputs give, in single ages, as counted or else graduated. They add up to int_counted_vectors.
      One row per series, area_code and reference_date.
  - name: int_single_age_vectors
    description: >
      The rows of int_population_vectors that are known in single ages, summed parents included. One row per series,
      area_code and reference_date.
  - name: int_yearly_dates
    description: >
      The chain of dates in single ages that leads back from the base date, each with the one before it. One row per
      series and reference_date.
  - name: int_yearly_transitions
    description: >
      The numerators and denominators of the one-year ratios. One row per series, area_code and period_end.
  - name: int_yearly_runs
    description: >
      The yearly projections and their backtests. A run without has_own_ratios takes its five-year method's, and one
      that is_scaled adds up to that method's projection. One row per series, base_date and method.
  - name: int_yearly_base_vectors
    description: >
      The people that each yearly run starts from, up to its open group. One row per series, base_date, method and
      area_code.

unit_tests:
  - name: a_longer_period_is_restated_per_year
    description: >
      In two years, the cohorts aged 0 and 1 go from 160 and 480 to 90 and 270, and those aged 2 and over from 800 to
      50. Those who passed ages 1 and 2 kept 9/16, which is 3/4 a year. Age 3 was passed by 1,280 who became 320,
      or 1/2 a year, and the open group kept 1/4 a year.
    model: int_yearly_transitions
    given:
      - input: ref('int_single_age_vectors')
        format: sql
        rows: >
          select 's' as series, 'A' as area_code, false as is_graduated, *, male as female
          from (values
            (date '2018-10-01', [160e0, 480, 400, 200, 200]), (date '2020-10-01', [50e0, 60, 90, 270, 50])
          ) as counts (reference_date, male)
      - input: ref('int_yearly_dates')
        rows: [{series: s, reference_date: 2020-10-01, paired_date: 2018-10-01, pair_years: 2, pair_top_age: 4}]
      - {input: ref('stg_settings'), rows: [{mother_age_from: 2, mother_age_to: 3}]}
      - {input: ref('int_matched_sums'), rows: []}
      - {input: ref('int_plain_sums'), rows: []}
    expect:
      rows:
        - {male_exposed: "[360, 160, 320, 640, 800]", male_reached: "[50, 120, 240, 320, 200]"}
