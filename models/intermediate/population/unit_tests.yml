unit_tests:
  - name: unknown_ages_are_spread_within_their_sex
    description: Twenty men of unknown age join 30 and 10 known ones, so each group grows by half.
    model: int_counted_vectors
    given:
      - input: ref('int_population_inputs')
        format: sql
        rows: >
          select 's' as series, 'observed' as basis, 'A' as area_code, date '2020-10-01' as reference_date, *
          from (values
            ('male', 0, 4, 30e0), ('male', 5, null, 10e0), ('male', null, null, 20e0),
            ('female', 0, 4, 7e0), ('female', 5, null, 9e0)
          ) as cells (sex, age_from, age_to, population)
    expect:
      rows:
        - {male: "[45, 15]", female: "[7, 9]", unknown_age: 20}
