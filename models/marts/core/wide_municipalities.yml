models:
  - name: wide_municipalities
    description: >
      A table for dashboards that needs no filter. One row per municipality, from one series, its headline method and
      the baseline. Every measure is a count of persons, so any sum is right; take shares as ratios of sums. The
      series is the one with the latest base date among those that cover at least 90% as many municipalities as the
      widest. A count of all residents goes before one of Japanese or foreigners only. Years beyond the projection are
      null.
    config:
      meta:
        needs: "a projected population series with municipalities"
    data_tests:
      - suikei.grain: {arguments: {columns: [area_code]}}
      - suikei.finite: {arguments: {columns: [population_base, population_in_10y, population_in_20y, population_in_30y], minimum: 0}}
    columns:
      - name: area_code
        data_type: varchar
        description: "{{ doc('area_code') }}"
      - name: area_name
        data_type: varchar
        description: The municipality's name.
      - name: level
        data_type: varchar
        description: Always `municipality`.
      - name: prefecture_code
        data_type: varchar
        description: The prefecture that it lies in.
      - name: prefecture_name
        data_type: varchar
        description: That prefecture's name.
      - name: latitude
        data_type: double
        description: Degrees north, as given in `areas`.
      - name: longitude
        data_type: double
        description: Degrees east, as given in `areas`.
      - name: series
        data_type: varchar
        description: The series, the same in every row.
      - name: method
        data_type: varchar
        description: The series' headline method.
      - name: base_date
        data_type: date
        description: "{{ doc('base_date') }}"
      - name: population_base
        data_type: double
        description: Persons at the base date.
      - name: population_in_10y
        data_type: double
        description: Persons 10 years on.
      - name: population_in_20y
        data_type: double
        description: Persons 20 years on.
      - name: population_in_30y
        data_type: double
        description: Persons 30 years on.
      - name: population_0_14_base
        data_type: double
        description: Persons aged 0-14 at the base date.
      - name: population_0_14_in_10y
        data_type: double
        description: Persons aged 0-14 10 years on.
      - name: population_0_14_in_20y
        data_type: double
        description: Persons aged 0-14 20 years on.
      - name: population_0_14_in_30y
        data_type: double
        description: Persons aged 0-14 30 years on.
      - name: population_15_64_base
        data_type: double
        description: Persons aged 15-64 at the base date.
      - name: population_15_64_in_10y
        data_type: double
        description: Persons aged 15-64 10 years on.
      - name: population_15_64_in_20y
        data_type: double
        description: Persons aged 15-64 20 years on.
      - name: population_15_64_in_30y
        data_type: double
        description: Persons aged 15-64 30 years on.
      - name: population_65_plus_base
        data_type: double
        description: Persons aged 65 and over at the base date.
      - name: population_65_plus_in_10y
        data_type: double
        description: Persons aged 65 and over 10 years on.
      - name: population_65_plus_in_20y
        data_type: double
        description: Persons aged 65 and over 20 years on.
      - name: population_65_plus_in_30y
        data_type: double
        description: Persons aged 65 and over 30 years on.
      - name: population_75_plus_base
        data_type: double
        description: Persons aged 75 and over at the base date.
      - name: population_75_plus_in_10y
        data_type: double
        description: Persons aged 75 and over 10 years on.
      - name: population_75_plus_in_20y
        data_type: double
        description: Persons aged 75 and over 20 years on.
      - name: population_75_plus_in_30y
        data_type: double
        description: Persons aged 75 and over 30 years on.
      - name: women_20_39_base
        data_type: double
        description: Women aged 20-39 at the base date.
      - name: women_20_39_in_10y
        data_type: double
        description: Women aged 20-39 10 years on.
      - name: women_20_39_in_20y
        data_type: double
        description: Women aged 20-39 20 years on.
      - name: women_20_39_in_30y
        data_type: double
        description: Women aged 20-39 30 years on.
      - name: change_in_30y
        data_type: double
        description: >-
          `population_in_30y` less `population_base`.
