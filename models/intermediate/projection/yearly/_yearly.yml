models:
  - name: int_stepped_years
    description: >
      The projection step in single ages, for the real runs and the backtests. One row per series, base_date, method,
      scenario, area_code and step.
  - name: int_yearly_factors
    description: >
      The factors that bring a yearly projection to its five-year one, by the group that a cohort reaches on the next
      shared date. One row per series, base_date, method, scenario, area_code and step.
  - name: int_scaled_years
    description: >
      The yearly projections that add up to their five-year ones. One row per series, base_date, method, scenario,
      area_code and step.
  - name: int_yearly_parts
    description: The parents that are the sums of their parts. One row per series, base_date, method, area_code and part_code.
  - name: int_yearly_vectors
    description: >
      Every yearly projection as it is used: scaled where it should be, and with parents summed. One row per series,
      base_date, method, scenario, area_code and step.
  - name: int_yearly_warnings
    description: The yearly projections that should not be taken at their word. One row per series, method, scenario and area_code.
  - name: int_published_years
    description: The yearly projections from the base date. One row per series, method, scenario, area_code and step.

unit_tests:
  - name: a_cohorts_factor_runs_straight_to_the_five_year_date
    description: >
      After five years the single ages add up to 5, 5 and 4, and the five-year projection has 10, 5 and 2. So after three
      years, the newborn are scaled by 1 + 3/5 x (2 - 1), and those bound for the open group by 1 + 3/5 x (0.5 - 1).
    model: int_yearly_factors
    given:
      - input: ref('int_stepped_years')
        format: sql
        rows: >
          select 's' as series, date '2020-10-01' as base_date, 'm' as method, 'baseline' as scenario, 'A' as area_code,
            unnest([0, 3, 5]) as step, [1e0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 4] as male, male as female
      - input: ref('int_projected_vectors')
        format: sql
        rows: >
          select 's' as series, date '2020-10-01' as base_date, 'm' as method, 'baseline' as scenario, 'A' as area_code,
            *, male as female
          from (values (0, [5e0, 5, 4]), (1, [10e0, 5, 2])) as five_years (step, male)
      - {input: ref('int_yearly_runs'), rows: [{series: s, base_date: 2020-10-01, method: m, is_scaled: true}]}
    expect:
      rows:
        - {step: 0, years_left: 5, male_scale: "[1, 1, 1, 1]"}
        - {step: 3, years_left: 2, male_scale: "[1.6, 1, 0.7, 0.7]"}
        - {step: 5, years_left: 5, male_scale: "[2, 2, 1, 0.5]"}
