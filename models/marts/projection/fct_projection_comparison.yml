models:
  - name: fct_projection_comparison
    description: >
      Each of our projections beside each official one, on the official dates that ours spans. One row per series,
      method, scenario, official_series, area_code, reference_date and age_group. The age group `total` repeats the
      others, so filter it in or out.
    config:
      meta:
        needs: "an official projection, and a series of ours for the same areas"
    data_tests:
      - suikei.grain: {arguments: {columns: [series, method, scenario, official_series, area_code, reference_date, age_group]}}
      - suikei.finite: {arguments: {columns: [population, official_population, gap, gap_pct]}}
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
      - name: official_series
        data_type: varchar
        description: The official projection.
      - name: area_code
        data_type: varchar
        description: "{{ doc('area_code') }}"
      - name: level
        data_type: varchar
        description: "{{ doc('level') }}"
      - name: reference_date
        data_type: date
        description: "{{ doc('reference_date') }}"
      - name: age_group
        data_type: varchar
        description: Both sexes of one age group, such as `0-4` or `90+`, or `total`.
      - name: age_from
        data_type: integer
        description: The age group's first year of age. Null for `total`.
      - name: age_to
        data_type: integer
        description: Its last. Null for the open group and `total`.
      - name: population
        data_type: double
        description: Persons in our projection.
      - name: official_population
        data_type: double
        description: Persons in the official one.
      - name: gap
        data_type: double
        description: Ours less the official figure, in persons.
      - name: gap_pct
        data_type: double
        description: The gap over the official figure.
      - name: is_interpolated
        data_type: boolean
        description: True where our figure is interpolated between two of our dates.
