models:
  - name: fct_mortality_coefficients
    description: >
      One row per model in `fct_mortality_models` and term. The intercept stands for males of the first age group in
      the first area and period. A category without deaths has no finite coefficient, and no row.
    config:
      meta:
        needs: "a table of cohort deaths (cohort_deaths)"
    data_tests:
      - suikei.grain: {arguments: {columns: [purpose, subject, period_form, term]}}
      - suikei.finite: {arguments: {columns: [coefficient, standard_error, p_value], nullable: false}}
    columns:
      - name: purpose
        data_type: varchar
        description: >-
          `levels` (ranks a pool), `own_effect` (test 1), `span_effect` (test 2) or `predicted_deaths` (of a group).
      - name: subject
        data_type: varchar
        description: The pool for `levels`, the area for a test, or the group for `predicted_deaths`.
      - name: period_form
        data_type: varchar
        description: >-
          `line` or `categories`.
      - name: term
        data_type: varchar
        description: Such as `area 20203`, `female:age 65-69`, `year` (counted from 2000), `own` or `group_b:span`.
      - name: coefficient
        data_type: double
        description: The effect on the log of deaths per person and year.
      - name: standard_error
        data_type: double
        description: The coefficient's standard error.
      - name: p_value
        data_type: double
        description: Of the two-sided Wald test.
