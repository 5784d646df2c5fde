"""The one-year ratios of method `recommended`, for the real run and every backtest."""

from typing import Any


def model(dbt: Any, session: Any) -> Any:
    settings = dbt.ref("suikei", "stg_settings")
    areas = dbt.ref("suikei", "int_areas")
    bases = dbt.ref("suikei", "int_yearly_base_vectors")
    transitions = dbt.ref("suikei", "int_yearly_transitions")
    standard = dbt.ref("suikei", "int_yearly_standard")
    runs = dbt.ref("suikei", "int_yearly_runs").filter("method = 'recommended' and has_own_ratios")
    if not runs.limit(1).fetchall():
        return runs.select(
            "series, base_date, method, '' as area_code, steps as first_step, steps as last_step, "
            "[0e0] as male_ratios, [0e0] as female_ratios"
        ).to_arrow_table()

    from suikei.stats.yearly.tables import pooled_assumptions

    return pooled_assumptions(
        runs=runs.join(standard, "top_age").order("series, base_date").to_arrow_table(),
        bases=bases.filter("method = 'recommended'").to_arrow_table(),
        transitions=transitions.to_arrow_table(),
        areas=areas.select("area_code, parent_code").to_arrow_table(),
        settings=settings.to_arrow_table().to_pylist()[0],
    )
