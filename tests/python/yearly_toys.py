"""Simulated towns in single ages: one series for each kind of data that the yearly projection must take."""

import numpy as np
import pandas as pd

TOP = 85
ODD_NAME = "=1+1 <b>{{ x }}</b>'; --"
SETTINGS = {
    "graduated_series": "groups,misspelt",
    "yearly_years": 12,
    "steps": 3,
    "scenarios": "estate,homes,no_migration,replacement_fertility",
    "estate_residents": "0.5,0,0,0,0,0,2",
}


def counted(number, year):
    """District `number` in a year, by sex and age: arbitrary people, the same on every call."""
    return np.random.default_rng([number, year]).integers(20, 30, (2, TOP + 1)) * np.append(np.ones(TOP), 5)


def thinning(year):
    """Cohorts that lose 2% a year, each born with one person more than the last. `year` may be fractional."""
    ages = np.arange(TOP + 1)
    return np.tile((200 + year - 2000 - ages) * 0.98**ages, (2, 1))


def rows(series, area_code, date, people, single_below=TOP):
    starts = [*range(single_below), *range(single_below, TOP + 1, 5)]
    ends = [start - 1 for start in starts[1:]] + [None]
    return [
        (series, area_code, date, sex, start, end, count)
        for sex, by_age in zip(("male", "female"), people, strict=True)
        for start, end, count in zip(starts, ends, np.add.reduceat(by_age, starts), strict=True)
    ]


def population():
    cells = []
    for number in (1, 2, 3):
        for year in range(2013, 2021):
            if (number, year) != (3, 2018):
                cells += rows("long", f"01201-{number}", f"{year}-10-01", counted(number, year))
        for year in range(2017, 2021):
            cells += rows("short", f"01202-{number}", f"{year}-10-01", counted(number, year))
    for date, year in (("2018-04-01", 2018.25), ("2019-04-01", 2019.25), ("2020-01-01", 2020)):
        cells += rows("moved", "01203", date, thinning(year))
    for year in (2015, 2020):
        date = f"{year}-10-01"
        cells += rows("apart", "01204", date, counted(1, year))
        cells += rows("groups", "01205", date, counted(1, year), single_below=15 * (year == 2020))
        cells += rows("plain", "01206", date, counted(1, year), single_below=0)
        cells += rows("late", "01207", date, counted(1, year), single_below=70 * (year == 2020))
    cells += rows("plain", "01299", "2015-10-01", 3 * counted(1, 2015), single_below=0)
    cells.append(("late", "01207", "2020-10-01", "male", None, None, counted(1, 2020)[0].sum() / 20))
    columns = ["series", "area_code", "reference_date", "sex", "age_from", "age_to", "population"]
    return pd.DataFrame(cells, columns=columns).astype({"age_from": "Int64", "age_to": "Int64"})


def tables():
    districts = [(f"{town}-{number}", "district", town) for town in ("01201", "01202") for number in (1, 2, 3)]
    zones = [
        ("schools", "east", ODD_NAME, "01201-1", 1),
        ("schools", "east", ODD_NAME, "01201-2", 0.25),
        ("schools", "west", None, "01201-2", 0.75),
        ("schools", "west", None, "01201-3", 1),
        ("care", "only", None, "01201-1", 1),
        ("care", "only", None, "01201-2", 0.5),
        ("former", "village", None, "01299", 1),
    ]
    scenarios = [
        ("estate", "01201-1", "housing_estate", "2023-04-01", 100),
        ("estate", "01202-1", "housing_estate", "2023-04-01", 100),
        ("homes", "01201-1", "households", None, 20),
    ]
    return {
        "population": population(),
        "areas": pd.DataFrame(districts, columns=["area_code", "level", "parent_code"]).assign(area_name="district"),
        "area_changes": pd.DataFrame({"old_code": ["01299"], "new_code": "01206", "effective_date": "2017-04-01"}),
        "zones": pd.DataFrame(zones, columns=["zoning", "zone_code", "zone_name", "area_code", "share"]),
        "age_bands": pd.DataFrame({"band": [ODD_NAME, "6-11"], "age_from": [18, 7], "age_to": [18, 12]}),
        "scenarios": pd.DataFrame(scenarios, columns=["scenario", "area_code", "lever", "reference_date", "value"]),
    }
