models:
  - name: fct_mortality_priors
    description: >
      One row per small area: the group that gives it its prior under method `ipss`, and the two tests that chose it.
      Group B is used when the area is typical of its neighbours and they part from group A in the span.
    config:
      meta:
        needs: "a table of cohort deaths (cohort_deaths)"
    data_tests:
      - suikei.grain: {arguments: {columns: [area_code]}}
      - suikei.finite: {arguments: {columns: [own_effect_p_value, span_effect_p_value], minimum: 0, maximum: 1}}
    columns:
      - name: area_code
        data_type: varchar
        description: "{{ doc('area_code') }}"
      - name: level
        data_type: varchar
        description: "{{ doc('level') }}"
      - name: earlier_population
        data_type: double
        description: >-
          Total population five years before the span, which decides what is small and how groups are gathered.
      - name: start_population
        data_type: double
        description: Total population at the span's start.
      - name: prior_group
        data_type: varchar
        description: >-
          `A` (areas of a similar level) or `B` (nearest neighbours).
      - name: spot
        data_type: varchar
        description: >-
          `hot` or `cold` where group B is used, by the sign of `span_effect`. Otherwise null.
      - name: own_effect
        data_type: double
        description: Log of the area's mortality over that of the rest of its group B, in all periods.
      - name: own_effect_p_value
        data_type: double
        description: Test 1, which must not be significant for B to be used. Null if it could not be made.
      - name: span_effect
        data_type: double
        description: Log of group B's mortality over group A's in the span, beyond their earlier difference.
      - name: span_effect_p_value
        data_type: double
        description: Test 2, which must be significant for B to be used. Null if it could not be made.
      - name: pool
        data_type: varchar
        description: The areas among which group A is formed, named by their prefecture's, city's or parent's code.
      - name: level_effect
        data_type: double
        description: Log of the area's mortality over its pool's mean. Null without deaths.
      - name: group_a_id
        data_type: varchar
        description: Its group A in `fct_mortality_groups`.
      - name: group_b_id
        data_type: varchar
        description: Its group B in `fct_mortality_groups`. Null without coordinates.
