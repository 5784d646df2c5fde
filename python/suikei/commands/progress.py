"""Telling how far a command has come, on standard error."""

import contextlib
import sys
import time
from collections.abc import Callable, Iterator

from rich.console import Console
from rich.text import Text


@contextlib.contextmanager
def status_line() -> Iterator[Callable[[str], None]]:
    """One line that rewrites itself on a terminal, and plain log lines elsewhere."""
    if sys.stderr.isatty():
        with Console(stderr=True).status("Starting") as status:
            yield lambda message: status.update(Text(message))
    else:
        yield log


def log(message: str) -> None:
    # One write for the whole line, because several threads may report at the same time.
    sys.stderr.write(f"{time.strftime('%Y-%m-%d %H:%M:%S')} {message}\n")
    sys.stderr.flush()
