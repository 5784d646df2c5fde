models:
  - name: int_supplied_survival
    description: >
      The input `survival_ratios`, fitted to the series' periods and open group. One row per series, area_code,
      period_start, sex and age_at_end.
  - name: int_survival_gaps
    description: >
      An area's survival over its reference area's: 1 + δ for a prefecture and θ below it. One row per series,
      area_code, sex, age_at_end and is_open.
  - name: int_regional_survival
    description: >
      The long-run survival of the nation and the prefectures. One row per series, area_code, period_start, sex and
      age_at_end.
  - name: int_observed_parts
    description: >
      How much of the first projected period has been observed. One row per series in which some has.
  - name: int_cohort_survival
    description: >
      R: survival in that observed part over the larger area's, from cohort deaths. One row per series, area_code, sex
      and age_at_end.
  - name: int_first_period_cohorts
    description: >
      The prefectures' cohorts at the start of a partly observed first period. One row per series, area_code, sex and
      age_at_end.
  - name: int_first_period_years
    description: >
      Their survival through the observed and the unobserved part of each year. One row per series, area_code, sex,
      age_at_end and cohort_year.
  - name: int_first_period_survival
    description: >
      Their survival through the whole period, adjusted to the nation's. One row per series, area_code, sex and
      age_at_end.
  - name: int_tabled_survival
    description: >
      The survival of the nation, the prefectures, and every area with life tables or supplied ratios. One row per
      series, area_code, period_start, sex and age_at_end.
  - name: int_own_survival
    description: >
      The same, and that of areas with only total or cohort deaths of their own. One row per series, area_code,
      period_start, sex and age_at_end.
  - name: int_survival_schedules
    description: >
      The one survival of each origin, backtests included, as age vectors that start with the ratio from birth.
      `schedule_code` is the area that it belongs to, or empty for the model life table. One row per series, base_date,
      schedule_code and period_start.
  - name: int_area_schedules
    description: >
      Whose survival each area takes. One row per series, base_date and area_code.
  - name: int_step_survival
    description: >
      Each area's survival in the projected steps. One row per series, base_date, area_code and step.
