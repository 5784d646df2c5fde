"""Each export, read back by another library, against its mart."""

import codecs
import csv

import openpyxl
import pandas as pd
import pytest
from python_calamine import CalamineWorkbook

from suikei.export import workbook

BY_AGE = {"fct_population": "population", "fct_population_projection": "projection"}
AREAS = [word for code in ("00000", "20203", "92319") for word in ("--area", code)]
CHOSEN = "coalesce(area_code, '00000') in ('00000', '20203', '20203-takeshi', '92319')"


@pytest.fixture(scope="module")
def loose_path(edited_demo):
    """With the prefectures cut loose, the nation brings a code of zeros without bringing every area."""
    return edited_demo("update marts.dim_areas set parent_code = null where level = 'prefecture'")


def marts_of(connection, where="true"):
    names = connection.sql("select table_name from duckdb_tables() where schema_name = 'marts'").fetchall()
    assert len(names) > 30
    relations = {name: connection.sql(f"from marts.{name}") for (name,) in names}
    return {name: rows.filter(where) if "area_code" in rows.columns else rows for name, rows in relations.items()}


def assert_same(read, mart, **options):
    """Equal but for the order of rows, once what was read has the mart's types. Text must be text already."""
    expected = mart.df()
    assert list(read.columns) == mart.columns
    for name, kind in zip(mart.columns, map(str, mart.types), strict=True):
        for frame in (read, expected):
            if kind == "DATE":
                frame[name] = pd.to_datetime(frame[name]).astype("datetime64[s]")
            elif kind == "VARCHAR":
                frame[name] = frame[name].astype(object).where(frame[name].notna(), "")
            else:
                frame[name] = frame[name].astype("Float64")
    order = sorted(mart.columns, key=lambda name: mart.types[mart.columns.index(name)] == "DOUBLE")
    frames = (frame.sort_values(order, ignore_index=True) for frame in (read, expected))
    pd.testing.assert_frame_equal(*frames, **options or {"check_exact": True})


def test_parquet_equals_the_marts(command, demo_path, demo, tmp_path):
    assert command("export", demo_path, "--format", "parquet", "--out", tmp_path)[0] == 0
    marts = marts_of(demo)
    assert {path.name for path in tmp_path.iterdir()} == {f"{name}.parquet" for name in marts} | {"SOURCES.txt"}
    for name, mart in marts.items():
        assert_same(pd.read_parquet(tmp_path / f"{name}.parquet"), mart)


def test_csv_equals_the_marts(command, loose_path, demo, tmp_path):
    assert command("export", loose_path, "--format", "csv", *AREAS, "--out", tmp_path)[0] == 0
    for name, mart in marts_of(demo, CHOSEN).items():
        path = tmp_path / f"{name}.csv"
        assert path.read_bytes().startswith(codecs.BOM_UTF8)
        text = {column: str for column, kind in zip(mart.columns, mart.types, strict=True) if kind == "VARCHAR"}
        read = pd.read_csv(path, dtype=text, keep_default_na=False, na_values=[""])
        for column in text:
            read[column] = read[column].str.removeprefix("'")
        assert_same(read, mart, rtol=1e-14)
    assert '"00000","模擬国 (simulated)"' in (tmp_path / "dim_areas.csv").read_text(encoding="utf-8")


def test_the_workbook_equals_the_marts(command, loose_path, demo, tmp_path):
    assert command("export", loose_path, "--format", "xlsx", *AREAS, "--out", tmp_path)[0] == 0
    book = CalamineWorkbook.from_path(tmp_path / "suikei.xlsx")

    def sheet(name):
        headings, *rows = book.get_sheet_by_name(name).to_python()
        return pd.DataFrame([[None if cell == "" else cell for cell in row] for row in rows], columns=headings)

    for name, mart in marts_of(demo, CHOSEN).items():
        if name == "dim_areas":
            assert list(sheet(name)["area_code"]) == ["00000", "20203", "20203-takeshi", "92319"]
        if name not in book.sheet_names and any(part in name for part in ("_band_", "_zone_", "_yearly_")):
            assert len(mart.df()) > workbook.REPEATED_ROWS
            continue
        if name not in BY_AGE:
            assert_same(sheet(name), mart, rtol=1e-14)
            continue
        parts = []
        for title in (title for title in book.sheet_names if title.startswith(f"{BY_AGE[name]} ")):
            wide = sheet(title).assign(series=title.split()[1])
            labels = [column for column in wide if not column[0].isdigit()]
            parts.append(wide.melt(labels, var_name="reference_date", value_name="population").dropna())
        long = pd.concat(parts)
        keys = [key for key in ("series", "method", "scenario", "area_code", "reference_date") if key in long]
        is_total = long[["sex", "age"]] == "total"
        totals = mart.aggregate(f"{', '.join(keys)}, sum(population) as population")
        assert_same(long[is_total.all(axis=1)][totals.columns], totals, rtol=1e-12)
        ages = "if(age_to is null, age_from || '+', age_from || '-' || age_to) as age"
        ages = mart.project(f"{', '.join(keys)}, sex, {ages}, population")
        assert_same(long[~is_total.any(axis=1)][ages.columns], ages, rtol=1e-14)
    notes = str(book.get_sheet_by_name("notes").to_python())
    assert all(words in notes for words in ("模擬データ", "simulated", "Double counting", "加工", "processing"))


def test_names_are_no_formulas_in_csv(command, hostile_path, hostile_names, tmp_path):
    assert command("export", hostile_path, "--format", "csv", "--area", "92000", "--out", tmp_path)[0] == 0
    with (tmp_path / "dim_areas.csv").open(encoding="utf-8-sig", newline="") as stream:
        names = {row["area_code"]: row["area_name"] for row in csv.DictReader(stream)}
    for code, name in hostile_names.items():
        assert names[code] == (name if name.startswith("<") else f"'{name}")


def test_names_are_no_formulas_in_a_workbook(command, hostile_path, hostile_names, hostile_series, tmp_path):
    areas = [word for code in hostile_names for word in ("--area", code)]
    assert command("export", hostile_path, "--format", "xlsx", *areas, "--out", tmp_path)[0] == 0
    book = openpyxl.load_workbook(tmp_path / "suikei.xlsx", read_only=True)
    rows = list(book["dim_areas"].iter_rows(min_row=2, max_col=2))
    assert {code.value: name.value for code, name in rows} == hostile_names
    assert {cell.data_type for row in rows for cell in row} == {"s"}
    assert (hostile_series, "s") in [
        (cell.value, cell.data_type) for (cell,) in book["dim_series"].iter_rows(max_col=1)
    ]
    [projection] = [page for page in book if page.title.startswith("projection _x")]
    assert projection["B2"].value == hostile_names["92202"]


@pytest.mark.parametrize(("limit", "table"), [(100, "fct_projection_summary"), (7000, "projection simulated_census")])
def test_a_table_too_long_for_a_sheet_is_refused(command, edited_demo, tmp_path, monkeypatch, limit, table):
    monkeypatch.setattr(workbook, "SHEET_ROWS", limit)
    path = edited_demo(
        "delete from marts.fct_projection_comparison; delete from marts.fct_projected_deaths",
        "delete from marts.fct_survival_ratios; delete from marts.fct_life_tables",
        "delete from marts.fct_projected_demand",
    )
    status, printed = command("export", path, "--format", "xlsx", "--area", "92201", "--out", tmp_path)
    assert status == 2
    assert f"{table} has" in printed
    assert "--area" in printed
    assert list(tmp_path.iterdir()) == []
