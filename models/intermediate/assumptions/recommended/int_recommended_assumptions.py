"""The ratios of method `recommended`, for the real run and every backtest: one row per area and step."""

from typing import Any

from suikei.stats.forecast.sources import Sources
from suikei.stats.forecast.tables import assumptions_from


def model(dbt: Any, session: Any) -> Any:
    settings = dbt.ref("suikei", "stg_settings").to_arrow_table()
    runs = dbt.ref("suikei", "int_projection_runs").filter("method = 'recommended'")
    evidence = dbt.ref("suikei", "int_recommended_evidence")
    vectors = dbt.ref("suikei", "int_evidence_vectors")
    used = evidence.project("source as series").union(runs.project("series"))
    vectors = vectors.filter("not is_partial").join(used, "series", how="semi")
    area_schedules = dbt.ref("suikei", "int_area_schedules")
    sources = Sources(
        runs=runs.order("series, base_date").to_arrow_table(),
        evidence=evidence.to_arrow_table(),
        vectors=vectors.to_arrow_table(),
        areas=dbt.ref("suikei", "int_areas").to_arrow_table(),
        births=dbt.ref("suikei", "int_area_births").to_arrow_table(),
        schedules=dbt.ref("suikei", "int_survival_schedules").to_arrow_table(),
        area_schedules=area_schedules.filter("schedule_code != ''").to_arrow_table(),
    )
    return assumptions_from(sources, settings.to_pylist()[0])
