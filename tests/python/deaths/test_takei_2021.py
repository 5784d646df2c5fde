"""Table 3 of Takei and Yoshimura (2021): Takeshi by age, against the projections in Ueda's population vision."""

import numpy as np
import pytest
from pytest import approx

# Each column's official total, the authors' gap to it, and that gap by age.
PRINTED = {
    (2030, "ipss"): (2998, -230, [-39, -20, -22, 13, -29, -55, -77, -26, -7, 13, 1, 8, 8, 27, 19, 14, -25, 0, -35]),
    (2040, "ipss"): (2661, -487, [-47, -37, -37, -24, -36, -39, -69, -71, -85, -29, -7, 13, 0, 9, 14, 25, 2, -10, -57]),
    (2065, "ipss"): (
        1900, -934, [-45, -46, -46, -44, -50, -58, -62, -65, -64, -69, -56, -78, -77, -85, -26, -7, 6, -14, -47],
    ),
    (2065, "city"): (
        2213, -1246, [-90, -87, -84, -85, -87, -85, -84, -81, -76, -76, -61, -84, -85, -86, -25, -8, 6, -14, -55],
    ),
}  # fmt: skip


@pytest.fixture
def columns(demo, analysis):
    return analysis(demo, "takei_2021_table_3").set_index(["year", "official"]).sort_index(kind="stable")


@pytest.mark.parametrize("column", PRINTED)
def test_our_gaps_to_the_official_columns_are_the_papers(columns, column):
    total, gap, by_age = PRINTED[column]
    rows = columns.loc[column]
    assert rows["official_population"].sum() == approx(total, abs=1)
    assert rows["gap"].sum() == approx(gap, rel=0.025)
    assert np.abs(rows["gap"] - by_age).mean() < 6


def test_the_official_column_is_takeshi_on_the_official_ratios_of_ueda(columns, official):
    ueda = official.sql("""
        select sum(population) from marts.fct_population
        where series = 'ipss2018' and area_code = '20203' and year(reference_date) >= 2030
        group by reference_date, age_from order by reference_date, age_from
    """)
    ueda = np.reshape(ueda.fetchall(), (4, 19))
    people = columns.loc[2030, "ipss"]["official_population"].to_numpy(float)

    def cohorts(ages):
        return np.append(ages[:-2], ages[-2:].sum())

    # The ratios of 2040-45 go on to 2065. Children follow those aged 15-49.
    for step, year in enumerate(range(2035, 2070, 5)):
        earlier, later = ueda[min(step, 2)], ueda[min(step, 2) + 1]
        people = np.append(0, cohorts(people) * later[1:] / cohorts(earlier))
        people[0] = people[3:10].sum() * later[0] / later[3:10].sum()
        if year in (2040, 2065):
            assert people == approx(columns.loc[year, "ipss"]["official_population"].to_numpy(), abs=5)
