models:
  - name: int_scenario_rows
    description: >
      The scenarios that were asked for. One row per scenario, governing_code, lever, sex, ages and date from which it holds.
  - name: int_scenario_periods
    description: >
      The steps of the real runs, of five years and of one. One row per series, width (the step's years), top_age and step.
  - name: int_yearly_scenario_assumptions
    description: >
      Each method's one-year ratios and arrivals under each scenario, for the real run. One row per series, method,
      scenario, area_code and step.
  - name: int_scenario_shares
    description: >
      Which rows can reach an area, and its share of their arrivals. One row per series, area_code and governing_code at
      or above it.
  - name: int_scenario_levers
    description: Whose rows an area follows. One row per series, area_code, scenario and lever.
  - name: int_household_mix
    description: The people of one sex in one average arriving household, by age. One row per top_age in use.
  - name: int_scenario_effects
    description: >
      What a lever does in a step of the real run, as age vectors. One row per row of int_scenario_periods,
      scenario, governing_code and lever.
  - name: int_estate_arrivals
    description: >
      The people of one sex whom a housing estate brings, by their age at the step's end. One row per series, scenario,
      area_code, estate and kind of step (width and top_age).
  - name: int_scenario_assumptions
    description: >
      Each method's ratios and arrivals under each scenario, for the real run. One row per series, method, scenario,
      area_code and step.

unit_tests:
  - name: an_estates_people_age_by_the_part_of_the_step_that_is_left
    description: >
      100 homes of 0.5, 0.25 and 0.25 persons fill when a quarter of the step is left. Of one sex's 25, 12.5 and 12.5, a
      quarter move up a group.
    model: int_estate_arrivals
    given:
      - input: ref('int_scenario_periods')
        rows: [{series: s, width: 5, step: 1, top_age: 10, period_start: 2020-01-01, period_end: 2020-01-05}]
      - input: ref('int_scenario_rows')
        rows: [{scenario: homes, governing_code: A, lever: housing_estate, value: 100, valid_from: 2020-01-04}]
      - input: ref('int_scenario_shares')
        rows: [{series: s, area_code: A, governing_code: A, share: 1}]
      - input: ref('stg_settings')
        rows: [{estate_residents: "[0.5, 0.25, 0.25]"}]
    expect:
      rows: [{area_code: A, step: 1, people: "[18.75, 15.625, 15.625]"}]
