models:
  - name: fct_death_declines
    description: >-
      How many areas see deaths or population fall, as in table 9 of Suga and others (2020). One row per series,
      method, group of areas and period.
    config:
      meta:
        needs: population, with mortality or survival ratios
    data_tests:
      - suikei.grain: {arguments: {columns: [series, method, area_group, period_start]}}
    columns:
      - name: series
        data_type: varchar
        description: "{{ doc('series') }}"
      - name: method
        data_type: varchar
        description: "{{ doc('deaths_method') }}"
      - name: area_group
        data_type: varchar
        description: "{{ doc('area_group') }}"
      - name: period_start
        data_type: date
        description: "{{ doc('period_start') }}"
      - name: period_end
        data_type: date
        description: "{{ doc('period_end') }}"
      - name: areas
        data_type: integer
        description: Areas with deaths in the period.
      - name: areas_with_growth
        data_type: integer
        description: Those that also have deaths in the period before.
      - name: areas_deaths_falling
        data_type: integer
        description: Areas with fewer deaths a year than in the period before.
      - name: deaths_falling_pct
        data_type: double
        description: >-
          `areas_deaths_falling` in per cent of `areas_with_growth`.
      - name: areas_with_population
        data_type: integer
        description: Areas whose population is known at both ends of the period.
      - name: areas_population_falling
        data_type: integer
        description: Areas with fewer people at the end than at the start.
      - name: population_falling_pct
        data_type: double
        description: >-
          `areas_population_falling` in per cent of `areas_with_population`.
