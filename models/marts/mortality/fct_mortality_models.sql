select
    purpose,
    subject,
    period_form,
    fitter,
    aic,
    is_chosen
from {{ ref('int_ipss_mortality') }}
where part = 'model'
order by purpose, subject, period_form
