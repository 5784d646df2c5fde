version: 2

models:
  - name: int_recommended_assumptions
    description: >
      The change ratios of method `recommended`, in the form that the projection step takes. One row per series, base
      date, area and step. Each base date's ratios rest only on observations up to that date.
