"""The hierarchical model's estimates, by area, sex and age."""

from typing import Any

from suikei.stats.mortality.tables import recommended_table


def model(dbt: Any, session: Any) -> Any:
    return recommended_table(dbt.ref("suikei", "int_cohort_deaths").df(), dbt.ref("suikei", "int_cohort_places").df())
