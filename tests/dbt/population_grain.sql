-- The grain of fct_population.
{{ unfolds_once(
    ref('int_population_vectors'), 'series, area_code, reference_date', 'male', ref('fct_population')
) }}
