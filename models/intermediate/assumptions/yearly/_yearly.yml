models:
  - name: int_yearly_standard
    description: The model life table's survival over one year. One row per top_age of a yearly run.
  - name: int_yearly_ccr_ratios
    description: The one-year ratios of method `ccr`. One row per series, base_date and area_code.
  - name: int_yearly_pooled_ratios
    description: The one-year ratios of method `recommended`. One row per series, base_date, area_code and first_step.
  - name: int_yearly_assumptions
    description: >
      Every yearly run's ratios, as project_cohorts takes them. One row per series, base_date, method, area_code and
      first_step.

unit_tests:
  - name: the_worksheet_takes_the_mean_of_its_ratios
    description: >
      Into age 1, the ratios 0.5 and 1 have the mean 0.75. Into age 2, one year had no one, so the other stands alone.
      No one could reach age 3, so it takes the life table's. Infants are 1/8 and 3/8 of the mothers, half of each sex.
    model: int_yearly_ccr_ratios
    given:
      - input: ref('int_yearly_runs')
        rows:
          - {series: s, base_date: 2020-10-01, method: ccr, top_age: 3, first_pair_end: 2019-10-01, has_own_ratios: true}
      - input: ref('int_yearly_transitions')
        format: sql
        rows: >
          select 's' as series, 'A' as area_code, *, male_exposed as female_exposed, male_reached as female_reached
          from (values
            (date '2018-10-01', [16e0, 1, 1, 1], [9e0, 9, 9, 9]),
            (date '2019-10-01', [16e0, 10, 0, 0], [1e0, 5, 3, 0]),
            (date '2020-10-01', [16e0, 2, 4, 0], [3e0, 2, 5, 0])
          ) as pairs (period_end, male_exposed, male_reached)
      - input: ref('int_yearly_standard')
        rows: [{top_age: 3, male_survival: "[1, 1, 1, 0.5]", female_survival: "[1, 1, 1, 0.5]"}]
      - {input: ref('int_single_age_vectors'), rows: [{series: s, area_code: A}]}
      - {input: ref('int_area_lineage'), rows: [{area_code: A, ancestor_code: A}]}
      - {input: ref('int_areas'), rows: [{area_code: A, level: municipality}]}
      - {input: ref('stg_settings'), rows: [{sex_ratio_at_birth: 100, district_borrow_age: 90}]}
    expect:
      rows: [{area_code: A, male_ratios: "[0.125, 0.75, 1.25, 0.5]"}]
