"""Bad usage and bad input: exit status 2, a plain message, and nothing lost."""

import json
import os
import shutil

import duckdb
import pytest

from suikei.cli import main
from suikei.errors import InputError
from suikei.settings import definitions, resolve
from suikei.warehouse.opening import open_warehouse
from support import population_rows, write_tables


@pytest.fixture
def town(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_tables(tmp_path / "in", population=population_rows("town", "01202", "2020-10-01", [100] * 21))
    return tmp_path


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["nowhere"], ["nowhere", "no such file"]),
        (["in", "--set", "stepz=3"], ["stepz", "Did you mean steps"]),
        (["--set", "steps=0", "in", "--set", "base_date=2020"], ["steps cannot be '0'", "base_date cannot be '2020'"]),
        (["in", "--set", "steps"], ["NAME=VALUE"]),
        (["in", "--set", "methods=ccr,magic"], ["ccr, parent_ccr, component, recommended"]),
        (["in", "--set", "scenarios=boom"], ["boom", "baseline, no_migration, replacement_fertility, ueda_plan"]),
        (["in", "--set", "mother_age_to=40"], ["whole five-year groups"]),
        (["in", "--set", "memory_limit=1'; select 1"], ["memory_limit", "such as 4GB"]),
        (["in", "--settings", "absent.yml"], ["absent.yml", "cannot be read"]),
        (["in", "--out", "what?/x.duckdb"], ["question mark"]),
        (["in", "--out", "in"], ["names a folder"]),
        (["in/population.csv", "--out", "in/../in/population.csv"], ["one of the inputs"]),
        (["in", "--out", "in/population.csv"], ["not a suikei warehouse"]),
        (["in", "--out", "in/population.csv/x.duckdb"], ["cannot be written to"]),
    ],
)
def test_bad_usage_is_refused_and_leaves_no_trace(town, capsys, arguments, words):
    before = (town / "in" / "population.csv").read_bytes()
    assert main(["build", *arguments]) == 2
    message = capsys.readouterr().err
    assert all(word in message for word in words), message
    assert sorted(path.name for path in town.rglob("*")) == ["in", "population.csv"]
    assert (town / "in" / "population.csv").read_bytes() == before


@pytest.mark.parametrize(
    ("text", "words"),
    [("a: [", "not valid YAML"), ("- 1", "no settings"), ("json: maybe", "true or false"), ("out: []", "no path")],
)
def test_a_bad_settings_file_is_refused(town, capsys, text, words):
    (town / "suikei.yml").write_text(text)
    assert main(["build", "--settings", "suikei.yml"]) == 2
    assert words in capsys.readouterr().err


def test_another_programs_database_is_not_replaced(town, capsys):
    with duckdb.connect(town / "theirs.duckdb") as connection:
        connection.execute("create schema marts; create table marts.sales as select 1")
    before = (town / "theirs.duckdb").read_bytes()
    assert main(["build", "in", "--out", "theirs.duckdb"]) == 2
    assert "not a suikei warehouse" in capsys.readouterr().err
    assert (town / "theirs.duckdb").read_bytes() == before


def test_bad_input_is_reported_as_json_and_leaves_the_warehouse(town, demo_path, capsys):
    shutil.copy(demo_path, "suikei.duckdb")
    write_tables(town / "in", population=population_rows("town", "01202", "2020-10-01", [100, -1, 100]))
    assert main(["build", "in", "--json"]) == 2
    summary = json.loads(capsys.readouterr().out)
    assert (summary["status"], summary["exit_status"]) == ("failed", 2)
    assert (summary["problems"][0]["file"], summary["problems"][0]["row"]) == (f"in{os.sep}population.csv", 3)
    assert (town / "suikei.duckdb").read_bytes() == demo_path.read_bytes()


def test_a_warehouse_in_a_newer_format_is_refused(tmp_path):
    with duckdb.connect(tmp_path / "new.duckdb") as connection:
        connection.execute(
            "create schema marts; create table marts.dim_build as select 99 as format_version, '' digest"
        )
    with pytest.raises(InputError, match="Upgrade suikei"):
        open_warehouse(tmp_path / "new.duckdb")


def test_every_default_is_a_value_that_its_setting_allows():
    defaults = {name: definition.default for name, definition in definitions().items()}
    assert resolve(defaults) == defaults
