models:
  - name: fct_oldest_population
    description: >-
      The population aged 90 and over, split into 90-94, 95-99 and 100+ for method `split_100`. One row per series,
      area, date from the base on, sex and age group. Where a series stops below 90, the split starts at its open
      group. A parent that its children make up is their sum, which can differ from its published total by rounding.
    config:
      meta:
        needs: population and mortality
    data_tests:
      - suikei.grain: {arguments: {columns: [series, area_code, reference_date, sex, age_from]}}
    columns:
      - name: series
        data_type: varchar
        description: "{{ doc('series') }}"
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
      - name: age_from
        data_type: integer
        description: "{{ doc('age_from') }}"
      - name: age_to
        data_type: integer
        description: "{{ doc('age_to') }}"
      - name: population
        data_type: double
        description: Persons.
      - name: origin
        data_type: varchar
        description: >-
          `given` in the population itself; `national_split`, by the nation's observed shares; `scaled` to a national
          projection; `survived` from the previous date; `stationary`, by the life table's shares; or `summed`
          from the area's children.
      - name: projection_method
        data_type: varchar
        description: "{{ doc('headline_method') }}"
