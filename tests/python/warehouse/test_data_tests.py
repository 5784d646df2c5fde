"""Each dbt data test passes on the demo, and fails once the demo is broken for it."""

import re
import shutil
from pathlib import Path

import pytest
import yaml

from suikei.warehouse.dbt_build import project_plan
from support import ROOT, connect

BREAKAGES = {
    name: sql
    for path in (Path(__file__).parents[1] / "breakages").glob("*.yml")
    for name, sql in yaml.safe_load(path.read_text(encoding="utf-8")).items()
}
SINGULAR_TESTS = sorted(path.stem for path in (ROOT / "tests" / "dbt").rglob("*.sql"))


@pytest.fixture(scope="module")
def breakable(demo_path, tmp_path_factory):
    folder = shutil.copytree(demo_path.parent, tmp_path_factory.mktemp("breakable") / "demo")
    with connect(folder, read_only=False) as connection:
        yield connection


@pytest.fixture(scope="module")
def compiled(demo_path):
    return {step.name: step.code for step in project_plan(demo_path.parent).steps.values() if step.kind == "test"}


def fails_once_broken(connection, test, breakage):
    count = f"select count(*) from ({test}\n)"
    assert connection.execute(count).fetchall()[0] == (0,)
    connection.execute("begin")
    try:
        connection.execute(breakage)
        return connection.execute(count).fetchall()[0][0] > 0
    finally:
        connection.execute("rollback")


@pytest.mark.parametrize("name", SINGULAR_TESTS)
def test_a_singular_test_fails_on_its_breakage(breakable, compiled, name):
    assert fails_once_broken(breakable, compiled[name], BREAKAGES[name])


def test_every_generic_test_fails_on_a_repeated_row_or_a_nan(breakable, compiled):
    generic = {name: test for name, test in compiled.items() if name not in SINGULAR_TESTS}
    assert len(generic) > 30
    for name, test in generic.items():
        table = re.search(r'from ("\S+")', test)[1]
        if "grain_" in name:
            breakages = [f"insert into {table} select * from {table} limit 1"]
        else:
            columns = re.findall(r"isfinite\((\w+)\)", test)
            breakages = [f"update {table} set {column} = 'nan' where rowid = 0" for column in columns]
        assert breakages, name
        assert all(fails_once_broken(breakable, test, breakage) for breakage in breakages), name
