locale: en-GB
space: " "
separator: " · "
compact_from: 1000000
title: Population report
no_script: To read this report, turn on JavaScript in your browser.
show_table: Show the figures
period: Period
drawn_from: "Source: {series}."
periods_start: Periods start on {day}.
method_line: "Method: {method}."
basis: {title: Basis, observed: observed, projected: projected}

units:
  persons: "{value}"
  year: "{year}"
  period: "{from}–{to}"
  period_tick: "{from}\n–{to}"
  range: "{low}–{high}"
  age: "{from}–{to}"
  open_age: "{from}+"

toolbar:
  search: Find an area or code
  all_tables: Open all tables
  print: Print
  more: "{count} more. Keep typing to narrow them down."
  no_match: This report has no such area.

demo:
  label: Simulated data
  simulated: This place and its figures are simulated for the demo. They describe no real place.
  real: Demo data. The population and change ratios are those printed by Takei and Yoshimura (2021), with each age split evenly by sex.
  all: Ueda and Takeshi are from Takei and Yoshimura (2021). Every other place is simulated.

answer:
  title: "{name}: population outlook"
  place: "{name} ({code})"
  series: "Source: {series}"
  base_date: "Base date: {date}"
  method: "Method: {method}"
  choose_series: Change the source
  falls: The population of {name} is projected to fall by {change}, from {base} in {base_year} to {population} in {year}.
  rises: The population of {name} is projected to rise by {change}, from {base} in {base_year} to {population} in {year}.
  holds: The population of {name} is projected to hold steady, at {base} in {base_year} and {population} in {year}.
  interval: Judging by past errors, the likely range (80% interval) is {lower} to {upper}.
  small: With so few people, a handful of households can change the outcome, so go by the range.
  beside_official: "{series}: {population} in {year}."
  same_date: This projection has {population} for the same date.
  official: These are the official projection's own figures.
  share: The share aged 65 and over goes from {base_share} to {share}.
  peak:
    ahead: Deaths peak in {period}, at {deaths} a year.
    last: Deaths are highest in the last period projected, {period}, at {deaths} a year.
    past: Deaths were {deaths} a year in {period}, and are not projected to exceed that.
    past_estimated: Deaths were an estimated {deaths} a year in {period}, and are not projected to exceed that.
  count_only: The population of {name} was {base} in {base_year}. This source gives no projection for it.
  share_only: The share aged 65 and over was {base_share}.
  empty: This source counts no one in {name} in {base_year}.
  nothing: There are no population figures for this area.
  no_areas: No area has population figures. Run suikei build on a population file.
  summed: "The figures for {name} cover only the areas within it that have data, of which there are {count}."
  brief: To keep the file small, this area has its totals only. For its full report, run suikei report --area {code}
  tiles:
    base: Population, {base_year}
    population: Projected, {year}
    change: Change, {base_year}–{year}
    share: Aged 65+, {year}

population:
  title: Past and projected population
  needs: population by sex and age
  axis: People
  observed: Observed
  projected: Projection
  interval: 80% interval
  interval_column: 80% interval
  date: Date
  total: Population
  children: Aged 0–14
  working: Aged 15–64
  elderly: Aged 65+
  share: 65+ (%)
  variants: Population under each scenario and method
  official: Official
  ours: This projection
  gap: Gap (%)
  interpolated: This projection is interpolated to the official dates.
  interval_note: The true figure is expected to fall within the 80% interval eight times in ten.
  interval_sources:
    backtests: It comes from the method's past errors on this source.
    extrapolated: Beyond the years that could be tested, it is widened from the errors of shorter spans.
    default_table: This source has too few past errors, so it is a standard interval for places of this size.
  scenario_note: The scenarios show what would follow from an assumption, and are not forecasts.
  scenario_key: "{name}: {population} in {year}"
  assumptions:
    ueda_plan: “More births, fewer leavers” follows Ueda city's plan, in which fertility reaches 1.80 in 2040 and 2.07 in 2050, and net out-migration under age 65 shrinks to a quarter.
  official_note: An official projection may start from another count and date, and so differ from the outset.
  rounding_note: Rounded parts may not add up to their total.

pyramid:
  title: Age pyramid
  needs: population by sex and age
  year: Year shown
  earlier: ◀ Earlier
  later: Later ▶
  frame: "{date} ({basis})"
  outline: Population in {year}
  axis: People
  age_axis: Age
  open_group: The top bar holds everyone aged {age}.
  age: Age
  column: "{sex}"

ratios:
  title: Change ratios by age
  needs: population on two dates five years apart
  lead: A change ratio is a generation's size after five years over its size before, here for the projection's first five years. Below 1, people leave or die. Above 1, more arrive than are lost.
  axis: Ratio
  age_axis: Age after five years

maps:
  title: Maps
  needs: outlines that cover this area (GeoJSON or TopoJSON, given with --boundaries)
  change: Population change, {period}
  growth: No fall
  fall: Down {low}–{high}%
  steep_fall: Down over {low}%
  peak: Peak of deaths
  spots: Hot spots of mortality
  spot_kinds: {hot: Hot spot, cold: Cold spot, none: Neither}
  no_figure: No figure
  outlined: The heavy outline is {name}.
  cropped: Far islands may lie outside the frame.
  no_peak: A map of the peak of deaths would need life tables.
  no_spots: A map of hot spots would need cohort deaths.
  see_table: The figures are in the next table.

children:
  title: The areas within
  how_to_sort: Press a heading to sort by it.
  left_out: "Further areas that have no figures or are not in this report: {count}."
  area: Area
  base_population: "Population\n{base_year}"
  population: "Population\n{year}"
  change_pct: "Change\n(%)"
  base_share: "65+ (%)\n{base_year}"
  share: "65+ (%)\n{year}"
  peak_from: "Peak of\ndeaths"
  spot: "Mortality\nspot"
  spots: {hot: hot, cold: cold}

notes:
  title: Notes and sources
  caution: A projection carries past trends forward. It knows nothing of new developments, disasters or changes of policy. The smaller the place and the later the year, the less certain it is.
  missing: Left out for lack of data
  lacks: "{title}: needs {needs}."
  lacks_own: "{title}: not worked out for an official projection."
  made_with: Made with suikei {version}.
  scope: "Areas in full: {full}. With totals only: {brief}. Left out: {left_out}."

findings:
  title: Findings about the data
  none: Nothing was adjusted or found suspect for this area.
  kind: Finding
  severity: Level
  scope: Concerns
  count: Count
  severities: {warning: check, info: note}
  scopes: {area: this area, all: all the data}
  messages: Show the build's messages
