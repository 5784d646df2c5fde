seeds:
  - name: shipped_age_bands
    description: The ages that childcare, schools and care are planned by, in the form of the input table `age_bands`.
    config:
      column_types: {band: varchar, age_from: integer, age_to: integer}
