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
