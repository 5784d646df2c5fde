models:
  - name: fct_demand_errors
    description: >
      Each backtest of demand beside what was then counted.
      One row per series, method, measure, base_date, horizon_years and area_code.
    config:
      meta:
        needs: "demand_counts on two dates five years apart, and a backtest from the first"
    data_tests:
      - suikei.grain: {arguments: {columns: [series, method, measure, base_date, horizon_years, area_code]}}
      - suikei.finite: {arguments: {columns: [value, observed_value], minimum: 0, nullable: false}}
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
      - name: reference_date
        data_type: date
        description: "{{ doc('reference_date') }}"
      - name: area_code
        data_type: varchar
        description: "{{ doc('area_code') }}"
      - name: level
        data_type: varchar
        description: "{{ doc('level') }}"
      - name: size_class
        data_type: varchar
        description: "{{ doc('size_class') }}"
      - name: value
        data_type: double
        description: "The projected demand."
      - name: observed_value
        data_type: double
        description: "The count."
      - name: error_pct
        data_type: double
        description: "Projected over counted, less one."
      - name: constant_rate_error_pct
        data_type: double
        description: "The same for as much per person as on the base date. For households, that is a constant household size."
      - name: lower_80
        data_type: double
        description: "Lower end of the 80% interval."
      - name: upper_80
        data_type: double
        description: "Upper end of the 80% interval."
      - name: interval_source
        data_type: varchar
        description: "Where the interval's width comes from, as in fct_projection_summary."
      - name: is_covered
        data_type: boolean
        description: "Whether the count fell within the interval."
      - name: is_disrupted
        data_type: boolean
        description: "Whether an upheaval such as an evacuation keeps the area out of the accuracy figures."
