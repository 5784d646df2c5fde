"""CSV that a command prints, saved so that Excel opens it. Without a byte order mark, Japanese Excel assumes CP932."""

import contextlib
import os
import stat
import sys
from collections.abc import Iterator
from pathlib import Path

from suikei.errors import InputError, Problem
from suikei.warehouse.staged_files import staged_files


def _is_redirected_on_windows() -> bool:
    with contextlib.suppress(OSError):
        status = os.fstat(sys.stdout.fileno())
        return sys.platform == "win32" and stat.S_ISREG(status.st_mode) and not status.st_size
    return False


@contextlib.contextmanager
def csv_output(out: Path | None) -> Iterator[None]:
    """Send standard output to the new file `out`. One that exists may hold a user's corrections, so it stays."""
    if out is None:
        sys.stdout.write("\ufeff" if _is_redirected_on_windows() else "")
        yield
        return
    if os.path.lexists(out):
        raise InputError(Problem("--out would replace a file", "Delete it, or give another name", str(out)))
    with (
        staged_files(out.parent) as scratch,
        (scratch / out.name).open("w", encoding="utf-8-sig", newline="") as stream,
        contextlib.redirect_stdout(stream),
    ):
        yield
