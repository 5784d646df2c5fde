change_ratios_grain: insert into marts.fct_change_ratios select * from marts.fct_change_ratios limit 1
evidence_ends_by_its_date: update marts.fct_projection_evidence set evidence_date = date '1900-01-01' where is_backtest
intervals_hold_the_projection: update marts.fct_projection_summary set upper_80 = population - 1 where rowid = 0
mergers_keep_totals: update work.intermediate.int_area_mapping set share = 0.5 where old_code = '93381'
parents_are_areas: delete from marts.dim_areas where area_code = '91000'
population_grain: insert into marts.fct_population select * from marts.fct_population limit 1
population_totals_are_kept: update marts.fct_population set population = population + 1 where area_code = '91319'
projection_grain: insert into marts.fct_population_projection select * from marts.fct_population_projection limit 1
projection_totals_are_kept: update marts.fct_population_projection set population = 0 where area_code = '91319'
recommended_children_add_up: >
  update marts.fct_projection_summary set population = population + 1 where area_code = '92201-12' and horizon_years = 5
