models:
  - name: int_given_rates
    description: >
      The input `mortality` as age intervals, each with its rate, its probability and the years lived in it by those who
      die. Rates too low to be true are marked. One row per area_code, year, sex, basis and age.
  - name: int_death_rates
    description: >
      The usable intervals of the given tables, and national tables derived from the prefectures'. One row per table_id
      (area_code, year, sex, basis and derivation) and age.
  - name: int_life_tables
    description: >
      Every life table with radix 1, extended to an open group at 110 or above. One row per table_id and age.
  - name: int_published_life_tables
    description: >
      The one table that stands for each year, as fct_life_tables shows it. One row per area_code, year, sex and age.
  - name: int_table_years
    description: >
      The life tables that stand for each calendar year, as lists of T(x), with disaster years marked. One row per
      area_code, sex, track and year, or two weighted rows for a year between tables.
  - name: int_table_areas
    description: >
      The areas of a series that have life tables, with the ancestor and the periods that their gap is measured against.
      One row per series, area_code and sex.
  - name: int_table_windows
    description: >
      The life tables behind each period. One row per area_code, sex, period_end, basis and years_on, or two weighted
      rows for a year between tables.
  - name: int_table_ratios
    description: >
      Survival ratios straight from an area's own life tables. One row per area_code, sex, period_end, basis, age_at_end
      and is_open.
  - name: int_standard_survival
    description: >
      The one fallback: a model life table's survival ratios, as an age vector. One row per top_age and sex.
