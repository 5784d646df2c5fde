models:
  - name: fct_projection_accuracy
    description: >
      How far each method missed in backtests on this warehouse's own data. One row per series, method, base_date,
      horizon_years, level and size_class.
    config:
      meta:
        needs: "a population series with three dates five years apart"
    data_tests:
      - suikei.grain: {arguments: {columns: [series, method, base_date, horizon_years, level, size_class]}}
      - suikei.finite: {arguments: {columns: [medape_pct, mape_pct, age_sex_median_pct, age_sex_mean_pct, coverage_pct], minimum: 0, nullable: false}}
    columns:
      - name: series
        data_type: varchar
        description: "{{ doc('series') }}"
      - name: method
        data_type: varchar
        description: "{{ doc('projection_method') }}"
      - name: base_date
        data_type: date
        description: "{{ doc('base_date') }}"
      - name: horizon_years
        data_type: integer
        description: "{{ doc('horizon_years') }}"
      - name: level
        data_type: varchar
        description: "{{ doc('level') }}"
      - name: size_class
        data_type: varchar
        description: The class of the areas' population at the base date, or `all` for every class together.
      - name: areas
        data_type: bigint
        description: Areas scored.
      - name: medape_pct
        data_type: double
        description: Median absolute error of the total (MedAPE).
      - name: mape_pct
        data_type: double
        description: Mean absolute error of the total (MAPE).
      - name: bias_pct
        data_type: double
        description: Mean error of the total. Above zero, the projection was too high.
      - name: age_sex_median_pct
        data_type: double
        description: Median of the areas' age-sex errors.
      - name: age_sex_mean_pct
        data_type: double
        description: Mean of the areas' age-sex errors.
      - name: coverage_pct
        data_type: double
        description: Share of the counts that fell within the 80% interval.
