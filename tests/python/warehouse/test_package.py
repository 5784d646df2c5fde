"""suikei as a dbt package, in a host project whose vars, macros, schemas and models have the same names as ours."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import duckdb
import pytest

from support import ROOT

HOST = {
    "dbt_project.yml": """
name: town_hall
profile: town_hall
flags: {send_anonymous_usage_stats: false}
vars:
  fiscal_year: 2024
  methods: [cash, card]
  suikei: {steps: 3, scenarios: baseline}
models:
  town_hall: {+schema: marts, +materialized: table}
""",
    "profiles.yml": """
town_hall:
  target: dev
  outputs:
    dev:
      type: duckdb
      path: town_hall.duckdb
      plugins: [{module: suikei.warehouse.plugin, alias: suikei}]
""",
    "macros/own.sql": """
{% macro generate_schema_name(custom, node) %}{{ custom or target.schema }}{% endmacro %}
{% macro people_from(age) %}'the host''s'{% endmacro %}
{% test finite(model, column_name) %}select 1 where false{% endtest %}
""",
    "models/stg_settings.sql": "select {{ people_from(0) }} as whose",
    "models/dim_areas.sql": "select * from {{ ref('stg_settings') }}",
    "models/outlook.sql": """
select area_code, horizon_years, population, {{ var('fiscal_year') }} as fiscal_year
from {{ ref('suikei', 'fct_projection_summary') }}
where method = 'ccr'
""",
    "inputs/areas.parquet": "the host's own file",
}


def run(*command, **options):
    result = subprocess.run(list(map(str, command)), capture_output=True, encoding="utf-8", timeout=900, **options)
    assert result.returncode == 0, (result.stdout + result.stderr)[-4000:]
    return result.stdout


@pytest.fixture
def git_url(tmp_path):
    """A repository of the files as they are now, committed or not."""
    repository = tmp_path / "suikei.git"
    for name in ("analyses", "macros", "models", "seeds", "tests/dbt"):
        shutil.copytree(ROOT / name, repository / name)
    for path in ROOT.glob("*.yml"):
        shutil.copy(path, repository)
    for command in ("init --initial-branch main", "add .", "-c user.name=test -c user.email=test commit -m test"):
        run("git", *command.split(), cwd=repository)
    return repository.as_uri()


def test_a_host_project_installs_builds_and_reads_the_marts(git_url, reference_data, takamatsu, tmp_path):
    host = tmp_path / "host"
    for name, text in (HOST | {"packages.yml": f"packages: [{{git: '{git_url}', revision: main}}]"}).items():
        (host / name).parent.mkdir(parents=True, exist_ok=True)
        (host / name).write_text(text, encoding="utf-8")
    dbt = Path(sys.executable).with_name("dbt")
    options = {"cwd": host, "env": os.environ | {"SUIKEI_DATA": str(reference_data / "takamatsu")}}
    run(dbt, "deps", **options)
    log = run(dbt, "build", "--vars", "{ward: central}", **options)
    assert "unit_test" not in log

    with duckdb.connect(host / "town_hall.duckdb", read_only=True) as built:
        assert built.sql("from marts.dim_areas").fetchall() == [("the host's",)]
        own = built.sql("select table_name from duckdb_tables() where schema_name = 'marts' order by 1").fetchall()
        assert own == [("dim_areas",), ("outlook",), ("stg_settings",)]
        found = built.sql("select population from marts.outlook order by area_code, horizon_years").df()
    expected = takamatsu.sql("""
        select population from marts.fct_projection_summary
        where method = 'ccr' and scenario = 'baseline' and horizon_years <= 15 order by area_code, horizon_years
    """).df()
    assert list(found["population"]) == pytest.approx(list(expected["population"]))
    assert (host / "inputs" / "areas.parquet").read_text() == "the host's own file"
