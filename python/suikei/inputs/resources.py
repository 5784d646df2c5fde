"""The threads and memory that DuckDB gets, for checking the inputs and for building on them."""

# Threads order and add up rows differently each time, which moves the last digits. Only large inputs are worth that.
_PARALLEL_FROM_ROWS = 5_000_000


def duckdb_limits(rows: int, threads: int | None, memory_limit: str | None) -> dict[str, str]:
    """DuckDB's settings by name, for inputs of this many rows. One that is left out keeps DuckDB's default."""
    limits = {"threads": threads or (1 if rows < _PARALLEL_FROM_ROWS else None), "memory_limit": memory_limit}
    return {name: str(limit) for name, limit in limits.items() if limit}
