{# The six factors of the change in the elderly population, their two subtotals, and the two parts of migration. #}
{% macro elderly_factors() %}
    {{ return([
        'national_entry', 'national_deaths', 'regional_entry', 'death_structure', 'death_survival', 'migration',
        'national', 'regional', 'migration_structure', 'migration_rate'
    ]) }}
{% endmacro %}
