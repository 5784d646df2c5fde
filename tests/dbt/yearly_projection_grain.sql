-- The grain of fct_yearly_projection.
{{ unfolds_once(
    ref('int_published_years'), 'series, method, scenario, area_code, reference_date', 'male', ref('fct_yearly_projection')
) }}
