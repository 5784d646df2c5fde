select
    series,
    is_official,
    headline_method
from marts.dim_series
order by series
