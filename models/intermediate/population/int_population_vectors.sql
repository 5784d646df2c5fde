-- Every area's population on every date, as age vectors.
{{ config(materialized='view') }}

{% for model, is_summed in [('int_counted_vectors', 'false'), ('int_summed_vectors', 'true')] %}
    select
        series,
        basis,
        area_code,
        reference_date,
        male,
        female,
        {{ is_summed }} as is_summed
    from {{ ref(model) }}
    {{ "union all" if not loop.last }}
{% endfor %}
