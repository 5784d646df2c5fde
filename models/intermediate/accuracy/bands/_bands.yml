models:
  - name: int_band_errors
    description: >
      Each band of each backtest beside what was counted, without the disrupted areas. One row per series, base_date,
      method, area_code, horizon_years and band.
  - name: int_band_widths
    description: >
      The half-width of each band's 80% interval. One row per series, base_date, method, band, horizon_years, size_class
      and is_district.
