models:
  - name: fct_yearly_projection
    description: >
      Our projections by sex and single age, for every year from the base date on. One row per series, method, scenario,
      area_code, reference_date, sex and age. Under `recommended`, the years add up to `fct_population_projection` on
      the dates that they share, and children add up to their parent. `ccr` is the worksheet of one-year ratios, so it
      does neither.
    config:
      meta:
        needs: "a population series in single ages with two dates, or the setting graduated_series"
    data_tests:
      - suikei.finite:
          arguments: {columns: [population], minimum: 0, nullable: false}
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
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
      - name: age
        data_type: integer
        description: The age in whole years. The highest is the open group.
      - name: population
        data_type: double
        description: Persons.
      - name: is_open_group
        data_type: boolean
        description: True for the highest age, which holds everyone older too.
      - name: is_graduated
        data_type: boolean
        description: "{{ doc('is_graduated') }}"
      - name: warning
        data_type: varchar
        description: "{{ doc('warning') }}"
