"""The compiled project that builds share, and the checks that running it keeps."""

import shutil
from concurrent.futures import ThreadPoolExecutor

import duckdb
import pytest

from suikei.errors import BuildError
from suikei.warehouse import plan as plans
from suikei.warehouse.plan import Plan, Step, cached_plan
from suikei.warehouse.steps import run_step


@pytest.fixture
def project(tmp_path, monkeypatch):
    monkeypatch.setattr(plans.platformdirs, "user_cache_path", lambda *_, **__: tmp_path / "cache")
    (tmp_path / "project" / "models").mkdir(parents=True)
    (tmp_path / "project" / "models" / "one.sql").write_text("select 1")
    return tmp_path / "project"


def plan_of(project, compilations, select=None):
    def compile_plan():
        compilations.append(select)
        code = (project / "models" / "one.sql").read_text()
        return Plan({"one": Step("one", "table", "one", code, [])}, [], {}, {})

    return cached_plan(project, select, compile_plan).steps["one"].code


def test_a_plan_is_kept_until_a_file_or_the_selection_changes(project):
    compilations = []
    assert [plan_of(project, compilations) for _ in range(2)] == ["select 1"] * 2
    plan_of(project, compilations, "+one")
    (project / "models" / "one.sql").write_text("select 2")
    assert plan_of(project, compilations) == "select 2"
    assert compilations == [None, "+one", None]


def test_builds_at_once_each_get_a_whole_plan(project):
    with ThreadPoolExecutor(8) as pool:
        assert set(pool.map(lambda _: plan_of(project, []), range(40))) == {"select 1"}
    assert len(list((project.parent / "cache").iterdir())) == 1


@pytest.mark.parametrize("damage", ["", '{"steps": {"one"', "[]", '{"steps": {"one": {}}}'])
def test_a_damaged_or_missing_cache_only_costs_a_compilation(project, damage):
    cache = project.parent / "cache"
    plan_of(project, [])
    next(cache.iterdir()).write_text(damage)
    assert plan_of(project, []) == "select 1"
    shutil.rmtree(cache)
    cache.write_text("a file where the folder should be")
    assert plan_of(project, []) == "select 1"


@pytest.mark.parametrize(
    ("code", "message"),
    [
        ("select 1.5 as people, 'a' as code", "people is DECIMAL"),
        ("select 1e0 as people, 'a' as code, 2 as more", "more is INTEGER, not declared"),
        ("select 1e0 as people", "could not be built.*code"),
    ],
)
def test_a_mart_that_breaks_its_contract_fails(tmp_path, code, message):
    step = Step("mart", "table", "mart", code, [], types={"code": "varchar", "people": "double"})
    with duckdb.connect() as connection, pytest.raises(BuildError, match=message):
        run_step(step, connection, tmp_path)


def test_a_seed_loads_from_a_folder_whose_name_looks_like_a_pattern(tmp_path):
    project = tmp_path / "site [1]"
    project.mkdir()
    (project / "seed.csv").write_text("code,people\n01100,2\n")
    with duckdb.connect() as connection:
        run_step(Step("seed", "seed", "seed", "seed.csv", [], types={"code": "varchar"}), connection, project)
        assert connection.sql("from seed").fetchall() == [("01100", 2)]
