select
    top_age,
{% for sex in ['male', 'female'] %}
    any_value({{ as_one_year_ratios('ratios', 'top_age') }}) filter (where sex = '{{ sex }}')
        as {{ sex }}_survival{{ ',' if not loop.last }}
{% endfor %}
from {{ ref('int_standard_survival') }}
semi join {{ ref('int_yearly_runs') }} using (top_age)
group by all
