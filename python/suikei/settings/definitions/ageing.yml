subject: Change in the elderly population
settings:
  elderly_age:
    type: integer
    default: 65
    min: 5
    max: 90
    multiple_of: 5
    description: The age from which people count as elderly in the decomposition.
  elderly_top_age:
    type: integer
    default: 90
    min: 65
    max: 110
    multiple_of: 5
    description: The decomposition's open age group at a period's end. A lower one is used where the data stop earlier.
  elderly_ranking_size:
    type: integer
    default: 3
    min: 1
    max: 1000
    description: Areas listed at the top and at the bottom of each factor and period.
