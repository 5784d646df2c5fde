"""The promises to the first release, held against a warehouse that its own code builds."""

import hashlib
import io
import os
import subprocess
import tarfile

import openpyxl
import pytest
from tools.compare_marts import differences

from support import ROOT, suikei

RELEASE = "1f1df20"


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True)
    if archive.returncode:
        pytest.skip("needs the repository's history")
    folder = tmp_path_factory.mktemp("release")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    built = suikei("build", cwd=folder, env=os.environ | {"PYTHONPATH": str(folder / "python")})
    assert built.returncode == 0, built.stderr[-2000:]
    return folder / "suikei.duckdb"


def test_report_and_export_open_its_warehouse_and_leave_it_as_it_was(released, tmp_path):
    before = hashlib.sha256(released.read_bytes()).digest()
    page = tmp_path / "report.html"
    commands = [("report", released, "--out", page)]
    commands += [
        ("export", released, "--format", form, "--area", "20203", "--out", tmp_path / form)
        for form in ("csv", "parquet", "xlsx")
    ]
    for command in commands:
        result = suikei(*command)
        assert result.returncode == 0, result.stderr
    assert "武石" in page.read_text(encoding="utf-8")
    assert "20203-takeshi" in (tmp_path / "csv" / "fct_projection_summary.csv").read_text(encoding="utf-8")
    workbook = openpyxl.load_workbook(next((tmp_path / "xlsx").glob("*.xlsx")), read_only=True)
    assert "fct_projection_summary" in workbook.sheetnames
    assert hashlib.sha256(released.read_bytes()).digest() == before
    assert [path.name for path in released.parent.glob("suikei.duckdb*")] == ["suikei.duckdb"]


def test_every_released_mart_keeps_its_columns_and_their_types(released, demo_path):
    found = differences(released, demo_path, where=["area_code is null and area_code is not null"])
    assert [mart for mart, how in found.items() if "column" in how.lower() or "exist" in how] == []


def test_the_counts_and_the_papers_change_ratios_keep_their_figures(released, demo_path):
    marts = ["dim_areas", "fct_population", "fct_change_ratios", "fct_population_projection", "fct_life_tables"]
    where = ["method in ('ccr', 'parent_ccr')", "scenario in ('baseline', 'replacement_fertility')"]
    where.append("series in ('simulated_census', 'simulated_official', 'takei2021')")
    assert differences(released, demo_path, marts, where) == {}
