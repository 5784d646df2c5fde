models:
  - name: int_registered_periods
    description: >
      Registered deaths in the areas that borrow a life table, with the counts of people to set them against. One row
      per series, area_code and period of the input `deaths`.
  - name: int_expected_deaths
    description: >
      Registered deaths beside those expected at the borrowed life table's rates. One row per series, area_code and
      period of the input `deaths`.
  - name: int_usual_deaths
    description: >
      The same, with the deaths usual for the place and whether the period is a disaster. One row per series, area_code
      and period of the input `deaths`.
  - name: int_mortality_levels
    description: >
      A place's level of mortality against the life table that it borrows, and the exponent that it puts on survival.
      One row per series and area_code.
