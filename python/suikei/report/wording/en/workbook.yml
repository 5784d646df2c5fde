workbook:
  reading: How to read this workbook
  title: Population projection
  answers: Answers
  by_age: People by sex and age
  by_area: Detailed tables by area
  general: Tables common to all areas
  hidden: Sheets without rows are hidden. The sheet notes has the sources and any warnings.
  warning: "Warning ({count} in fct_data_findings)"
  pages: {notes: "How to read the figures, warnings and sources", columns: What each column holds}
  areas: Areas
  all_areas: All areas
  below: "{codes}, with the areas below"
  notes:
    Answer sheets: Those named outlook give the headline projection, in all and by broad age. Its 80% interval runs from lower_80 to upper_80.
    Population sheets: Sheets named projection hold projected figures, and those named population hold the figures that were given. Ages run down and dates across. Rows marked total are sums.
    Main columns: Method recommended is the one to quote where it ran, and ccr is the plain cohort change ratios. Scenario baseline assumes no change. The sheet columns describes every column.
    Double counting: Before adding up, filter on one series, method, scenario and level, and leave out the rows marked total.
    Fractions: Persons are fractional. Cells show them rounded, and hold them in full.
    Bands and years: Sheets named zones and bands have each age band by date, counted up to counted_until and projected after it. The rows lower_80 and upper_80, further down, are the 80% interval. Sheets named yearly have the baseline in single ages; export as CSV for the scenarios'.
  marts:
    dim_areas: Areas
    dim_build: The build's version
    dim_series: Series
    dim_settings: Settings
    dim_sources: Input files
    fct_age_band_accuracy: Accuracy by age band
    fct_age_band_population: People counted, by age band
    fct_age_band_projection: People projected, by age band
    fct_change_ratios: Cohort change ratios
    fct_cohort_mortality: Probabilities of death by cohort
    fct_data_findings: What was adjusted, skipped or suspect
    fct_death_correlations: Correlations between indicators of deaths
    fct_death_declines: Areas where deaths decline
    fct_death_method_comparison: Ways of computing deaths, compared
    fct_death_peaks: When areas reach their peak of deaths
    fct_death_rankings: Rankings by indicators of deaths
    fct_death_trends: Deaths by period, and their peak
    fct_demand_accuracy: Accuracy of households and other demand
    fct_demand_counts: Households and other demand, as counted
    fct_demand_errors: Backtests of households and other demand
    fct_elderly_change: Why the elderly population changes, by period
    fct_elderly_change_patterns: Patterns of elderly change
    fct_elderly_change_rankings: Rankings by factor of elderly change
    fct_elderly_change_spans: Why the elderly population changes, over several periods
    fct_life_tables: Life tables
    fct_mortality_coefficients: Coefficients of the mortality models
    fct_mortality_groups: Groups of areas for mortality
    fct_mortality_levels: Levels of mortality
    fct_mortality_models: Mortality models
    fct_mortality_priors: Priors of mortality
    fct_oldest_population: People at the oldest ages
    fct_population: People by sex and age, as given
    fct_population_balance: Births, deaths and net migration
    fct_population_projection: People by sex and age, projected
    fct_projected_deaths: Deaths by sex and age, projected
    fct_projected_demand: Households and other demand, projected
    fct_projection_accuracy: Accuracy of the methods
    fct_projection_comparison: Projections beside official ones and later counts
    fct_projection_errors: Errors of backtests
    fct_projection_evidence: What each projection rests on
    fct_projection_summary: People in all and by broad age, with the 80% interval
    fct_stabilisation_targets: Households needed to steady the population
    fct_survival_ratios: Survival ratios
    fct_yearly_projection: People by year and single age, projected
    fct_zone_demand: Households and other demand by zone
    fct_zone_population: People counted, by zone
    fct_zone_projection: People projected, by zone
    wide_municipalities: Main figures by municipality
