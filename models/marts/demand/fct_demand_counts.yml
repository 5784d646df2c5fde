models:
  - name: fct_demand_counts
    description: >
      What was counted of households and other demand, on today's areas and beside the people of the same series.
      One row per series, measure, area_code and reference_date.
    config:
      meta:
        needs: "demand_counts, which the register's flows and some towns' tables fill"
    data_tests:
      - suikei.grain: {arguments: {columns: [series, measure, area_code, reference_date]}}
      - suikei.finite: {arguments: {columns: [value, population, by_rates], minimum: 0, nullable: false}}
    columns:
      - name: series
        data_type: varchar
        description: "{{ doc('series') }}"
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
      - name: value
        data_type: double
        description: "The count."
      - name: population
        data_type: double
        description: "The people on that date."
      - name: mean_household_size
        data_type: double
        description: "People over households, counting those in institutions too. Null for other measures."
      - name: by_rates
        data_type: double
        description: "What the rates in force on that date give for those people."
