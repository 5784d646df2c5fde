subject: Households and other demand
settings:
  demand_drift_years:
    type: number
    default: 15
    min: 0
    description: >-
      The drift of an area's level of demand fades, and in the end adds up to this many years at its present pace.
      With 0 the level stays as it was last counted.
  demand_drift_memory_years:
    type: number
    default: 3
    min: 0.1
    description: The weight of a past change in the level falls by a factor of e over this many years.
  demand_drift_prior:
    type: number
    default: 2000
    min: 0
    description: >-
      The evidence, as the count times the years observed, at which an area's own drift and its parent's weigh the same.
  demand_drift_max_pct:
    type: number
    default: 3
    min: 0
    description: The fastest yearly change in a level that counts as drift. A faster one counts as this.
  register_household_pace_pct:
    type: number
    default: 1
    min: 0
    description: >-
      The usual yearly rise of households beyond what the shipped headship rates give, in the register and in towns' tables.
  census_household_pace_pct:
    type: number
    default: 0.4
    min: 0
    description: The same for the census and official projections.
  household_pace_weight:
    type: number
    default: 0.4
    min: 0
    max: 1
    description: The weight of that usual pace beside an area's own. Where the counts show no pace, it has all the weight.
  demand_level_factor:
    type: number
    default: 2
    min: 1
    description: A count that differs by more than this factor from what its rates give is reported. It is still used.
