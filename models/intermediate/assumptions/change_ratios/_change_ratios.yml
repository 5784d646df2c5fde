models:
  - name: int_own_ratios
    description: >
      Each area's change ratios from its own pairs of dates, as their mean. The first element is children per woman.
      One row per series, base_date, area_code and sex.
  - name: int_supplied_ratios
    description: >
      The user's change ratios as age vectors for the real run, null where none is given. Backtests never see them.
      One row per series, area_code and sex.
  - name: int_ccr_ratios
    description: >
      The ratios of method ccr, settled from the roots down. Each age takes the first that exists: the ratio that the
      user supplied; the area's own, except for a district's oldest ages; the parent's; for a root, the model life
      table's survival and no children. The sources name whose ratio it is, with null for the model life table.
      One row per series, base_date and area_code.
  - name: int_constant_ratios
    description: >
      The ratios of the methods that hold them constant. parent_ccr takes the parent's; a root keeps its own. A backtest
      of component knows no future survival, so it holds survival and migration alike, which is ccr.
      One row per series, base_date, method and area_code.

unit_tests:
  - name: a_change_ratio_follows_the_cohort
    description: >
      The 40 boys become 30, and the 20 + 30 older men 25. Girls of 5-9 are the mothers here, and 42 children to 21 of
      them are 2 each, half of them boys.
    model: int_own_ratios
    given:
      - input: ref('stg_settings')
        rows: [{mother_age_from: 5, mother_age_to: 9, sex_ratio_at_birth: 100}]
      - {input: ref('int_projection_origins'), rows: [{series: s, base_date: 2020-10-01, top_age: 10}]}
      - {input: ref('int_projection_runs'), rows: [{series: s, base_date: 2020-10-01, method: ccr}]}
      - input: ref('int_ratio_pairs')
        rows: [{series: s, base_date: 2020-10-01, pair_series: s, period_start: 2015-10-01, period_end: 2020-10-01}]
      - {input: ref('int_matched_sums'), rows: []}
      - input: ref('int_evidence_vectors')
        rows:
          - {series: s, area_code: A, reference_date: 2015-10-01, male: "[40, 20, 30]", female: "[14, 10, 10]"}
          - {series: s, area_code: A, reference_date: 2020-10-01, male: "[22, 30, 25]", female: "[20, 21, 5]"}
    expect:
      rows:
        - {sex: male, ratios: "[1, 0.75, 0.5]"}
        - {sex: female, ratios: "[1, 1.5, 0.25]"}
