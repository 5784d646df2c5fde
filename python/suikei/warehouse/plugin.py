"""The dbt-duckdb plugin. Under plain dbt it reads the files in SUIKEI_DATA into the sources before any model runs."""

import os
from pathlib import Path
from typing import Any

import yaml
from dbt.adapters.duckdb.credentials import DuckDBCredentials
from dbt.adapters.duckdb.plugins import BasePlugin
from dbt.flags import get_flags
from dbt_common.exceptions import DbtRuntimeError
from duckdb import DuckDBPyConnection

from suikei.errors import SuikeiError
from suikei.settings import Settings, resolve
from suikei.warehouse.sources import digest_of, limits_for, write_sources


class Plugin(BasePlugin):
    # A program that has written the sources itself leaves its settings here.
    prepared: Settings | None = None
    _limits: dict[str, str] | None = None

    def update_connection_config(self, creds: DuckDBCredentials, config: dict[str, Any]) -> None:
        if self._limits is not None:
            return
        # models/staging/sources.yml looks in the same place.
        build_dir = Path(os.environ.get("SUIKEI_BUILD_DIR", "target"))
        is_package, given = _dbt_vars()
        settings = self.prepared or _prepare(build_dir, given)
        # The limits are the whole database's, so a host's are left alone unless it asks.
        limits = limits_for(build_dir, settings)
        self._limits = {name: limit for name, limit in limits.items() if not is_package or name in given}

    def configure_connection(self, conn: DuckDBPyConnection) -> None:
        for name, limit in (self._limits or {}).items():
            conn.execute(f"set global {name} = ?", [limit])

    def configure_cursor(self, cursor: DuckDBPyConnection) -> None:
        cursor.execute("set enable_progress_bar = false")


def _prepare(build_dir: Path, given: dict[str, Any]) -> Settings:
    paths = [Path(path) for path in os.environ.get("SUIKEI_DATA", "").split(os.pathsep) if path]
    try:
        settings = resolve(given)
        build_dir.mkdir(parents=True, exist_ok=True)
        write_sources(paths, settings, digest_of(paths, settings), build_dir)
    except SuikeiError as error:
        raise DbtRuntimeError(str(error)) from None
    return settings


def _dbt_vars() -> tuple[bool, dict[str, Any]]:
    """Whether suikei runs as a package, and the vars of dbt_project.yml overridden by --vars.

    In a host project, only those under the key `suikei` are settings: the others are the host's own.
    """
    flags = get_flags()
    project = yaml.safe_load(Path(getattr(flags, "PROJECT_DIR", None) or ".", "dbt_project.yml").read_bytes())
    is_package = project["name"] != "suikei"
    given: dict[str, Any] = {}
    for layer in (dict(project.get("vars") or {}), dict(getattr(flags, "VARS", None) or {})):
        scoped = layer.pop("suikei", None) or {}
        given |= scoped if is_package else layer | scoped
    return is_package, given
