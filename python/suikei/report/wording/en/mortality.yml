elderly:
  title: Why the elderly population changes
  needs: population on two dates five years apart, with the older ages told apart
  lead: The change in the population aged {age} and over is split into factors. Those above zero add to it, those below take from it, and the line is their sum.
  axis: Per cent of the total population at the start
  from_here: Projected →
  net_persons: "Net change\n(people)"
  factors:
    national_entry: Turning {age} (common)
    national_deaths: Deaths (common)
    regional_entry: Turning {age} (local)
    death_structure: Deaths (local age structure)
    death_survival: Deaths (local survival)
    migration: Migration
    net: Net change
  explanation: The common factors are the change that the age structure and survival of {reference} would give. The others are this area's own.
  is_reference: This area is itself the yardstick, so its local factors are close to zero.
  no_survival: In periods without a life table, local deaths cannot be told from migration, so the bars do not add up to the line.
  borrowed_table: The life table is that of a larger area, so a local difference in mortality can show up as migration.
  warnings:
    local_disaster: "{period}: a disaster struck this area. Its dead are counted as having moved away, so local survival and migration mean nothing here. The net change is right."
    disaster_in_life_table: "{period}: the larger area's life table holds a disaster, and spreads its dead over every place within it. Read local survival and migration only as a sum."

mortality:
  title: Mortality by age
  needs: deaths by sex and cohort (cohort_deaths)
  lead: The share of each age group who died from {from} to {to}. Where people are few, the raw share is largely chance, so the estimate also draws on other areas.
  axis: Probability of death (%)
  age_axis: Age at the start
  raw: Raw
  estimated: Estimate
  interval: 95% interval
  population: People
  deaths: Deaths
  spots:
    hot: "This is a hot spot: in this period, mortality around here was higher than in areas that used to be like it."
    cold: "This is a cold spot: in this period, mortality around here was lower than in areas that used to be like it."
