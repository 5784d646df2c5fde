subject: Change ratios
settings:
  ratio_pairs:
    type: integer
    default: 3
    min: 1
    max: 30
    description: Pairs of dates to average, counted back by years from the one that ends at the base date.
  mother_age_from:
    type: integer
    default: 20
    min: 10
    max: 45
    multiple_of: 5
    description: Youngest age of the women whom children aged 0-4 are related to.
  mother_age_to:
    type: integer
    default: 39
    min: 14
    max: 54
    description: Oldest age of those women. The last year of a five-year group, such as 39 or 49.
  sex_ratio_at_birth:
    type: number
    default: 105
    min: 50
    max: 200
    description: Boys per 100 girls.
  district_borrow_age:
    type: integer
    default: 90
    min: 0
    max: 150
    multiple_of: 5
    description: A district takes its parent's ratios into this age group and all older ones.
  cover_tolerance_pct:
    type: number
    default: 0.5
    min: 0
    max: 10
    description: Children make up their parent if their base population is within this many per cent of its own.
  least_cover_pct:
    type: number
    default: 95
    min: 0
    max: 100
    description: >-
      A parent that is summed from its children is left out on a date when they cover less than this many per cent of
      what they cover on its fullest date.
