models:
  - name: fct_change_ratios
    description: >
      The ratios of each method's first step. One row per series, method, area_code, sex and age_at_end. `ccr` and
      `parent_ccr` hold them for every step; the other methods change them over time.
    config:
      meta:
        needs: "a population series with two dates five years apart, or one date with supplied ratios"
    data_tests:
      - suikei.finite: {arguments: {columns: [ratio], minimum: 0, nullable: false}}
    columns:
      - name: series
        data_type: varchar
        description: "{{ doc('series') }}"
      - name: method
        data_type: varchar
        description: "{{ doc('projection_method') }}"
      - name: area_code
        data_type: varchar
        description: "{{ doc('area_code') }}"
      - name: level
        data_type: varchar
        description: "{{ doc('level') }}"
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
      - name: age_at_end
        data_type: integer
        description: "{{ doc('age_at_end') }}"
      - name: ratio
        data_type: double
        description: >-
          A cohort's size after five years over its size before. At age 0, children of this sex per woman of the
          mothers' ages.
      - name: source_area_code
        data_type: varchar
        description: >-
          The area whose ratio this is: its own, or the ancestor that it borrows from. Null where a model life table
          stands in.
