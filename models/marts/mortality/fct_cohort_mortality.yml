models:
  - name: fct_cohort_mortality
    description: >
      One row per method, area, sex and age group: the probability that a member of the cohort dies in the latest
      period of `cohort_deaths`. It covers that whole period, and is not a yearly rate. Ages and populations are those
      at the period's start. Filter on one method.
    config:
      meta:
        needs: "a table of cohort deaths (cohort_deaths)"
    data_tests:
      - suikei.grain: {arguments: {columns: [method, area_code, sex, age_from]}}
      - suikei.finite: {arguments: {columns: [estimated_rate, lower_95, upper_95, prior_rate], minimum: 0, maximum: 1}}
    columns:
      - name: method
        data_type: varchar
        description: >-
          `ipss` (Suga 2024) or `recommended` (the hierarchical model).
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
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
      - name: age_from
        data_type: integer
        description: "{{ doc('age_from') }}"
      - name: age_to
        data_type: integer
        description: "{{ doc('age_to') }}"
      - name: deaths
        data_type: double
        description: The cohort's observed deaths in the period.
      - name: population
        data_type: double
        description: The cohort at the period's start.
      - name: raw_rate
        data_type: double
        description: Deaths over population. Null for an empty cohort.
      - name: estimated_rate
        data_type: double
        description: The estimated probability of death. Null only if the cohort is empty in every area.
      - name: lower_95
        data_type: double
        description: Lower bound of the 95% interval for the true probability.
      - name: upper_95
        data_type: double
        description: Upper bound of the 95% interval for the true probability.
      - name: estimate_basis
        data_type: varchar
        description: >-
          `raw`, `beta_binomial`, `group_rate` (the group's rate alone), `all_areas` (an empty cohort with no group to
          draw on), `hierarchical` or `children` (the mean of the children's estimates).
      - name: prior_rate
        data_type: double
        description: Q, the mean rate of the prior group. Only for small areas under `ipss`.
      - name: prior_alpha
        data_type: double
        description: α of the beta prior, where the basis is `beta_binomial`.
      - name: prior_beta
        data_type: double
        description: β of the beta prior, where the basis is `beta_binomial`.
