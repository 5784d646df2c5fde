"""One module per command. Each is imported only when it runs, so that `suikei read` does not wait for dbt."""

from pathlib import Path

DEFAULT_WAREHOUSE = Path("suikei.duckdb")
