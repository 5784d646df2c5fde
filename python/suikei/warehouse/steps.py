"""Running one compiled node on DuckDB, to the same effect as dbt's materializations. A test compares the two."""

from pathlib import Path
from typing import Any

import duckdb
from duckdb import ConstantExpression

from suikei.errors import BuildError
from suikei.warehouse.plan import Step


def run_step(step: Step, cursor: duckdb.DuckDBPyConnection, project: Path) -> None:
    """Raises BuildError for a test that finds rows, and for a model that fails or breaks its contract."""
    try:
        if step.kind == "test":
            [(failures,)] = cursor.execute(f"select count(*) from (\n{step.code}\n)").fetchall()
            if failures:
                raise BuildError(f"The test {step.name} failed on {failures:,} rows.")
        elif step.kind == "seed":
            _load_seed(step, cursor, project)
        elif step.kind != "ephemeral":
            _build_model(step, cursor)
    except BuildError:
        raise
    except Exception as error:
        cause = str(error) if isinstance(error, duckdb.Error) else f"{type(error).__name__}: {error}"
        raise BuildError(f"{step.name} could not be built: {cause.rstrip()}") from error


def _load_seed(step: Step, cursor: duckdb.DuckDBPyConnection, project: Path) -> None:
    types = f", types = {step.types!r}" if step.types else ""
    cursor.execute(
        f"""create or replace table {step.relation} as from read_csv(?, header = true, delim = ',', quote = '"',
        auto_type_candidates = ['boolean', 'integer', 'double', 'date', 'varchar']{types})""",
        # DuckDB reads a path as a pattern.
        ["".join(f"[{letter}]" if letter in "[*?" else letter for letter in str(project / step.code))],
    )


def _build_model(step: Step, cursor: duckdb.DuckDBPyConnection) -> None:
    query = step.code
    if step.kind == "python":
        module: dict[str, Any] = {"__name__": step.name}
        exec(compile(step.code, step.name, "exec"), module)
        cursor.register(
            "model_result", module["model"](module["dbtObj"](lambda name: cursor.sql(f"from {name}")), cursor)
        )
        query = "from model_result"
    if step.types:
        # In the contract's order, and then any column that it lacks, for the check below to find.
        names = ", ".join(f'"{name}"' for name in step.types)
        query = f"select {names}, * exclude ({names}) from (\n{query}\n)"
    kind = "view" if step.kind == "view" else "table"
    statements = ["begin", f"create or replace {kind} {step.relation} as (\n{query}\n)"]
    for column, text in step.comments.items():
        target = f'column {step.relation}."{column}"' if column else f"{kind} {step.relation}"
        statements.append(f"comment on {target} is {ConstantExpression(text)}")
    cursor.execute(";\n".join([*statements, "commit"]))
    if step.types:
        _check_contract(step, cursor)


def _check_contract(step: Step, cursor: duckdb.DuckDBPyConnection) -> None:
    built = cursor.sql(f"from {step.relation}")
    breaches = [
        f"{name} is {kind}, not {step.types.get(name, 'declared')}"
        for name, kind in zip(built.columns, built.types, strict=True)
        if name not in step.types or kind != cursor.dtype(step.types[name])
    ]
    if breaches:
        raise BuildError(f"{step.name} breaks its contract: {'; '.join(breaches)}")
