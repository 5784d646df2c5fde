"""Simulated inputs for the life table and survival tests, and the textbook arithmetic that they are checked against."""

import numpy as np
import pandas as pd

SEXES = ("male", "female")
GAMMA = 0.738113387201793
SELECT = "+fct_life_tables +fct_survival_ratios +fct_mortality_levels +int_survival_findings"
GOMPERTZ = 2e-4 + 2e-5 * np.exp(0.1 * np.arange(111))


def areas(*rows):
    """From (code, level, parent)."""
    frame = pd.DataFrame(rows, columns=["area_code", "level", "parent_code"])
    return frame.assign(area_name=frame["area_code"])


def population(series, code, years, per_group=1000.0, top_age=90):
    rows = [
        (series, code, f"{year}-10-01", sex, age, age + 4 if age < top_age else None, per_group)
        for year in years
        for sex in SEXES
        for age in range(0, top_age + 1, 5)
    ]
    columns = ["series", "area_code", "reference_date", "sex", "age_from", "age_to", "population"]
    return pd.DataFrame(rows, columns=columns).astype({"age_to": "Int64"})


def schedule(code, year, ages, basis="observed", **values):
    """One table for both sexes, from `death_rate` or `death_probability`."""
    frame = pd.DataFrame({"basis": basis, "area_code": code, "year": year, "age": ages, **values})
    return pd.concat([frame.assign(sex=sex) for sex in SEXES])


def gompertz_tables(code, levels, basis="observed"):
    """A single-year table for each year of `levels`, at that multiple of the Gompertz rates."""
    return pd.concat(
        schedule(code, year, range(111), basis, death_rate=GOMPERTZ * level) for year, level in levels.items()
    )


def stationary(level):
    """L(x) in single years. Deaths fall at mid-year, so it is exact from age 1 on, up to a common factor."""
    dying = np.minimum(GOMPERTZ * level / (1 + GOMPERTZ * level / 2), 1)
    return np.cumprod(np.r_[1, 1 - dying[:-1]]) * (1 - dying / 2)


def survival(level, age, years, is_open=False):
    """Share of the five-year or open group from `age` that lives `years` longer."""
    lived = stationary(level)
    width = len(lived) if is_open else 5
    return lived[age + years : age + years + width].sum() / lived[age : age + width].sum()


def october_year(levels, year, age, earlier_weight=1 - GAMMA, is_open=False):
    """One-year survival from October of `year`."""
    earlier, later = (survival(levels[y], age, 1, is_open) for y in (year, year + 1))
    return earlier_weight * earlier + (1 - earlier_weight) * later


def along_cohort(levels, year, age_at_end, **options):
    return np.prod([october_year(levels, year + k, age_at_end - 5 + k, **options) for k in range(5)])


def end_tables(levels, year, age_at_end):
    return np.mean([survival(levels[y], age_at_end - 5, 5) for y in (year, year + 5)])


class Ratios:
    """Looks up men's rows of fct_survival_ratios."""

    def __init__(self, warehouse):
        frame = warehouse.sql("select *, year(period_start) as year from marts.fct_survival_ratios").df()
        self.frame = frame[frame["sex"] == "male"].set_index(["area_code", "year", "age_at_end"]).sort_index()

    def __call__(self, code, year, age_at_end):
        return self.frame.loc[code, year, age_at_end]


def findings(warehouse, kind):
    """The areas that have a finding of this kind."""
    query = "select area_code from work.intermediate.int_survival_findings where kind = ?"
    return {code for (code,) in warehouse.execute(query, [kind]).fetchall()}
