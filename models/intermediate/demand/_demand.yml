models:
  - name: int_demand_rates
    description: >
      Each set of rates as age vectors, in every shape that people come in, with its yearly change toward the next date.
      One row per measure, rate_code, rate_date, age_width and top_age.
  - name: int_demand_rate_areas
    description: >
      Whose rates each area takes: its nearest ancestor's, else those without an area, else the shipped ones.
      One row per measure and area_code.
  - name: int_demand_counts
    description: >
      The counts on today's areas and their series' dates, beside what the rates give. One row per series, measure,
      area_code and reference_date.
  - name: int_demand_drifts
    description: >
      The level, which is the latest count over what the rates give, and its drift: the mean yearly change of its
      logarithm, shrunk toward the parent's. Only for areas that are counted, themselves or through their children.
      One row per series, base_date, measure and area_code.
  - name: int_demand_parts
    description: >
      The parents whose demand is the sum of their parts'. One row per series, base_date, area_code and part_code.
  - name: int_demand_levels
    description: >
      Every area's level on the base date and its drift, from its own counts or its nearest ancestor's.
      One row per series, base_date, measure and area_code.
  - name: int_projected_demand
    description: >
      Rates times people times the drifting level, for the real run and the backtests. One row per series, base_date,
      measure, method, scenario, area_code and horizon_years.
  - name: int_demand_errors
    description: >
      Each backtest of demand beside the count. One row per series, method, base_date, measure, area_code and
      horizon_years.
  - name: int_demand_widths
    description: >
      The half-widths of the 80% intervals of demand, in logarithms. One row per series, method, base_date, measure,
      size_class, is_district and horizon_years.
