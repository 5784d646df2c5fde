models:
  - name: fct_elderly_change_spans
    description: >-
      The factors of fct_elderly_change added up over successive periods. One row per series, area and span. The per
      cents are of the population at the span's start, so they are not the sums of the periods' per cents. A factor
      that is null in any period is null for the span.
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
      - name: periods
        data_type: integer
        description: The number of five-year periods added up.
      - name: population_start
        data_type: double
        description: The population of all ages at the start.
      - name: elderly_start
        data_type: double
        description: The elderly population at the start.
      - name: elderly_end
        data_type: double
        description: The elderly population at the end.
      - name: national_entry_persons
        data_type: double
        description: >-
          `national_entry_pct` in persons.
      - name: national_deaths_persons
        data_type: double
        description: >-
          `national_deaths_pct` in persons.
      - name: regional_entry_persons
        data_type: double
        description: >-
          `regional_entry_pct` in persons.
      - name: death_structure_persons
        data_type: double
        description: >-
          `death_structure_pct` in persons.
      - name: death_survival_persons
        data_type: double
        description: >-
          `death_survival_pct` in persons.
      - name: migration_persons
        data_type: double
        description: >-
          `migration_pct` in persons.
      - name: national_persons
        data_type: double
        description: >-
          `national_pct` in persons.
      - name: regional_persons
        data_type: double
        description: >-
          `regional_pct` in persons.
      - name: migration_structure_persons
        data_type: double
        description: >-
          `migration_structure_pct` in persons.
      - name: migration_rate_persons
        data_type: double
        description: >-
          `migration_rate_pct` in persons.
      - name: change_persons
        data_type: double
        description: The change in the elderly population, in persons.
      - name: national_entry_pct
        data_type: double
        description: >-
          People who turn 65, at the reference region's share of ages 60-64, in per cent of `population_start`.
      - name: national_deaths_pct
        data_type: double
        description: >-
          Deaths of the elderly, at the reference region's age structure and rates (negative), in per cent of
          `population_start`.
      - name: regional_entry_pct
        data_type: double
        description: The effect of the area's own share of ages 60-64, in per cent of `population_start`.
      - name: death_structure_pct
        data_type: double
        description: >-
          The effect of the area's own age structure on deaths (negative means more deaths), in per cent of
          `population_start`.
      - name: death_survival_pct
        data_type: double
        description: >-
          The effect of the area's own survival on deaths (negative means more deaths), in per cent of
          `population_start`.
      - name: migration_pct
        data_type: double
        description: Net migration of the cohorts aged 60 and over, in per cent of `population_start`.
      - name: national_pct
        data_type: double
        description: The two national factors together, in per cent of `population_start`.
      - name: regional_pct
        data_type: double
        description: The four regional factors together, in per cent of `population_start`.
      - name: migration_structure_pct
        data_type: double
        description: The part of migration due to the area's age structure, in per cent of `population_start`.
      - name: migration_rate_pct
        data_type: double
        description: The part of migration due to the area's migration rates, in per cent of `population_start`.
      - name: change_pct
        data_type: double
        description: The change in the elderly population, in per cent of `population_start`.
      - name: warning
        data_type: varchar
        description: "{{ doc('disaster_warning') }}"
