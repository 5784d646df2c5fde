models:
  - name: fct_death_peaks
    description: >-
      When each area's deaths, and its populations aged 65+ and 75+, are at their highest. One row per series, method
      and area. A peak in the last period or year may only mean that the projection ends there.
    config:
      meta:
        needs: population, with mortality or survival ratios
    data_tests:
      - suikei.grain: {arguments: {columns: [series, method, area_code]}}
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
      - name: projection_method
        data_type: varchar
        description: "{{ doc('headline_method') }}"
      - name: peak_period_start
        data_type: date
        description: The start of the period with the most deaths, from the last observed one on.
      - name: peak_period_end
        data_type: date
        description: The day after its last.
      - name: peak_deaths
        data_type: double
        description: Deaths in that whole period.
      - name: peaks_in_last_period
        data_type: boolean
        description: True where deaths are highest at the end of the projection.
      - name: last_deaths_index
        data_type: double
        description: >-
          `deaths_index` in the last projected period.
      - name: peak_year_65_plus
        data_type: integer
        description: The year with the most people aged 65 and over, from the base date on.
      - name: peak_year_75_plus
        data_type: integer
        description: The year with the most people aged 75 and over, from the base date on.
      - name: base_share_75_plus_pct
        data_type: double
        description: The share of ages 75 and over at the base date.
