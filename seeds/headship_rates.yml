seeds:
  - name: headship_rates
    description: >
      The share of Japan's people who head a private household, by sex and age, at each census from 1995 to 2020.
      Source: Statistics Bureau of Japan, Population Census, by way of visualizing-jp/japan-data-households. The figures
      are model-transcribed and were not compared with the Bureau's own tables. They leave out heads of unknown age, so
      they are a shape by age, and an area's count of households sets the level.
    config:
      column_types: {reference_date: date, sex: varchar, age_from: integer, age_to: integer, rate: double}
