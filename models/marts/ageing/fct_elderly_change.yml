models:
  - name: fct_elderly_change
    description: >-
      Why the population aged 65 and over changes: Koike's (2014) six factors, which add up to the change. One row per
      series, area and five-year period, observed, officially projected, or on our own headline projection. That last
      takes method `recommended` or survival ratios.
      Observed periods can overlap, so add up only those with `is_on_chain`. Without survival ratios, death structure,
      death survival and migration are null. In an area with no people at the start, every factor is null.
    config:
      meta:
        needs: population at two dates five years apart
    data_tests:
      - suikei.grain: {arguments: {columns: [series, area_code, period_start]}}
      - suikei.finite:
          arguments:
            columns:
              - change_pct
              - national_entry_pct
              - national_deaths_pct
              - regional_entry_pct
              - death_structure_pct
              - death_survival_pct
              - migration_pct
              - national_pct
              - regional_pct
              - migration_structure_pct
              - migration_rate_pct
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
      - name: period_start
        data_type: date
        description: "{{ doc('period_start') }}"
      - name: period_end
        data_type: date
        description: "{{ doc('period_end') }}"
      - name: basis
        data_type: varchar
        description: "{{ doc('basis') }}"
      - name: projection_method
        data_type: varchar
        description: "{{ doc('headline_method') }}"
      - name: is_on_chain
        data_type: boolean
        description: True for the abutting observed periods that lead up to the base date, and for projected ones.
      - name: reference_area_code
        data_type: varchar
        description: >-
          The region behind the national factors: the nation, or the highest area that the series really covers.
      - name: life_table_area_code
        data_type: varchar
        description: The area whose life table the survival ratios rest on.
      - name: has_own_life_table
        data_type: boolean
        description: >-
          False where the life table is an ancestor's. The area's own mortality then shows up under migration, but for
          its overall level where `survival_origin` is `total_deaths`.
      - name: survival_origin
        data_type: varchar
        description: The `origin` of the survival ratios, as in fct_survival_ratios.
      - name: population_start
        data_type: double
        description: The population of all ages at the start.
      - name: elderly_start
        data_type: double
        description: The elderly population at the start.
      - name: elderly_end
        data_type: double
        description: The elderly population at the end.
      - name: change_pct
        data_type: double
        description: The change in the elderly population, in per cent of `population_start`.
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
      - name: warning
        data_type: varchar
        description: "{{ doc('disaster_warning') }}"
