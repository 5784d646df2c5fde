"""The agencies' own files. Printed totals are fetched here with the workbook library, apart from our readers."""

import hashlib

import pyarrow.compute as pc
import pytest
from pytest import approx
from python_calamine import CalamineWorkbook

from suikei.inputs.collecting import collect
from support import build_warehouse, suikei

DESTROYED = "originals/districts/0066_202305.xlsx"
# Folders are named, so that one added to the reference data changes no test. Towns' tables have tests of their own.
FOLDERS = (
    *("register", "register_1995_2012", "register_flows", "register_flows_1995_2010", "census", "census2020"),
    *("ipss2018", "ipss2023", "ipss2023_sample", "mortality", "geography", "households"),
    *("takamatsu", "yokohama", "originals"),
)
UEDA_BEFORE_2006 = ("20203", "20341", "20345", "20346")  # Ueda, Maruko, Sanada and Takeshi


def cells(path):
    return CalamineWorkbook.from_path(path).get_sheet_by_index(0).to_python()


def printed_people(path, code=None):
    """The total of an area's first row in a register by age. The nation's comes first."""
    rows = (row for row in cells(path) if "計" in row and (code is None or str(row[0]).startswith(code)))
    row = next(rows)
    return row[row.index("計") + 1]


@pytest.fixture(scope="module")
def collection(reference_data):
    return collect([reference_data / folder for folder in FOLDERS], lambda message: None)


def test_every_input_is_recognised(collection, reference_data):
    files = {path for folder in FOLDERS for path in (reference_data / folder).rglob("*") if path.is_file()}
    digests = {hashlib.sha256(path.read_bytes()).hexdigest() for path in files - {reference_data / DESTROYED}}
    assert {source.sha256 for source in collection.sources} == digests
    assert [problem.file for problem in collection.problems] == [str(reference_data / DESTROYED)]


def test_only_tokyos_total_of_1980_does_not_match(collection):
    """The file's row for the 23 wards together has 37 people who are in none of them."""
    (mismatch,) = (finding.message for finding in collection.findings if finding.kind == "total_mismatch")
    assert "1980.csv: row 1070 gives a total of 11,618,281 for 13000" in mismatch
    assert "add up to 11,618,244" in mismatch


def test_prefectures_of_each_register_add_up_to_its_printed_nation(collection):
    registers = [reading for reading in collection.readings if reading.layout == "resident register by age"]
    assert len(registers) == 31
    for reading in registers:
        people = 0
        for rows in (part.rows for part in reading.parts if part.table == "population"):
            is_prefecture = pc.match_substring_regex(rows["area_code"].cast("string"), "^(0[1-9]|[1-4].)000$")
            people += pc.sum(rows["population"].filter(is_prefecture), min_count=0).as_py()
        assert people == printed_people(reading.file), reading.file


def test_destroyed_names_are_refused(reference_data):
    done = suikei("read", reference_data / DESTROYED)
    assert (done.returncode, done.stdout) == (2, "")
    assert "destroyed" in done.stderr
    assert "235 rows have 178 distinct names" in done.stderr


def test_every_town_of_takamatsu_is_projected_under_the_city(takamatsu, reference_data):
    headings, *rows = cells(reference_data / "takamatsu" / "0066_202410.xlsx")
    total_at = next(at for at, heading in enumerate(headings) if heading.lower() == "totalpopulation")
    projected = takamatsu.execute("""
        select parent_code, arg_min(population, reference_date), count(population)
        from marts.fct_projection_summary as summary inner join marts.dim_areas using (area_code)
        where summary.level = 'district' and method = 'ccr' and scenario = 'baseline'
        group by area_code, parent_code
    """).fetchall()
    assert len(projected) == 235
    assert {(parent, dates) for parent, _, dates in projected} == {("37201", 10)}
    assert sorted(base for _, base, _ in projected) == approx(sorted(float(row[total_at]) for row in rows))


def test_mergers_join_ueda_and_keep_the_nation(reference_data, tmp_path):
    old = reference_data / "originals" / "register" / "0504snen.xls"
    editions = [old, *sorted((reference_data / "register").iterdir())]
    with build_warehouse(tmp_path, [*editions, reference_data / "geography"], "+fct_population") as built:
        ueda = built.execute("""
            select sum(population) from marts.fct_population where area_code = '20203' and year(reference_date) = 2005
        """).fetchone()[0]
        nation = built.execute("""
            select sum(population) from marts.fct_population where level = 'municipality'
            group by reference_date order by reference_date
        """).fetchall()
    assert ueda == approx(sum(printed_people(old, code) for code in UEDA_BEFORE_2006), abs=1e-6)
    assert [people for (people,) in nation] == approx(list(map(printed_people, editions)), abs=1e-2)
