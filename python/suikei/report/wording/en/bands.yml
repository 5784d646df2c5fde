bands:
  title: Children, pupils and older people, by age band
  needs: a projected population. For single years, it needs a series in single ages
  choose:
    place: Area or zone
    band: Ages
    scenario: Scenario
  band: Ages
  zone: Zone
  people: Persons
  all_ages: All ages
  one_age: "{from}"
  named: "{band} ({ages})"
  all_dates: Show every date
  graduated: This series is counted in five-year groups, so its single ages and the years between are estimates.
  areas_missing: "Areas of this zone that the series does not count, and that these figures leave out: {areas_missing}."
  backtests: Error in backtests, by years ahead (%)
  tested: "The absolute errors over the people counted, in all the backtests together. Tested: {level}, {size}. Areas in the largest backtest: {areas}."
  untested: This series is too short for backtests, so the intervals are default ones.
  explanation: Ages are those on the date of the count, so they are school years only if it is 1 April. These are residents, wherever they go to school or into care. Bands overlap, so do not add them all up.
labels:
  findings:
    yearly_not_projected: Some single ages could not be projected year by year
    yearly_graduated: Single ages were estimated from five-year groups
    yearly_uneven_dates: The dates are not a year apart, so their ratios were restated per year
    yearly_scenarios_left_out: Shipped scenarios were not projected year by year
    band_not_given: An age band is finer than the series' ages, so it is not given
    zoning_leaves_out: Some people belong to no zone
    zone_area_missing: Some areas of a zone are not counted in this series
    zone_not_given: Some zones could not be given
