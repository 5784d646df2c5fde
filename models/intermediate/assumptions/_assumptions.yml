models:
  - name: int_projection_assumptions
    description: >
      Every method's baseline ratios, in the one form that the macro project_cohorts takes. The vectors of sources are
      null where every ratio is the area's own. One row per series, base_date, method, area_code and first_step.
  - name: int_summed_areas
    description: >
      The parents that a run takes as the sum of their children, each with the projected areas that make it up. A parent
      is summed if its children hold its whole base population, and either the method is recommended, or it is component
      and the user supplied migration rates for other areas of the series but not for the parent.
      One row per series, base_date, method, area_code and part_code.
