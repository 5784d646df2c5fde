"""Opening a published warehouse, read-only."""

from pathlib import Path

import duckdb

from suikei.errors import InputError, Problem
from suikei.warehouse.project import FORMAT_VERSION


class WarehouseBusyError(InputError):
    """Another program has the file open for writing."""


def open_warehouse(path: Path) -> duckdb.DuckDBPyConnection:
    """A connection on which the marts are `marts.<name>`. Raises InputError for any file that is not a warehouse."""
    if not path.is_file():
        raise InputError(Problem("there is no warehouse here", "Run `suikei build` first, or name the file", str(path)))
    foreign = Problem("this is not a suikei warehouse", "Name a file that `suikei build` wrote", str(path))
    connection = duckdb.connect(config={"autoinstall_known_extensions": False})
    try:
        with path.open("rb") as stream:
            if stream.read(12)[8:] != b"DUCK":
                raise InputError(foreign)
        quoted = str(path.absolute()).replace("'", "''")
        connection.execute(f"attach '{quoted}' as warehouse (type duckdb, read_only)")
        connection.execute("use warehouse; set enable_progress_bar = false")
        [(version, _)] = connection.execute("select format_version, digest from marts.dim_build").fetchall()
    except OSError as error:
        raise InputError(Problem(f"it cannot be read ({error.strerror})", "Check its permissions", str(path))) from None
    except (duckdb.Error, ValueError) as error:
        connection.close()
        if any(words in str(error) for words in ("set lock", "handle conflict", "another process")):
            cause = "another program has it open for writing"
            raise WarehouseBusyError(Problem(cause, "Close it there, or open it read-only", str(path))) from None
        raise InputError(foreign) from None
    if version > FORMAT_VERSION:
        connection.close()
        raise InputError(Problem(f"a newer suikei wrote it, in format {version}", "Upgrade suikei", str(path)))
    return connection
