{{ sum_up(
    ref('int_counted_vectors'), ['series', 'reference_date'],
    vectors=['male', 'female'], aggregates=['max(basis) as basis'], fold=true
) }}
