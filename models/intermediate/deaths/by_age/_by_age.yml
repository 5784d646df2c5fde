models:
  - name: int_death_dates
    description: >
      The people of each series that has survival ratios: the abutting observed dates, then the official or headline
      projection. Step 0 is the base date. One row per series, area_code and step.
  - name: int_death_areas
    description: >
      How each area's deaths are obtained, from the last observed period on. `is_sum`: its children make it up.
      `nation_code`: the nation whose official projection it is adjusted to. One row per series, area_code and step.
  - name: int_death_parts
    description: >
      The calculated areas that each sum consists of, so that everyone counts in it once. One row per series, step,
      area_code and part_code.
  - name: int_death_schedules
    description: Death rates per step, as an age vector. One row per series, area_code, step and sex.
  - name: int_death_standard
    description: >
      The national life table of each period as age vectors: `stationary` and `survival_ratios` up to
      `deaths_split_age`, `finer_ratios` one group further, and the share of each cohort's deaths in a step that come
      before it reaches the next group. One row per series, step and sex.
  - name: int_oldest_margins
    description: >
      The published ages that the split of the oldest must keep. One row per series, area_code, step and sex.
  - name: int_oldest_population
    description: >
      Every area's age vector, with its open group split up to `deaths_split_age`. One row per series, area_code, step
      and sex.
  - name: int_unadjusted_deaths
    description: >
      Deaths by age from death rates and mean populations, for the areas that are no sums. One row per series, method,
      area_code, step and sex.
  - name: int_single_age_deaths
    description: >
      An official nation's deaths by death rates, where its projection and life tables are in single years of age.
      One row per series, step and sex.
  - name: int_national_deaths
    description: The deaths by age that an official projection's areas are scaled to. One row per series, step and sex.
  - name: int_area_deaths
    description: >
      Every area's deaths by age, scaled and added up. One row per series, method, area_code, step and sex.
  - name: int_death_trends
    description: >
      Total deaths, observed and then projected, with index, growth and peak. One row per series, method, area_code
      and step.

unit_tests:
  - name: death_rates_follow_from_the_stationary_population
    description: >
      The ratios give L = 0.5, 0.5, 0.25, 0.125 and 0.125 for 20+. So m(0) = (2 - 0.5 - 0.5) / 1, m(5) = (0.5 - 0.25) / 1,
      m(10) = (0.5 - 0.125) / 0.5 and m(15+) = (0.25 + 0.125) / 0.5.
    model: int_death_schedules
    given:
      - {input: ref('int_death_areas'), rows: [{series: s, area_code: A, step: 1}]}
      - {input: ref('int_area_schedules'), rows: [{series: s, base_date: 2020-10-01, area_code: A, schedule_code: A}]}
      - input: ref('int_run_survival')
        rows:
          - {series: s, base_date: 2020-10-01, schedule_code: A, step: 1, held_share: 0, is_standard: false,
             male_survival: "[0.5, 1, 0.5, 0.5, 0.5]", female_survival: "[1, 1, 1, 1, 0.5]"}
      - {input: ref('stg_settings'), rows: [{deaths_open_age: 85}]}
    expect:
      rows:
        - {sex: male, open_age: 15, rates: "[1, 0.25, 0.75, 0.75]"}
        - {sex: female, open_age: 15, rates: "[0, 0, 0, 0.5]"}

  - name: deaths_are_rates_times_the_mean_population
    description: 0.25 × (10 + 30) / 2 under five, and 0.5 × (12 + 8) / 2 in the open group.
    model: int_unadjusted_deaths
    given:
      - input: ref('int_death_schedules')
        rows: [{series: s, area_code: A, step: 1, sex: male, open_age: 5, rates: "[0.25, 0.5]"}]
      - input: ref('int_death_areas')
        rows: [{series: s, area_code: A, step: 1, is_sum: false, period_start: 2020-10-01, period_end: 2025-10-01}]
      - input: ref('int_death_dates')
        rows:
          - {series: s, area_code: A, step: 0, male: "[10, 8, 4]"}
          - {series: s, area_code: A, step: 1, male: "[30, 6, 2]"}
      - {input: ref('int_death_standard'), rows: []}
      - {input: ref('int_oldest_population'), rows: []}
      - {input: ref('stg_settings'), rows: [{deaths_split_age: 100}]}
    expect:
      rows:
        - {method: open_85, deaths: "[5, 5]"}

  - name: national_deaths_are_what_the_cohorts_lose
    description: >
      The cohorts lose 8, 20 and 40, a quarter of each in the group it starts in. Half of the last cohort starts in the
      open group, so only 5 of its 40 die below it. Ages 5-9 have 6 + 5 deaths, 10-14 have 15 + 5, and 15+ have 35.
      Below cohort_losses_age the 7 by death rates stand.
    model: int_national_deaths
    given:
      - {input: ref('int_single_age_deaths'), rows: [{series: s, step: 1, sex: male, deaths: "[7, 7, 7, 7]"}]}
      - {input: ref('int_unadjusted_deaths'), rows: []}
      - {input: ref('int_death_areas'), rows: [{series: s, area_code: J, nation_code: J, step: 1}]}
      - input: ref('int_death_dates')
        rows:
          - {series: s, area_code: J, step: 0, top_age: 15, male: "[100, 80, 30, 30]"}
          - {series: s, area_code: J, step: 1, top_age: 15, male: "[90, 92, 60, 20]"}
      - input: ref('int_death_standard')
        rows: [{series: s, step: 1, sex: male, dying_before_next_group: "[0.25, 0.25, 0.25]"}]
      - {input: ref('stg_settings'), rows: [{cohort_losses_age: 5, deaths_split_age: 100}]}
    expect:
      rows:
        - {deaths: "[7, 11, 20, 35]"}
