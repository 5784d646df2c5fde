models:
  - name: int_supplied_components
    description: >
      The user's migration rates and child-woman ratios for the real run of method component. A step takes the latest
      that is dated no later than itself, or else the earliest. An area that has no change ratios to derive its own from
      takes those of its nearest ancestor. One row per series, area_code and step.
  - name: int_component_ratios
    description: >
      Method component: each ratio is survival plus net migration, and children come from a child-woman ratio. Migration
      that is not supplied is the observed change ratio less the survival of the same years.
      One row per series, area_code and step.
