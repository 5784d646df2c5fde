models:
  - name: int_age_bands
    description: The shipped bands and the user's. One row per band.
  - name: int_band_runs
    description: >
      The horizons at which each run can give each band. A five-year row that yields_to_years stands only for the areas
      and scenarios that have no yearly projection. One row per series, base_date, method, band, width and horizon_years.
  - name: int_zone_members
    description: The input table `zones` on today's areas. One row per zoning, zone_code and area_code.
  - name: int_zone_areas
    description: >
      The areas of each zone that a series counts on its base date. `areas` is how many they are. One row per series,
      zoning, zone_code and area_code.
