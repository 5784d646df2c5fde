models:
  - name: fct_projected_demand
    description: >
      Households, and any measure in `demand_rates`: rates times the projected people, set to what was counted.
      One row per series, method, scenario, measure, area_code and reference_date.
    config:
      meta:
        needs: "a projected population series"
    data_tests:
      - suikei.grain: {arguments: {columns: [series, method, scenario, measure, area_code, reference_date]}}
      - suikei.finite: {arguments: {columns: [value, lower_80, upper_80], minimum: 0, nullable: false}}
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
      - name: measure
        data_type: varchar
        description: "{{ doc('measure') }}"
      - name: area_code
        data_type: varchar
        description: "{{ doc('area_code') }}"
      - name: level
        data_type: varchar
        description: "{{ doc('level') }}"
      - name: reference_date
        data_type: date
        description: "{{ doc('reference_date') }}"
      - name: base_date
        data_type: date
        description: "{{ doc('base_date') }}"
      - name: horizon_years
        data_type: integer
        description: "{{ doc('horizon_years') }}"
      - name: is_headline
        data_type: boolean
        description: "Whether this is the series' best method."
      - name: value
        data_type: double
        description: "The demand. On the base date it is the count, where there is one."
      - name: lower_80
        data_type: double
        description: "Lower end of the 80% interval."
      - name: upper_80
        data_type: double
        description: "Upper end of the 80% interval."
      - name: interval_source
        data_type: varchar
        description: "Where the interval's width comes from, as in fct_projection_summary."
      - name: population
        data_type: double
        description: "The people whose demand it is. For a parent that its children make up, their sum under every method."
      - name: mean_household_size
        data_type: double
        description: "People over households, counting those in institutions too. Null for other measures."
      - name: level_source
        data_type: varchar
        description: "Whose count sets the level: the area's `own`, its `children`'s, an `ancestor`'s, or none, which leaves the `rates` alone."
      - name: warning
        data_type: varchar
        description: "{{ doc('warning') }}"
