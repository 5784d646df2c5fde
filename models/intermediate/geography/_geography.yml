models:
  - name: int_input_codes
    description: >
      Every area code that occurs in an input up to the evidence date, with the town whose own tables list it.
      One row per area_code.
  - name: int_area_mapping
    description: >
      Where each changed code's rows go: along the chain of changes, to the last code that occurs in any input. A change
      holds for rows dated valid_from up to valid_before. A code that ended takes all its rows along, even those of a
      projection dated later. One that lives on, having given a share away, keeps its later rows.
      One row per old_code, area_code and valid_from.
  - name: int_areas
    description: >
      Each area's name, level and parent: from `areas`, else from what the data files say, else from its code.
      One row per area_code.
  - name: int_area_lineage
    description: >
      Each area with each of its ancestors, and with itself at distance 0. One row per area_code and ancestor_code.

unit_tests:
  - name: codes_follow_their_chain_to_the_last_that_occurs
    description: >
      A joins B, which becomes C, which becomes D. No input knows D, so A and B end in C.
      S gives a quarter to C and keeps the rest.
    model: int_area_mapping
    given:
      - input: ref('int_input_codes')
        rows: [{area_code: A}, {area_code: B}, {area_code: C}, {area_code: S}]
      - {input: ref('stg_area_names'), rows: []}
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
