deaths:
  title: Deaths
  needs: life tables (mortality) or survival ratios (survival_ratios)
  axis: Deaths a year
  peak: Peak
  later_peak: "Peak\nfrom here"
  origins: {registered: Registered, estimated: Estimated for the past, projected: Projected}
  in_period: Deaths in five years
  per_year: Deaths a year
  crude_rate: Per 1,000 people
  explanation: Periods start on {day}. The peak is the period with the most deaths, from the latest five years on.
