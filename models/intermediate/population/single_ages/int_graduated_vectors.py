"""Estimated single ages for the series of the setting `graduated_series`."""

from typing import Any


def model(dbt: Any, session: Any) -> Any:
    asked = dbt.ref("suikei", "stg_settings").select("unnest(graduated_series) as series")
    counted = dbt.ref("suikei", "int_counted_vectors").join(asked, "series", how="semi")
    groups = counted.select("series, area_code, reference_date, male, female")
    if not groups.limit(1).fetchall():
        return groups.to_arrow_table()

    from suikei.stats.yearly.tables import graduated_vectors

    return graduated_vectors(groups.to_arrow_table())
