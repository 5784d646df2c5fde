"""What differs on Windows, brought about on any system."""

import codecs
import os
from pathlib import Path

import pytest

from inputs.tables import population
from readers.saving import as_csv, load_paths
from suikei import shell
from suikei.cli import main
from suikei.commands import build, saving
from suikei.errors import BuildError, InputError
from suikei.warehouse import plugin
from suikei.warehouse.publishing import publish
from suikei.warehouse.staged_files import staged_files
from suikei.warehouse.summary import Summary


@pytest.fixture
def folder(tmp_path):
    folder = tmp_path / "資料 [1]"
    folder.mkdir()
    for name, code in (("a.csv", "本町"), ("b.csv", "新町"), ("c.txt", "元町"), ("~$a.csv", "横町")):
        (folder / name).write_bytes(as_csv(population(code)))
    return folder


def test_patterns_are_expanded_without_a_shell(folder, tmp_path):
    for pattern in (folder / "*.csv", folder / "?.csv", tmp_path / "**" / "[ab].csv"):
        assert set(load_paths(tmp_path, [pattern])["population"].area_code) == {"本町", "新町"}
    with pytest.raises(InputError, match="no such file"):
        load_paths(tmp_path, [folder / "*.xls"])


@pytest.mark.parametrize(
    ("platform", "path", "word"),
    [
        ("win32", r"C:\推計\suikei.duckdb", r"C:\推計\suikei.duckdb"),
        ("win32", r"C:\My Data\R&D.duckdb", r'"C:\My Data\R&D.duckdb"'),
        ("linux", "my data/a.duckdb", "'my data/a.duckdb'"),
    ],
)
def test_a_printed_command_suits_the_systems_shells(monkeypatch, platform, path, word):
    monkeypatch.setattr(shell, "sys", type("System", (), {"platform": platform}))
    assert f"suikei report {word}:" in str(Summary("built", path, False, [], [], [], []))


def test_a_table_is_saved_with_the_mark_that_excel_needs(folder, tmp_path):
    command = ["read", str(folder / "a.csv"), "--table", "population", "--out", str(out := tmp_path / "people.csv")]
    assert main(command) == 0
    assert out.read_bytes().startswith(codecs.BOM_UTF8 + b"series,")
    assert "本町" in out.read_text("utf-8")
    out.write_text("corrected by hand")
    assert (main(command), out.read_text()) == (2, "corrected by hand")


def test_so_is_a_table_that_is_redirected_to_a_file(tmp_path, monkeypatch):
    with (tmp_path / "people.csv").open("w", encoding="utf-8") as stream:
        monkeypatch.setattr(saving, "sys", type("System", (), {"platform": "win32", "stdout": stream}))
        with saving.csv_output(None):
            stream.write("本町")
    assert (tmp_path / "people.csv").read_bytes() == "本町".encode("utf-8-sig")


@pytest.mark.parametrize("encoding", ["cp932", "utf-8", "utf-8-sig", "utf-16"])
def test_a_settings_file_is_read_as_notepad_saves_it(tmp_path, monkeypatch, encoding):
    calls = []
    monkeypatch.setattr(build, "build", lambda *arguments, **options: calls.append(arguments))
    (tmp_path / "s.yml").write_bytes("# 設定\r\npaths: [人口表]\r\nscenarios: 構想\r\n".encode(encoding))
    assert main(["build", "--settings", str(tmp_path / "s.yml")]) == 0
    assert calls == [([tmp_path / "人口表"], Path("suikei.duckdb"), {"scenarios": "構想"})]


def test_suikei_data_is_split_at_the_systems_separator(tmp_path, monkeypatch):
    calls = []
    monkeypatch.setattr(plugin, "write_sources", lambda paths, *rest: calls.append(paths))
    monkeypatch.setattr(os, "pathsep", ";")
    monkeypatch.setenv("SUIKEI_DATA", r"C:\data;D:\more")
    plugin._prepare(tmp_path, {})
    assert calls == [[Path(r"C:\data"), Path(r"D:\more")]]


@pytest.mark.parametrize("locked", ["b.csv", "d.csv"])
def test_a_file_that_is_open_in_excel_leaves_the_whole_export_as_it_was(tmp_path, monkeypatch, locked):
    before = {"a.csv": "old a", "b.csv": "old b", "d.csv": "old d"}
    for name, text in before.items():
        (tmp_path / name).write_text(text)
    replace = Path.replace

    def refusing(source, target):
        if tmp_path / locked in (source, target):
            raise PermissionError(13, "The file is being used by another process", str(target))
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", refusing)
    with pytest.raises(BuildError, match=f"{locked}.*Close the files in Excel"), staged_files(tmp_path) as scratch:
        for name in "abcd":
            (scratch / f"{name}.csv").write_text("new")
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == before


def test_a_warehouse_that_is_open_elsewhere_is_named_as_the_cause(tmp_path, monkeypatch):
    def refusing(source, target):
        raise PermissionError(13, "Access is denied")

    for name in ("built", "published"):
        (tmp_path / name).write_text(name)
    monkeypatch.setattr(Path, "replace", refusing)
    with pytest.raises(BuildError, match="close it in any other program"):
        publish(tmp_path / "built", tmp_path / "published")
