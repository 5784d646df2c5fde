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
  measures: {households: Households, simulated_care: People who need care (simulated)}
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
    ages_filled: Ages that a table leaves out count as no one
    area_emptied: The area was emptied, so its past says little of its future
    area_ended: The figures end before the base date, so there is no projection
    area_not_projected: There are no change ratios, and so no projection
    assumptions_held: Assumed rates are held at their last values
    birth_survival_missing: There is no survival ratio from birth to ages 0–4
    block_skipped: A table beside the main one was left out
    change_skipped: Some boundary changes could not be applied
    code_changed: Figures from before a merger or change of code count under today's area
    cohort_deaths_after_base: Cohort deaths after the base date were not used
    cohort_deaths_summed: Cohort deaths of larger areas are the sum of their parts
    cohort_deaths_unused: Cohort deaths do not enter the survival ratios
    cohort_stopped_at_zero: An age group that would fall below zero stops at zero
    date_from_name: The date was taken from a file's name
    day_assumed: A day was assumed for dates that give none
    deaths_last_period_estimated: The latest deaths are estimated where none are registered
    deaths_not_adjusted: Deaths are not scaled to a national projection
    deaths_not_split: Without life tables, ages 85 and over share one death rate
    deaths_period_filled_in: Deaths registered for part of a period are filled in at the same pace
    deaths_survival_near_zero: Survival ratios near zero were raised to a floor
    deaths_without_birth_ratio: Deaths under age 5 are too low, for want of a survival ratio
    deaths_without_index: Areas without past deaths have no index of deaths
    deaths_without_survival: No deaths are projected for periods without survival ratios
    demand_count_far: A count is far from what its rates give
    demand_count_unused: Some counts of households or other demand have no population on their date
    demand_rates_averaged: Rates of demand were averaged within age groups
    demand_rates_unused: Some rates of demand were not used
    demand_without_count: With no count to set the level, households or other demand follow from the rates alone
    disaster_deaths_left_out: Deaths in a disaster were left out of the level of mortality
    disaster_in_gap: One year's life table shows a disaster
    district_appeared: The district appears part-way. Check for a boundary change
    district_jumped: The population jumps. Check for a boundary change
    district_suppressed: A suppressed district is counted inside another
    district_vanished: The district vanishes part-way. Check for a boundary change
    districts_changed: More districts appear, vanish or jump
    elderly_change_ages_too_coarse: Elderly change is left out for periods whose age groups are too coarse
    elderly_change_disaster: A disaster's dead appear as migrants in the factors of elderly change
    elderly_change_empty_area: Elderly change is left out for periods with no people
    elderly_change_empty_cohort: An elderly age group has no people
    elderly_change_reference: Elderly change is set against the areas with data, not the whole nation
    elderly_change_without_survival: Without survival ratios, some factors of elderly change are left out
    empty_cohort: An age group with no people draws on other information
    empty_table: A table had no rows
    evidence_borrowed: With one date alone, the projection follows the municipality's changes
    file_skipped: A file was not read
    file_unused: A file was not used
    finer_ages_used: The finer of two sets of age groups was used
    first_period_partly_observed: The first projected period reflects the deaths observed so far
    fit_by_statsmodels: Some mortality models were fitted by a second method
    fit_failed: Some mortality models could not be fitted
    group_of_one: There is no other area to compare mortality with
    hidden_areas: The ages of some areas are hidden
    hidden_cells: People in hidden or empty cells count as of unknown age
    implausible_fall: The projection falls implausibly fast
    implausible_growth: The projection grows implausibly fast
    later_boundaries_used: Of two counts on one date, the one on later boundaries was used
    life_expectancy_implausible: A life table gives an implausible life expectancy
    life_table_closed: The oldest ages of life tables were filled in along a curve
    life_table_held: The nearest life table stands in for years that have none
    life_table_skipped: Life tables from before a merger were not used
    likely_code_change: A code seems to have changed. State it in area_changes
    method_not_possible: The data do not allow a method that was asked for
    model_life_table_used: With no life tables given, the scenarios use a standard one
    mortality_level_extreme: Mortality is extreme. Check that deaths and population cover the same people
    national_life_table_derived: Some national life tables were derived from the prefectures'
    note_differs: A note on a file differs from what the file says
    note_unused: A note on a file was not used
    old_age_rates_low: A life table has a death rate in old age that looks too low
    old_age_rates_replaced: Death rates at the oldest ages were too low, and were extended from the ages below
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
    parts_differ: The areas summed into this one differ between dates
    parts_skipped: Rows that other rows already count were left out
    ratios_borrowed: Some areas use a larger area's change ratios at some ages
    ratios_unused: Some supplied ratios were not used
    repeated_file: Identical files were read once
    repeated_rows: Repeated rows were counted once
    residents_counted: Who is counted, by nationality
    rows_without_figures: Rows without figures were skipped
    same_name: Two districts of one name were kept apart
    scenario_row_unused: A row of the scenarios changes nothing
    series_continued: The change ratios come from the source that this one continues
    series_not_projected: This source has too few dates to be projected
    sex_from_name: The sex was taken from a file's name
    sexes_numbered: Sex 1 was read as male and 2 as female
    sheet_skipped: A sheet was not read
    small_pool: The areas whose mortality is compared have fewer people than the method asks for
    source_preferred: Where sources overlap, the preferred one was used
    split_share_assumed: The people of a split area were divided equally
    subtotals_found: Rows that are the totals of others became the level above them
    supplied_survival_held: Supplied survival ratios are held at their last values
    supplied_survival_spread: One survival ratio serves all the oldest age groups
    supplied_survival_unused: Some supplied survival ratios were not used
    survival_ratio_capped: Survival ratios above 1 were set to 1
    total_mismatch: A total in an input file differs from the sum of its parts
    unknown_age_spread: People of unknown age were spread over the known ages
    only_a_part: The inputs have only a part of this area
    unmatched_moves: A scenario adds or removes people whom no other area loses or gains
    unrecorded_sex: People whose sex is not recorded are left out
    zero_deaths: No one died in some age groups
