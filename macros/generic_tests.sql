{# The columns identify a row, and none of them is null. #}
{% test grain(model, columns) %}
select {{ columns | join(', ') }}, count(*) as row_count
from {{ model }}
group by all
having count(*) > 1 {% for column in columns %} or {{ column }} is null{% endfor %}
{% endtest %}

{# No NaN and no infinity, and within the bounds where given. In DuckDB a NaN is not null and compares above zero. #}
{% test finite(model, columns, minimum=none, maximum=none, nullable=true) %}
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
