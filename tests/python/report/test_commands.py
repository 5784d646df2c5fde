"""What `report` and `export` do with bad arguments, and with more areas than a page holds."""

import json
import re
import shutil

import duckdb
import pytest

from suikei.report import content, scope

both_commands = pytest.mark.parametrize("words", [["report"], ["export", "--format", "csv"]], ids=["report", "export"])


def embedded(page):
    return json.loads(re.search(r'type="application/json">(.*?)</script>', page.read_text(encoding="utf-8"))[1])


@both_commands
def test_what_is_no_warehouse_gets_a_plain_message(command, words, tmp_path):
    with duckdb.connect(tmp_path / "other.duckdb") as other:
        other.execute("create table orders (id integer)")
    (tmp_path / "text.duckdb").write_text("a,b\n")
    for name, cause in (("none", "no warehouse here"), ("other", "not a suikei"), ("text", "not a suikei")):
        status, printed = command(*words, tmp_path / f"{name}.duckdb", "--out", tmp_path / "out")
        assert (status, cause in printed) == (2, True)
    assert not (tmp_path / "out").exists()


@both_commands
@pytest.mark.parametrize(
    ("given", "nearest"),
    [
        ("0", "00000"),
        ("202037", "20203"),
        ("92", "92000"),
        ("武石", "20203-takeshi"),
        ("20230", "20203"),
        ("' or 1=1", ""),
    ],
)
def test_an_unknown_area_gets_the_nearest_matches(command, words, demo_path, tmp_path, given, nearest):
    status, printed = command(*words, demo_path, "--area", given, "--out", tmp_path / "out")
    assert status == 2
    assert f"The nearest are: {nearest}" in printed
    assert list(tmp_path.iterdir()) == []


def test_no_output_replaces_a_warehouse_or_an_input(command, demo_path, demo, edited_demo, tmp_path):
    [(source,)] = demo.sql("select file from marts.dim_sources where file like '%simulated_areas.csv'").fetchall()
    renamed = edited_demo(("update marts.dim_sources set file = 'in/dim_areas.csv' where file = ?", [source]))
    shutil.copy(demo_path.parent / "demo" / "simulated_areas.csv", tmp_path / "dim_areas.csv")
    shutil.copy(demo_path, tmp_path / "warehouse.html")
    (tmp_path / "link.html").symlink_to(tmp_path / "warehouse.html")
    (tmp_path / "map.html").write_text("{}")
    (tmp_path / "notes.txt").write_text("mine")
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    for arguments in (
        ["report", tmp_path / "warehouse.html", "--out", tmp_path / "link.html"],
        ["report", demo_path, "--out", tmp_path / "warehouse.html"],
        ["report", demo_path, "--boundaries", tmp_path / "map.html", "--out", tmp_path / "map.html"],
        ["report", demo_path, "--out", tmp_path / "notes.txt"],
        ["report", demo_path, "--out", tmp_path],
        ["export", renamed, "--format", "csv", "--out", tmp_path],
        ["export", demo_path, "--format", "csv", "--out", tmp_path / "notes.txt"],
    ):
        status, printed = command(*arguments)
        assert (status, "--out" in printed) == (2, True), arguments
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


SQUARE = {"type": "Polygon", "coordinates": [[[0, 0], [1, 0], [1, 1], [0, 0]]]}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (None, "cannot be read"),
        ("code,name", "neither GeoJSON nor TopoJSON"),
        ("[1]", "neither GeoJSON nor TopoJSON"),
        ('{"type": "Topology", "objects": {"a": {"type": "Polygon", "arcs": [[5]]}}, "arcs": []}', "neither GeoJSON"),
        ('{"type": "FeatureCollection", "features": []}', "no polygons"),
        (json.dumps({"type": "Feature", "properties": {"code": "x"}, "geometry": SQUARE}), "area_code as a property"),
    ],
)
def test_bad_boundaries_are_named(command, demo_path, tmp_path, text, cause):
    if text:
        (tmp_path / "map.json").write_text(text)
    status, printed = command("report", demo_path, "--boundaries", tmp_path / "map.json", "--out", tmp_path / "r.html")
    assert (status, cause in printed, "map.json" in printed) == (2, True, True)


def test_a_page_keeps_whole_levels_and_says_what_it_leaves_out(command, demo_path, tmp_path, monkeypatch):
    monkeypatch.setattr(scope, "MAX_FULL_AREAS", 10)
    monkeypatch.setattr(scope, "MAX_AREAS", 70)
    _, printed = command("report", demo_path, "--area", "00000", "--out", tmp_path / "r.html")
    assert {(area["level"], area["detail"]) for area in embedded(tmp_path / "r.html")["areas"]} == {
        ("nation", "full"),
        ("prefecture", "full"),
        ("municipality", "brief"),
    }
    # 58 municipalities; 4 wards and 12 districts.
    assert re.findall(r"small: (\d+)", printed) == ["58", "16"]


def test_a_page_too_large_keeps_the_named_area_in_full(command, demo_path, tmp_path, monkeypatch):
    monkeypatch.setattr(content, "MAX_BYTES", 1)
    command("report", demo_path, "--area", "92201", "--out", tmp_path / "r.html")
    areas = embedded(tmp_path / "r.html")["areas"]
    assert [area["code"] for area in areas if "pyramid" in area["rows"]] == ["92201"]
    assert all("totals" in area["rows"] for area in areas)


def test_messages_lose_the_folders_of_the_inputs(command, edited_demo, tmp_path):
    path = edited_demo("""
        insert into marts.dim_sources (file, layout) values ('/home/a b/secret/x.csv', 'input table');
        insert into marts.fct_data_findings (severity, kind, message)
        values ('warning', 'file_skipped', '/home/a b/secret/y.pdf: skipped')""")
    command("report", path, "--area", "20203", "--out", tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert '"y.pdf: skipped"' in page
    assert "secret" not in page
