seeds:
  - name: known_series
    description: >
      What the readers' series mean. One row per pattern of names, with its kind of source, the residents that it
      counts and the series that it continues. The register has included foreigners since 2013, and before that its
      history is that of Japanese residents.
    config:
      column_types: {name_pattern: varchar, source_kind: varchar, residents: varchar, continues: varchar}
