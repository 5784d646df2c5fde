models:
  - name: fct_projected_deaths
    description: >-
      Future deaths that are consistent with a population projection (Suga and others 2020), by age at death. One row
      per series, method, area, five-year period, sex and age group. The population is the official projection where
      the series has one, else our own baseline. Always filter on `method`: each is a full set of deaths.
    config:
      meta:
        needs: population, with mortality or survival ratios
    data_tests:
      - suikei.grain: {arguments: {columns: [series, method, area_code, period_start, sex, age_from]}}
      - suikei.finite:
          arguments:
            {columns: [deaths, unadjusted_deaths], minimum: 0, nullable: false}
    columns:
      - name: series
        data_type: varchar
        description: "{{ doc('series') }}"
      - name: method
        data_type: varchar
        description: "{{ doc('deaths_method') }}"
      - name: area_code
        data_type: varchar
        description: "{{ doc('area_code') }}"
      - name: level
        data_type: varchar
        description: "{{ doc('level') }}"
      - name: period_start
        data_type: date
        description: "{{ doc('period_start') }}"
      - name: period_end
        data_type: date
        description: "{{ doc('period_end') }}"
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
      - name: age_from
        data_type: integer
        description: "{{ doc('age_from') }}"
      - name: age_to
        data_type: integer
        description: "{{ doc('age_to') }}"
      - name: deaths
        data_type: double
        description: Deaths in the whole five-year period.
      - name: unadjusted_deaths
        data_type: double
        description: Deaths before the adjustment to national deaths.
      - name: is_adjusted_to_nation
        data_type: boolean
        description: "{{ doc('is_adjusted_to_nation') }}"
      - name: is_summed
        data_type: boolean
        description: True where the deaths are the sum of the area's children.
      - name: projection_method
        data_type: varchar
        description: "{{ doc('headline_method') }}"
