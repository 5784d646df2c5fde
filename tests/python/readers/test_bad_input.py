"""What is refused, and that the message says where and why."""

import datetime as dt
import gzip
import io
import zipfile

import pytest
import xlsxwriter

from readers import samples
from readers.samples import SAMPLES
from readers.saving import as_csv, as_xls, as_xlsx, changed, load, load_paths, messages, refusal, save, totals
from suikei.errors import InputError
from suikei.readers.formats import limits
from support import suikei

PEOPLE, WIDE = SAMPLES["population"], SAMPLES["own_wide"]
CHANGES = ["old_code", "new_code", "effective_date"]


def without(rows, row):
    return rows[: row - 1] + rows[row:]


def cell(layout, row, column, value):
    return changed(SAMPLES[layout], row, column, value)


BAD_ROWS = {
    "negative count": (cell("population", 4, 6, -5), 4, "negative"),
    "negative count in a workbook": (as_xls(cell("register", 7, 6, -5)), 7, "negative"),
    "no number": (cell("population", 4, 6, "many"), 4, "'many' is not a number"),
    "no number in a wide table": (as_xlsx(a=cell("own_wide", 3, 6, "#REF!x")), 3, "is not a number"),
    "not finite": (cell("population", 4, 6, "inf"), 4, "is not a number"),
    "empty count": (cell("population", 4, 6, ""), 4, "empty"),
    "empty count and no total": (cell("own_wide", 3, 6, ""), 3, "empty or hidden"),
    "overlap": ([*PEOPLE, [*PEOPLE[1][:4], 3, 4, 1]], 74, "overlaps"),
    "gap": (without(PEOPLE, 4), 4, "10 to 14 are missing"),
    "ten-year groups": (cell("population", 2, 5, 9), 2, "Give single years or the groups 0-4"),
    "no open group": (cell("population", 19, 5, 89), 19, "no open group"),
    "one sex": (PEOPLE[:19], 2, "Only male rows"),
    "unknown sex": (cell("population", 5, 3, "x"), 5, "Use one of: male, female"),
    "ambiguous date": (cell("population", 5, 2, "10/1/2019"), 5, "ambiguous"),
    "ambiguous date of districts": (samples.open_data("10/1/2019"), 2, "ambiguous"),
    "impossible date": (cell("population", 5, 2, "2019-02-30"), 5, "not a date"),
    "ambiguous decimal mark": (as_csv(cell("deaths", 2, 3, "1.234"), delimiter=";"), 2, "decimal mark is ambiguous"),
    "unquoted separator": (as_csv(WIDE).replace(b",1200,", b",1,200,", 1), 2, "more cells than there are headings"),
    "age turned into a date": (as_xlsx(a=cell("own_long", 3, 4, dt.date(2024, 3, 7))), 3, "turned into a date"),
    "heading turned into a date": (as_xlsx(a=cell("own_wide", 1, 5, dt.date(2024, 3, 7))), 1, "turned into a date"),
    "mistyped age heading": (cell("own_wide", 1, 21, "85歳異常"), 1, "is not an age"),
    "mirrored columns under spanning sexes": (
        [row[::-1] if len(row) > 1 else row for row in SAMPLES["ipss_results"]],
        3,
        "unclear which sex is where",
    ),
    "points as thousands in a workbook": (
        as_xlsx(a=[[f"{c / 1000:.3f}" if isinstance(c, int) and c > 999 else c for c in row] for row in WIDE]),
        2,
        "decimal mark is ambiguous",
    ),
    "endless name": (cell("areas", 2, 1, "郡" * 600), 2, "limit of 500 characters"),
    "wrong check digit": (cell("register", 9, 0, "011003"), 9, "check digit"),
    "register without a date": (samples.register("住民基本台帳年齢別人口"), 1, "gives no date"),
    "own table without a date": ([row[:2] + row[3:] for row in WIDE], 1, "no date column"),
    "missing column": ([row[:-1] for row in SAMPLES["survival_ratios"]], 1, "has no column survival_ratio"),
    "cycle of parents": (cell("areas", 2, 3, "02201"), None, "parents form a cycle"),
    "cycle of changes": ([CHANGES, ["A", "B", "2005-04-01"], ["B", "A", "2006-04-01"]], None, "form a cycle"),
    "shares above one": (cell("area_changes", 2, 3, 0.5), 2, "add up to 1.25"),
    "period that ends first": (cell("deaths", 2, 2, "2010-10-01"), 2, "not after its start"),
    "negative rate": (cell("mortality", 3, 4, -0.1), 3, "below zero"),
    "probability above one": (cell("life_table", 9, 3, 1.5), 9, "above one"),
    "gap in mortality": (without(SAMPLES["mortality"], 4), 4, "gap in the ages"),
    "deaths above the population": (cell("cohort_deaths", 3, 7, 2501), 3, "above the population"),
    "survival above one": (cell("survival_ratios", 3, 5, 1.01), 3, "outside 0 to 1"),
    "missing step": (without(SAMPLES["survival_ratios"], 3), 3, "age_at_end 10 is missing"),
    "missing last step": (without(SAMPLES["migration_rates"], 4), 3, "the other sex reaches 15"),
    "negative change ratio": (cell("change_ratios", 2, 4, -1), 2, "outside 0"),
    "unknown lever": (cell("scenarios", 2, 2, "luck"), 2, "Use one of: total_fertility_rate"),
    "impossible value": (cell("scenarios", 2, 3, -1), 2, "Give a value from 0 to 10"),
    "reserved name": (cell("scenarios", 2, 0, "baseline"), 2, "kept for the scenario with no change"),
}


@pytest.mark.parametrize(("content", "row", "cause"), BAD_ROWS.values(), ids=BAD_ROWS)
def test_bad_row_is_named(tmp_path, content, row, cause):
    first = refusal(tmp_path, content).splitlines()[0]
    assert first.startswith(str(tmp_path / "1.csv"))
    assert f"row {f'{row}:' if row else ''}" in first
    assert cause in first


def test_scenario_for_an_unknown_area_lists_the_choices(tmp_path):
    message = refusal(tmp_path, PEOPLE, cell("scenarios", 2, 1, "02209"))
    assert "row 2: The scenario names the unknown area 02209. Use one of: 00000, 02000, 02201, 02202" in message


def far_cell(row, column):
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream) as book:
        sheet = book.add_worksheet()
        sheet.write(0, 0, "area_code")
        sheet.write(row, column, 1)
    return stream.getvalue()


# An encrypted workbook is a compound file with this stream in it.
ENCRYPTED = as_xls([["a"]]).replace("Workbook".encode("utf-16-le") + bytes(16), "EncryptedPackage".encode("utf-16-le"))
BAD_FILES = {
    "truncated xlsx": (as_xlsx(a=PEOPLE)[:-200], "truncated or damaged"),
    "truncated xls": (as_xls(PEOPLE)[:3000], "truncated or damaged"),
    "truncated gzip": (gzip.compress(as_csv(PEOPLE))[:-20], "truncated or damaged"),
    "truncated Parquet": (b"PAR1" + bytes(50), "truncated or damaged"),
    "encrypted": (ENCRYPTED, "encrypted"),
    "empty": (b"", "empty"),
    "unknown layout": (b"a,b\n1,2\n", "unknown layout"),
    "too many columns": (far_cell(0, 5000), "limit of 2,000 columns"),
    "a cell in the last corner": (far_cell(1_048_575, 16_383), "limit of 2,000 columns"),
    "too many columns of text": (as_csv([row + ["x"] * 3000 for row in PEOPLE]), "limit of 2,000 columns"),
}


@pytest.mark.parametrize(("content", "cause"), BAD_FILES.values(), ids=BAD_FILES)
def test_bad_file_is_named(tmp_path, content, cause):
    path = tmp_path / "book.xls"
    path.write_bytes(content)
    with pytest.raises(InputError, match=f"book.xls.*{cause}"):
        load_paths(tmp_path, [path])


def test_limits_on_size(tmp_path, monkeypatch):
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as members:
        members.writestr("a.csv", b"0" * 50_000)
    monkeypatch.setattr(limits, "FILE_BYTES", 5000)
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 10_000)
    monkeypatch.setattr(limits, "ROWS", 50)
    lines = refusal(tmp_path, b"0" * 6000, archive.getvalue(), gzip.compress(b"0" * 50_000), PEOPLE).splitlines()
    causes = ["5,000 bytes.", "10,000 bytes when unpacked", "10,000 bytes when unpacked", "50 rows"]
    assert [cause in line for cause, line in zip(causes, lines, strict=True)] == [True] * 4


def test_files_that_disagree_are_both_named(tmp_path):
    message = refusal(tmp_path, PEOPLE, changed(WIDE, 3, 5, 999))
    assert f"2.csv, row 3: It disagrees with {tmp_path / '1.csv'}, row 21: population is 999 here and 301" in message


def test_the_same_figures_count_once(tmp_path):
    frames = load(tmp_path, PEOPLE, PEOPLE, WIDE)
    assert totals(frames, "area_code") == {"02201": 37818, "02202": 41418}
    assert len(messages(frames, "repeated_file")) == len(messages(frames, "repeated_rows")) == 1


def test_finer_ages_win_if_they_agree(tmp_path):
    def single_years(each):
        return [PEOPLE[0], *([*PEOPLE[1][:4], age, age, each] for age in range(5))]

    youngest = load(tmp_path, PEOPLE, single_years(40))["population"].query("area_code == '02201' and age_from < 5")
    assert sorted(youngest.population) == [40] * 5 + [201]
    assert "has 200 people here, and its parts there add up to 205" in refusal(tmp_path, PEOPLE, single_years(41))


def test_a_count_restated_after_a_merger_replaces_the_older_one(tmp_path):
    restated = [
        WIDE[0],
        *([*row[:4], *profile] for row, profile in zip(WIDE[1:3], samples.by_sex(1, 2)[1:], strict=True)),
    ]
    frames = load(tmp_path, PEOPLE, restated, [CHANGES, ["02202", "02201", "2021-04-01"]])
    assert totals(frames, "area_code") == {"02201": 37818 + 41418}
    assert "disagrees" in refusal(tmp_path, PEOPLE, restated)


def test_errors_of_every_kind_are_listed_at_once(tmp_path):
    table = changed(changed(PEOPLE, 4, 6, "many"), 6, 6, -1)
    own = changed(changed(changed(SAMPLES["own_long"], 3, 2, "soon"), 5, 4, "old"), 7, 5, "x1")
    overlapping = [PEOPLE[0], *(["other", *row[1:]] for row in PEOPLE[1:]), ["other", *PEOPLE[1][1:4], 3, 4, 1]]
    lines = refusal(tmp_path, table, own, overlapping).replace(f"{tmp_path}/", "").splitlines()
    assert sorted(line.split(":")[0] for line in lines) == [
        *("1.csv, row 4", "1.csv, row 6", "2.csv, row 3", "2.csv, row 5", "2.csv, row 7", "3.csv, row 74")
    ]


def test_workbooks_after_a_damaged_one_are_read(tmp_path):
    lines = refusal(tmp_path, as_xls(PEOPLE)[:3000], as_xlsx(a=cell("deaths", 2, 3, -1))).splitlines()
    assert ["damaged" in lines[0], "negative" in lines[1]] == [True, True]


def test_command_lists_every_error_at_once(tmp_path):
    paths = save(tmp_path, cell("population", 4, 6, -5), cell("deaths", 2, 3, "x"), SAMPLES["areas"])
    done = suikei("read", *paths, tmp_path / "absent")
    assert done.returncode == 2
    assert "3.csv: areas table; 2 rows" in done.stdout
    assert all(part in done.stderr for part in ("1.csv, row 4", "2.csv, row 2", "absent: There is no such file"))
    assert "Traceback" not in done.stderr


def test_command_prints_a_table_sorted(tmp_path):
    done = suikei("read", *save(tmp_path, [PEOPLE[0], *PEOPLE[:0:-1]]), "--table", "population")
    assert done.stdout.splitlines()[:3] == [
        "series,basis,area_code,reference_date,sex,age_from,age_to,population",
        "own,observed,02201,2019-10-01,female,0,4,201",
        "own,observed,02201,2019-10-01,female,5,9,301",
    ]
