"""The same marts from plain dbt and from an installed package, in a file that older DuckDB opens."""

import os
import shutil
import site
import subprocess
import sys
import venv
import zipfile
from pathlib import Path

import pytest
import yaml

from support import ROOT, differing_marts

OLD_DUCKDB = Path(sys.prefix, "duckdb-1.1")


def run(*command, **options):
    result = subprocess.run(list(map(str, command)), capture_output=True, encoding="utf-8", timeout=900, **options)
    assert result.returncode == 0, (result.stdout + result.stderr)[-4000:]
    return result.stdout


def test_plain_dbt_builds_the_same_marts_and_passes_the_unit_tests(demo_path, tmp_path):
    environment = os.environ | {
        "SUIKEI_DATA": str(demo_path.parent / "demo"),
        "SUIKEI_BUILD_DIR": str(tmp_path),
        "DBT_TARGET_PATH": str(tmp_path / "target"),
        "DBT_LOG_PATH": str(tmp_path / "logs"),
    }
    dbt = (Path(sys.executable).with_name("dbt"),)
    log = run(*dbt, "build", "--vars", "{threads: 1}", cwd=ROOT, env=environment)
    assert "unit_test" not in log
    units = run(*dbt, "test", "--select", "test_type:unit", "--vars", "{threads: 1}", cwd=ROOT, env=environment)
    declared = sum(
        len(yaml.safe_load(path.read_bytes()).get("unit_tests", [])) for path in ROOT.glob("models/**/*.yml")
    )
    assert f"PASS={declared} " in units
    # Only the files' paths and the one setting differ.
    assert differing_marts(demo_path, tmp_path / "suikei.duckdb") == ["dim_build", "dim_settings", "dim_sources"]
    run(*dbt, "docs", "generate", "--vars", "{threads: 1}", "--no-compile", cwd=ROOT, env=environment)
    assert "fct_population_projection" in (tmp_path / "target" / "catalog.json").read_text()


def wheel_of(source, folder):
    run(sys.executable, "-m", "pip", "wheel", "--no-deps", "--no-build-isolation", "--wheel-dir", folder, source)
    return next(folder.glob("suikei-*.whl"))


def test_an_installed_wheel_builds_elsewhere_and_is_not_written_to(demo_path, tmp_path):
    venv.create(tmp_path / "env")
    python = tmp_path / "env" / "bin" / "python"
    run(sys.executable, "-m", "pip", "--python", python, "install", "--no-deps", wheel_of(ROOT, tmp_path))
    packages = next((tmp_path / "env").glob("lib/*/site-packages"))
    # The dependencies are borrowed from this environment, so that the test needs no network.
    (packages / "borrowed.pth").write_text("\n".join(site.getsitepackages()))

    def installed():
        return {path: path.stat().st_mtime_ns for path in (packages / "suikei").rglob("*")}

    before = installed()
    (tmp_path / "elsewhere").mkdir()
    options = {"cwd": tmp_path / "elsewhere", "env": os.environ | {"PYTHONPATH": ""}}
    summary = run(python.with_name("suikei"), "build", **options)
    assert "takei2021: 2 areas" in summary
    run(python.with_name("suikei"), "report", **options)
    assert installed() == before
    assert sorted(path.name for path in options["cwd"].iterdir()) == ["report.html", "suikei.duckdb"]
    assert differing_marts(demo_path, options["cwd"] / "suikei.duckdb", skip=["dim_build"], exact=True) == []


@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="needs a git checkout")
def test_a_git_url_gives_a_package_with_the_dbt_project(tmp_path):
    with zipfile.ZipFile(wheel_of(f"git+{ROOT.as_uri()}", tmp_path)) as wheel:
        names = set(wheel.namelist())
    assert {"suikei/_dbt/profiles.yml", "suikei/_dbt/models/marts/core/dim_areas.sql", "suikei/cli.py"} <= names


@pytest.mark.skipif(not OLD_DUCKDB.exists(), reason="needs DuckDB 1.1: see docs/contributing.md")
def test_the_file_alone_opens_in_duckdb_1_1(demo_path, demo, tmp_path):
    script = """
import duckdb, sys
connection = duckdb.connect(sys.argv[1], read_only=True)
marts = connection.sql("select table_name from duckdb_tables() where comment is not null").fetchall()
print(duckdb.__version__[:3], sum(len(connection.sql(f"from marts.{mart}").fetchall()) for (mart,) in marts))
"""
    copy = shutil.copy(demo_path, tmp_path / "copy.duckdb")
    printed = run(sys.executable, "-c", script, copy, env=os.environ | {"PYTHONPATH": str(OLD_DUCKDB)})
    rows = demo.execute("select sum(estimated_size) from duckdb_tables() where schema_name = 'marts'").fetchall()[0][0]
    assert printed.split() == ["1.1", str(rows)]
