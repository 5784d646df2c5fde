sources:
  - name: input
    description: >
      The input tables. Before any model runs, the plugin reads every file under SUIKEI_DATA, whatever its layout,
      checks the rows and writes them here as Parquet. A table that no file fills is empty.
    config:
      meta:
        external_location: "read_parquet('{{ env_var('SUIKEI_BUILD_DIR', 'target') }}/inputs/{name}.parquet')"
    tables:
      - name: areas
        description: "The hierarchy of areas, where the user gives one."
      - name: area_names
        description: "What the data files say of their own areas. `areas` wins over it."
      - name: area_changes
        description: "Mergers, splits and changes of code."
      - name: population
        description: "People by series, area, date, sex and age."
      - name: deaths
        description: "Deaths of all ages and both sexes, by area and period."
      - name: births
        description: "Births of both sexes, by area and period."
      - name: cohort_deaths
        description: "Deaths by cohort, with the cohort's age and size at the period's start."
      - name: mortality
        description: "Death rates or probabilities by area, year, sex and age."
      - name: survival_ratios
        description: "Five-year survival ratios that the user supplies."
      - name: migration_rates
        description: "Five-year net migration rates that the user supplies."
      - name: child_woman_ratios
        description: "Child-woman and sex ratios that the user supplies."
      - name: change_ratios
        description: "Cohort change ratios that replace the computed ones."
      - name: scenarios
        description: "The user's what-if assumptions."
      - name: age_bands
        description: "The user's own bands of ages."
      - name: zones
        description: "Areas grouped into school districts, care zones and the like."
      - name: demand_rates
        description: "Demand per person, by measure, sex and age."
      - name: demand_counts
        description: "Demand as it was counted, such as households."
      - name: file_notes
        description: "What files do not say of themselves. The readers have already applied it."
      - name: sources
        description: "The files that were read."
      - name: findings
        description: "What the readers adjusted, skipped or suspect."
      - name: settings
        description: "One row, with a typed column for each setting."
      - name: build
        description: "One row: the format's and the product's version, and a digest of inputs and settings."
