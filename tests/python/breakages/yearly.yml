yearly_projection_grain: insert into marts.fct_yearly_projection select * from marts.fct_yearly_projection limit 1
years_add_up_to_five_years: >
  update work.intermediate.int_yearly_vectors set male = list_reverse(male) where area_code = '92201-12' and step = 5
