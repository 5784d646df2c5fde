models:
  - name: fct_elderly_change_patterns
    description: >-
      The pattern of rise and fall in each area's elderly population, as in Koike's (2014) figure 1. One row per
      series, area and span.
    config:
      meta:
        needs: population at two dates five years apart
    data_tests:
      - suikei.grain: {arguments: {columns: [series, area_code, span]}}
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
      - name: span
        data_type: varchar
        description: >-
          `observed`, `projected`, or `whole` for both together.
      - name: period_start
        data_type: date
        description: "{{ doc('period_start') }}"
      - name: period_end
        data_type: date
        description: "{{ doc('period_end') }}"
      - name: pattern
        data_type: varchar
        description: >-
          `rising`, `falling`, `flat`, or the runs in order: `rise_fall`, `rise_fall_rise`, `fall_rise` and so on.
      - name: signs
        data_type: varchar
        description: >-
          One character a period, in order: `+`, `-` or `0`.
      - name: first_fall_start
        data_type: date
        description: The start of the first period with a fall. Null if there is none.
