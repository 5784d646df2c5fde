"""Simulated districts in towns of 125, with two dates and 21 ages, as Parquet."""

import datetime as dt
from pathlib import Path

import duckdb
import numpy as np
import pyarrow as pa

from suikei.demo.people import AGES, draw_places, first_people, five_years_on

DISTRICTS_PER_TOWN = 125
DATES = (dt.date(2015, 10, 1), dt.date(2020, 10, 1))


def write_districts(folder: Path, districts: int) -> Path:
    """Save the tables `population` and `areas`. Towns have no rows of their own, and no parent."""
    rng = np.random.default_rng(1)
    sizes = rng.lognormal(5.8, 1, districts)
    places = draw_places(sizes, np.ones(districts), rng)
    earlier = first_people(sizes, places, rng)
    later, _ = five_years_on(earlier, places, DATES[0].year, rng)
    people = np.stack([earlier, later], axis=1)

    folder.mkdir(parents=True)
    with duckdb.connect() as connection:
        connection.register("cells", pa.table({"cell": np.arange(people.size), "population": people.ravel()}))
        connection.execute(f"""
            set enable_progress_bar = false;
            create macro town(n) as format('T{{:04d}}', n // {DISTRICTS_PER_TOWN});
            create macro district(n) as format('{{}}-{{:03d}}', town(n), n % {DISTRICTS_PER_TOWN})
        """)
        connection.sql(f"""
            select
                'simulated' as series,
                district(cell // {4 * len(AGES)}) as area_code,
                if(cell // {2 * len(AGES)} % 2 = 0, date '{DATES[0]}', date '{DATES[1]}') as reference_date,
                if(cell // {len(AGES)} % 2 = 0, 'male', 'female') as sex,
                cast(cell % {len(AGES)} * 5 as integer) as age_from,
                if(age_from < {AGES[-1]}, age_from + 4, null) as age_to,
                population
            from cells
        """).write_parquet(str(folder / "population.parquet"))
        connection.sql(f"""
            select district(n) as area_code, area_code as area_name, 'district' as level, town(n) as parent_code
            from range({districts}) as districts (n)
            union all
            select distinct town(n), town(n), 'municipality', null from range({districts}) as districts (n)
        """).write_parquet(str(folder / "areas.parquet"))
    return folder
