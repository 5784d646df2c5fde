unit_tests:
  - name: three_factors_split_what_a_cohort_loses
    description: >
      dJ = 0.25, di = 0.25 + 0.125 and mi = 0.75 - 0.625. Death structure is -0.3125 * 0.25, death survival
      -0.375 * 0.125 and migration 0.5 * 0.125.
    model: int_elderly_factors
    given:
      - input: ref('int_elderly_cohorts')
        format: csv
        rows: |
          series,area_code,reference_area_code,period_start,sex,cohort,c,c_end,h,s
          s,J,J,2010-10-01,male,65,0.25,0.1875,0.75,0.875
          s,A,J,2010-10-01,male,65,0.5,0.375,0.75,0.75
    expect:
      rows:
        - {area_code: A, death_structure: -0.078125, death_survival: -0.046875, migration: 0.0625}
        - {area_code: J, death_structure: 0, death_survival: 0, migration: 0}

  - name: a_disaster_marks_its_own_period_and_the_towns_districts
    description: >
      A lost 30 of 10,000 people in the fiscal year to March 2011, which also overlaps 2005-10. D is its district. B was
      spared, but borrows the same life table.
    model: int_elderly_warnings
    given:
      - input: ref('int_elderly_periods')
        format: csv
        rows: |
          series,area_code,period_start,period_end,basis,population_start
          s,A,2005-10-01,2010-10-01,observed,10000
          s,A,2010-10-01,2015-10-01,observed,10000
          s,B,2010-10-01,2015-10-01,observed,10000
          s,D,2010-10-01,2015-10-01,observed,100
      - input: ref('int_elderly_factors')
        format: csv
        rows: |
          series,area_code,period_start,life_table_area_code
          s,A,2005-10-01,P
          s,A,2010-10-01,P
          s,B,2010-10-01,P
          s,D,2010-10-01,P
      - input: ref('int_usual_deaths')
        format: csv
        rows: |
          series,area_code,period_start,period_end,deaths,usual_deaths,new_share,disaster_year,is_disaster,is_evacuated
          s,A,2010-04-01,2011-04-01,50,20,1,2011,true,false
      - {input: ref('int_table_years'), rows: [{area_code: P, year: 2011, is_disaster: true}]}
      - input: ref('int_area_lineage')
        rows: [{area_code: A, ancestor_code: A, distance: 0}, {area_code: D, ancestor_code: A, distance: 1}]
    expect:
      rows:
        - {area_code: A, period_start: 2010-10-01, warning: local_disaster}
        - {area_code: B, period_start: 2010-10-01, warning: disaster_in_life_table}
        - {area_code: D, period_start: 2010-10-01, warning: local_disaster}
