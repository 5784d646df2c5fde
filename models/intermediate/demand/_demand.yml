models:
  - name: int_demand_origins
    description: >
      Where projections of demand start, with the open groups of the people that they rest on. One row per series and
      base_date.
  - name: int_demand_people
    description: >
      The observed people, in single ages where the series has them. One row per series, area_code and reference_date.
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
      Rates times people times the drifting level, for the real run and the backtests. It takes the yearly projection
      as far as that goes. One row per series, base_date,
      measure, method, scenario, area_code and horizon_years.
  - name: int_demand_errors
    description: >
      Each backtest of demand beside the count. One row per series, method, base_date, measure, area_code and
      horizon_years.
  - name: int_demand_widths
    description: >
      The half-widths of the 80% intervals of demand, in logarithms. One row per series, method, base_date, measure,
      size_class, is_district and horizon_years.

unit_tests:
  - name: demand_is_rates_times_people_times_the_level
    description: >
      The rates give 10 * 0.5 + 20 * 0.25 = 10 at the base date and 20 five years on. The count of 30 sets a level of 3.
    model: int_projected_demand
    given:
      - {input: ref('stg_settings'), rows: [{steps: 1, yearly_years: 1, demand_drift_years: 10}]}
      - {input: ref('int_projection_origins'), rows: [{series: s, base_date: 2020-10-01, is_backtest: false}]}
      - {input: ref('int_published_years'), rows: []}
      - {input: ref('int_demand_parts'), rows: []}
      - input: ref('int_projected_vectors')
        rows:
          - {series: s, base_date: 2020-10-01, method: ccr, scenario: b, area_code: A, step: 0, male: "[7, 10]", female: "[7, 20]"}
          - {series: s, base_date: 2020-10-01, method: ccr, scenario: b, area_code: A, step: 1, male: "[7, 30]", female: "[7, 20]"}
      - input: ref('int_demand_levels')
        rows: [{series: s, base_date: 2020-10-01, measure: care, area_code: A, base_count: 30, demand_level: 3, drift: 0}]
      - {input: ref('int_demand_rate_areas'), rows: [{measure: care, area_code: A, rate_code: A}]}
      - input: ref('int_demand_rates')
        rows:
          - measure: care
            rate_code: A
            age_width: 5
            valid_from: 2000-01-01
            valid_before: 2100-01-01
            male_rates: "[0, 0.5]"
            female_rates: "[0, 0.25]"
    expect:
      rows:
        - {horizon_years: 0, value: 30}
        - {horizon_years: 5, value: 60}
