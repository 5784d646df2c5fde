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
  peak_sentence: From the latest five years on, deaths are highest in {period}, at {deaths} a year.
  explanation: Each bar is a five-year mean, and the projection foresees no epidemic or disaster. A single year can be well above it, so allow a margin when sizing a facility.
