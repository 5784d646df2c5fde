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
      `deaths_split_age`, and `finer_ratios` one group further. One row per series, step and sex.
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
  - name: int_national_ages
    description: >
      An official nation's people in the ages given, on every date of each period. One row per series, step,
      reference_date, sex and age_from.
  - name: int_cohort_losses
    description: What an official nation's cohorts lose, by age at death. One row per series, step and sex.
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

  - name: a_cohorts_loss_is_shared_among_the_ages_it_passes
    description: >
      The table has 10 deaths under five, 30 at 5-9, and 60 at a mean age of 20. The youngest cohort is at risk for half
      of each of its two groups, so its loss of 8 splits 10 to 30. The older one has half of the 30 and all of the 60
      before it, so its loss of 50 splits 15 to 60.
    model: int_cohort_losses
    given:
      - input: ref('int_national_ages')
        format: sql
        rows: >
          select 's' as series, 1 as step, 'male' as sex, date '2020-10-01' as period_start, date '2025-10-01' as period_end,
            make_date(year, 10, 1) as reference_date, age_from, age_to, people
          from (values
            (2020, 0, 4, 100e0), (2020, 5, 9, 80e0), (2020, 10, null, 30e0),
            (2025, 0, 4, 90e0), (2025, 5, 9, 92e0), (2025, 10, null, 60e0)
          ) as ages (year, age_from, age_to, people)
      - {input: ref('int_areas'), rows: [{area_code: J, depth: 0}]}
      - input: ref('int_published_life_tables')
        rows:
          - {area_code: J, year: 2023, sex: male, age: 0, age_to: 4, deaths: 10}
          - {area_code: J, year: 2023, sex: male, age: 5, age_to: 9, deaths: 30}
          - {area_code: J, year: 2023, sex: male, age: 10, deaths: 60, life_expectancy: 10}
    expect:
      rows:
        - {deaths: "[2, 16, 40]"}
