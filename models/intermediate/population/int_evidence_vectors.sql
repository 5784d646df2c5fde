{{ config(materialized='view') }}

{% for model, is_summed, is_partial in [
    ('int_counted_vectors', 'false', 'false'), ('int_summed_vectors', 'true', 'is_partial')
] %}
    select
        series,
        basis,
        area_code,
        reference_date,
        male,
        female,
        {{ is_summed }} as is_summed,
        {{ is_partial }} as is_partial,
        is_after_base
    from {{ ref(model) }}
    {{ "union all" if not loop.last }}
{% endfor %}
