models:
  - name: fct_elderly_change_rankings
    description: >-
      The areas with the highest and lowest value of each factor, as in Koike's (2014) tables 5 and 6. One row per
      series, level, period, factor, side and rank. The setting `elderly_ranking_size` says how many. Very small areas
      take most places at their level.
    config:
      meta:
        needs: population at two dates five years apart
    data_tests:
      - suikei.grain: {arguments: {columns: [series, level, period_start, factor, side, rank]}}
    columns:
      - name: series
        data_type: varchar
        description: "{{ doc('series') }}"
      - name: level
        data_type: varchar
        description: "{{ doc('level') }}"
      - name: period_start
        data_type: date
        description: "{{ doc('period_start') }}"
      - name: period_end
        data_type: date
        description: "{{ doc('period_end') }}"
      - name: factor
        data_type: varchar
        description: >-
          `change`, `regional`, `regional_entry`, `death_structure`, `death_survival` or `migration`.
      - name: side
        data_type: varchar
        description: >-
          `top` or `bottom`.
      - name: rank
        data_type: integer
        description: 1 is the most extreme on its side. Equal values go by area code.
      - name: area_code
        data_type: varchar
        description: "{{ doc('area_code') }}"
      - name: value_pct
        data_type: double
        description: The factor, in per cent of the area's population at the start.
      - name: warning
        data_type: varchar
        description: "{{ doc('disaster_warning') }}"
