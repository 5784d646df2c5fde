subject: Survival
settings:
  deaths_share_before_october:
    type: number
    default: 0.738113387201793
    min: 0.5
    max: 0.9
    description: γ, the share of a calendar year's deaths that fall in January to September (Suga 2024).
  printed_year_weights:
    type: boolean
    default: false
    description: >-
      Weight the earlier calendar year of an October-to-September year by γ, as Suga (2024) prints it, instead of by
      1 − γ.
  gap_halving_years:
    type: number
    default: 30
    min: 1
    max: 1000
    description: Years after the base in which a prefecture's gap to the nation halves. It is gone after twice as many.
  gap_without_disasters:
    type: boolean
    description: >-
      Measure gaps between life tables without disaster years. By default, true when `deaths` is given, and otherwise
      false as in Suga (2024).
  disaster_years_lost:
    type: number
    default: 1
    min: 0.1
    max: 100
    description: >-
      A prefecture's year is a disaster when both sexes' life expectancy is this many years below that of the year before
      and the year after.
  local_survival_age:
    type: integer
    default: 60
    min: 0
    max: 100
    multiple_of: 5
    description: Age at a period's start from which a municipality's survival may differ from its prefecture's.
  local_gap_periods:
    type: integer
    default: 4
    min: 1
    max: 20
    description: Five-year periods over which θ, a municipality's survival over its prefecture's, is averaged.
  level_years:
    type: integer
    default: 10
    min: 0
    max: 100
    description: Years before the base whose total deaths set a place's level of mortality. 0 turns the levels off.
  level_spread:
    type: number
    min: 0.001
    max: 10
    description: >-
      Standard deviation of true levels between places, which sets how far small places are shrunk. By default, it is
      estimated from the deaths.
  disaster_excess:
    type: number
    default: 0.1
    min: 0
    max: 100
    description: A period is left out of a place's level when its deaths exceed the usual by this share, beyond chance.
  disaster_z:
    type: number
    default: 4
    min: 0
    max: 100
    description: Poisson standard deviations by which deaths must exceed the usual for that to be beyond chance.
  observed_span_end:
    type: date
    description: >-
      The day after the observed part of the first projected period. By default, the end of the latest span of
      `cohort_deaths`, else of the prefectures' last observed life tables. A date up to the base turns it off.
  observed_span_method:
    type: text
    default: ipss
    choices: [ipss, recommended]
    description: The estimate of cohort mortality that gives R, a municipality's relative survival in the observed span.
  adjust_to_nation:
    type: boolean
    default: true
    description: In a partly observed period, scale the prefectures' ratios to the nation's closed population (AF).
