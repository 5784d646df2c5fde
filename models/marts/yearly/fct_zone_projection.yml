models:
  - name: fct_zone_projection
    description: >
      `fct_age_band_projection` added up by zone, each area by its share. One row per series, method, scenario, zoning,
      zone_code, reference_date and band. A zone takes the interval of an area of its size, and the warning of its areas
      if those with one hold a tenth of its people.
    config:
      meta:
        needs: "the input table zones, and a series that is projected"
    data_tests:
      - suikei.grain:
          arguments: {columns: [series, method, scenario, zoning, zone_code, reference_date, band]}
      - suikei.finite:
          arguments: {columns: [population, lower_80, upper_80], minimum: 0, nullable: false}
    columns:
      - name: series
        data_type: varchar
        description: "{{ doc('series') }}"
      - name: method
        data_type: varchar
        description: "{{ doc('projection_method') }}"
      - name: scenario
        data_type: varchar
        description: "{{ doc('scenario') }}"
      - name: zoning
        data_type: varchar
        description: "{{ doc('zoning') }}"
      - name: zone_code
        data_type: varchar
        description: The zone, within its zoning.
      - name: reference_date
        data_type: date
        description: "{{ doc('reference_date') }}"
      - name: band
        data_type: varchar
        description: "{{ doc('band') }}"
      - name: zone_name
        data_type: varchar
        description: The zone's name, or its code if it has none.
      - name: within_code
        data_type: varchar
        description: The smallest area, other than a district, that holds the zone or most of its areas. Joins to `dim_areas`.
      - name: age_from
        data_type: integer
        description: The band's first year of age.
      - name: age_to
        data_type: integer
        description: The band's last year of age. Null if it has no upper limit.
      - name: horizon_years
        data_type: integer
        description: "{{ doc('horizon_years') }}"
      - name: step_years
        data_type: integer
        description: "{{ doc('step_years') }}"
      - name: is_headline
        data_type: boolean
        description: True for the series' headline method, the best that ran.
      - name: population
        data_type: double
        description: Persons.
      - name: lower_80
        data_type: double
        description: Lower end of the 80% interval of `population`.
      - name: upper_80
        data_type: double
        description: Upper end of that interval.
      - name: interval_source
        data_type: varchar
        description: "{{ doc('band_interval_source') }}"
      - name: size_class
        data_type: varchar
        description: The class of the zone's population at the base date.
      - name: areas_missing
        data_type: bigint
        description: How many of the zone's areas are left out of the figure, because the series does not count them.
      - name: is_graduated
        data_type: boolean
        description: "{{ doc('is_graduated') }}"
      - name: warning
        data_type: varchar
        description: "{{ doc('warning') }}"
