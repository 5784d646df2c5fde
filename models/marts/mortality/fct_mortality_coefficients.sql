select
    purpose,
    subject,
    period_form,
    term,
    coefficient,
    standard_error,
    p_value
from {{ ref('int_ipss_mortality') }}
where part = 'coefficient'
order by purpose, subject, period_form, term
