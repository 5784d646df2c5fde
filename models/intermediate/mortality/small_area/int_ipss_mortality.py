"""Suga's (2024) estimates, and the groups and fits behind them. `part` says which of these a row is."""

from typing import Any

from suikei.stats.mortality.tables import ipss_table, no_estimates


def model(dbt: Any, session: Any) -> Any:
    places = dbt.ref("suikei", "int_cohort_places")
    if not places.limit(1).fetchall():
        return no_estimates()
    settings = dbt.ref("suikei", "stg_settings").df().iloc[0]
    hierarchical = dbt.ref("suikei", "int_recommended_mortality").df()
    return ipss_table(dbt.ref("suikei", "int_cohort_deaths").df(), places.df(), settings, hierarchical)
