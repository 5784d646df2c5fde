{# What lets this project run by itself and inside a host project. dbt applies these macros to this project's nodes only. #}

{# By itself the schemas are named as configured (`marts`). In a host they stay out of its way (`main_suikei_marts`). #}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {%- if not custom_schema_name -%}
        {{ target.schema }}
    {%- elif project_name == 'suikei' -%}
        {{ custom_schema_name }}
    {%- else -%}
        {{ target.schema }}_suikei_{{ custom_schema_name }}
    {%- endif -%}
{%- endmacro %}

{# By itself, only the marts go into the warehouse file, and all before them into the attached database `work`. #}
{% macro generate_database_name(custom_database_name, node) -%}
    {%- if custom_database_name -%}
        {{ custom_database_name }}
    {%- elif project_name == 'suikei' and (node.resource_type == 'seed' or node.fqn[1] in ('staging', 'intermediate')) -%}
        work
    {%- else -%}
        {{ target.database }}
    {%- endif -%}
{%- endmacro %}
