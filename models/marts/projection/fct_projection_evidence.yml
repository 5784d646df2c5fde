models:
  - name: fct_projection_evidence
    description: >
      What each projection and each backtest rests on, besides its base population. One row per series, method,
      base_date, kind and source.
    config:
      meta:
        needs: "a population series with two dates five years apart, or one date with supplied ratios"
    data_tests:
      - suikei.grain: {arguments: {columns: [series, method, base_date, kind, source]}}
    columns:
      - name: series
        data_type: varchar
        description: "{{ doc('series') }}"
      - name: method
        data_type: varchar
        description: "{{ doc('projection_method') }}"
      - name: base_date
        data_type: date
        description: "{{ doc('base_date') }}"
      - name: is_backtest
        data_type: boolean
        description: Whether the run starts from an earlier date, to be compared with what was counted later.
      - name: evidence_date
        data_type: date
        description: >-
          No observation after this date reaches the run. A backtest's lies as far past its base date as the real run's.
      - name: kind
        data_type: varchar
        description: >-
          `five_year_changes` and `yearly_changes` of cohorts, registered `births`, `survival` from life tables or
          supplied ratios, the official `national_projection`, the `municipal_projection` that a series with one date
          follows, or `supplied_assumptions`.
      - name: source
        data_type: varchar
        description: The series that the evidence comes from, or `inputs` for another input table.
      - name: first_date
        data_type: date
        description: Where the evidence used begins.
      - name: last_date
        data_type: date
        description: Where it ends. For an official projection and its life tables, this lies in the future.
