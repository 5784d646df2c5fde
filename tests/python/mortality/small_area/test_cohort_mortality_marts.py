"""The SQL around the estimators, on one toy build whose prefectures are separate cases."""

import pandas as pd
import pytest

from support import build_warehouse, suikei, write_tables

COLUMNS = ["area_code", "period_start", "period_end", "sex", "age_from", "age_to", "population", "deaths"]
EARLIER, SPAN, LATER = ("2015-10-01", "2020-10-01"), ("2020-10-01", "2023-01-01"), ("2023-01-01", "2024-01-01")
# Men by area: (age_from, age_to, population, deaths), the same in each period.
COHORTS = {
    "01201": [(60, 64, 1000, 0), (65, None, 0, 0)],  # a city with no deaths and an empty cohort
    "01301": [(60, 64, 100, 2), (65, None, 200, 30)],  # the only small place in its prefecture
    "02301": [*[(age, age, 20, 1) for age in range(60, 65)], (65, 69, 50, 5), (70, None, 50, 15)],
    "02302": [(60, 64, 60, 1), (65, None, 70, 7)],
    "02303": [(60, 64, 40, 2), (65, None, 30, 3)],  # merged into 02302
    "03000": [(60, 64, 5000, 100), (65, None, 9000, 900)],  # a prefecture with rows of its own
    "03301": [(60, 64, 10, 0), (65, None, 10, 0)],  # no deaths to fit, and no total population
    **{ward: [(60, 64, 900, 20), (65, None, 2000, 200)] for ward in ("04101", "04102", "05101", "05102", "05301")},
}
TOTALS = {"01201": 90_000, "01301": 1500, "02301": 900, "02302": 800, "05301": 20_000}
TOTALS |= {"04101": 50_000, "04102": 50_000, "05101": 30_000, "05102": 30_000}


def cohort_table(rows):
    return pd.DataFrame(rows, columns=COLUMNS).astype({"age_to": "Int32"})


@pytest.fixture(scope="module")
def toy(tmp_path_factory):
    folder = tmp_path_factory.mktemp("cohorts")
    periods = (EARLIER, SPAN, LATER)
    cohorts = [(code, *days, "male", *row) for code, rows in COHORTS.items() for row in rows for days in periods]
    population = pd.DataFrame(
        [
            ("census", code, date, sex, age_from, age_to, total * growth / 4)
            for code, total in TOTALS.items()
            for date, growth in (("2015-10-01", 1), ("2020-10-01", 0.8))
            for sex in ("male", "female")
            for age_from, age_to in ((0, 4), (5, None))
        ],
        columns=["series", "area_code", "reference_date", "sex", "age_from", "age_to", "population"],
    )
    inputs = write_tables(
        folder / "inputs",
        cohort_deaths=cohort_table([*cohorts, ("06301", *EARLIER, "male", 60, 64, 10, 1)]),
        population=population.astype({"age_to": "Int32"}),
        area_changes=pd.DataFrame({"old_code": ["02303"], "new_code": "02302", "effective_date": "2022-04-01"}),
    )
    select = "+fct_cohort_mortality +int_small_area_findings +fct_mortality_priors +fct_mortality_groups"
    with build_warehouse(folder / "build", [inputs], select=select, base_date="2023-01-01") as connection:
        yield connection


def cohorts_of(toy, code):
    return toy.execute(
        "select age_from, age_to, population, deaths from marts.fct_cohort_mortality"
        " where method = 'ipss' and area_code = ? order by age_from",
        [code],
    ).fetchall()


def test_single_ages_are_grouped_and_mergers_added_up(toy):
    assert cohorts_of(toy, "02301") == [(60, 64, 100, 5), (65, 69, 50, 5), (70, None, 50, 15)]
    assert cohorts_of(toy, "02302") == [(60, 64, 100, 3), (65, None, 100, 10)]
    assert cohorts_of(toy, "02303") == []


def test_a_parent_is_its_own_rows_or_else_its_children_on_their_shared_open_group(toy):
    assert cohorts_of(toy, "02000") == [(60, 64, 200, 8), (65, None, 200, 30)]
    assert cohorts_of(toy, "03000") == COHORTS["03000"]
    assert cohorts_of(toy, "00000")[0] == (60, 64, 1100 + 200 + 5000 + 5 * 900, 2 + 8 + 100 + 5 * 20)


def test_the_span_is_the_last_period_up_to_the_base_date(toy):
    found = toy.sql("select distinct period_start::text, period_end::text from marts.fct_cohort_mortality").fetchall()
    assert found == [SPAN]


def test_observed_span_end_lets_in_deaths_after_the_base_date(tmp_path):
    rows = [("01201", *days, "male", 60, None, 10, 1) for days in (EARLIER, SPAN, LATER)]
    inputs = write_tables(tmp_path / "inputs", cohort_deaths=cohort_table(rows))
    dates = {"base_date": SPAN[0], "observed_span_end": SPAN[1]}
    with build_warehouse(tmp_path / "build", [inputs], select="+int_cohort_deaths", **dates) as built:
        kept = built.sql("select distinct period_end::text, is_latest from work.intermediate.int_cohort_deaths")
        assert dict(kept.fetchall()) == {EARLIER[1]: False, SPAN[1]: True}


def test_a_city_keeps_its_raw_rate_and_its_empty_cohort_borrows(toy):
    # 01201 has fallen to 72,000, but what counts is the 90,000 of five years before.
    found = toy.sql(
        "select raw_rate, estimated_rate, estimate_basis from marts.fct_cohort_mortality"
        " where method = 'ipss' and area_code = '01201' order by age_from"
    ).fetchall()
    assert found == [
        (0, 0, "raw"),
        (None, pytest.approx((30 + 10 + 5 * 200) / (200 + 100 + 10 + 5 * 2000)), "all_areas"),
    ]


def test_wards_are_pooled_in_their_city_only_if_they_reach_the_threshold(toy):
    pools = dict(toy.sql("select area_code, pool from marts.fct_mortality_priors where area_code > '04'").fetchall())
    assert pools == {"04101": "04100", "04102": "04100", "05101": "05000", "05102": "05000", "05301": "05000"}


def test_without_coordinates_there_is_no_group_b(toy):
    found = toy.sql("select distinct prior_group, spot, span_effect_p_value from marts.fct_mortality_priors")
    assert found.fetchall() == [("A", None, None)]


def test_each_gap_is_a_finding(toy):
    found = toy.sql("select severity, kind, area_code from work.intermediate.int_small_area_findings").fetchall()
    assert set(found) == {
        *[
            ("warning", kind, None)
            for kind in ("no_coordinates", "no_total_population", "no_latest_period", "fit_failed")
        ],
        *[("info", kind, None) for kind in ("cohort_deaths_after_base", "cohort_deaths_summed")],
        *[("info", "zero_deaths", code) for code in ("01201", "03301")],
        ("info", "empty_cohort", "01201"),
        *[("info", "group_of_one", code) for code in ("01301", "03301")],
        *[("info", "small_pool", code) for code in ("01000", "02000", "03000")],
    }


def test_deaths_above_the_population_are_refused_by_row(tmp_path):
    rows = [("01201", *SPAN, "male", 60, 64, 10, 1), ("01201", *SPAN, "male", 65, None, 10, 11)]
    result = suikei("read", write_tables(tmp_path, cohort_deaths=cohort_table(rows)))
    assert result.returncode == 2
    assert "row 3" in result.stderr
    assert "above the population" in result.stderr


def test_the_demo_explains_every_estimate(demo):
    [(unexplained, priors)] = demo.sql(
        """
        select
            count(*) filter (where members.group_id is null or tests.p_value is distinct from span_effect_p_value),
            count(*)
        from marts.fct_mortality_priors as priors
        left join marts.fct_mortality_groups as members
            on priors.area_code = members.area_code and members.group_id = priors.group_a_id
        left join (
            from marts.fct_mortality_coefficients join marts.fct_mortality_models using (purpose, subject, period_form)
            where is_chosen and term = 'group_b:span'
        ) as tests on priors.area_code = tests.subject
        """
    ).fetchall()
    assert (unexplained, priors > 10) == (0, True)
