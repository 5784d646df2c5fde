models:
  - name: fct_age_band_projection
    description: >
      Our projections by age band, with intervals. One row per series, method, scenario, area_code, reference_date and
      band. A band is given for every year of the yearly projection. One that is made of whole five-year groups is also
      given at the five-year dates, where there is no yearly projection or after the end of one that agrees with them.
    config:
      meta:
        needs: "a population series with two dates five years apart, or with two dates in single ages"
    data_tests:
      - suikei.finite:
          arguments: {columns: [population, lower_80, upper_80], minimum: 0, nullable: false}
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
      - name: band
        data_type: varchar
        description: "{{ doc('band') }}"
      - name: age_from
        data_type: integer
        description: The band's first year of age.
      - name: age_to
        data_type: integer
        description: The band's last year of age. Null if it has no upper limit.
      - name: horizon_years
        data_type: integer
        description: "{{ doc('horizon_years') }}"
      - name: step_years
        data_type: integer
        description: "{{ doc('step_years') }}"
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
        description: "{{ doc('band_interval_source') }}"
      - name: is_graduated
        data_type: boolean
        description: "{{ doc('is_graduated') }}"
      - name: warning
        data_type: varchar
        description: "{{ doc('warning') }}"
