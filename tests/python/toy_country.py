"""A simulated country of three prefectures, with one series for each situation that ageing and deaths must handle."""

import numpy as np
import pandas as pd

from support import write_tables

SEXES = ("male", "female")
TOWNS = {"01000": ["01201", "01202", "01203"], "02000": ["02201", "02202"], "03000": []}
LEAVES = ["01201", "01202", "01203", "02201", "02202", "03000"]
DISTRICTS = ["east", "west"]
FRAILTY = {"00000": 1.0, "01000": 1.2, "02000": 0.85, "03000": 1.05}
EMPTY_TOWN, EMPTY_COHORT_TOWN = "01203", "02202"
RANDOM_SERIES = 20


def death_probabilities(area, sex):
    """A Gompertz table for ages 0 to 109, the same in every year."""
    rates = FRAILTY[area] * (1.5 if sex == "male" else 1.0) * (0.0003 + 0.00001 * np.exp(0.1 * np.arange(110)))
    return 1 - np.exp(-rates)


def stationary(sex):
    """The nation's stationary population in single years, with a straight line within each year of age."""
    survivors = np.concatenate([[1], np.cumprod(1 - death_probabilities("00000", sex))])
    return (survivors[:-1] + survivors[1:]) / 2


def grouped(people, top, width=5):
    """Single years of age in groups, up to an open group at `top`."""
    return np.append(people[:top].reshape(-1, width).sum(axis=1), people[top:].sum())


def rows(series, area, year, sex, groups, width=5):
    for index, people in enumerate(groups):
        age_to = None if index == len(groups) - 1 else width * (index + 1) - 1
        basis = "projected" if year > 2020 else "observed"
        yield series, basis, area, f"{year}-10-01", sex, width * index, age_to, float(people)


def random_people(rng):
    return rng.uniform(200, 2000) * np.exp(-((np.arange(110) / 85) ** 6)) * rng.uniform(0.7, 1.3, 110)


def observed_series(rng):
    for year in (2005, 2010, 2015, 2020):
        for sex in SEXES:
            for area in LEAVES:
                people = grouped(random_people(rng), 100)
                if area == EMPTY_TOWN and year == 2010:
                    people[:] = 0
                if area == EMPTY_COHORT_TOWN:
                    people[16:] = 0
                yield from rows("random", area, year, sex, people)
            for district in DISTRICTS:
                yield from rows("city", district, year, sex, grouped(random_people(rng), 75))


def official_series(rng):
    for year in range(2020, 2036):
        for sex in SEXES:
            people = {area: random_people(rng) for area in LEAVES}
            nation = sum(people.values())
            # As in the 2023 edition: the nation by single years of age and time, running on after its areas.
            yield from rows("yearly", "00000", year, sex, grouped(nation, 105, 1), 1)
            if year % 5:
                continue
            yield from rows("few", "00000", year, sex, grouped(nation, 100))
            yield from rows("few", "01201", year, sex, grouped(people["01201"], 90))
            yield from rows("rounded", "00000", year, sex, grouped(nation, 100).round())
            for area in LEAVES:
                yield from rows("rounded", area, year, sex, grouped(people[area], 90).round())
                if year <= 2030:
                    yield from rows("yearly", area, year, sex, grouped(people[area], 95))


def stationary_series():
    for year in (2020, 2025, 2030):
        for sex in SEXES:
            yield from rows("stationary", "00000", year, sex, grouped(21000 * stationary(sex), 100))
            for size, area in enumerate(LEAVES, 1):
                yield from rows("stationary", area, year, sex, grouped(1000 * size * stationary(sex), 90))


def sparse_series():
    """No one is 85 to 94 in 2020, yet the nation has people of 90 to 99 in 2025. One town has no one over 85."""
    oldest = {2020: {"01201": [0, 0, 4, 1], "02201": [0, 0, 0, 0]}, 2025: {"01201": [9, 3, 2, 1], "02201": [0] * 4}}
    for year, towns in oldest.items():
        for sex in SEXES:
            people = {area: np.append(np.full(17, 50), ages) for area, ages in towns.items()}
            yield from rows("sparse", "00000", year, sex, sum(people.values()))
            for area, ages in people.items():
                yield from rows("sparse", area, year, sex, np.append(ages[:18], ages[18:].sum()))


def wild_series(rng):
    """Any open group, sizes from a person to millions, and a fifth of the cells empty."""
    for number in range(RANDOM_SERIES):
        groups = rng.integers(14, 23)
        for area in LEAVES:
            size = 10 ** rng.uniform(-1, 6)
            for year in (2015, 2020):
                for sex in SEXES:
                    people = size * rng.uniform(size=groups) * (rng.uniform(size=groups) > 0.2)
                    yield from rows(f"wild_{number}", area, year, sex, people)


def worked_examples():
    """The examples of the method pages, as rows of population and of survival ratios. The sexes are alike."""
    elderly = {
        ("01000", 2015): [700, 100, 200, 0],
        ("01000", 2020): [700, 90, 96, 160],
        ("02000", 2015): [840, 60, 100, 0],
        ("02000", 2020): [840, 50, 56, 80],
    }
    dying = {2020: [1000, 500, 300], 2025: [1100, 600, 360]}
    survival = {
        ("elderly", "00000", "2015-10-01"): [*[1] * 13, 0.96, 0.82],
        ("elderly", "01000", "2015-10-01"): [*[1] * 13, 0.94, 0.78],
        ("dying", "03000", "2020-10-01"): [0.99, *[1] * 15, 0.9, 0.8, 0.5],
    }
    people, ratios = [], []
    for sex in SEXES:
        for (area, year), (young, *old) in elderly.items():
            people += rows("elderly", area, year, sex, np.array([*[young / 12] * 12, *old]) / 2)
        for year, old in dying.items():
            people += rows("dying", "03000", year, sex, [*[1000] * 16, *old])
        for key, schedule in survival.items():
            ratios += [(*key, sex, 5 * index, ratio) for index, ratio in enumerate(schedule)]
    return people, ratios


def registered_deaths():
    """01201 has 10 deaths a day, in records that overlap. 01202 has 2 a day, but none for the last three months."""
    spans = [("2015-04-01", "2016-04-01"), *((f"{year}-01-01", f"{year + 1}-01-01") for year in range(2016, 2021))]
    for start, end in spans:
        for area, per_day, last in (("01201", 10, end), ("01202", 2, min(end, "2020-07-01"))):
            yield area, start, last, per_day * (pd.Timestamp(last) - pd.Timestamp(start)).days
    yield "01000", "2015-10-01", "2020-10-01", 30000


def table(header, records):
    return pd.DataFrame(records, columns=header.split()).convert_dtypes()


def write_toy_country(folder, seed=20140404):
    rng = np.random.default_rng(seed)
    areas = [("00000", "nation", None), *((code, "prefecture", "00000") for code in TOWNS)]
    areas += [(town, "municipality", code) for code, towns in TOWNS.items() for town in towns]
    areas += [(district, "district", "01201") for district in DISTRICTS]
    mortality = [
        (area, year, sex, age, probability)
        for area in FRAILTY
        for year in range(2005, 2021)
        for sex in SEXES
        for age, probability in enumerate(death_probabilities(area, sex))
    ]
    people, ratios = worked_examples()
    people += [*observed_series(rng), *official_series(rng), *stationary_series(), *sparse_series(), *wild_series(rng)]
    return write_tables(
        folder,
        areas=table("area_code area_name level parent_code", [(code, code, *rest) for code, *rest in areas]),
        mortality=table("area_code year sex age death_probability", mortality),
        deaths=table("area_code period_start period_end deaths", registered_deaths()),
        population=table("series basis area_code reference_date sex age_from age_to population", people),
        survival_ratios=table("series area_code period_start sex age_at_end survival_ratio", ratios),
    )
