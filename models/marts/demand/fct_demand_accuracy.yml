models:
  - name: fct_demand_accuracy
    description: >
      How far the demand missed in backtests on this warehouse's own data.
      One row per series, method, measure, base_date, horizon_years and level.
    config:
      meta:
        needs: "demand_counts on two dates five years apart, and a backtest from the first"
    data_tests:
      - suikei.grain: {arguments: {columns: [series, method, measure, base_date, horizon_years, level]}}
      - suikei.finite: {arguments: {columns: [medape_pct, mape_pct, coverage_pct], minimum: 0, nullable: false}}
    columns:
      - name: series
        data_type: varchar
        description: "{{ doc('series') }}"
      - name: method
        data_type: varchar
        description: "{{ doc('projection_method') }}"
      - name: measure
        data_type: varchar
        description: "{{ doc('measure') }}"
      - name: base_date
        data_type: date
        description: "{{ doc('base_date') }}"
      - name: horizon_years
        data_type: integer
        description: "{{ doc('horizon_years') }}"
      - name: level
        data_type: varchar
        description: "{{ doc('level') }}"
      - name: areas
        data_type: bigint
        description: "Areas scored."
      - name: medape_pct
        data_type: double
        description: "Median absolute error."
      - name: mape_pct
        data_type: double
        description: "Mean absolute error."
      - name: bias_pct
        data_type: double
        description: "Mean error. Above zero, the projection was too high."
      - name: coverage_pct
        data_type: double
        description: "Share of the counts that fell within the 80% interval."
      - name: constant_rate_medape_pct
        data_type: double
        description: "Median absolute error of holding the demand per person constant."
      - name: constant_rate_mape_pct
        data_type: double
        description: "Mean absolute error of the same."
