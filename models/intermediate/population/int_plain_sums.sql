{{ sum_up(
    ref('int_counted_vectors'), ['series', 'reference_date'], vectors=['male', 'female'], fold=true,
    aggregates=[
        'max(basis) as basis', 'bool_or(is_after_base) as is_after_base', 'list_sort(list(part_code)) as part_codes'
    ]
) }}
