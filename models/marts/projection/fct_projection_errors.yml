models:
  - name: fct_projection_errors
    description: >
      Each backtest's projection beside what was counted later. One row per series, method, base_date, horizon_years
      and area_code.
    config:
      meta:
        needs: "a population series with three dates five years apart"
    data_tests:
      - suikei.grain: {arguments: {columns: [series, method, base_date, horizon_years, area_code]}}
      - suikei.finite: {arguments: {columns: [error_pct, age_sex_error_pct, lower_80, upper_80]}}
    columns:
      - name: series
        data_type: varchar
        description: "{{ doc('series') }}"
      - name: method
        data_type: varchar
        description: "{{ doc('projection_method') }}"
      - name: base_date
        data_type: date
        description: "{{ doc('base_date') }}"
      - name: horizon_years
        data_type: integer
        description: "{{ doc('horizon_years') }}"
      - name: reference_date
        data_type: date
        description: "{{ doc('reference_date') }}"
      - name: area_code
        data_type: varchar
        description: "{{ doc('area_code') }}"
      - name: level
        data_type: varchar
        description: "{{ doc('level') }}"
      - name: size_class
        data_type: varchar
        description: "{{ doc('size_class') }}"
      - name: base_population
        data_type: double
        description: Persons at the base date.
      - name: population
        data_type: double
        description: Persons projected.
      - name: observed_population
        data_type: double
        description: Persons counted.
      - name: error_pct
        data_type: double
        description: Projected over counted, less one. Null where no one was counted.
      - name: age_sex_error_pct
        data_type: double
        description: The absolute errors of the cells by sex and age, added up, over the persons counted.
      - name: lower_80
        data_type: double
        description: Lower end of the 80% interval of `population`.
      - name: upper_80
        data_type: double
        description: Upper end of that interval.
      - name: interval_source
        data_type: varchar
        description: >-
          `backtests`: fitted on this series' earlier errors. `extrapolated`: widened from a shorter horizon's.
          `default_table`: the series has too few. `observed`: the base date.
      - name: is_covered
        data_type: boolean
        description: Whether the interval held the count.
      - name: is_disrupted
        data_type: boolean
        description: >-
          True where the area was empty, or changed by more than `disruption_factor` in a period, as in an evacuation.
          Such rows enter neither the accuracy figures nor the intervals.
