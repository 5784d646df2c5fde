models:
  - name: fct_mortality_levels
    description: >
      Each place's level of mortality against the life table that it borrows, from its total deaths. One row per
      series and area that has deaths but no life table. It explains the survival ratios whose origin is
      `total_deaths`. The figures are null where every period was a disaster.
    config:
      meta:
        needs: "total deaths (`deaths`) with a population and life tables (`mortality`)"
    data_tests:
      - suikei.grain: {arguments: {columns: [series, area_code]}}
      - suikei.finite: {arguments: {columns: [observed_deaths, expected_deaths, mortality_level, survival_exponent], minimum: 0}}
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
      - name: source_area_code
        data_type: varchar
        description: The nearest ancestor with life tables.
      - name: observed_deaths
        data_type: double
        description: O, the deaths registered in the periods used.
      - name: expected_deaths
        data_type: double
        description: >-
          E, the deaths at the ancestor's rates. Where the areas cover their parent, it is scaled to their summed O.
      - name: level_spread
        data_type: double
        description: τ, the standard deviation of true levels between places. A smaller one shrinks O / E more.
      - name: mortality_level
        data_type: double
        description: The shrunk level. 1 is the ancestor's mortality, and 1.1 is 10% above it.
      - name: survival_exponent
        data_type: double
        description: The power to which the ancestor's survival ratios are raised at the older ages.
      - name: disaster_periods
        data_type: integer
        description: Periods of deaths left out as disasters.
