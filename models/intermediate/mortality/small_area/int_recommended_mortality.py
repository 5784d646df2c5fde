"""The hierarchical model's estimates, by area, sex and age."""

from typing import Any

from suikei.stats.mortality.tables import no_estimates, recommended_table


def model(dbt: Any, session: Any) -> Any:
    places = dbt.ref("suikei", "int_cohort_places")
    if not places.limit(1).fetchall():
        return no_estimates()
    return recommended_table(dbt.ref("suikei", "int_cohort_deaths").df(), places.df())
