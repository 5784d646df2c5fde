models:
  - name: fct_mortality_models
    description: >
      One row per Poisson model of method `ipss` and form of period.
    config:
      meta:
        needs: "a table of cohort deaths (cohort_deaths)"
    data_tests:
      - suikei.grain: {arguments: {columns: [purpose, subject, period_form]}}
      - suikei.finite: {arguments: {columns: [aic]}}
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
      - name: fitter
        data_type: varchar
        description: >-
          `fast`, `statsmodels` (where the fast fitter did not converge) or `failed`.
      - name: aic
        data_type: double
        description: Akaike's information criterion. Null if the fit failed.
      - name: is_chosen
        data_type: boolean
        description: Whether this form has the lower AIC, and is the one used.
