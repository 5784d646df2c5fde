subject: The recommended projection
settings:
  recommended_mother_age_from:
    type: integer
    default: 20
    min: 15
    max: 35
    multiple_of: 5
    description: Youngest age of the women whom children aged 0-4 are related to.
  recommended_mother_age_to:
    type: integer
    default: 44
    min: 35
    max: 54
    description: Oldest age of those women. Its whole five-year group counts.
  recommended_survival_gain:
    type: number
    default: 0.119
    min: 0
    max: 0.5
    description: Share by which the losses of cohorts aged 50 to 79 fall in the first step. Older ones gain less.
  recommended_survival_gain_fade:
    type: number
    default: 0.8
    min: 0
    max: 1
    description: Each step's gain in survival as a share of the one before.
  recommended_memory:
    type: number
    default: 0.421
    min: 0.01
    max: 1
    description: Weight of an observed period, relative to the one five years later.
  recommended_event_scale:
    type: number
    default: 0.145
    min: 0.001
    max: 100
    description: Net gain or loss by migration, as a share of the population, at which a period counts half.
  recommended_neighbours:
    type: integer
    default: 20
    min: 1
    max: 100
    description: Nearest areas that count as neighbours, where there are coordinates.
  recommended_prior_persons:
    type: number
    default: 213
    min: 0.01
    max: 1000000000
    description: >-
      Cohort size at which an area's own ratio counts as much as that of similar and nearby areas, at ages 5-14 and
      from 35.
  recommended_persistence:
    type: number
    default: 0.407
    min: 0
    max: 1
    description: Share of a large area's past gain or loss, against its reference, that carries into the first step.
  recommended_later_gain:
    type: number
    default: 0.471
    min: 0
    max: 1
    description: Share of such a gain that is left in the second step. A loss stays whole.
  recommended_level_fade:
    type: number
    default: 0.95
    min: 0
    max: 1
    description: From the third step on, each step's gain or loss as a share of the one before.
  recommended_growth_fade:
    type: number
    default: 0.6
    min: 0
    max: 1
    description: >-
      Share of reproduction above replacement, in logarithms and with migration, that is left after each step. At 1,
      a place may grow without bound.
