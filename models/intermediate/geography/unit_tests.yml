unit_tests:
  - name: codes_follow_their_chain_to_the_last_that_occurs
    description: >
      A joins B, which becomes C, which becomes D. No input knows D, so A and B end in C.
      S gives a quarter to C and keeps the rest.
    model: int_area_mapping
    given:
      - input: ref('int_input_codes')
        rows: [{area_code: A}, {area_code: B}, {area_code: C}, {area_code: S}]
      - input: ref('stg_area_changes')
        rows:
          - {old_code: A, new_code: B, effective_date: 2005-01-01}
          - {old_code: B, new_code: C, effective_date: 2010-01-01}
          - {old_code: C, new_code: D, effective_date: 2020-01-01}
          - {old_code: S, new_code: C, effective_date: 2012-01-01, share: 0.25}
    expect:
      rows:
        - {old_code: A, area_code: C, share: 1}
        - {old_code: B, area_code: C, share: 1}
        - {old_code: S, area_code: C, share: 0.25}
        - {old_code: S, area_code: S, share: 0.75}
