models:
  - name: dim_build
    description: >
      What made this warehouse. One row per warehouse.
    columns:
      - name: format_version
        data_type: integer
        description: The version of the warehouse format.
      - name: product_version
        data_type: varchar
        description: The version of suikei that built it.
      - name: digest
        data_type: varchar
        description: >-
          A checksum over the inputs' checksums, the settings and suikei's own code. `--if-changed` compares it.
      - name: is_demo
        data_type: boolean
        description: True for the built-in demo, whose figures are simulated, except those of Takeshi and Ueda.
