models:
  - name: fct_age_band_accuracy
    description: >
      How far each method missed each age band in backtests on this warehouse's own data, without the disrupted areas.
      One row per series, method, base_date, horizon_years, level, band and size_class.
    config:
      meta:
        needs: "a population series with three dates five years apart, or with three dates in single ages"
    data_tests:
      - suikei.grain:
          arguments: {columns: [series, method, base_date, horizon_years, level, band, size_class]}
      - suikei.finite:
          arguments: {columns: [people_counted, coverage_pct], minimum: 0, nullable: false}
    columns:
      - name: series
        data_type: varchar
        description: "{{ doc('series') }}"
      - name: method
        data_type: varchar
        description: "{{ doc('projection_method') }}"
      - name: base_date
        data_type: date
        description: "{{ doc('base_date') }}"
      - name: horizon_years
        data_type: integer
        description: "{{ doc('horizon_years') }}"
      - name: level
        data_type: varchar
        description: "{{ doc('level') }}"
      - name: band
        data_type: varchar
        description: "{{ doc('band') }}"
      - name: size_class
        data_type: varchar
        description: The class of the areas' whole population at the base date, or `all` for every class together.
      - name: areas
        data_type: bigint
        description: Areas scored.
      - name: people_counted
        data_type: double
        description: The people in the band who were counted in these areas.
      - name: weighted_error_pct
        data_type: double
        description: The areas' absolute errors added up, over `people_counted`.
      - name: medape_pct
        data_type: double
        description: Median absolute error, over the areas with anyone in the band.
      - name: mape_pct
        data_type: double
        description: Mean absolute error, over the same areas.
      - name: bias_pct
        data_type: double
        description: Mean error, over the same areas. Above zero, the projection was too high.
      - name: coverage_pct
        data_type: double
        description: Share of the counts that fell within the 80% interval.
