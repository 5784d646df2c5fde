version: 2

models:
  - name: int_recommended_spans
    description: >
      Pairs of counts less than five years apart, which tell `recommended` of each area's latest turn. They come from
      the run's own series and the one it continues, and from one other series if that reaches further. No span has
      its ends in two series. One row per origin, source and span.

  - name: int_recommended_evidence
    description: >
      All that `recommended` may read besides its base population and its survival. `kind` is periods, own_years,
      other_years, births, national_projection or lender. One row per origin, kind, source and stretch of time.

  - name: int_recommended_assumptions
    description: >
      The change ratios of method `recommended`, in the form that the projection step takes. They rest only on what
      int_recommended_evidence lists. One row per origin, area and step.
