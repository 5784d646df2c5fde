"""Toy series whose projections are worked by hand. They share one build, each under its own series."""

import pandas as pd
import pytest
from pytest import approx

from support import build_warehouse, population_rows, write_tables

AGES = range(0, 105, 5)
FLAT = [100] * 21


def with_cells(people, **cells):
    return [cells.get(f"age_{age}", count) for age, count in zip(AGES, people, strict=False)]


def toy_population():
    yield population_rows("pairs", "01202", "2013-03-31", [100] * 17)
    yield population_rows("pairs", "01202", "2014-01-01", [100] * 17)
    yield population_rows("pairs", "01202", "2015-01-01", FLAT)
    for year, people in ((2018, 80), (2019, 90), (2020, 130)):
        yield population_rows("pairs", "01202", f"{year}-01-01", [people] * 21)

    yield population_rows("lower_top", "01202", "2013-03-31", [100] * 17)
    yield population_rows("lower_top", "01202", "2018-01-01", [10] * 21)

    yield population_rows("town", "01203", "2015-10-01", FLAT)
    yield population_rows("town", "01203", "2020-10-01", [90] * 21)
    yield population_rows("town", "01203-a", "2015-10-01", with_cells([10] * 21, age_10=0))
    yield population_rows("town", "01203-a", "2020-10-01", [5] * 21)
    yield population_rows("town", "01203-new", "2020-10-01", [20] * 21)

    yield population_rows("lonely", "01204", "2020-10-01", FLAT)
    yield population_rows("supplied", "01205", "2020-10-01", FLAT)
    yield population_rows("steady", "01206", "2015-10-01", FLAT)
    yield population_rows("steady", "01206", "2020-10-01", FLAT)
    yield population_rows("official", "01203", "2023-04-01", [80] * 19).assign(basis="projected")

    # Single years to 12+, and 26 men of unknown age.
    single = pd.DataFrame({"age_from": [*range(13), None], "age_to": [*range(12), None, None]}, dtype="Int64")
    for sex, unknown in (("male", 26), ("female", 0)):
        yield single.assign(
            series="single", area_code="01207", reference_date="2020-10-01", sex=sex, population=[4] * 13 + [unknown]
        )

    # 02301 and 02302 merge into 02303, which later takes the code 02201.
    for code in ("02301", "02302"):
        yield population_rows("merger", code, "2015-10-01", FLAT)
    yield population_rows("merger", "02201", "2020-10-01", [150] * 21)


def by_step(series, area_code, column, value):
    return pd.DataFrame(
        {"series": series, "area_code": area_code, "period_start": "2020-10-01", "sex": sex, "age_at_end": age}
        | {column: value(age)}
        for sex in ("male", "female")
        for age in AGES[1:]
    )


@pytest.fixture(scope="module")
def toys(tmp_path_factory):
    folder = tmp_path_factory.mktemp("worked")
    scenario_columns = ["scenario", "area_code", "lever", "reference_date", "sex", "age_from", "age_to", "value"]
    inputs = write_tables(
        folder / "in",
        population=pd.concat(toy_population()).fillna({"basis": "observed"}),
        area_changes=pd.DataFrame(
            [("02301", "02303", "2016-04-01"), ("02302", "02303", "2016-04-01"), ("02303", "02201", "2018-04-01")],
            columns=["old_code", "new_code", "effective_date"],
        ),
        survival_ratios=pd.concat(
            by_step(series, code, "survival_ratio", lambda age: 0.9)
            for series, code in (("supplied", "01205"), ("town", "01203"))
        ),
        migration_rates=by_step("supplied", "01205", "net_migration_rate", lambda age: -0.95 if age == 50 else 0.05),
        child_woman_ratios=pd.DataFrame(
            [("supplied", "01205", "2025-10-01", 0.3, 150, 15, 49)],
            columns=[
                "series",
                "area_code",
                "reference_date",
                "child_woman_ratio",
                "sex_ratio",
                "mother_age_from",
                "mother_age_to",
            ],
        ),
        change_ratios=pd.DataFrame(
            [("pairs", "01202", "female", 60, 0.5)], columns=["series", "area_code", "sex", "age_at_end", "ratio"]
        ),
        scenarios=pd.DataFrame(
            [
                ("fewer_leave", "01203", "out_migration_factor", None, None, 0, 64, 0.5),
                ("late_arrivals", "01206", "arrivals", "2023-04-01", "male", 20, 29, 10),
                ("town_arrivals", "01203", "arrivals", None, "male", 20, 24, 18),
                ("fertility", "01206", "total_fertility_rate", "2030-10-01", None, None, None, 4),
                ("fertility", "01206", "total_fertility_rate", "2040-10-01", None, None, None, 2),
            ],
            columns=scenario_columns,
        ).astype({"age_from": "Int64", "age_to": "Int64"}),
    )
    return build_warehouse(folder / "build", [inputs], methods="ccr,parent_ccr,component")


def ratios(toys, series, area_code, sex="male", method="ccr"):
    query = """
        select age_at_end, (ratio, source_area_code) from marts.fct_change_ratios
        where series = ? and area_code = ? and sex = ? and method = ?
    """
    return dict(toys.execute(query, [series, area_code, sex, method]).fetchall())


def people(toys, series, area_code, year, sex="male", method="ccr", scenario="baseline"):
    query = """
        select age_from, population from marts.fct_population_projection
        where series = ? and area_code = ? and year(reference_date) = ? and sex = ? and method = ? and scenario = ?
    """
    return dict(toys.execute(query, [series, area_code, year, sex, method, scenario]).fetchall())


def findings(toys, kind):
    return toys.execute("select series, area_code from marts.fct_data_findings where kind = ?", [kind]).fetchall()


def test_a_ratio_is_the_mean_of_the_pairs_that_resolve_it(toys):
    found = ratios(toys, "pairs", "01202")
    assert found[80][0] == approx((0.8 + 0.9 + 1.3) / 3)
    assert found[85][0] == approx(1.3)
    assert found[100][0] == approx(130 / 200)


def test_children_come_from_the_women_projected_for_the_same_date(toys):
    assert ratios(toys, "town", "01203")[0][0] == approx(180 / 360 * 105 / 205)
    assert people(toys, "town", "01203", 2025)[0] == approx(4 * 81 * 0.5 * 105 / 205)
    assert people(toys, "town", "01203", 2025, "female")[0] == approx(4 * 81 * 0.5 * 100 / 205)


def test_the_open_group_keeps_its_own_survivors(toys):
    assert people(toys, "town", "01203", 2025)[100] == approx((90 + 90) * 90 / 200)


def test_a_supplied_ratio_replaces_only_its_own_cell(toys):
    found = ratios(toys, "pairs", "01202", "female")
    assert (found[60][0], found[65][0]) == approx((0.5, 1.0))


def test_without_a_pair_for_the_oldest_ages_the_lower_open_group_is_projected(toys):
    later = people(toys, "lower_top", "01202", 2023)
    assert max(later) == 80
    assert later[80] == approx((10 + 50) * 50 / 200)
    assert findings(toys, "open_group_lowered") == [("lower_top", None)]


def test_a_district_borrows_its_oldest_ages_and_its_empty_cohorts(toys):
    found = ratios(toys, "town", "01203-a")
    assert found[85] == (approx(0.5), "01203-a")
    assert found[90] == found[15] == (approx(0.9), "01203")
    assert ratios(toys, "town", "01203-new")[40] == (approx(0.9), "01203")


def test_parent_ccr_runs_a_district_on_its_parents_ratios(toys):
    assert people(toys, "town", "01203-a", 2025, method="parent_ccr")[40] == approx(5 * 0.9)


def test_single_years_are_grouped_and_unknown_ages_spread(toys):
    query = """
        select age_from, age_to, population from marts.fct_population
        where series = 'single' and area_code = '01207' and sex = 'male' order by age_from
    """
    assert toys.sql(query).fetchall() == [(0, 4, 30), (5, 9, 30), (10, None, 18)]


def test_old_codes_follow_the_chain_of_changes(toys):
    assert ratios(toys, "merger", "02201")[40][0] == approx(150 / 200)
    assert toys.sql("select area_code from marts.dim_areas where area_code like '02%' order by 1").fetchall() == [
        ("02000",),
        ("02201",),
    ]


def test_a_series_without_a_pair_is_kept_and_named(toys):
    assert toys.execute("select count(*) from marts.fct_population where series = 'lonely'").fetchall()[0][0] > 0
    assert people(toys, "lonely", "01204", 2020) == {}
    assert ("lonely", None) in findings(toys, "series_not_projected")


def test_component_adds_migration_to_survival_and_holds_the_last_assumption(toys):
    first, second = (people(toys, "supplied", "01205", year, method="component") for year in (2025, 2030))
    assert (first[30], second[35], first[100]) == approx((95, 100 * 0.95**2, 190))
    assert first[0] == approx(7 * 95 * 0.3 * 150 / 250)


def test_migration_stops_a_cohort_at_zero(toys):
    assert people(toys, "supplied", "01205", 2025, method="component")[50] == 0
    assert ("supplied", "01205") in findings(toys, "cohort_stopped_at_zero")


def test_migration_levers_scale_what_a_ratio_holds_beyond_survival(toys):
    # The district's ratio is 0.5 and its survival 0.9.
    halved = people(toys, "town", "01203-a", 2025, scenario="fewer_leave")
    assert (halved[60], halved[65]) == approx((5 * 0.7, 5 * 0.5))
    assert people(toys, "town", "01203-a", 2025, scenario="no_migration")[65] == approx(5 * 0.9)


def test_arrivals_count_from_their_date_and_are_shared_by_population(toys):
    late = people(toys, "steady", "01206", 2025, scenario="late_arrivals")
    assert (late[20], late[25], late[30]) == approx((112.5, 112.5, 100), abs=0.05)
    assert people(toys, "town", "01203-a", 2025, scenario="town_arrivals")[20] == approx(2.5 + 5 * 18 * 5 / 90)


@pytest.mark.parametrize(("year", "rate"), [(2025, 3), (2030, 4), (2035, 3), (2040, 2), (2060, 2)])
def test_a_fertility_path_runs_from_the_areas_own_rate_through_its_points(toys, year, rate):
    # 200 children to 400 women over 20 years of age is a rate of 2.
    boys, women = (people(toys, "steady", "01206", year, sex, scenario="fertility") for sex in ("male", "female"))
    mothers = sum(women[age] for age in (20, 25, 30, 35))
    assert (boys[0] + women[0]) / mothers == approx(rate / 4, rel=1e-3)


def test_the_comparison_interpolates_to_the_official_date(toys):
    query = """
        select age_group, (population, official_population, is_interpolated) from marts.fct_projection_comparison
        where series = 'town' and area_code = '01203' and method = 'ccr' and scenario = 'baseline'
    """
    found = dict(toys.sql(query).fetchall())
    assert found["40-44"] == (approx((180 + 162) / 2, abs=0.05), 160, True)
    assert found["total"][:2] == approx([sum(row[k] for age, row in found.items() if age != "total") for k in (0, 1)])
    assert "90+" in found


def test_a_goal_that_is_met_needs_no_one(toys):
    query = """
        select status, extra_households_per_year from marts.fct_stabilisation_targets
        where series = 'steady' and area_code = '01206' and goal = 'population'
    """
    assert toys.sql(query).fetchall() == [("already_met", 0)]


def test_a_short_series_takes_its_interval_from_the_default_table(toys):
    query = """
        select interval_source, ln(upper_80 / population) from marts.fct_projection_summary
        where series = 'steady' and area_code = '01206' and method = 'ccr' and scenario = 'baseline'
            and horizon_years = 5
    """
    assert toys.sql(query).fetchall() == [("default_table", approx(0.04))]


def test_marts_without_their_inputs_are_empty(toys):
    assert toys.execute("select count(*) from marts.fct_cohort_mortality").fetchall()[0] == (0,)
