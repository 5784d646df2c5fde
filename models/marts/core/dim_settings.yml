models:
  - name: dim_settings
    description: >
      The settings of this build, defaults included. One row per setting.
    columns:
      - name: setting
        data_type: varchar
        description: The setting's name.
      - name: value
        data_type: varchar
        description: Its value, as text. Null where the data decide.
