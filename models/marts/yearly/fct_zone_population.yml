models:
  - name: fct_zone_population
    description: >
      `fct_age_band_population` added up by zone, each area by its share. One row per series, zoning, zone_code,
      reference_date and band.
    config:
      meta:
        needs: "the input table zones"
    data_tests:
      - suikei.grain:
          arguments: {columns: [series, zoning, zone_code, reference_date, band]}
      - suikei.finite:
          arguments: {columns: [population], minimum: 0, nullable: false}
    columns:
      - name: series
        data_type: varchar
        description: "{{ doc('series') }}"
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
      - name: population
        data_type: double
        description: Persons.
      - name: areas_missing
        data_type: bigint
        description: How many of the zone's areas are left out of the figure, because the series does not count them.
      - name: is_graduated
        data_type: boolean
        description: "{{ doc('is_graduated') }}"
