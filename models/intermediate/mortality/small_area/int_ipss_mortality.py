"""Suga's (2024) estimates, and the groups and fits behind them. `part` says which of these a row is."""

from typing import Any

from suikei.stats.mortality.tables import ipss_table


def model(dbt: Any, session: Any) -> Any:
    settings = dbt.ref("suikei", "stg_settings").df().iloc[0]
    return ipss_table(
        dbt.ref("suikei", "int_cohort_deaths").df(), dbt.ref("suikei", "int_cohort_places").df(), settings
    )
