models:
  - name: fct_age_band_population
    description: >
      The people counted, in each age band that a date's ages can give. One row per series, area_code, reference_date
      and band.
    config:
      meta:
        needs: "a population series"
    data_tests:
      - suikei.finite:
          arguments: {columns: [population], minimum: 0, nullable: false}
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
      - name: band
        data_type: varchar
        description: "{{ doc('band') }}"
      - name: age_from
        data_type: integer
        description: The band's first year of age.
      - name: age_to
        data_type: integer
        description: The band's last year of age. Null if it has no upper limit.
      - name: population
        data_type: double
        description: Persons.
      - name: is_graduated
        data_type: boolean
        description: "{{ doc('is_graduated') }}"
