locale: en-GB
space: " "
separator: " · "
compact_from: 1000000
title: Population report
no_script: To read this report, turn on JavaScript in your browser.
show_table: Show the figures
period: Period
drawn_from: "Source: {series}."
method_line: "Method: {method}."
basis: {title: Basis, observed: observed, projected: projected}

units:
  persons: "{value}"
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

targets:
  title: What it would take to steady the population
  needs: population on two dates five years apart, projected to the target year
  lead: To meet each goal in {year}, this many households would have to move in every year, on top of present trends.
  goal: Goal
  households: "Households\na year"
  persons: "People\na year"
  goal_value: "Goal\nfor {year}"
  baseline_value: "Projected\nfor {year}"
  statuses: {already_met: none needed, unreachable: out of reach}
  kinds:
    young_couple: couples aged {age}
    family: couples aged {age} with a child under 5
    retiring_couple: couples aged {age}
  comma: "; "
  mix: "The households are taken to be, in the ratio {weights}: {kinds}."
  unreachable: A goal is out of reach if no number of such households would meet it.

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

sources:
  title: Sources
  files: Input files ({count})
  boundaries: "Outlines: {file}"
  official_boundaries: Ministry of Land, Infrastructure, Transport and Tourism, National Land Numerical Information, administrative areas ({file})
  processed: The charts and tables are derived from the input data. Only projections called official were published by an agency.
  papers: "Methods: Takei and Yoshimura (2021), Koike (2014), Suga and others (2020), Suga (2024)"

# A credit shows if the name of a series or of a file's layout starts with one of `for`.
credits:
  - {for: [register, resident register], text: "Ministry of Internal Affairs and Communications, resident register"}
  - {for: [census], text: "Statistics Bureau of Japan, population census"}
  - {for: [ipss, IPSS], text: "National Institute of Population and Social Security Research (IPSS), regional and national population projections"}
  - {for: [districts_], text: "Population by district and age, as published by each municipality"}
  - {for: [life table], text: "Life tables of the Ministry of Health, Labour and Welfare or of IPSS"}
  - {for: [mortality database], text: "IPSS, Japanese Mortality Database"}

workbook:
  reading: How to read this workbook
  sheets: Sheets
  areas: Areas
  all_areas: All areas
  below: "{codes}, with the areas below"
  notes:
    Population sheets: Sheets named projection hold projected figures, and those named population hold the figures that were given. Ages run down and dates across. Rows marked total are sums.
    Main columns: Method recommended is the one to quote where it ran, and ccr is the plain cohort change ratios. Scenario baseline assumes no change. Every column is described below.
    Double counting: Before adding up, filter on one series, method, scenario and level, and leave out the rows marked total.
    Fractions: Persons are fractional. Cells show them rounded, and hold them in full.

labels:
  sexes: {male: Male, female: Female}
  levels: {nation: nations, prefecture: prefectures, municipality: municipalities, ward: wards, district: districts}
  series:
    register: Resident register
    register_japanese: Resident register (Japanese)
    register_foreign: Resident register (foreigners)
    census: Census
    census_imputed: Census (unknowns imputed)
    ipss2018: Official projection (IPSS 2018)
    ipss2023: Official projection (IPSS 2023)
    districts: The municipality's district counts
    takei2021: Takei and Yoshimura (2021)
    simulated_census: Simulated census
    simulated_official: Simulated official projection
  methods:
    recommended: Adjusted change ratios
    ccr: Cohort change ratios
    parent_ccr: The parent area's ratios
    component: Cohort components
    open_85: one death rate for ages 85 and over
    split_100: death rates by age up to 100 and over
  mortality_methods: {ipss: "empirical Bayes, after Suga (2024)", recommended: hierarchical Bayesian model}
  scenarios:
    no_migration: If no one moves
    replacement_fertility: If fertility is 2.07
    ueda_plan: More births, fewer leavers
    new_housing: New housing (simulated)
  goals:
    population: Lose no more than {decline}% of the population
    children: Keep the number of children aged 0–14
    elderly_share: Keep the share aged 65+ from rising
  sizes:
    all: any size
    under 100: under 100 people
    100 to 299: 100 to 299 people
    300 to 999: 300 to 999 people
    1,000 to 2,999: 1,000 to 2,999 people
    3,000 to 9,999: 3,000 to 9,999 people
    10,000 to 29,999: 10,000 to 29,999 people
    30,000 to 99,999: 30,000 to 99,999 people
    100,000 to 999,999: 100,000 to 999,999 people
    1,000,000 and over: a million people or more
  # A kind that is not here shows its own message.
  findings:
    after_base_date: Figures after the base date were not used
    ages_borrowed: No ages were given, so the overall age structure stands in
    ages_dropped: Death rates from the first missing age up were not used
    area_ended: The figures end before the base date, so there is no projection
    area_not_projected: There are no change ratios, and so no projection
    assumptions_held: Assumed rates are held at their last values
    birth_survival_missing: There is no survival ratio from birth to ages 0–4
    change_skipped: Some boundary changes could not be applied
    code_changed: Figures from before a merger or change of code count under today's area
    cohort_deaths_after_base: Cohort deaths after the base date were not used
    cohort_deaths_summed: Cohort deaths of larger areas are the sum of their parts
    cohort_deaths_unused: Cohort deaths do not enter the survival ratios
    cohort_stopped_at_zero: An age group that would fall below zero stops at zero
    day_assumed: A day was assumed for dates that give none
    deaths_last_period_estimated: The latest deaths are estimated where none are registered
    deaths_not_adjusted: Deaths are not scaled to a national projection
    deaths_not_split: Without life tables, ages 85 and over share one death rate
    deaths_period_filled_in: Deaths registered for part of a period are filled in at the same pace
    deaths_survival_near_zero: Survival ratios near zero were raised to a floor
    deaths_without_birth_ratio: Deaths under age 5 are too low, for want of a survival ratio
    deaths_without_index: Areas without past deaths have no index of deaths
    deaths_without_survival: No deaths are projected for periods without survival ratios
    disaster_deaths_left_out: Deaths in a disaster were left out of the level of mortality
    disaster_in_gap: One year's life table shows a disaster
    district_appeared: The district appears part-way. Check for a boundary change
    district_jumped: The population jumps. Check for a boundary change
    district_suppressed: A suppressed district is counted inside another
    district_vanished: The district vanishes part-way. Check for a boundary change
    districts_changed: More districts appear, vanish or jump
    elderly_change_ages_too_coarse: Elderly change is left out for periods whose age groups are too coarse
    elderly_change_empty_area: Elderly change is left out for periods with no people
    elderly_change_empty_cohort: An elderly age group has no people
    elderly_change_reference: Elderly change is set against the areas with data, not the whole nation
    elderly_change_without_survival: Without survival ratios, some factors of elderly change are left out
    empty_cohort: An age group with no people draws on other information
    empty_table: A table had no rows
    file_skipped: A file was not read
    file_unused: A file was not used
    finer_ages_used: The finer of two sets of age groups was used
    first_period_partly_observed: The first projected period reflects the deaths observed so far
    fit_by_statsmodels: Some mortality models were fitted by a second method
    fit_failed: Some mortality models could not be fitted
    group_of_one: There is no other area to compare mortality with
    hidden_cells: People in hidden or empty cells count as of unknown age
    later_boundaries_used: Of two counts on one date, the one on later boundaries was used
    life_expectancy_implausible: A life table gives an implausible life expectancy
    life_table_closed: The oldest ages of life tables were filled in along a curve
    life_table_held: The nearest life table stands in for years that have none
    life_table_skipped: Life tables from before a merger were not used
    method_not_possible: The data do not allow a method that was asked for
    model_life_table_used: With no life tables given, the scenarios use a standard one
    mortality_level_extreme: Mortality is extreme. Check that deaths and population cover the same people
    national_life_table_derived: Some national life tables were derived from the prefectures'
    no_coordinates: Areas without coordinates are not tested for hot spots
    no_latest_period: Some areas have no cohort deaths for the latest period
    no_migration_known: With no migration rates, the component method lets no one move
    no_open_group: The highest age group was taken to include everyone older
    no_spot_test: Some areas could not be tested for hot spots
    no_total_population: Areas with no total population may wrongly count as small
    old_pair_used: The change ratios are old, for want of recent counts
    open_group_formed: The oldest age groups were brought to a common top
    open_group_lowered: The oldest age groups are projected together
    parent_summed: The population is the sum of the areas below
    ratios_borrowed: Some areas use a larger area's change ratios at some ages
    ratios_unused: Some supplied ratios were not used
    repeated_file: Identical files were read once
    repeated_rows: Repeated rows were counted once
    rows_without_figures: Rows without figures were skipped
    series_not_projected: This source has too few dates to be projected
    sheet_skipped: A sheet was not read
    small_pool: The areas whose mortality is compared have fewer people than the method asks for
    source_preferred: Where sources overlap, the preferred one was used
    split_share_assumed: The people of a split area were divided equally
    supplied_survival_held: Supplied survival ratios are held at their last values
    supplied_survival_spread: One survival ratio serves all the oldest age groups
    supplied_survival_unused: Some supplied survival ratios were not used
    survival_ratio_capped: Survival ratios above 1 were set to 1
    total_mismatch: A total in an input file differs from the sum of its parts
    unknown_age_spread: People of unknown age were spread over the known ages
    zero_deaths: No one died in some age groups
