models:
  - name: fct_death_correlations
    description: >-
      Correlations across areas, as in figures 2 to 4 of Suga and others (2020). One row per series, method, group of
      three or more areas, projected period, sex and pair of variables. Areas that share a life table share their life
      expectancy, which weakens that correlation.
    config:
      meta:
        needs: population of three or more areas, with mortality or survival ratios
    data_tests:
      - suikei.grain: {arguments: {columns: [series, method, area_group, period_start, sex, measure, against]}}
    columns:
      - name: series
        data_type: varchar
        description: "{{ doc('series') }}"
      - name: method
        data_type: varchar
        description: "{{ doc('deaths_method') }}"
      - name: area_group
        data_type: varchar
        description: "{{ doc('area_group') }}"
      - name: period_start
        data_type: date
        description: "{{ doc('period_start') }}"
      - name: period_end
        data_type: date
        description: "{{ doc('period_end') }}"
      - name: sex
        data_type: varchar
        description: >-
          `male`, `female`, or `both` for the two together.
      - name: measure
        data_type: varchar
        description: >-
          `oldest_deaths_ratio_pct`, `crude_rate` or `growth_pct`.
      - name: against
        data_type: varchar
        description: >-
          `share_95_in_oldest_pct`; `share_75_plus_pct` over the period's two ends; `base_share_75_plus_pct`; or
          `life_expectancy` at birth in the first projected period, for `both` the mean of the sexes.
      - name: areas
        data_type: integer
        description: The number of areas with both values.
      - name: correlation
        data_type: double
        description: Pearson's coefficient. Null where either variable is the same everywhere.
      - name: slope
        data_type: double
        description: The least-squares change in `measure` for one unit of `against`.
