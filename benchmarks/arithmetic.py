"""The projection arithmetic in SQL against pandas: from two populations to every projected figure, in memory."""

import contextlib
from pathlib import Path

import duckdb

from benchmarks.districts import DATES
from benchmarks.measuring import timed
from benchmarks.pandas_baseline import project
from suikei.settings import resolve
from suikei.warehouse.dbt_build import BUILT_FILE, dbt_build, project_plan
from suikei.warehouse.sources import write_sources

_SELECT = "+int_projected_vectors +fct_population +dim_areas"
_MODELS = ("int_own_ratios", "int_ccr_ratios", "int_projected_vectors")


def measure(inputs: Path, folder: Path) -> tuple[float, float, float]:
    """Seconds in SQL, seconds in pandas, and the largest relative gap between their results."""
    settings = resolve({"methods": "ccr", "scenarios": "baseline"})
    folder.mkdir()
    write_sources([inputs], settings, None, folder)
    dbt_build(folder, settings, select=_SELECT)
    compiled = {step.name: step.code for step in project_plan(folder, _SELECT).steps.values()}

    with contextlib.chdir(folder), duckdb.connect(BUILT_FILE) as connection:
        connection.execute("attach 'work.duckdb'; set enable_progress_bar = false")
        statements = "; ".join(f"create temporary table {name} as {compiled[name]}" for name in _MODELS)
        in_sql, _ = timed(lambda: connection.execute(statements))

        query = "select area_code, sex, age_from, population from marts.fct_population where reference_date = ?"
        earlier, base = (connection.execute(query, [date]).df() for date in DATES)
        parents = connection.sql("select area_code, parent_code from marts.dim_areas").df()
        in_pandas, expected = timed(lambda: project(earlier, base, parents, settings["steps"]))

        gaps = []
        for step, cells in expected.groupby("step"):
            connection.register("cells", cells)
            [(gap, compared)] = connection.execute(
                """
                select
                    max(abs(if(sex = 'male', male, female)[age_from // 5 + 1] - population) / (population + 1)),
                    count(*)
                from cells inner join (select * from int_projected_vectors where step = ?) using (area_code)
                """,
                [step],
            ).fetchall()
            gaps.append(gap if compared == len(base) else float("inf"))
    return in_sql, in_pandas, max(gaps)
