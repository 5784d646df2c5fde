models:
  - name: stg_age_bands
    description: "One row per band that the user names. An empty age_to has no upper limit."
  - name: stg_area_changes
    description: "One row per old code, date and new code. An empty share is an equal part of the old area."
  - name: stg_area_names
    description: "One row per area that a data file names, as the latest file has it."
  - name: stg_areas
    description: "One row per area of the hierarchy that the user or a code list gives."
  - name: stg_births
    description: "One row per area and period, whose end is the day after its last. Periods may overlap."
  - name: stg_build
    description: "One row per build, so one row: its versions and the digest of its inputs and settings."
  - name: stg_change_ratios
    description: "One row per series, area, sex and age reached, for a ratio that replaces the computed one."
  - name: stg_child_woman_ratios
    description: "One row per series, area and date with a supplied child-woman ratio and sex ratio."
  - name: stg_cohort_deaths
    description: "One row per area, period, sex and age group at the period's start."
  - name: stg_deaths
    description: "One row per area and period, whose end is the day after its last. Periods may overlap."
  - name: stg_demand_counts
    description: "One row per measure, series, area and date. A count without a series serves every series."
  - name: stg_demand_rates
    description: "One row per measure, area, date, sex and age group. Empty means the nation, any date or both sexes."
  - name: stg_file_notes
    description: "One row per file name or pattern that the user has a note on."
  - name: stg_findings
    description: "One row per thing that reading the files adjusted, skipped or suspects."
  - name: stg_migration_rates
    description: "One row per series, area, period, sex and age reached, with a supplied net migration rate."
  - name: stg_mortality
    description: "One row per area, year, sex and age, with a death rate or a probability of dying."
  - name: stg_population
    description: "One row per series, area, date, sex and age group. Both ages are empty for unknown age."
  - name: stg_scenarios
    description: "One row per scenario, area, lever, date, sex and age group that the user sets."
  - name: stg_settings
    description: "One row per build, so one row, with a typed column for each setting."
  - name: stg_sources
    description: "One row per file that was read."
  - name: stg_survival_ratios
    description: "One row per series, area, period, sex and age reached, with a supplied survival ratio."
  - name: stg_zones
    description: "One row per zoning, zone and area, with the share of the area's people that the zone holds."
