select
    series,
    area_code,
    period_start,
    sex,
    age_at_end,
    net_migration_rate
from {{ source('input', 'migration_rates') }}
