balance_adds_up: update marts.fct_population_balance set births = births + 1 where rowid = 0
balance_children_add_up: >-
  update marts.fct_population_balance set deaths = deaths + 1, net_migration = net_migration + 1
  where area_code = '91319' and basis = 'projected'
balance_has_the_projected_deaths: update marts.fct_population_balance set deaths = deaths * 1.01 where is_headline
death_methods_agree_when_stationary: >-
  update work.intermediate.int_unadjusted_deaths set rates = list_append(rates[:-2], 1.01 * rates[-1])
  where method = 'split_100'
deaths_add_up_to_nation: >-
  update marts.fct_projected_deaths set deaths = deaths + 1
  where is_adjusted_to_nation and level = 'municipality' and age_from = 70
oldest_population_meets_margins: >-
  update work.intermediate.int_oldest_population set people = people[:-3] || [people[-1], people[-2]]
  where origin = 'scaled'
