models:
  - name: fct_life_tables
    description: >
      Period life tables with a radix of 100,000, from the death rates or probabilities given.
      One row per area, year, sex and age interval.
      Tables keep the intervals of their input. One without an open group is extended in single years to 110+ along
      Kannisto's curve. The nation's table is derived from its prefectures in years when it has none.
    config:
      meta: {needs: "death rates or probabilities by age (`mortality`)"}
    data_tests:
      - suikei.grain: {arguments: {columns: [area_code, year, sex, age]}}
      - suikei.finite:
          arguments:
            columns: [death_rate, death_probability, survivors, deaths, person_years, person_years_above, life_expectancy]
            minimum: 0
    columns:
      - {name: area_code, data_type: varchar, description: "{{ doc('area_code') }}"}
      - {name: level, data_type: varchar, description: "{{ doc('level') }}"}
      - {name: year, data_type: integer, description: The calendar year.}
      - {name: basis, data_type: varchar, description: "{{ doc('basis') }}"}
      - {name: sex, data_type: varchar, description: "{{ doc('sex') }}"}
      - {name: age, data_type: integer, description: "Exact age x at the interval's start."}
      - {name: age_to, data_type: integer, description: "{{ doc('age_to') }}"}
      - {name: death_rate, data_type: double, description: "m: deaths per person-year in the interval."}
      - {name: death_probability, data_type: double, description: "q: share of those alive at x who die in the interval."}
      - {name: survivors, data_type: double, description: "l: alive at x, of 100,000 born."}
      - {name: deaths, data_type: double, description: "d: deaths in the interval, of 100,000 born."}
      - {name: person_years, data_type: double, description: "L: years lived in the interval."}
      - {name: person_years_above, data_type: double, description: "T: years lived from x on."}
      - {name: life_expectancy, data_type: double, description: "e: years that those alive at x have left, on average."}
      - name: origin
        data_type: varchar
        description: "`given`, or `prefectures` for a national table derived from theirs."
      - name: is_extrapolated
        data_type: boolean
        description: The rate comes from the curve that closes the table, not from the input.
