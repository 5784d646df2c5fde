models:
  - name: fct_survival_ratios
    description: >
      Five-year survival ratios for every observed and future period of a series.
      One row per series, area, period, sex and age at the period's end.
      Most areas have no life table of their own: `origin` and `source_area_code` say what each ratio rests on.
      Observed periods may overlap. With supplied ratios and no life table, birth to 0-4 is there only if supplied.
    config:
      meta: {needs: "a population with life tables (`mortality`) or with `survival_ratios`"}
    data_tests:
      - suikei.grain: {arguments: {columns: [series, area_code, period_start, sex, age_at_end]}}
      - suikei.finite: {arguments: {columns: [survival_ratio], minimum: 0, maximum: 1, nullable: false}}
    columns:
      - {name: series, data_type: varchar, description: "{{ doc('series') }}"}
      - {name: area_code, data_type: varchar, description: "{{ doc('area_code') }}"}
      - {name: level, data_type: varchar, description: "{{ doc('level') }}"}
      - {name: period_start, data_type: date, description: "{{ doc('period_start') }}"}
      - {name: period_end, data_type: date, description: "{{ doc('period_end') }}"}
      - {name: basis, data_type: varchar, description: "{{ doc('basis') }}"}
      - {name: sex, data_type: varchar, description: "{{ doc('sex') }}"}
      - {name: age_at_end, data_type: integer, description: "{{ doc('age_at_end') }}"}
      - name: is_open
        data_type: boolean
        description: The ratio leads into the open group, and applies to the two oldest groups at the start.
      - {name: survival_ratio, data_type: double, description: "Share of the cohort alive five years on, 0 to 1."}
      - name: origin
        data_type: varchar
        description: >
          `yearly_tables`: the area's yearly life tables, along the cohort.
          `end_tables`: the mean of its tables at the period's two ends.
          `nearest_table`: its tables, the first or last standing in for years that they do not reach.
          `converging_gap`: the nation's ratio, with the prefecture's gap narrowing.
          `constant_gap`: the prefecture's ratio times θ, or in an observed period the nation's with the whole gap.
          `total_deaths`: an ancestor's ratio at the level that the area's total deaths show.
          `partly_observed`: a first period that reflects the deaths observed in it so far.
          `supplied`, `supplied_held`: the user's ratio, for this period or held from an earlier one.
          `inherited`: an ancestor's ratio, unchanged.
      - name: source_area_code
        data_type: varchar
        description: The area whose life tables or supplied ratios this rests on.
      - name: end_tables_ratio
        data_type: double
        description: >
          For observed periods, the mean of the ratios in the life tables of the first and last year, as Koike (2014)
          takes it. It equals `survival_ratio` where that does not come straight from tables.
      - {name: is_capped, data_type: boolean, description: The formula gave more than 1.}
