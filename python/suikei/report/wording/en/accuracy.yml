accuracy:
  title: How accurate the method has been
  needs: population on three or more dates five years apart
  lead: The same method was run from past dates, and compared with what was counted later.
  result: For {level} of {size} ({areas} tested), the median error of the total after {years} years was {error}.
  single: In the one area that could be tested, the error of the total after {years} years was {error}.
  furthest: After {years} years it was {error}.
  other_series: "The source shown ({shown}) spans too few years for a test, so these results are from another: {series}."
  horizon: Looking ahead
  years: "{horizon_years} years"
  base_year: From
  areas: Areas
  medape: "Median\nerror (%)"
  bias: Bias (%)
  coverage: "Within the\n80% interval (%)"
  explanation: A bias above zero means that the projections were too high. Errors tend to grow with the years.
