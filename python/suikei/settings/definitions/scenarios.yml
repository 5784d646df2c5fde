subject: Scenarios and warnings
settings:
  estate_residents:
    type: numbers
    default: [0.38, 0.22, 0.11, 0.07, 0.08, 0.28, 0.56, 0.44, 0.22, 0.11, 0.08, 0.07, 0.06, 0.04, 0.03, 0.02, 0.01]
    min: 0
    max: 10
    description: >-
      The persons who move into one home of a `housing_estate`, at ages 0-4, 5-9 and so on, half of each sex.
  plausible_growth:
    type: number
    default: 2
    min: 1
    description: A projection that takes an area past this multiple of its base population gets a warning.
