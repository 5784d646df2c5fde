models:
  - name: int_household_responses
    description: >
      Who lives in an area at the targets' date because households arrive, one a year for each of its base population.
      One row per series and area_code.
  - name: int_projection_warnings
    description: >
      The projections that should not be taken at their word, with the gravest reason. One row per series, method,
      scenario and area_code that has one.
