{# The columns identify a row, and none of them is null. #}
{% test grain(model, columns) %}
{{ with_own_ref() }}
select {{ columns | join(', ') }}, count(*) as row_count
from {{ model }}
group by all
having count(*) > 1 {% for column in columns %} or {{ column }} is null{% endfor %}
{% endtest %}

{# No NaN and no infinity, and within the bounds where given. In DuckDB a NaN is not null and compares above zero. #}
{% test finite(model, columns, minimum=none, maximum=none, nullable=true) %}
{{ with_own_ref() }}
select {{ columns | join(', ') }}
from {{ model }}
where false
{% for column in columns %}
    or not isfinite({{ column }})
    {% if minimum is not none %} or {{ column }} < {{ minimum }}{% endif %}
    {% if maximum is not none %} or {{ column }} > {{ maximum }}{% endif %}
    {% if not nullable %} or {{ column }} is null{% endif %}
{% endfor %}
{% endtest %}

{#
The grain of a mart that unfolds age vectors into cells. A vector gives distinct cells, so it is enough that the vectors
are unique and that the mart has as many rows as they have cells. That costs far less than grouping a huge mart.
#}
{% macro unfolds_once(vectors, keys, vector, mart) -%}
    select *
    from (
        select count(*) as vector_count, count(distinct ({{ keys }})) as key_count, sum(2 * len({{ vector }})) as cells
        from {{ vectors }}
    )
    where vector_count != key_count or coalesce(cells, 0) != (select count(*) from {{ mart }})
{%- endmacro %}
