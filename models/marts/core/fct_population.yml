models:
  - name: fct_population
    description: >
      The population that was given, observed or officially projected, in five-year groups on today's areas, with
      unknown ages spread. One row per series, area_code, reference_date, sex and age_from. The open group differs
      between dates and areas, as it does in the sources.
    config:
      meta:
        needs: "a population file: the register, the census, district files or the table `population`"
    data_tests:
      - suikei.finite:
          arguments: {columns: [population], minimum: 0, nullable: false}
    columns:
      - name: series
        data_type: varchar
        description: "{{ doc('series') }}"
      - name: basis
        data_type: varchar
        description: "{{ doc('basis') }}"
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
        description: Persons. Fractional, because unknown ages are spread.
      - name: is_summed
        data_type: boolean
        description: >-
          True where the area has no rows of its own and is the sum of those of its children that do. It then covers
          no more than they do.
