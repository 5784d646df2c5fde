subject: Households and other demand
settings:
  demand_drift_years:
    type: number
    default: 12
    min: 0
    description: >-
      The drift of an area's level of demand fades, and in the end adds up to this many years at its present pace.
      With 0 the level stays as it was last counted.
  demand_drift_memory_years:
    type: number
    default: 4
    min: 0.1
    description: The weight of a past change in the level falls by a factor of e over this many years.
  demand_drift_prior:
    type: number
    default: 500
    min: 0
    description: >-
      The evidence, as the count times the years observed, at which an area's own drift and its parent's weigh the same.
  demand_drift_max_pct:
    type: number
    default: 3
    min: 0
    description: The fastest yearly change in a level that counts as drift. A faster one counts as this.
  demand_level_factor:
    type: number
    default: 2
    min: 1
    description: A count that differs by more than this factor from what its rates give is reported. It is still used.
