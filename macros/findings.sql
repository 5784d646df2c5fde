{#
The select list of one kind of finding. Write `from ...` after it, and join the kinds with `union all`:

    {{ finding('info', 'parent_summed', "{area_code} is the sum of {count(*):,} areas.", area='area_code') }}
    from parts group by area_code

In the message, braces hold a SQL expression, which may end in a number format such as `:,` or `:.1f`. Line breaks
count as one space. `series` and `area` are SQL expressions, and so is a severity or kind that has brackets.
#}
{% macro finding(severity, kind, message, series='null', area='null') -%}
    {%- set pieces = (message.split() | join(' ')).split('{') -%}
    {%- set texts, values = [pieces[0]], [] -%}
    {%- for piece in pieces[1:] -%}
        {%- set field, text = piece.split('}') -%}
        {%- set value, colon, style = field.rpartition(':') -%}
        {%- set has_style = colon and style[:1] in (',', '.') -%}
        {%- set _ = values.append(value if has_style else field) -%}
        {%- set _ = texts.append(('{:' ~ style ~ '}' if has_style else '{}') ~ text) -%}
    {%- endfor -%}
    select
        {{ severity if '(' in severity else "'" ~ severity ~ "'" }} as severity,
        {{ kind if '(' in kind else "'" ~ kind ~ "'" }} as kind,
        cast({{ series }} as varchar) as series,
        cast({{ area }} as varchar) as area_code,
        format('{{ texts | join | replace("'", "''") }}'{% for value in values %}, {{ value }}{% endfor %}) as message
{%- endmacro %}
