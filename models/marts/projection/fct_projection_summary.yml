models:
  - name: fct_projection_summary
    description: >
      Our projections as totals, broad age groups and intervals. One row per series, method, scenario, area_code and
      reference_date. An age group is null if the series' open group starts below its limits.
    config:
      meta:
        needs: "a population series with two dates five years apart, or one date with supplied ratios"
    data_tests:
      - suikei.grain: {arguments: {columns: [series, method, scenario, area_code, reference_date]}}
      - suikei.finite: {arguments: {columns: [population, lower_80, upper_80, share_0_14_pct, share_65_plus_pct], minimum: 0}}
    columns:
      - name: series
        data_type: varchar
        description: "{{ doc('series') }}"
      - name: method
        data_type: varchar
        description: "{{ doc('projection_method') }}"
      - name: scenario
        data_type: varchar
        description: "{{ doc('scenario') }}"
      - name: area_code
        data_type: varchar
        description: "{{ doc('area_code') }}"
      - name: level
        data_type: varchar
        description: "{{ doc('level') }}"
      - name: reference_date
        data_type: date
        description: "{{ doc('reference_date') }}"
      - name: base_date
        data_type: date
        description: "{{ doc('base_date') }}"
      - name: horizon_years
        data_type: integer
        description: "{{ doc('horizon_years') }}"
      - name: is_headline
        data_type: boolean
        description: True for the series' headline method, the best that ran.
      - name: population
        data_type: double
        description: Persons.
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
      - name: change_pct
        data_type: double
        description: Change in population since the base date.
      - name: population_0_14
        data_type: double
        description: Persons aged 0-14.
      - name: population_15_64
        data_type: double
        description: Persons aged 15-64.
      - name: population_65_plus
        data_type: double
        description: Persons aged 65 and over.
      - name: population_75_plus
        data_type: double
        description: Persons aged 75 and over.
      - name: women_20_39
        data_type: double
        description: Women aged 20-39.
      - name: share_0_14_pct
        data_type: double
        description: Share aged 0-14. Null where no one lives.
      - name: share_15_64_pct
        data_type: double
        description: Share aged 15-64. Null where no one lives.
      - name: share_65_plus_pct
        data_type: double
        description: Share aged 65 and over. Null where no one lives.
      - name: share_75_plus_pct
        data_type: double
        description: Share aged 75 and over. Null where no one lives.
      - name: size_class
        data_type: varchar
        description: "{{ doc('size_class') }}"
      - name: warning
        data_type: varchar
        description: "{{ doc('warning') }}"
