models:
  - name: fct_death_rankings
    description: >-
      Areas ranked on the measures of deaths, with their group's mean and spread, as in tables 7, 8 and 10 of Suga and
      others (2020). One row per series, method, area, period and measure that is not null. The two ratios between the
      methods are filed under `split_100`.
    config:
      meta:
        needs: population, with mortality or survival ratios
    data_tests:
      - suikei.grain: {arguments: {columns: [series, method, area_code, period_start, measure]}}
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
      - name: area_group
        data_type: varchar
        description: "{{ doc('area_group') }}"
      - name: period_start
        data_type: date
        description: "{{ doc('period_start') }}"
      - name: period_end
        data_type: date
        description: "{{ doc('period_end') }}"
      - name: measure
        data_type: varchar
        description: >-
          `crude_rate`, `deaths_index` or `growth_pct` of fct_death_trends; `deaths_ratio_pct` or
          `oldest_deaths_ratio_pct` of fct_death_method_comparison.
      - name: value
        data_type: double
        description: The area's value of the measure.
      - name: rank
        data_type: integer
        description: 1 is the highest in the group. Equal values go by area code.
      - name: areas
        data_type: integer
        description: The number of areas ranked in the group.
      - name: group_mean
        data_type: double
        description: The group's unweighted mean.
      - name: group_standard_deviation
        data_type: double
        description: The group's sample standard deviation. Null for a single area.
      - name: group_interquartile_range
        data_type: double
        description: The group's upper quartile less its lower one.
