"""What a file does not say comes from `file_notes`, or from its name, and `suikei read` shows the result."""

import csv
import datetime as dt

import pytest

from readers.saving import as_csv, as_xlsx
from readers.town_halls import (
    CITY,
    CITY_NAME,
    DATE,
    DATES,
    FIVE_YEARS,
    Read,
    five_years,
    group,
    listing,
    place,
    upright,
)
from suikei.cli import main
from suikei.readers.parsing import file_names

HON, SHIN = place("本町", 2000), place("新町", 900)
WHOLE = group(f"{CITY_NAME}計", HON, SHIN)
UNDATED = listing(WHOLE, HON, SHIN, title="町別人口")
APRIL = dt.date(2020, 4, 1)


def test_the_row_that_a_refusal_prints_mends_the_file(tmp_path):
    problems = Read(tmp_path, {"town2004.csv": UNDATED}, notes=()).problems
    row, headings = problems.split("`")[1::2]
    assert row == f"town2004.csv,2004-10-01,,,{CITY_NAME},,"
    files = {"town2004.csv": UNDATED, "mine.csv": f"{headings}\n{row}\n".encode()}
    assert Read(tmp_path, files, notes=()).people("area_code")[CITY_NAME] == WHOLE.people.sum()


def test_a_table_that_names_no_area_is_refused_until_a_note_does(tmp_path):
    files = {"ages.csv": upright(HON, DATES[0])}
    assert "no caption names it. Check the row `ages.csv,,CODE,,,,`" in Read(tmp_path, files, notes=()).problems
    for note, area in (
        ((CITY,), (f"districts_{CITY}", CITY)),
        ((CITY, "", "本町"), (f"districts_{CITY}", f"{CITY}-本町")),
        (("", "A1", "本町", "", "mine"), ("mine", "A1")),
    ):
        assert Read(tmp_path, files, [("ages.csv", "", *note)]).people("series", "area_code") == {
            area: HON.people.sum()
        }


def test_a_name_goes_before_a_glob_and_blanks_are_filled_from_it(tmp_path):
    files = {"a.csv": UNDATED, "b[1].csv": UNDATED[:-1] + UNDATED[-1:] + [[]]}
    read = Read(tmp_path, files, [("*.csv", DATE, CITY), ("b[1].csv", "2015-04-01"), ("c.csv", DATE)])
    assert {key for key in read.people("area_code", "reference_date") if key[0] == CITY} == {
        (CITY, APRIL),
        (CITY, dt.date(2015, 4, 1)),
    }
    assert "no input is named c.csv" in read.message("note_unused")


def test_a_note_wins_over_the_file_with_a_warning(tmp_path):
    read = Read(tmp_path, listing(HON), [("table.csv", "2020-03-31", CITY)])
    assert list(read.people("reference_date")) == [dt.date(2020, 3, 31)]
    assert "gives the date 2020-03-31, and the file 2020-04-01" in read.message("note_differs")
    assert not Read(tmp_path, listing(HON, title="令和2年"), [("table.csv", DATE, CITY)]).warnings


def test_a_note_picks_one_of_a_files_dates_and_cannot_merge_them(tmp_path):
    book = as_xlsx(a=listing(HON), b=listing(SHIN, title="平成27年4月1日現在"))
    assert Read(tmp_path, book, [("table.csv", DATE, CITY)]).people("reference_date") == {APRIL: HON.people.sum()}
    assert "none of the file's 2 dates" in Read(tmp_path, book, [("table.csv", "2010-04-01")]).problems


def test_a_note_gives_an_input_table_another_series(tmp_path):
    rows = [
        ["series", "area_code", "reference_date", "sex", "age_from", "age_to", "population"],
        ["a", CITY, DATE, "male", 0, "", 5],
    ]
    read = Read(tmp_path, rows, [("table.csv", "", "", "", "", "", "b")])
    assert (read.people("series"), read.warnings) == ({"b": 5}, {"note_differs"})


def test_a_file_for_each_sex(tmp_path):
    men, women = ([[DATES[0]], ["町名", *FIVE_YEARS], ["本町", *five_years(counts)]] for counts in HON.people)
    people = {"male": HON.people[0].sum(), "female": HON.people[1].sum()}
    notes = [("1.csv", "", CITY, "", "", "男"), ("2.csv", "", CITY, "", "", "female")]
    assert Read(tmp_path, {"1.csv": men, "2.csv": women}, notes).people("sex") == people
    read = Read(tmp_path, {"人口_男.csv": men, "women2020.csv": women})
    assert (read.people("sex"), read.warnings) == (people, {"sex_from_name"})


@pytest.mark.parametrize(
    "name", ["20200401.csv", "jinko_2020-04-01.csv", "r2_4_1.csv", "R020401.csv", "令和２年４月１日.csv"]
)
def test_a_date_that_a_name_gives_in_one_way_only_is_used(tmp_path, name):
    read = Read(tmp_path, {name: UNDATED})
    assert list(read.people("reference_date")) == [APRIL]
    assert "2020-04-01 is taken from its name" in read.message("date_from_name")


@pytest.mark.parametrize(
    ("name", "guess"),
    [
        ("ward1609.csv", "2016-09-30"),
        ("jinko202004.csv", "2020-04-01"),
        ("200401.csv", "2004-01-01"),
        ("h2710.xls", "2015-10-01"),
        ("20190401_20200401.csv", "None"),
        ("table.csv", "None"),
    ],
)
def test_any_other_date_in_a_name_is_only_a_guess(name, guess):
    assert file_names.certain_date(name) is None
    assert str(file_names.likely_date(name)) == guess


def test_drafted_notes_and_what_read_then_shows(tmp_path, capsys):
    folder = tmp_path / "in"
    folder.mkdir()
    (folder / "ward2009.csv").write_bytes(as_csv(listing(WHOLE, HON, SHIN, title="")))
    (folder / "areas.csv").write_bytes(
        as_csv([["area_code", "area_name", "level", "parent_code"], [CITY, CITY_NAME, "municipality", ""]])
    )
    assert main(["read", str(folder), "--draft-notes"]) == 0
    draft = capsys.readouterr().out
    assert [list(row.values())[:3] for row in csv.DictReader(draft.splitlines())] == [
        ["ward2009.csv", "2009-10-01", CITY]
    ]
    (folder / "notes.csv").write_text(draft, encoding="utf-8")
    assert main(["read", str(folder)]) == 0
    assert capsys.readouterr().out.splitlines()[-6:] == [
        f"  series  districts_{CITY}",
        "  dates   2009-10-01",
        f"  areas   1 municipality: {CITY_NAME} ({CITY})",
        "          2 districts: 新町, 本町",
        "  ages    five-year groups to 100 and over, by sex",
        f"  people  {WHOLE.people.sum():,} read, {WHOLE.people.sum():,} printed",
    ]
