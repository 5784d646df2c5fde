models:
  - name: fct_death_method_comparison
    description: >-
      Deaths by `split_100` beside those by `open_85`. One row per series, area, projected period and sex, with `both`
      as a third sex. fct_death_rankings ranks the ratios.
    config:
      meta:
        needs: population and mortality
    data_tests:
      - suikei.grain: {arguments: {columns: [series, area_code, period_start, sex]}}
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
      - name: projection_method
        data_type: varchar
        description: "{{ doc('headline_method') }}"
      - name: open_deaths
        data_type: double
        description: Deaths at all ages by `open_85`.
      - name: split_deaths
        data_type: double
        description: Deaths at all ages by `split_100`.
      - name: deaths_ratio_pct
        data_type: double
        description: >-
          `split_deaths` in per cent of `open_deaths`.
      - name: oldest_age
        data_type: integer
        description: Where the open group of `open_85` starts, normally 85.
      - name: open_oldest_deaths
        data_type: double
        description: Deaths from `oldest_age` up by `open_85`.
      - name: split_oldest_deaths
        data_type: double
        description: Deaths from `oldest_age` up by `split_100`.
      - name: oldest_deaths_ratio_pct
        data_type: double
        description: >-
          `split_oldest_deaths` in per cent of `open_oldest_deaths`.
      - name: share_95_in_oldest_pct
        data_type: double
        description: The share of ages 95 and over among those from `oldest_age` up, over the period's two ends.
