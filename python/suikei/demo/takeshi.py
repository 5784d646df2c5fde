"""Ueda city and its district Takeshi: the figures of Takei and Yoshimura (2021), tables 1 and 2."""

import pandas as pd

SERIES = "takei2021"
UEDA = "20203"
TAKESHI = "20203-takeshi"

# fmt: off
# Table 1: both sexes on 2021-01-01, from ages 0-4 to 100+.
POPULATION = {
    UEDA: [5330, 6425, 6880, 7567, 7554, 7093, 7731, 8278, 9911, 11673, 10435,
           9868, 9409, 10092, 11832, 9179, 7089, 5229, 2987, 903, 130],
    TAKESHI: [74, 113, 130, 146, 133, 88, 130, 144, 196, 197, 210, 188, 279, 298, 315, 217, 182, 134, 86, 39, 5],
}
# Table 2: ratios into ages 0-4 and up. Takeshi's stop at 85-89, because the paper borrows Ueda's from there on.
RATIOS = {
    (UEDA, "male"): [0.20, 1.02, 1.00, 1.00, 1.01, 0.95, 0.99, 1.01, 1.00, 1.00, 0.99,
                     0.99, 0.98, 0.96, 0.93, 0.89, 0.81, 0.66, 0.47, 0.28, 0.10],
    (UEDA, "female"): [0.19, 1.02, 1.00, 1.01, 0.95, 0.91, 1.00, 1.03, 1.01, 1.01, 1.00,
                       0.99, 0.99, 0.98, 0.97, 0.95, 0.90, 0.80, 0.63, 0.40, 0.19],
    (TAKESHI, "male"): [0.18, 1.07, 0.96, 0.95, 0.74, 0.77, 0.85, 0.93, 0.99, 1.04, 1.01,
                        0.96, 0.98, 0.98, 0.98, 0.89, 0.76, 0.65],
    (TAKESHI, "female"): [0.17, 1.14, 0.94, 0.90, 0.70, 0.62, 0.93, 1.05, 0.98, 0.96, 1.01,
                          1.02, 1.03, 0.99, 1.00, 0.93, 0.92, 0.80],
}
# fmt: on


def takeshi_tables() -> dict[str, pd.DataFrame]:
    """The input tables by name. The paper gives no population by sex, so each age is split evenly."""
    areas = [(UEDA, "上田市 (Ueda)", "municipality", None), (TAKESHI, "武石地域 (Takeshi)", "district", UEDA)]
    population = [
        (SERIES, code, "2021-01-01", sex, 5 * group, 5 * group + 4 if group < len(counts) - 1 else None, people / 2)
        for code, counts in POPULATION.items()
        for sex in ("male", "female")
        for group, people in enumerate(counts)
    ]
    ratios = [
        (SERIES, code, sex, 5 * group, ratio)
        for (code, sex), by_age in RATIOS.items()
        for group, ratio in enumerate(by_age)
    ]
    return {
        "areas": pd.DataFrame(areas, columns=["area_code", "area_name", "level", "parent_code"]),
        "population": pd.DataFrame(
            population, columns=["series", "area_code", "reference_date", "sex", "age_from", "age_to", "population"]
        ).astype({"age_to": "Int32"}),
        "change_ratios": pd.DataFrame(ratios, columns=["series", "area_code", "sex", "age_at_end", "ratio"]),
    }
