unit_tests:
  - name: expected_deaths_are_rates_times_the_people_at_the_midpoint
    description: >
      Where T halves with each year of age, m = (2 - 1/2) / 2 = 0.75. Halfway from 100 to 200 people, four years bring
      4 * 150 * 0.75 deaths. Half of those aged 5-9 count as at local ages: (20 + 60 + 40 + 120) / 300.
    model: int_expected_deaths
    given:
      - {input: ref('stg_settings'), rows: [{local_survival_age: 5}]}
      - input: ref('int_registered_periods')
        format: csv
        rows: |
          area_code,table_area_code,table_year,population_series,period_start,period_end,date_from,date_to,progress
          A,P,2018,s,2016-01-01,2020-01-01,2015-01-01,2021-01-01,0.5
      - input: ref('int_population_vectors')
        rows:
          - {series: s, area_code: A, reference_date: 2015-01-01, male: "[0, 40, 0]", female: "[0, 0, 60]"}
          - {series: s, area_code: A, reference_date: 2021-01-01, male: "[0, 80, 0]", female: "[0, 0, 120]"}
      - input: ref('int_table_years')
        format: sql
        rows: |
          select
            'P' as area_code, 2018 as year, 'observed' as track, unnest(['male', 'female']) as sex, 1 as weight,
            [pow(0.5, age) for age in range(30)] as above, null::double[] as usual_above
    expect:
      rows:
        - {expected: 450, local_ages_share: 0.8, is_evacuated: false}

  - name: a_disaster_is_an_excess_over_the_places_own_median
    description: The place usually has twice the expected deaths. Chance allows 4 * sqrt(400) = 80 more than that.
    model: int_usual_deaths
    given:
      - {input: ref('stg_settings'), rows: [{disaster_excess: 0.1, disaster_z: 4}]}
      - input: ref('int_expected_deaths')
        format: csv
        rows: |
          area_code,period_start,deaths,expected,is_evacuated
          A,2011-01-01,481,200,false
          A,2012-01-01,479,200,false
          A,2013-01-01,400,200,false
          A,2014-01-01,400,200,false
    expect:
      rows:
        - {deaths: 481, usual_deaths: 400, is_disaster: true}
        - {deaths: 479, usual_deaths: 400, is_disaster: false}
        - {deaths: 400, usual_deaths: 400, is_disaster: false}
        - {deaths: 400, usual_deaths: 400, is_disaster: false}

  - name: a_level_is_shrunk_towards_one
    description: >
      α = 1 / 0.125² = 64, so the level is (128 + 64) / (64 + 64). Half of the deaths must carry the whole difference,
      so the exponent is 1 + 0.5 / 0.5.
    model: int_mortality_levels
    given:
      - {input: ref('stg_settings'), rows: [{level_spread: 0.125}]}
      - {input: ref('int_areas'), rows: [{area_code: A, level: municipality, parent_code: P}]}
      - {input: ref('int_area_lineage'), rows: [{area_code: A, ancestor_code: A, distance: 0}]}
      - {input: ref('int_series'), rows: []}
      - {input: ref('int_population_vectors'), rows: []}
      - input: ref('int_usual_deaths')
        format: csv
        rows: |
          series,area_code,deaths,expected,new_share,local_ages_share,is_recent,is_disaster
          s,A,128,64,1,0.5,true,false
          s,A,900,64,1,0.5,true,true
    expect:
      rows:
        - {mortality_level: 1.5, exponent: 2}
