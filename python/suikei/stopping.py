"""Stopping cleanly on Ctrl-C or SIGTERM.

Python raises KeyboardInterrupt wherever the main thread happens to be. DuckDB turns that into an error of its own or
swallows it, and a thread pool loses track of a thread. So the request is also remembered here.
"""

import contextlib
import signal
import threading
from collections.abc import Iterator


class _Request(threading.local):
    """Only the main thread receives signals, so work in any other is never asked to stop."""

    is_made = False
    is_held = False


_request = _Request()


def _receive(number: int, frame: object) -> None:
    _request.is_made = True
    if not _request.is_held:
        raise KeyboardInterrupt


def check() -> None:
    """Raise KeyboardInterrupt if a stop has been asked for."""
    if _request.is_made:
        raise KeyboardInterrupt


@contextlib.contextmanager
def stoppable() -> Iterator[None]:
    """A stop ends the block with KeyboardInterrupt, whatever it became on the way. A program's own handlers stay."""
    numbers = (signal.SIGINT, signal.SIGTERM) if threading.current_thread() is threading.main_thread() else ()
    taken = [number for number in numbers if signal.getsignal(number) is signal.default_int_handler]
    try:
        for number in taken:
            signal.signal(number, _receive)
        yield
    finally:
        was_made = _request.is_made
        if taken:
            _request.is_made = False
        for number in taken:
            signal.signal(number, signal.default_int_handler)
        if was_made:
            raise KeyboardInterrupt from None


@contextlib.contextmanager
def held() -> Iterator[None]:
    """Work that must not be cut in two. A stop waits for the next `check`, or for the end of `stoppable`."""
    was_held, _request.is_held = _request.is_held, True
    try:
        yield
    finally:
        _request.is_held = was_held
