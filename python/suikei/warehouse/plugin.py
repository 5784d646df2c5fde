"""The dbt-duckdb plugin. Under plain dbt it reads the files in SUIKEI_DATA into the sources before any model runs."""

import os
from pathlib import Path
from typing import Any

import pyarrow.parquet
import yaml
from dbt.adapters.duckdb.credentials import DuckDBCredentials
from dbt.adapters.duckdb.plugins import BasePlugin
from dbt.flags import get_flags
from dbt_common.exceptions import DbtRuntimeError
from duckdb import DuckDBPyConnection

from suikei.errors import SuikeiError
from suikei.inputs.resources import duckdb_limits
from suikei.settings import Settings, resolve
from suikei.warehouse.sources import SOURCES_FOLDER, digest_of, write_sources


class Plugin(BasePlugin):
    # `suikei build` writes the sources itself, and leaves its settings here.
    prepared: Settings | None = None
    _limits: dict[str, str] | None = None

    def update_connection_config(self, creds: DuckDBCredentials, config: dict[str, Any]) -> None:
        if self._limits is None:
            build_dir = Path(creds.path).parent
            settings = self.prepared or _prepare(build_dir)
            with (build_dir / SOURCES_FOLDER / "sources.parquet").open("rb") as stream:
                rows = sum(pyarrow.parquet.read_table(stream)["rows"].to_pylist())
            self._limits = duckdb_limits(rows, settings["threads"], settings["memory_limit"])

    def configure_connection(self, conn: DuckDBPyConnection) -> None:
        for name, limit in (self._limits or {}).items():
            conn.execute(f"set global {name} = ?", [limit])

    def configure_cursor(self, cursor: DuckDBPyConnection) -> None:
        cursor.execute("set enable_progress_bar = false")


def _prepare(build_dir: Path) -> Settings:
    paths = [Path(path) for path in os.environ.get("SUIKEI_DATA", "").split(os.pathsep) if path]
    try:
        settings = resolve(_dbt_vars())
        build_dir.mkdir(parents=True, exist_ok=True)
        write_sources(paths, settings, digest_of(paths, settings), build_dir)
    except SuikeiError as error:
        raise DbtRuntimeError(str(error)) from None
    return settings


def _dbt_vars() -> dict[str, Any]:
    """The vars of dbt_project.yml, overridden by --vars."""
    flags = get_flags()
    project_file = Path(getattr(flags, "PROJECT_DIR", None) or ".", "dbt_project.yml")
    in_project = yaml.safe_load(project_file.read_text(encoding="utf-8")).get("vars") or {}
    scoped = in_project.pop("suikei", {})
    return {**in_project, **scoped, **(getattr(flags, "VARS", None) or {})}
