"""Series whose areas, codes or way of counting change between dates. They share one build."""

import pandas as pd
import pytest
from pytest import approx

from support import build_warehouse, population_rows, write_tables

OLD, NEW = "2015-10-01", "2020-10-01"
GROUPS = 18


def flat(series, area_code, date, people):
    return population_rows(series, area_code, date, [people] * GROUPS)


def populations():
    for date in (OLD, NEW):
        for series in ("joins", "leaves"):
            yield flat(series, "01201", date, 100)
            yield flat(series, "01202", date, 50)
    yield flat("joins", "01203", NEW, 1000)
    yield flat("leaves", "01203", OLD, 1000)

    # The district b is carved out of a, so the town is the same ground on both dates.
    for code in "acd":
        yield flat("carved", f"02201-{code}", OLD, 100)
    for code, people in zip("abcd", (60, 40, 100, 100), strict=True):
        yield flat("carved", f"02201-{code}", NEW, people)

    for date, estate in ((OLD, 0), (NEW, 25)):
        yield flat("estate", "06201-old", date, 55)
        yield flat("estate", "06201-new", date, estate)

    for date, code in ((OLD, "03301"), (NEW, "03202")):
        yield flat("recoded", code, date, 100)
        yield flat("recoded", "03201", date, 900)

    for date, town in ((OLD, "04301"), (NEW, "04202")):
        yield flat(f"districts_{town}", f"{town}-001", date, 100)
        yield flat(f"districts_{town}", f"{town}-002", date, 40)

    for year, people in ((2006, 100), (2007, 100), (2011, 90), (2012, 70)):
        yield flat("register_japanese", "05201", f"{year}-03-31", people)
    for date in ("2013-03-31", "2018-01-01"):
        yield flat("register", "05201", date, 200)
    yield flat("districts_05201", "05201-001", "2018-01-01", 30)
    yield flat("districts_05201", "05201-002", "2018-01-01", 170)


@pytest.fixture(scope="module")
def ground(tmp_path_factory):
    folder = tmp_path_factory.mktemp("ground")
    inputs = write_tables(
        folder / "in",
        population=pd.concat(populations()),
        areas=pd.DataFrame({"area_code": ["03301", "03202"], "area_name": ["山田町", "山田市"]}).assign(
            level="municipality", parent_code="03000"
        ),
        area_changes=pd.DataFrame([{"old_code": "04301", "new_code": "04202", "effective_date": "2018-10-01"}]),
    )
    return build_warehouse(folder / "build", [inputs], scenarios="baseline")


def totals(ground, series, area_code, years=5):
    query = """
        select method, population from marts.fct_projection_summary
        where series = ? and area_code = ? and horizon_years = ?
    """
    return dict(ground.execute(query, [series, area_code, years]).fetchall())


def warning(ground, kind, series, area_code):
    query = """
        select message from marts.fct_data_findings
        where severity = 'warning' and kind = ? and series = ? and area_code is not distinct from ?
    """
    [(message,)] = ground.execute(query, [kind, series, area_code]).fetchall()
    return message


def test_a_town_that_only_the_later_date_has_is_no_growth_of_its_parent(ground):
    query = """
        select distinct ratio from marts.fct_change_ratios
        where series = 'joins' and area_code = '01000' and method = 'ccr' and age_at_end between 5 and 80
    """
    assert ground.sql(query).fetchall() == [(1,)]
    later = totals(ground, "joins", "01000", 45)
    assert later["ccr"] == approx(2 * GROUPS * 1150, rel=0.02)
    assert max(later.values()) < 1.2 * 2 * GROUPS * 1150
    assert "01203" in warning(ground, "parts_differ", "joins", "01000")


def test_a_parent_is_not_projected_from_a_part_of_itself(ground):
    assert totals(ground, "leaves", "01000") == totals(ground, "leaves", "00000") == {}
    assert totals(ground, "leaves", "01201")["ccr"] == approx(2 * GROUPS * 100)
    message = warning(ground, "parts_differ", "leaves", "01000")
    assert "01203" in message
    assert NEW in message


def test_a_district_carved_out_of_another_leaves_its_town_whole(ground):
    assert totals(ground, "carved", "02201")["ccr"] == approx(2 * GROUPS * 300)
    assert not ground.sql("from marts.fct_data_findings where kind = 'parts_differ' and series = 'carved'").fetchall()


def test_a_new_estate_is_reported_and_leaves_its_neighbour_as_it_is(ground):
    assert totals(ground, "estate", "06201-old")["recommended"] == approx(2 * GROUPS * 55, rel=0.02)
    assert totals(ground, "estate", "06201-old", 45)["recommended"] == approx(2 * GROUPS * 55, rel=0.15)
    query = "select area_code from marts.fct_data_findings where kind = 'new_estate' and series = 'estate'"
    assert ground.sql(query).fetchall() == [("06201-new",)]


def test_a_new_code_without_a_list_of_changes_names_its_likely_past(ground):
    message = warning(ground, "likely_code_change", "recoded", "03202")
    assert all(word in message for word in ("山田町 03301", "山田市 03202", "area_changes"))


def test_districts_follow_their_town_to_its_new_code(ground):
    query = """
        select series, area_code, count(distinct reference_date) from marts.fct_population
        where level = 'district' and series like 'districts_04%' group by all order by all
    """
    assert ground.sql(query).fetchall() == [("districts_04202", "04202-001", 2), ("districts_04202", "04202-002", 2)]
    assert totals(ground, "districts_04202", "04202-002")["ccr"] == approx(2 * GROUPS * 40)


def test_no_pair_crosses_from_one_series_to_the_one_that_continues_it(ground):
    query = """
        select base_date::varchar, list(distinct pair_series), min(period_end)::varchar, max(period_end)::varchar
        from work.intermediate.int_ratio_pairs where series = 'register' group by all order by all
    """
    assert ground.sql(query).fetchall() == [
        ("2013-03-31", ["register_japanese"], "2011-03-31", "2012-03-31"),
        ("2018-01-01", ["register"], "2018-01-01", "2018-01-01"),
    ]
    query = "select population from marts.fct_projection_errors where (series, method, area_code) = ?"
    [(backtest,)] = ground.execute(query.replace("?", "('register', 'ccr', '05201')")).fetchall()
    assert backtest == approx(2 * GROUPS * 200 * (0.9 + 0.7) / 2)


def test_a_town_with_one_date_is_projected_on_its_municipality(ground):
    assert "register" in warning(ground, "evidence_borrowed", "districts_05201", None)
    town = totals(ground, "register", "05201")["recommended"]
    assert totals(ground, "districts_05201", "05201")["recommended"] == approx(town, rel=0.05)
