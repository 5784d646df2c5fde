"""One town's workbook as a person meets it, and the credit that every output carries."""

import openpyxl
import pytest
from pytest import approx

from suikei import api
from suikei.report.wording import LANGUAGES, wording

TAKESHI = "20203-takeshi"


@pytest.fixture(scope="module")
def warehouse(edited_demo):
    """As if Takeshi came from the register's files, with one warning about its series and one about another."""
    warning = "insert into marts.fct_data_findings (severity, kind, series, message) values ('warning', ?, ?, '')"
    return edited_demo(
        "update marts.dim_build set is_demo = false",
        "update marts.dim_sources set layout = 'resident register by age'",
        (warning, ["sexes_estimated", "takei2021"]),
        (warning, ["many_of_unknown_age", "simulated_census"]),
    )


@pytest.fixture(scope="module")
def book(warehouse, tmp_path_factory):
    (path,) = api.export(warehouse, tmp_path_factory.mktemp("book"), areas=TAKESHI)
    return openpyxl.load_workbook(path)


def text_of(page):
    return str(list(page.values))


def test_the_contents_come_first_and_link_every_sheet_that_has_rows(book):
    assert book.sheetnames[:2] == ["contents", "outlook takei2021"]
    assert "武石" in book.active["A1"].value
    links = {cell.value: cell.hyperlink.location for cell in book["contents"]["A"] if cell.hyperlink}
    assert links == {page.title: f"'{page.title}'!A1" for page in book.worksheets[1:] if page.max_row > 1}
    assert {page.title for page in book if page.sheet_state == "hidden"} == set(book.sheetnames[1:]) - set(links)
    assert book["fct_cohort_mortality"].sheet_state == "hidden"


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_mart_has_a_title_for_the_contents(demo, lang):
    marts = demo.sql("select table_name from duckdb_tables() where schema_name = 'marts'").fetchall()
    assert set(wording(lang)["workbook"]["marts"]) == {name for (name,) in marts}


def test_the_outlook_is_the_headline_projection_with_the_years_across(book, demo):
    _, total, *others = (row[4:] for row in book["outlook takei2021"].values)
    expected = demo.execute(
        "select population from marts.fct_projection_summary "
        "where area_code = ? and is_headline and scenario = 'baseline' order by reference_date",
        [TAKESHI],
    ).fetchall()
    assert total[1:] == approx([people for (people,) in expected])
    broad = [row[-1] for row in others if row[0] in ("population_0_14", "population_15_64", "population_65_plus")]
    assert sum(broad) == approx(total[-1])


def test_the_notes_are_short_and_about_this_town(book):
    assert book["notes"].max_row < 50
    assert "does not give the sexes" in text_of(book["notes"])
    assert "unknown age" not in text_of(book["notes"])
    assert "simulated_census" not in text_of(book["fct_data_findings"])
    assert "lower_80" in text_of(book["columns"])
    assert "fct_cohort_mortality" not in [cell.value for cell in book["columns"]["A"]]


def test_every_output_names_its_sources_and_says_that_they_were_processed(book, warehouse, tmp_path):
    texts = [text_of(book["notes"]), api.report(warehouse, tmp_path / "a.html", areas=TAKESHI).read_text("utf-8")]
    for file_format in ("csv", "parquet"):
        api.export(warehouse, tmp_path, format=file_format, areas=TAKESHI)
        texts.append((tmp_path / "SOURCES.txt").read_text("utf-8-sig"))
    for text in texts:
        assert all(words in text for words in ("総務省「住民基本台帳", "e-Stat", "加工して作成"))
    assert "国勢調査" not in texts[0] + texts[-1]


def test_a_users_own_list_of_sources_is_not_replaced(warehouse, tmp_path):
    (tmp_path / "SOURCES.txt").write_text("mine")
    with pytest.raises(api.InputError, match="did not write"):
        api.export(warehouse, tmp_path, format="csv", areas=TAKESHI)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]
