models:
  - name: dim_series
    description: >
      The population series, and what was done with each. One row per series.
    config:
      meta:
        needs: "a population file: the register, the census, district files or the table `population`"
    data_tests:
      - suikei.grain: {arguments: {columns: [series]}}
    columns:
      - name: series
        data_type: varchar
        description: "{{ doc('series') }}"
      - name: is_official
        data_type: boolean
        description: True for an official projection, which is a series with projected rows.
      - name: areas
        data_type: bigint
        description: Areas with a population in the series, of all levels.
      - name: first_date
        data_type: date
        description: The first date that was given.
      - name: last_date
        data_type: date
        description: The last date that was given, observed or officially projected.
      - name: base_date
        data_type: date
        description: The latest observed date, or an official projection's first.
      - name: projected_to
        data_type: date
        description: The last date of our projection. Null if the series is not projected.
      - name: methods
        data_type: varchar
        description: The projection methods that ran, separated by commas.
      - name: headline_method
        data_type: varchar
        description: >-
          The first of `recommended`, `ccr`, `component` and `parent_ccr` that ran. Deaths, the decomposition, the
          targets and the report follow it.
      - name: source_kind
        data_type: varchar
        description: "`register`, `census`, `districts` (a town's own tables), `official` or `other`."
      - name: residents
        data_type: varchar
        description: "Who is counted: `all`, `japanese` or `foreign`."
        config:
          meta:
            earlier: case series when 'register_foreign' then 'foreign' when 'register_japanese' then 'japanese' else 'all' end
      - name: continues
        data_type: varchar
        description: The series whose history stands in where this one has none, as `register_japanese` does for `register`.
      - name: preference
        data_type: integer
        description: >-
          The order in which a report picks among the series that cover an area, from 1. Our projections come before
          official ones, all residents before Japanese alone, and later before earlier. Foreigners alone come last.
        config:
          meta:
            earlier: >-
              row_number() over (order by series = 'register_foreign', methods is null, not is_official,
              series = 'register_japanese', base_date desc, series)
