models:
  - name: fct_population_projection
    description: >
      Our projections by sex and age, from the base date on, in five-year steps. One row per series, method, scenario,
      area_code, reference_date, sex and age_from. Under `recommended`, children add up to their parent. Under `ccr`
      and `parent_ccr`, each area is projected by itself, so they do not.
    config:
      meta:
        needs: "a population series with two dates five years apart, or one date with supplied ratios"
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
      - name: age_from
        data_type: integer
        description: "{{ doc('age_from') }}"
      - name: age_to
        data_type: integer
        description: "{{ doc('age_to') }}"
      - name: population
        data_type: double
        description: Persons.
