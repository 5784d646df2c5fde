models:
  - name: int_projected_vectors
    description: >
      Every projection: the real run, its scenarios and the backtests, all through the one projection step.
      One row per series, base_date, method, scenario, area_code and step.
  - name: int_published_vectors
    description: >
      The real run and its scenarios, for the steps that were asked for, with dates and levels. One row per series,
      method, scenario, area_code and step.
  - name: int_path_vectors
    description: >
      Each series in one line of age vectors: what was given, then the baseline projection by its headline method.
      One row per series, area_code and reference_date.

unit_tests:
  - name: one_step_ages_the_cohorts_and_adds_children
    description: >
      With mothers aged 5-9, the 40 girls become 20 mothers, who have 10 boys and 5 girls.
      The open group is its own survivors and those of the group below: (20 + 12) * 0.25 men.
    model: int_projected_vectors
    given:
      - input: ref('int_base_vectors')
        rows:
          - {series: s, base_date: 2020-10-01, area_code: A, male: "[30, 20, 12]", female: "[40, 10, 6]"}
      - input: ref('int_projection_assumptions')
        rows:
          - series: s
            base_date: 2020-10-01
            method: ccr
            area_code: A
            first_step: 1
            last_step: 1
            male_ratios: "[0.5, 1.5, 0.25]"
            female_ratios: "[0.25, 0.5, 0.75]"
            mother_age_from: 5
            mother_age_to: 9
      - {input: ref('int_scenario_assumptions'), rows: []}
      - {input: ref('int_summed_areas'), rows: []}
    expect:
      rows:
        - {step: 0, male: "[30, 20, 12]", female: "[40, 10, 6]"}
        - {step: 1, male: "[10, 45, 8]", female: "[5, 20, 12]"}
