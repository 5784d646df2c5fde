subject: Households and stabilisation targets
settings:
  target_years:
    type: integer
    default: 30
    min: 5
    max: 150
    multiple_of: 5
    description: Years after the base date at which the goals must hold.
  target_max_decline_pct:
    type: number
    default: 10
    min: 0
    max: 100
    description: The fall in population that the goal `population` allows.
  young_couple_weight:
    type: number
    default: 1
    min: 0
    description: Weight of young couples in the mix of arriving households.
  family_weight:
    type: number
    default: 1
    min: 0
    description: Weight of couples with one child aged 0-4 in the mix.
  retiring_couple_weight:
    type: number
    default: 1
    min: 0
    description: Weight of retiring couples in the mix.
  young_couple_age:
    type: integer
    default: 20
    min: 15
    max: 100
    multiple_of: 5
    description: First year of a young couple's five-year age group.
  family_age:
    type: integer
    default: 30
    min: 15
    max: 100
    multiple_of: 5
    description: First year of the parents' age group.
  retiring_couple_age:
    type: integer
    default: 60
    min: 15
    max: 100
    multiple_of: 5
    description: First year of a retiring couple's age group.
