models:
  - name: fct_zone_demand
    description: >
      Households and other demand added up by zone. A split area gives each zone its share.
      One row per series, method, scenario, measure, zoning, zone_code and reference_date.
    config:
      meta:
        needs: "zones"
    data_tests:
      - suikei.grain: {arguments: {columns: [series, method, scenario, measure, zoning, zone_code, reference_date]}}
      - suikei.finite: {arguments: {columns: [value], minimum: 0, nullable: false}}
    columns:
      - {name: series, data_type: varchar, description: "{{ doc('series') }}"}
      - {name: method, data_type: varchar, description: "{{ doc('projection_method') }}"}
      - {name: scenario, data_type: varchar, description: "{{ doc('scenario') }}"}
      - {name: measure, data_type: varchar, description: "{{ doc('measure') }}"}
      - {name: zoning, data_type: varchar, description: The grouping of areas that the zone belongs to.}
      - {name: zone_code, data_type: varchar, description: The zone's code within its zoning.}
      - {name: zone_name, data_type: varchar, description: The zone's name.}
      - {name: reference_date, data_type: date, description: "{{ doc('reference_date') }}"}
      - {name: horizon_years, data_type: integer, description: "{{ doc('horizon_years') }}"}
      - {name: is_headline, data_type: boolean, description: Whether this is the series' best method.}
      - {name: value, data_type: double, description: The demand.}
      - {name: mean_household_size, data_type: double, description: People over households. Null for other measures.}
      - {name: areas_missing, data_type: bigint, description: Areas of the zone that the series does not count.}
      - {name: warning, data_type: varchar, description: The warning of the zone's largest area that has one.}
