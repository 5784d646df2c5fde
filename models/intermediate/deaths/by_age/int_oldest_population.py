"""Step 6 of Suga and others (2020): every area's open group, split up to `deaths_split_age`."""

from typing import Any

from suikei.stats.deaths.tables import oldest_population


def model(dbt: Any, session: Any) -> Any:
    settings = dbt.ref("suikei", "stg_settings").to_arrow_table()
    standard = dbt.ref("suikei", "int_death_standard").to_arrow_table()
    margins = dbt.ref("suikei", "int_oldest_margins").order("series, sex, step, area_code").to_arrow_table()
    return oldest_population(margins, standard, settings.to_pylist()[0])
