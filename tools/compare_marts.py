"""Checks that a warehouse still gives an earlier release's marts, row for row: `python -m tools.compare_marts OLD NEW`.

Build both from the same inputs. Marts and columns that only the new one has are not compared.
"""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

import duckdb

TOLERANCE = 1e-9
# These describe the code and the settings that it knows, so they differ between any two releases.
_IDENTITY = {"dim_build": "product_version, digest"}
_MAY_GAIN_ROWS = ("dim_settings",)


def differences(old: Path, new: Path, only: Sequence[str] = (), where: Sequence[str] = ()) -> dict[str, str]:
    """How each mart differs. A condition in `where` limits the rows of the marts that have its columns."""
    with duckdb.connect() as connection:
        connection.execute("set enable_progress_bar = false")
        for name, path in (("old", old), ("new", new)):
            file = duckdb.ConstantExpression(str(path / "suikei.duckdb" if path.is_dir() else path))
            connection.execute(f"attach {file} as {name} (read_only)")
        listed = "select table_name from duckdb_tables() where database_name = 'old' and schema_name = 'marts'"
        marts = sorted(only or (name for (name,) in connection.sql(listed).fetchall()))
        return {mart: found for mart in marts if (found := _difference(connection, mart, where))}


def _difference(connection: duckdb.DuckDBPyConnection, mart: str, where: Sequence[str]) -> str | None:
    old = connection.sql(
        f"select * {f'exclude ({_IDENTITY[mart]})' if mart in _IDENTITY else ''} from old.marts.{mart}"
    )
    try:
        new = connection.sql(f"from new.marts.{mart}").select(*(f'"{name}"' for name in old.columns))
    except (duckdb.CatalogException, duckdb.BinderException) as error:
        return str(error).splitlines()[0]
    if old.types != new.types:
        return "a column has another type"
    for condition in where:
        try:
            old, new = old.filter(condition), new.filter(condition)
        except duckdb.BinderException:
            continue
    figures = [f'"{name}"' for name, kind in zip(old.columns, old.types, strict=True) if kind == "DOUBLE"]
    labels = [f'"{name}"' for name in old.columns if f'"{name}"' not in figures]
    for name, rows in (("old_rows", old), ("new_rows", new)):
        numbered = f"row_number() over (partition by row_key order by {', '.join(figures) or 'row_key'}) as repeat"
        rows.select(f"*, hash({', '.join(labels)}) as row_key").select(f"*, {numbered}").create_view(name)
    gaps = "".join(
        f""", count(*) filter (where is_paired and o.{name} is distinct from n.{name}
            and coalesce(abs(o.{name} - n.{name}) > {TOLERANCE} * greatest(1, abs(o.{name})), true))"""
        for name in figures
    )
    [(lost, gained, *changed)] = connection.sql(f"""
        select count(*) filter (where n.repeat is null), count(*) filter (where o.repeat is null) {gaps}
        from old_rows as o full join new_rows as n on o.row_key = n.row_key and o.repeat = n.repeat,
            lateral (select o.repeat = n.repeat as is_paired)
    """).fetchall()
    counts = {"rows only in the old": lost, "rows only in the new": 0 if mart in _MAY_GAIN_ROWS else gained}
    counts |= {f"rows with another {name}": count for name, count in zip(figures, changed, strict=True)}
    return "; ".join(f"{count:,} {what}" for what, count in counts.items() if count) or None


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("old", type=Path)
    parser.add_argument("new", type=Path)
    parser.add_argument("--only", nargs="+", default=[], metavar="MART")
    parser.add_argument("--where", action="append", default=[], metavar="SQL", help="such as \"method = 'ccr'\"")
    found = differences(**vars(parser.parse_args()))
    print("\n".join(f"{mart}: {what}" for mart, what in found.items()) or f"The marts agree to {TOLERANCE}.")
    return bool(found)


if __name__ == "__main__":
    sys.exit(main())
