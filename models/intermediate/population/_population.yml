models:
  - name: int_evidence_inputs
    description: >
      The input table `population` on today's areas, up to the evidence date. One row per series, area_code,
      reference_date, sex and age.
  - name: int_population_inputs
    description: >
      The same up to the last date that may be projected from, in the ages as given. One row per series, area_code,
      reference_date, sex and age.
  - name: int_counted_vectors
    description: >
      The people that the inputs give, as age vectors, with unknown ages spread. One row per series, area_code and
      reference_date.
  - name: int_plain_sums
    description: >
      Each parent without rows of its own, as the sum of whichever areas below it are counted on that date.
      One row per series, area_code and reference_date.
  - name: int_matched_sums
    description: >
      The pairs of dates on which a summed parent covers different ground, each with the sums of the areas that both
      dates have. Nothing may compare the parent's plain sums across such a pair. One row per series, area_code,
      period_start and period_end.
  - name: int_summed_vectors
    description: >
      The plain sums, marked where they are only a part of the parent. One row per series, area_code and reference_date.
  - name: int_evidence_vectors
    description: >
      Counted and summed people together, those after the base date and partial sums included. One row per series,
      area_code and reference_date.
  - name: int_population_vectors
    description: >
      The people that are published and projected from: whole areas, up to the base date. One row per series, area_code
      and reference_date.
  - name: int_series_dates
    description: >
      Each date of a series, with the date one step before it, if there is one. One row per series and reference_date.
  - name: int_ratio_pairs
    description: >
      The pairs of dates that a projection takes its change ratios from. A series with no pair yet takes those of the
      series that it continues, so no pair crosses from one to the other. One row per series, base_date and period_end.
  - name: int_projection_origins
    description: >
      Where projections start: each series' base date, and the earlier dates that can be backtested. A backtest's
      evidence_date lies as far after its base date as the real run's does. One row per series and base_date.
  - name: int_origin_evidence
    description: >
      The dates of every series that a projection may use as evidence. An official projection counts from its own base
      date. One row per series, base_date, evidence_series and reference_date.
  - name: int_projection_runs
    description: The methods that run from each origin. One row per series, base_date and method.
  - name: int_series
    description: What a series counts, and whether it is projected. One row per series.
  - name: int_periods
    description: >
      The periods of one step that a series has, observed and projected. One row per series and period_end.
  - name: int_base_totals
    description: >
      Each area's people on every date that a projection may start from. One row per series, base_date and area_code.
  - name: int_whole_areas
    description: >
      The parents whose children hold their whole base population. One row per series, base_date and area_code.
  - name: int_base_vectors
    description: >
      The people that each projection starts from, up to its open group. One row per series, base_date and area_code.

  - name: int_area_births
    description: Registered births up to the evidence date, on today's areas. One row per area and period of record.

unit_tests:
  - name: unknown_ages_are_spread_within_their_sex
    description: Twenty men of unknown age join 30 and 10 known ones, so each group grows by half.
    model: int_counted_vectors
    given:
      - input: ref('int_evidence_inputs')
        format: sql
        rows: >
          select 's' as series, 'observed' as basis, 'A' as area_code, date '2020-10-01' as reference_date, *
          from (values
            ('male', 0, 4, 30e0), ('male', 5, null, 10e0), ('male', null, null, 20e0),
            ('female', 0, 4, 7e0), ('female', 5, null, 9e0)
          ) as cells (sex, age_from, age_to, population)
      - {input: ref('stg_settings'), rows: [{steps: 1}]}
    expect:
      rows:
        - {male: "[45, 15]", female: "[7, 9]", unknown_age: 20}
