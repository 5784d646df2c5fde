"""A script that loads workbooks in turn: each one's bytes on standard input, its cells marshalled on standard output.

It imports nothing of the package, so that it starts at once. Its arguments are the folder that holds the workbook
library, and the limits on seconds, bytes of memory, columns and cells for each workbook.
"""

import contextlib
import datetime as dt
import gc
import io
import marshal
import sys
import time
from typing import IO

_LENGTH_BYTES = 8


def send(stream: IO[bytes], message: bytes) -> None:
    stream.write(len(message).to_bytes(_LENGTH_BYTES, "big"))
    stream.write(message)
    stream.flush()


def receive(stream: IO[bytes]) -> bytes | None:
    """The next message, or None if the other side has gone."""
    length = int.from_bytes(stream.read(_LENGTH_BYTES), "big")
    message = stream.read(length)
    return message if 0 < length == len(message) else None


def _cap(seconds: int, memory: int) -> None:
    if sys.platform == "linux":
        import resource

        for kind, most in ((resource.RLIMIT_CPU, seconds), (resource.RLIMIT_AS, memory), (resource.RLIMIT_CORE, 0)):
            hard = resource.getrlimit(kind)[1]
            resource.setrlimit(kind, (most if hard == resource.RLIM_INFINITY else min(most, hard), hard))


def _widen_pipes() -> None:
    """The caller's thread waits its turn after each pipeful, so few are quicker than many."""
    if sys.platform == "linux":
        import fcntl

        for stream in (sys.stdin, sys.stdout):
            with contextlib.suppress(OSError):
                fcntl.fcntl(stream, fcntl.F_SETPIPE_SZ, 1 << 20)


def _plain(cell: object) -> object:
    if isinstance(cell, dt.datetime) and cell.time() == dt.time():
        cell = cell.date()
    return str(cell) if isinstance(cell, dt.date | dt.time | dt.timedelta) else cell


def _load(data: bytes, most_columns: int, most_cells: int) -> bytes:
    from python_calamine import CalamineWorkbook, PasswordError

    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    except PasswordError:
        return marshal.dumps(("encrypted", ""))
    sheets = []
    for name in book.sheet_names:
        sheet = book.get_sheet_by_name(name)
        height, width = (last + 1 for last in sheet.end or (0, 0))
        most_cells -= height * width
        if width > most_columns or most_cells < 0:
            return marshal.dumps(("large", name))
        sheets.append((name, sheet.to_python(skip_empty_area=False)))
    try:
        return marshal.dumps(("sheets", sheets), 2)
    except ValueError:  # dates and times go as text
        return marshal.dumps(("sheets", [(name, [list(map(_plain, row)) for row in rows]) for name, rows in sheets]), 2)


def main() -> None:
    library, *numbers = sys.argv[1:]
    seconds, memory, most_columns, most_cells = map(int, numbers)
    sys.path.append(library)
    gc.disable()
    _widen_pipes()
    while data := receive(sys.stdin.buffer):
        _cap(int(time.process_time()) + seconds, memory)
        try:
            result = _load(data, most_columns, most_cells)
        except MemoryError:
            result = marshal.dumps(("large", ""))
        except BaseException as error:  # the library's panics are no Exceptions
            result = marshal.dumps(("large", "") if "limit exceeded" in str(error) else ("damaged", str(error)))
        send(sys.stdout.buffer, result)


if __name__ == "__main__":
    main()
