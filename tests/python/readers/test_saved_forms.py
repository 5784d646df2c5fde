"""However a table is saved or typed, it gives the same rows as the clean file."""

import datetime as dt
import gzip
import io
import re
import zipfile

import pandas as pd
import pytest

from readers import samples
from readers.samples import SAMPLES
from readers.saving import as_csv, as_xls, as_xlsx, load_paths, messages, rows_read, save

FULL_WIDTH = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}


def each_cell(rows, change):
    return [[change(cell) for cell in row] for row in rows]


def replaced(rows, **spellings):
    return each_cell(rows, lambda cell: spellings.get(cell, cell))


def codes_as_numbers(cell):
    return int(cell) if isinstance(cell, str) and re.fullmatch("[0-9]+", cell) else cell


FORMS = {
    "cp932": lambda rows: as_csv(rows, "cp932"),
    "utf-8 with a mark": lambda rows: as_csv(rows, "utf-8-sig"),
    "utf-16": lambda rows: as_csv(rows, "utf-16", delimiter="\t"),
    "tabs": lambda rows: as_csv(rows, delimiter="\t", lineterminator="\n"),
    "semicolons": lambda rows: as_csv(rows, delimiter=";"),
    "all quoted": lambda rows: as_csv(rows, quoting=1),
    "gzip": lambda rows: gzip.compress(as_csv(rows)),
    "title rows": lambda rows: [["企画課 資料"], [], *rows],
    "empty rows": lambda rows: [*rows[:-1], [], [""] * len(rows[-1]), rows[-1], [], []],
    "footnotes": lambda rows: [*rows, [], ["注1）四捨五入していない。"], ["資料：", "企画課"], ["Checked by hand"]],
    "empty first column": lambda rows: [["", *row] for row in rows],
    "stray spaces": lambda rows: each_cell(rows, lambda cell: f" {cell}　"),
    "full width": lambda rows: each_cell(rows, lambda cell: str(cell).translate(FULL_WIDTH)),
    "thousands separators": lambda rows: each_cell(
        rows, lambda cell: f"{cell:,}" if isinstance(cell, int) and cell > 2300 else cell
    ),
    "whole numbers with a point": lambda rows: each_cell(
        rows, lambda cell: float(cell) if isinstance(cell, int) else cell
    ),
    "lost leading zeros": lambda rows: each_cell(rows, codes_as_numbers),
    "xlsx with several sheets": lambda rows: as_xlsx(
        cover=[["表紙"]], table=each_cell(rows, codes_as_numbers), empty=[]
    ),
    "xls": as_xls,
}


@pytest.mark.parametrize("layout", SAMPLES)
def test_every_layout_in_every_form(tmp_path, layout):
    clean = rows_read(tmp_path, SAMPLES[layout])
    assert clean
    for form, saved in FORMS.items():
        assert rows_read(tmp_path, saved(SAMPLES[layout])) == clean, form


@pytest.mark.parametrize("layout", samples.tidy_tables())
def test_input_tables_in_parquet(tmp_path, layout):
    headings, *rows = each_cell(SAMPLES[layout], lambda cell: None if cell == "" else cell)
    frame = pd.DataFrame(rows, columns=headings)
    frame = frame.astype({name: "datetime64[ns]" for name in headings if re.search("date|period", name)})
    assert rows_read(tmp_path, frame.to_parquet()) == rows_read(tmp_path, SAMPLES[layout])


@pytest.mark.parametrize("layout", ["population", "own_long", "own_wide", "takamatsu", "small_areas", "cohort_deaths"])
def test_any_letter_case(tmp_path, layout):
    shouted = each_cell(SAMPLES[layout], lambda cell: cell if cell == "own" else str(cell).swapcase())
    assert rows_read(tmp_path, shouted) == rows_read(tmp_path, SAMPLES[layout])


@pytest.mark.parametrize("layout", ["population", "own_long", "own_wide"])
def test_spellings_of_sex_date_and_code(tmp_path, layout):
    rows = SAMPLES[layout]
    clean = rows_read(tmp_path, rows)
    dates = ["令和元年１０月１日", "R1.10.1", "令和1年10月1日現在", "2019/10/1", "20191001", 43739, "令和元年"]
    changes = [{"2019-10-01": date} for date in dates]
    changes += [{"male": "男", "female": "女"}, {"male": "M", "female": "F"}]
    changes += [{"02201": "022012", "02202": "022021"}, {"02201": 22012, "02202": 22021}]
    for change in changes:
        assert rows_read(tmp_path, replaced(rows, **change)) == clean, change
    assert rows_read(tmp_path, as_xlsx(a=replaced(rows, **{"2019-10-01": dt.date(2019, 10, 1)}))) == clean


@pytest.mark.parametrize("layout", ["own_long", "own_wide"])
def test_spellings_of_ages(tmp_path, layout):
    clean = rows_read(tmp_path, SAMPLES[layout])
    for closed, top in [
        ("{}-{}", "85+"),
        ("{}歳～{}歳", "85歳～"),
        ("{} to {} years", "85 and over"),
        ("{}〜{}才", "85以上"),
    ]:
        labels = [closed.format(age, age + 4) for age in range(0, 85, 5)] + [top]
        spelled = replaced(SAMPLES[layout], **dict(zip(samples.GROUPS, labels, strict=True)))
        assert rows_read(tmp_path, spelled) == clean, closed
    dated = replaced(SAMPLES[layout], **{"5～9歳": dt.date(2024, 5, 9), "10～14歳": dt.date(2024, 10, 14)})
    assert rows_read(tmp_path, as_xlsx(a=dated)) == clean


def test_decimal_commas(tmp_path):
    rows = SAMPLES["survival_ratios"]
    saved = as_csv(each_cell(rows, lambda cell: str(cell).replace(".", ",")), delimiter=";")
    assert rows_read(tmp_path, saved) == rows_read(tmp_path, rows)


def test_shapes_of_a_users_table(tmp_path):
    """Long and wide, with the sexes in rows, columns or sheets, and the date in a column or the title."""
    wide = samples.own_wide()
    ages, pairs = samples.GROUPS, list(zip(wide[1::2], wide[2::2], strict=True))
    keys, side_by_side = wide[0][:3], [[*men[:3], *men[4:], *women[4:]] for men, women in pairs]
    interleaved = [
        [*men[:3], *(n for pair in zip(men[4:], women[4:], strict=True) for n in pair)] for men, women in pairs
    ]
    long = [[*men[:3], *cells] for men, women in pairs for cells in zip(ages, men[4:], women[4:], strict=True)]
    sheets = {sex: [keys + ages, *(row[:3] + row[4:] for row in wide[nth::2])] for nth, sex in enumerate("男女", 1)}
    shapes = {
        "long": samples.own_long(),
        "tidy without a series": [row[1:] for row in samples.population()],
        "sex in each heading": [keys + [f"{sex}_{age}" for sex in ("male", "female") for age in ages], *side_by_side],
        "sex above": [["", "", "", "男", *[""] * 17, "女"], keys + ages * 2, *side_by_side],
        "sex below": [keys + [cell for age in ages for cell in (age, "")], ["", "", "", *"男女" * 18], *interleaved],
        "a column for each sex": [[*keys, "年齢", "男", "女"], *long],
        "a sheet for each sex": as_xlsx(**sheets),
        "date in the title": [["令和元年10月1日現在"], *(row[:2] + row[3:] for row in wide)],
        "merged cells": [wide[0], *(row for men, women in pairs for row in (men, ["", "", "", *women[3:]]))],
        "a row of totals": [*wide, ["", "合計", "2019-10-01", "男", *samples.by_sex(1, 2)[1]]],
    }
    clean = rows_read(tmp_path, samples.population())["population"]
    for shape, content in [("wide", wide), *shapes.items()]:
        assert rows_read(tmp_path, content)["population"] == clean, shape


def test_folders_and_archives(tmp_path):
    folder = tmp_path / "in"
    save(folder / "deep" / "er", SAMPLES["deaths"])
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as members:
        members.writestr("統計/人口.xlsx", as_xlsx(a=SAMPLES["population"]))
        members.writestr("__MACOSX/._人口.xlsx", b"\0\5\26")
    (folder / "a.zip").write_bytes(archive.getvalue())
    for name in ("~$人口.xlsx", ".DS_Store", "Thumbs.db", ".~lock.a.csv#"):
        (folder / name).write_bytes(b"\0\1")
    (folder / "readme.txt").write_text("Downloaded in spring.")

    frames = load_paths(tmp_path, [folder])

    assert frames["sources"].file.tolist() == [f"{folder}/a.zip/統計/人口.xlsx", f"{folder}/deep/er/1.csv"]
    assert frames["sources"].rows.tolist() == [72, 1]
    assert messages(frames, "file_skipped") == [f"{folder}/readme.txt: skipped, as it is in no known layout."]
    assert len(frames["findings"]) == 1
