models:
  - name: int_base_sizes
    description: >
      Each area's population at the start of a projection, and the class of areas whose errors give it its interval.
      One row per series, base_date and area_code.
  - name: int_backtest_errors
    description: >
      Each backtest's projection beside what was then counted, up to the lower of their two open groups. One row per
      series, base_date, method, area_code and horizon_years.
  - name: int_interval_widths
    description: >
      The half-widths of the 80% intervals of people, in logarithms. One row per series, method, base_date, measure,
      size_class, is_district and horizon_years.

unit_tests:
  - name: a_width_is_the_80th_percentile_of_the_errors_known_by_then
    description: >
      Five of six errors are within a factor of 2, and ln 2 is 0.693. The backtest itself knew none of them, so it takes
      the default of 0.5. A series that continues this one takes the geometric mean of the two.
    model: int_interval_widths
    given:
      - input: ref('stg_settings')
        rows: [{interval_min_errors: 6}]
      - input: ref('int_series')
        rows: [{series: old}, {series: new, continues: old}]
      - input: ref('int_projection_runs')
        rows:
          - {series: old, method: ccr, base_date: "2010-10-01", steps: 1}
          - {series: old, method: ccr, base_date: "2015-10-01", steps: 2}
          - {series: new, method: ccr, base_date: "2015-10-01", steps: 1}
      - input: ref('int_backtest_errors')
        format: sql
        rows: >
          select 'old' as series, 'ccr' as method, date '2010-10-01' as base_date, date '2015-10-01' as reference_date,
          5 as horizon_years, 'any' as size_class, false as is_disrupted, 100.0::double as population,
          unnest([100, 90, 110, 60, 200, 400]) as observed_population, unnest(range(6)) as area_code
      - input: ref('default_intervals')
        rows: [{is_district: false, size_class: any, other_half_width: 0.5, growth: 1}]
      - input: ref('measure_intervals')
        rows: [{age_from: 0, factor: 1, floor: 0, early_growth: 1, growth_share: 1}]
    expect:
      rows:
        - {series: old, horizon_years: 0, half_width: 0, interval_source: observed}
        - {series: old, horizon_years: 5, half_width: 0.5, interval_source: default_table}
        - {series: old, horizon_years: 0, half_width: 0, interval_source: observed}
        - {series: old, horizon_years: 5, half_width: 0.6931471805599453, interval_source: backtests}
        - {series: old, horizon_years: 10, half_width: 1.3862943611198906, interval_source: extrapolated}
        - {series: new, horizon_years: 0, half_width: 0, interval_source: observed}
        - {series: new, horizon_years: 5, half_width: 0.5887050112577373, interval_source: backtests}
