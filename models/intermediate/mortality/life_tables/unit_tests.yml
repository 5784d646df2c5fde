unit_tests:
  - name: a_rate_becomes_a_probability_and_a_last_rate_of_zero_is_left_out
    description: >
      q = m / (1 + m / 2), so a rate of 0.5 gives 0.4. The zero at 81 lies between sound rates and stays.
    model: int_given_rates
    given:
      - {input: ref('stg_settings'), rows: [{}]}
      - {input: ref('int_area_mapping'), rows: []}
      - input: ref('stg_mortality')
        format: csv
        rows: |
          basis,area_code,year,sex,age,death_rate
          observed,A,2020,male,80,0.5
          observed,A,2020,male,81,0
          observed,A,2020,male,82,0.5
          observed,A,2020,male,83,0
    expect:
      rows:
        - {age: 80, death_probability: 0.4, is_too_low: false, is_left_out: false}
        - {age: 81, death_probability: 0, is_too_low: true, is_left_out: false}
        - {age: 82, death_probability: 0.4, is_too_low: false, is_left_out: false}
        - {age: 83, death_probability: 0, is_too_low: true, is_left_out: true}

  - name: survival_follows_the_cohort_through_each_years_table
    description: >
      A quarter survive each year in the first year's table, and half in the others. The first year from October gives
      0.25 * 0.25 + 0.75 * 0.5 = 0.4375, and the period 0.4375 / 16. The two end tables give (1 / 1024 + 1 / 32) / 2.
    model: int_table_ratios
    given:
      - {input: ref('int_standard_survival'), rows: [{top_age: 5}]}
      - input: ref('int_table_windows')
        format: sql
        rows: |
          select
            'A' as area_code, 'male' as sex, date '2020-10-01' as period_end, 'observed' as basis, true as is_covered,
            0.25 as earlier_weight, years_on, 1 as weight, true as is_yearly, true as is_measured,
            null::integer as disaster_year,
            [pow(if(years_on = 0, 0.25, 0.5), age) for age in range(20)] as above, above as usual_above
          from range(6) as years (years_on)
    expect:
      rows:
        - {age_at_end: 0, is_open: false, ratio: 0.02734375, end_tables_ratio: 0.01611328125}
        - {age_at_end: 5, is_open: true, ratio: 0.02734375, end_tables_ratio: 0.01611328125}
