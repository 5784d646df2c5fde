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
    description: >
      Classes of base population, each with the default half-width of its 80% interval after five years, in logarithms:
      one for `recommended` and one for the other methods. It widens as the power `growth` of the horizon.
      docs/methods/intervals.md derives them.
    config:
      column_types:
        size_class: varchar
        population_from: double
        recommended_half_width: double
        other_half_width: double
        growth: double
