"""Reading a warehouse of an earlier release as if it were today's, without changing the file."""

from typing import Any

import duckdb
import yaml

from suikei.warehouse.project import PROJECT_DIR


def declared_marts() -> dict[str, dict[str, Any]]:
    """Each mart's contract, by name, as its YAML file gives it."""
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    files = (yaml.load(path.read_bytes(), loader) for path in sorted((PROJECT_DIR / "models" / "marts").rglob("*.yml")))
    return {mart["name"]: mart for file in files for mart in file.get("models", [])}


def complete_marts(connection: duckdb.DuckDBPyConnection) -> None:
    """Make `marts.<name>` give every mart and column of today, through views in the connection's own memory.

    A mart that the file lacks is empty. A column that it lacks is null, or the SQL under its `meta.earlier`.
    """
    stored = dict(
        connection.sql("""
            select table_name, list(column_name) from duckdb_columns()
            where database_name = 'warehouse' and schema_name = 'marts' group by all
        """).fetchall()
    )
    connection.execute("create schema if not exists memory.marts")
    for name, mart in declared_marts().items():
        added = "".join(
            f', cast({_earlier(column) if name in stored else "null"} as {column["data_type"]}) as "{column["name"]}"'
            for column in mart["columns"]
            if column["name"] not in stored.get(name, [])
        )
        query = f"select *{added} from warehouse.marts.{name}" if name in stored else f"select {added[1:]} limit 0"
        connection.execute(f"create or replace view memory.marts.{name} as {query}")
    connection.execute("use memory")


def _earlier(column: dict[str, Any]) -> str:
    return str(column.get("config", {}).get("meta", {}).get("earlier", "null"))
