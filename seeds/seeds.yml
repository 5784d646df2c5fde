seeds:
  - name: well_known_areas
    description: The nation, the prefectures and the designated cities, which name and group areas when no file does.
    config:
      column_types: {area_code: varchar, area_name: varchar}
  - name: shipped_scenarios
    description: The scenarios that population plans use, in the form of the input table `scenarios`.
    config:
      column_types:
        scenario: varchar
        area_code: varchar
        lever: varchar
        reference_date: date
        sex: varchar
        age_from: integer
        age_to: integer
        value: double
  - name: size_classes
    description: Classes of base population. Areas of one class share their backtests' errors.
    config:
      column_types: {size_class: varchar, population_from: double}
  - name: default_intervals
    description: >
      The half-width of a total's 80% interval after five years, in logarithms, where backtests are too few: one for
      `recommended` and one for the other methods. It widens as the power `growth` of the horizon.
      Written by tools/fit_intervals.py.
    config:
      column_types:
        is_district: boolean
        size_class: varchar
        recommended_half_width: double
        other_half_width: double
        growth: double
  - name: measure_intervals
    description: >
      How the default half-width of an age band follows from the total's. The row without ages is for demand.
      Written by tools/fit_intervals.py, and explained in docs/methods/intervals.md.
    config:
      column_types:
        age_from: integer
        age_to: integer
        factor: double
        floor: double
        early_growth: double
        growth_share: double
