"""The ratios of method `recommended`, for the real run and every backtest: one row per area and step."""

from typing import Any

from suikei.stats.forecast.tables import recommended_assumptions


def model(dbt: Any, session: Any) -> Any:
    settings = dbt.ref("suikei", "stg_settings").to_arrow_table()
    runs = dbt.ref("suikei", "int_projection_runs").filter("method = 'recommended'")
    vectors = dbt.ref("suikei", "int_population_vectors").join(runs, "series", how="semi")
    return recommended_assumptions(
        runs=runs.order("series, base_date").to_arrow_table(),
        periods=dbt.ref("suikei", "int_periods").filter("basis = 'observed'").to_arrow_table(),
        vectors=vectors.to_arrow_table(),
        areas=dbt.ref("suikei", "dim_areas").to_arrow_table(),
        settings=settings.to_pylist()[0],
    )
