with errors as (
    select
        *,
        observed between projected / exp(half_width) and projected * exp(half_width) as is_covered
    from {{ ref('int_band_errors') }}
    inner join
        {{ ref('int_band_widths') }}
        using (series, base_date, method, band, horizon_years, size_class, is_district)
)

select
    series,
    method,
    base_date,
    horizon_years,
    level,
    band,
    coalesce(size_class, 'all') as size_class,
    {{ accuracy_figures('projected', 'observed', 'is_covered') }},
    fsum(observed) as people_counted,
    100 * fsum(abs(projected - observed)) / nullif(people_counted, 0) as weighted_error_pct
from errors
group by series, method, base_date, horizon_years, level, band, rollup (errors.size_class)
order by all
