-- The grain of fct_population_projection.
{{ unfolds_once(
    ref('int_published_vectors'), 'series, method, scenario, area_code, reference_date', 'male',
    ref('fct_population_projection')
) }}
