models:
  - name: int_cohort_deaths
    description: >
      The input `cohort_deaths` on today's areas, with parents summed. One row per area_code, period, sex and age_from.
  - name: int_cohort_places
    description: >
      The areas with cohort deaths in the latest period, with their size and position. One row per area_code.
  - name: int_recommended_mortality
    description: >
      The hierarchical model's probability of death in the latest period. One row per area_code, sex and age_from.
  - name: int_ipss_mortality
    description: >
      Suga's (2024) estimates and what lies behind them. One row per estimate, prior, member, model or coefficient, as
      `part` says.
  - name: int_cohort_mortality
    description: >
      Both methods' estimates beside the counts. One row per method, area_code, sex and age_from.
