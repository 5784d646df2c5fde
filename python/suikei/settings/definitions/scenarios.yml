subject: Scenarios and warnings
settings:
  estate_residents:
    type: numbers
    default: [0.4, 0.17, 0.1, 0.08, 0.09, 0.28, 0.55, 0.47, 0.27, 0.15, 0.13, 0.1, 0.08, 0.06, 0.04, 0.03, 0.01, 0.01]
    min: 0
    max: 10
    description: >-
      The persons who move into one home of a `housing_estate`, at ages 0-4, 5-9 and so on, half of each sex.
      The default is that of Yokohama's new estates.
  plausible_growth:
    type: number
    default: 2
    min: 1
    description: A projection that takes an area past this multiple of its base population gets a warning.
