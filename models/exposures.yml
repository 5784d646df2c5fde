exposures:
  - name: report
    label: suikei report
    type: dashboard
    description: The page that `suikei report` writes for a planner to print and hand on.
    owner: {name: suikei}
    depends_on:
      - ref('dim_areas')
      - ref('dim_build')
      - ref('dim_series')
      - ref('dim_settings')
      - ref('dim_sources')
      - ref('fct_change_ratios')
      - ref('fct_cohort_mortality')
      - ref('fct_data_findings')
      - ref('fct_death_trends')
      - ref('fct_elderly_change')
      - ref('fct_mortality_priors')
      - ref('fct_population')
      - ref('fct_population_projection')
      - ref('fct_projection_accuracy')
      - ref('fct_projection_comparison')
      - ref('fct_projection_summary')
      - ref('fct_stabilisation_targets')

  - name: exports
    label: suikei export
    type: application
    description: Every mart as Parquet, as CSV or in a workbook.
    owner: {name: suikei}
    depends_on:
      - ref('dim_areas')
      - ref('dim_build')
      - ref('dim_series')
      - ref('dim_settings')
      - ref('dim_sources')
      - ref('fct_change_ratios')
      - ref('fct_cohort_mortality')
      - ref('fct_data_findings')
      - ref('fct_death_correlations')
      - ref('fct_death_declines')
      - ref('fct_death_method_comparison')
      - ref('fct_death_peaks')
      - ref('fct_death_rankings')
      - ref('fct_death_trends')
      - ref('fct_elderly_change')
      - ref('fct_elderly_change_patterns')
      - ref('fct_elderly_change_rankings')
      - ref('fct_elderly_change_spans')
      - ref('fct_life_tables')
      - ref('fct_mortality_coefficients')
      - ref('fct_mortality_groups')
      - ref('fct_mortality_levels')
      - ref('fct_mortality_models')
      - ref('fct_mortality_priors')
      - ref('fct_oldest_population')
      - ref('fct_population')
      - ref('fct_population_projection')
      - ref('fct_projected_deaths')
      - ref('fct_projection_accuracy')
      - ref('fct_projection_comparison')
      - ref('fct_projection_errors')
      - ref('fct_projection_summary')
      - ref('fct_stabilisation_targets')
      - ref('fct_survival_ratios')
      - ref('wide_municipalities')
