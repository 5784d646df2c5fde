demand:
  title: Households and other demand
  needs: a projected population
  change: "{name}: {base} in {base_year}, and a projected {value} in {year}."
  peak: The peak is {peak}, in {peak_year}.
  size_change: Mean household size goes from {base_size} to {size}.
  size: "Mean\nhousehold size"
  levels:
    own: The level is set by this area's own count.
    children: This area has no count, so the figure is the sum of the areas within it.
    ancestor: This area has no count, so it takes the level of the area above it.
    rates: No count is given, so these figures come from the rates alone and may be well off. A count in demand_counts would set their level.
  tested: From {base_year}, the median error after five years was {error} for {level} ({areas} tested).
  explanation: Each figure is a rate by sex and age times the projected people, with the recent drift of its level carried on and fading. The register and the census count households differently, so do not compare one with the other.
