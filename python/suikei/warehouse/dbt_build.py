"""Running `dbt build` inside one folder, which receives everything that dbt writes."""

import contextlib
import os
import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from dbt.adapters.duckdb.connections import DuckDBConnectionManager
from dbt.cli.main import dbtRunner

from suikei.errors import BuildError
from suikei.settings import Settings
from suikei.warehouse.plugin import Plugin
from suikei.warehouse.project import PROJECT_DIR

BUILT_FILE = "suikei.duckdb"


def dbt_build(
    build_dir: Path,
    settings: Settings,
    progress: Callable[[str], None] = lambda message: None,
    select: str | None = None,
) -> dict[str, str]:
    """Build and test the models on the sources in `build_dir`. Returns the input that each mart needs, by name."""

    def on_event(event: Any) -> None:
        if event.info.name == "LogStartLine":
            node = event.data.node_info
            action = "Testing" if node.resource_type == "test" else "Building"
            progress(f"[{event.data.index}/{event.data.total}] {action} {node.node_name[:60]}")

    build_dir = build_dir.absolute()
    arguments = [
        *("build", "--project-dir", str(PROJECT_DIR), "--profiles-dir", str(PROJECT_DIR)),
        *("--target-path", str(build_dir / "target"), "--log-path", str(build_dir / "logs")),
        *("--log-level", "none", "--log-level-file", "none", "--no-write-json", "--no-version-check"),
        # Unit tests check the code, not the data, so they belong to development. Exposures build nothing.
        *("--exclude-resource-type", "unit_test exposure", "--indirect-selection", "cautious"),
        *(("--threads", "1") if settings["threads"] == 1 else ()),
        *(("--select", select) if select else ()),
    ]
    progress("Starting dbt")
    with _inside(build_dir, settings):
        outcome: Any = dbtRunner(callbacks=[on_event]).invoke(arguments)
    if isinstance(outcome.exception, KeyboardInterrupt):
        raise outcome.exception
    if outcome.exception is not None:
        raise BuildError(f"dbt could not run: {outcome.exception}")
    results = outcome.result.results
    if not outcome.success:
        raise BuildError("\n".join(_failure(result) for result in results if result.status in ("error", "fail")))
    nodes = (result.node for result in results)
    return {node.name: node.config.meta.get("needs", "") for node in nodes if node.schema == "marts"}


@contextlib.contextmanager
def _inside(build_dir: Path, settings: Settings) -> Iterator[None]:
    """Work by relative paths, so that no user's path passes through Jinja or SQL, and ignore other dbt set-ups."""
    environment = dict(os.environ)
    for name in environment:
        if name.startswith("DBT_"):
            del os.environ[name]
    os.environ["SUIKEI_BUILD_DIR"] = "."
    Plugin.prepared = settings
    try:
        with contextlib.chdir(build_dir):
            try:
                yield
            finally:
                DuckDBConnectionManager.close_all_connections()
    finally:
        Plugin.prepared = None
        os.environ.clear()
        os.environ.update(environment)


def _failure(result: Any) -> str:
    if result.status == "fail":
        return f"The test {result.node.name} failed on {result.failures:,} rows."
    # A Python model's message holds a traceback, whose frames are indented below its heading.
    cause = re.sub(r"( *)Traceback \(most recent call last\):\n(\1 .*\n)*", "", result.message or "")
    return f"{result.node.name} could not be built: {cause.rstrip()}"
