balance:
  title: Natural and social change
  needs: a population on two dates five years apart
  axis: Persons a year
  births: Births
  deaths: Deaths
  natural_change: Natural change
  net_migration: Social change
  net: Total change
  observed: "In {period} there were {births} births and {deaths} deaths a year: a natural change of {natural}, beside a social change of {social}."
  projected: For {period} the projection gives {births} births and {deaths} deaths a year, a natural change of {natural} and a social change of {social}.
  paler: Paler bars are projected.
  no_records: All periods are projected. Past ones appear when registered births and deaths are among the inputs.
  explanation: Natural change is births less deaths. Social change is the rest, mostly people moving in less people moving out.
  model_life_table: The inputs have no life tables, so the split between deaths and social change is rough.
