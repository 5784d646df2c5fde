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

{# dbt would let a host's model stand in for one of ours with the same name, such as stg_population. #}
{% macro ref() -%}
    {%- set package = ['suikei'] if project_name != 'suikei' and varargs | length == 1 else [] -%}
    {{ return(builtins.ref(*(package + varargs | list), **kwargs)) }}
{%- endmacro %}

{# dbt gives a generic test only the macros that it is seen to call, so each calls this to have the `ref` above. #}
{% macro with_own_ref() -%}
    {%- if false %}{{ suikei.ref() }}{% endif -%}
{%- endmacro %}
