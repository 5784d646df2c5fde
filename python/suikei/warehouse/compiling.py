"""Having dbt parse and compile the project into a plan. This alone imports dbt, which takes seconds."""

import contextlib
import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml
from dbt.adapters.duckdb.connections import DuckDBConnectionManager
from dbt.cli.main import dbtRunner

from suikei.errors import BuildError
from suikei.warehouse.plan import Plan, Step


def compile_plan(project: Path, scratch: Path, select: str | None) -> Plan:
    """Every model, seed and data test, or those that `select` names in dbt's syntax. dbt writes only in `scratch`."""
    folder = scratch.absolute() / "target"
    folder.mkdir(parents=True, exist_ok=True)
    profiles = yaml.safe_load((project / "profiles.yml").read_bytes())
    output = profiles["suikei"]["outputs"][profiles["suikei"]["target"]]
    # Compiling needs no data: dbt gets an empty database of the same name, without the plugin.
    del output["plugins"]
    (folder / "profiles.yml").write_text(yaml.safe_dump(profiles), encoding="utf-8")
    arguments = [
        *("compile", "--project-dir", str(project), "--profiles-dir", str(folder)),
        *("--target-path", str(folder), "--log-path", str(folder)),
        *("--log-level", "none", "--log-level-file", "none", "--no-write-json", "--no-version-check"),
        *("--no-populate-cache", "--threads", "1"),
        *("--exclude", "resource_type:analysis", "--indirect-selection", "cautious"),
        *(("--select", select) if select else ()),
    ]
    with _inside(folder):
        outcome: Any = dbtRunner().invoke(arguments)
    if isinstance(outcome.exception, KeyboardInterrupt):
        raise outcome.exception
    if not outcome.success:
        raise BuildError(f"dbt could not run: {outcome.exception}")
    nodes = {result.node.unique_id: result.node for result in outcome.result.results}
    return Plan(
        steps={key: _step(node, set(nodes)) for key, node in sorted(nodes.items())},
        schemas=sorted({f'"{node.database}"."{node.schema}"' for node in nodes.values() if node.relation_name}),
        output=output,
        needs={node.name: node.config.meta.get("needs", "") for node in nodes.values() if node.schema == "marts"},
    )


def _step(node: Any, selected: set[str]) -> Step:
    if node.resource_type == "seed":
        path = Path(node.original_file_path).as_posix()
        return Step(node.name, "seed", node.relation_name, path, [], node.config.column_types)
    after = sorted(selected.intersection(node.depends_on.nodes))
    if node.resource_type == "test":
        return Step(node.name, "test", "", node.compiled_code, after)
    columns = node.columns.values()
    return Step(
        name=node.name,
        kind="python" if node.language == "python" else node.config.materialized,
        relation=node.relation_name or "",
        code=node.compiled_code,
        after=after,
        types={column.name: column.data_type for column in columns} if node.contract.enforced else {},
        comments={"": node.description} | {c.name: c.description for c in columns} if node.config.persist_docs else {},
    )


@contextlib.contextmanager
def _inside(folder: Path) -> Iterator[None]:
    """Ignore other dbt set-ups, and name the sources by relative paths, so that no user's path enters Jinja or SQL."""
    environment = dict(os.environ)
    for name in environment:
        if name.startswith("DBT_"):
            del os.environ[name]
    os.environ["SUIKEI_BUILD_DIR"] = "."
    try:
        with contextlib.chdir(folder):
            try:
                yield
            finally:
                DuckDBConnectionManager.close_all_connections()
    finally:
        os.environ.clear()
        os.environ.update(environment)
