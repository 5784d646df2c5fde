{% set period = ['series', 'method', 'scenario', 'step'] %}
{% set flows = ['births', 'male_deaths', 'female_deaths'] %}

with own as not materialized (
    select * from {{ ref('int_cohort_flows') }}
    inner join (
        select
            area_code,
            parent_code
        from {{ ref('int_areas') }}
    ) as areas using (area_code)
),

children as (
    select
        {{ period | join(', ') }},
        parent_code as area_code,
        sum(population_start) as at_start,
        sum(population_end) as at_end,
        count(*) as child_count
    from own
    group by all
),

wholes as materialized (
    select {{ period | join(', ') }}, area_code
    from own
    inner join children using ({{ period | join(', ') }}, area_code)
    cross join {{ ref('stg_settings') }}
    where
        {{ makes_up('at_start', 'population_start', 'child_count') }}
        and {{ makes_up('at_end', 'population_end', 'child_count') }}
),

-- Siblings climb the hierarchy as one row, under the first one's code. A country has too many districts to go singly.
siblings as materialized (
    select
        {{ period | join(', ') }},
        min(area_code) as area_code,
        {% for flow in flows %}
            fsum({{ flow }}) as {{ flow }},
        {% endfor %}
        bool_or(is_standard) as is_standard
    from own
    anti join wholes using ({{ period | join(', ') }}, area_code)
    group by {{ period | join(', ') }}, parent_code
),

parts as (
    {{ parts_of('siblings', period, wholes='wholes') }}
)

select * from ({{ sum_up(
    'siblings', period, sums=flows, aggregates=['bool_or(is_standard) as is_standard'], parts='parts'
) }}) as sums
