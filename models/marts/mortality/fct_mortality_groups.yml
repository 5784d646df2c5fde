models:
  - name: fct_mortality_groups
    description: >
      One row per group of method `ipss` and member. Every small area is in one group A and has a group B of its own,
      used or not.
    config:
      meta:
        needs: "a table of cohort deaths (cohort_deaths)"
    data_tests:
      - suikei.grain: {arguments: {columns: [group_id, area_code]}}
    columns:
      - name: group_id
        data_type: varchar
        description: >-
          `A-<pool>-<number>`, numbered from the lowest level up, or `B-<area at the centre>`.
      - name: area_code
        data_type: varchar
        description: "{{ doc('area_code') }}"
      - name: level
        data_type: varchar
        description: "{{ doc('level') }}"
      - name: prior_group
        data_type: varchar
        description: >-
          `A` or `B`.
      - name: ending
        data_type: varchar
        description: >-
          How the gathering ended. `small_pool` fell short of the threshold; otherwise `reached` for B, and
          `last_group`, `overlap`, `remainder_joined` or `exhausted` for the pool of an A.
      - name: member_rank
        data_type: integer
        description: From 1, by level in A and by distance in B.
      - name: earlier_population
        data_type: double
        description: >-
          Total population five years before the span, which decides what is small and how groups are gathered.
      - name: distance_km
        data_type: double
        description: Straight-line distance from the centre of a group B.
      - name: uses_predicted_deaths
        data_type: boolean
        description: Whether the member enters the prior with predicted deaths.
