models:
  - name: fct_stabilisation_targets
    description: >
      How many more households must arrive each year to meet a goal. One row per series, area_code and goal.
    config:
      meta:
        needs: "a population series with two dates five years apart, or one date with supplied ratios"
    data_tests:
      - suikei.grain: {arguments: {columns: [series, area_code, goal]}}
      - suikei.finite: {arguments: {columns: [extra_households_per_year, extra_persons_per_year, extra_persons_pct], minimum: 0}}
    columns:
      - name: series
        data_type: varchar
        description: "{{ doc('series') }}"
      - name: area_code
        data_type: varchar
        description: "{{ doc('area_code') }}"
      - name: level
        data_type: varchar
        description: "{{ doc('level') }}"
      - name: goal
        data_type: varchar
        description: >-
          `population`: it falls by no more than `target_max_decline_pct`. `children`: those aged 0-14 are no fewer.
          `elderly_share`: the share aged 65+ is no higher.
      - name: method
        data_type: varchar
        description: The series' headline method, which the target is solved on.
      - name: base_date
        data_type: date
        description: "{{ doc('base_date') }}"
      - name: target_date
        data_type: date
        description: The date at which the goal holds.
      - name: extra_households_per_year
        data_type: double
        description: >-
          Households a year beyond the baseline. Zero if the goal is met already, null if it cannot be met.
      - name: extra_persons_per_year
        data_type: double
        description: The people in those households.
      - name: extra_persons_pct
        data_type: double
        description: Those people as a share of the base population.
      - name: status
        data_type: varchar
        description: >-
          `already_met`, `reachable`, `unreachable`, or `implausible` where it would take more newcomers than the area
          has people.
      - name: reason
        data_type: varchar
        description: Why the goal is unreachable or implausible.
      - name: base_value
        data_type: double
        description: >-
          The goal's measure at the base date: persons, or per cent for `elderly_share`.
      - name: goal_value
        data_type: double
        description: What it must be at the target date.
      - name: baseline_value
        data_type: double
        description: What it is then with no extra households.
      - name: warning
        data_type: varchar
        description: "{{ doc('warning') }}"
