unit_tests:
  - name: a_prefectures_gap_halves_in_30_years
    description: δ = -0.25, so RT = 0.875 in the sixth period, and the nation's 0.5 becomes 0.4375.
    model: int_regional_survival
    given:
      - {input: ref('stg_settings'), rows: [{gap_halving_years: 30}]}
      - input: ref('int_areas')
        rows: [{area_code: J, level: nation}, {area_code: P, level: prefecture, parent_code: J}]
      - input: ref('int_periods')
        rows: [{series: s, period_start: 2045-10-01, period_end: 2050-10-01, basis: projected, step: 6, top_age: 90}]
      - input: ref('int_supplied_survival')
        rows: [{series: s, area_code: J, period_start: 2045-10-01, sex: male, age_at_end: 80, survival_ratio: 0.5}]
      - {input: ref('int_table_areas'), rows: [{series: s, area_code: P, sex: male, base_date: 2020-10-01}]}
      - input: ref('int_survival_gaps')
        rows: [{series: s, area_code: P, sex: male, age_at_end: 80, is_open: false, relative_survival: 0.75}]
      - {input: ref('int_table_ratios'), rows: []}
      - {input: ref('int_mortality_levels'), rows: []}
    expect:
      rows:
        - {area_code: J, survival_ratio: 0.5}
        - {area_code: P, survival_ratio: 0.4375}

  - name: the_first_period_has_the_parts_b_mb_ma_and_a
    description: >
      With γ = 0.75 and deaths known to the end of 2022. The nation's yearly survival is 0.5, and the prefecture's was
      half of that. B is two years of 0.25, Mb = 0.25 * 0.25, Ma = 0.75 * 0.5, and A is two years of 0.5.
    model: int_first_period_years
    given:
      - input: ref('int_observed_parts')
        rows: [{series: s, period_start: 2020-10-01, earlier_weight: 0.25, start_time: 2020.75, observed_end_time: 2023}]
      - input: ref('int_first_period_cohorts')
        rows: [{series: s, area_code: P, nation_code: J, sex: male, age_at_end: 5, is_open: false, rt: 1}]
      - {input: ref('int_cohort_survival'), rows: []}
      - input: ref('int_table_years')
        format: sql
        rows: |
          select
            area_code, 'male' as sex, 'observed' as track, 'observed' as basis, year, false as is_interpolated,
            1 as weight, [pow(survival, age) for age in range(20)] as above
          from (values ('J', 0.5), ('P', 0.25)) as areas (area_code, survival), range(2020, 2023) as years (year)
    expect:
      rows:
        - {cohort_year: 0, observed_part: 0.25, unobserved_part: 0}
        - {cohort_year: 1, observed_part: 0.25, unobserved_part: 0}
        - {cohort_year: 2, observed_part: 0.0625, unobserved_part: 0.375}
        - {cohort_year: 3, observed_part: 0, unobserved_part: 0.5}
        - {cohort_year: 4, observed_part: 0, unobserved_part: 0.5}

  - name: the_prefectures_are_adjusted_to_the_nations_closed_population
    description: The nation keeps 0.5 * 300 people, and the prefectures 0.25 * 200 + 0.5 * 100, so AF = 1.5.
    model: int_first_period_survival
    given:
      - {input: ref('stg_settings'), rows: [{adjust_to_nation: true}]}
      - input: ref('int_first_period_cohorts')
        format: csv
        rows: |
          series,area_code,nation_code,nation_prefectures,sex,age_at_end,is_supplied,population,national_ratio
          s,P,J,2,male,80,false,200,0.5
          s,Q,J,2,male,80,false,100,0.5
      - input: ref('int_first_period_years')
        format: csv
        rows: |
          series,area_code,sex,age_at_end,cohort_year,national,observed_part,unobserved_part
          s,P,male,80,0,0.5,0.125,0.125
          s,Q,male,80,0,0.5,0.25,0.25
    expect:
      rows:
        - {area_code: P, adjustment_factor: 1.5, survival_ratio: 0.375}
        - {area_code: Q, adjustment_factor: 1.5, survival_ratio: 0.75}

  - name: a_towns_deaths_change_the_older_ratios_that_it_borrows
    description: >
      A's exponent of 2 squares the ratio from 60-64 up. B's cohort deaths give a yearly R of 0.5 in one whole year and
      a quarter of the next: 0.5 * 0.5 * (0.25 * 0.5 + 0.75).
    model: int_own_survival
    given:
      - {input: ref('stg_settings'), rows: [{local_survival_age: 60}]}
      - {input: ref('int_table_areas'), rows: []}
      - input: ref('int_area_lineage')
        format: csv
        rows: |
          area_code,ancestor_code,distance
          A,A,0
          A,P,1
          B,B,0
          B,P,1
      - input: ref('int_tabled_survival')
        format: csv
        rows: |
          series,area_code,given_code,period_start,period_end,sex,age_at_end,uncapped_ratio,derivation
          s,P,P,2020-10-01,2025-10-01,male,60,0.75,partly_observed
          s,P,P,2020-10-01,2025-10-01,male,65,0.5,partly_observed
      - {input: ref('int_mortality_levels'), rows: [{series: s, area_code: A, exponent: 2, applies_after: 2010-01-01}]}
      - input: ref('int_cohort_survival')
        rows: [{series: s, area_code: B, reference_code: P, sex: male, age_at_end: 65, yearly_relative: 0.5}]
      - input: ref('int_first_period_survival')
        format: csv
        rows: |
          series,area_code,period_start,sex,age_at_end,survival_ratio,observed_shares
          s,P,2020-10-01,male,65,0.5,"[1, 0.25, 0, 0, 0]"
    expect:
      rows:
        - {area_code: A, age_at_end: 60, uncapped_ratio: 0.75, derivation: inherited}
        - {area_code: A, age_at_end: 65, uncapped_ratio: 0.25, derivation: total_deaths}
        - {area_code: B, age_at_end: 60, uncapped_ratio: 0.75, derivation: inherited}
        - {area_code: B, age_at_end: 65, uncapped_ratio: 0.21875, derivation: partly_observed}

  - name: a_backtest_holds_the_last_survival_that_it_could_know
    description: >
      From 2010, men's ratio into the open group stays at the 0.25 of 2005-10, though 0.75 was measured later. The model
      life table fills the ratio from birth.
    model: int_survival_schedules
    given:
      - input: ref('int_projection_origins')
        rows: [{series: s, base_date: 2010-10-01, is_backtest: true, top_age: 5, steps: 1}]
      - {input: ref('int_series'), rows: []}
      - {input: ref('int_periods'), rows: []}
      - {input: ref('int_own_survival'), rows: []}
      - {input: ref('int_table_areas'), rows: [{series: s, area_code: P, sex: male}]}
      - {input: ref('int_standard_survival'), rows: [{top_age: 5, sex: male, ratios: "[1, 0.5]"}]}
      - input: ref('int_table_ratios')
        format: csv
        rows: |
          area_code,sex,period_end,basis,age_at_end,is_open,is_measured,ratio,derivation
          P,male,2010-10-01,observed,5,true,true,0.25,yearly_tables
          P,male,2015-10-01,observed,5,true,true,0.75,yearly_tables
    expect:
      rows:
        - {schedule_code: P, period_end: 2015-10-01, male_survival: "[1, 0.25]", is_standard: false, is_held: true}
        - {schedule_code: "", period_end: 2015-10-01, male_survival: "[1, 0.5]", is_standard: true, is_held: true}
