"""Replacing the published file in one step, so that readers see either the old warehouse or the new one."""

import contextlib
import os
import shutil
from collections.abc import Iterator, Sequence
from pathlib import Path

import duckdb
import filelock

from suikei import stopping
from suikei.errors import BuildError, InputError, Problem
from suikei.warehouse.opening import WarehouseBusyError, open_warehouse


def check_destination(out: Path, paths: Sequence[Path]) -> None:
    """Refuse a destination that is an input, no regular file, or beyond DuckDB."""
    remedy = "Give --out another path"
    if out.exists() and not out.is_file():
        raise InputError(Problem("--out names a folder or a device", remedy, str(out)))
    if "?" in str(out):
        raise InputError(Problem("DuckDB cannot write to a path with a question mark", remedy, str(out)))
    if any(path.resolve() == out or (path.exists() and out.exists() and path.samefile(out)) for path in paths):
        raise InputError(Problem("--out names one of the inputs", remedy, str(out)))


@contextlib.contextmanager
def exclusive_build_dir(out: Path) -> Iterator[Path]:
    """An empty folder to build `out` in, while no other build may. A killed build's lock dies with it."""
    # Beside the destination, because a rename is one step only within a file system.
    build_dir = out.with_name(f".{out.name}.building")
    lock = filelock.FileLock(out.with_name(f".{out.name}.lock"), blocking=False)
    try:
        out.parent.mkdir(parents=True, exist_ok=True)
        lock.acquire()
    except filelock.Timeout:
        raise BuildError(f"Another build is writing {out}. Wait for it to end, or give --out another file.") from None
    except (FileExistsError, NotADirectoryError, PermissionError) as error:
        cause = f"its folder cannot be written to ({error.strerror})"
        raise InputError(Problem(cause, "Give --out a file in another folder", str(out))) from None
    try:
        shutil.rmtree(build_dir, ignore_errors=True)
        build_dir.mkdir()
        yield build_dir
    finally:
        with stopping.held():
            shutil.rmtree(build_dir, ignore_errors=True)
            # The library checks after locking that its file is still linked, so removing it while held is safe.
            with contextlib.suppress(OSError):
                Path(lock.lock_file).unlink()
            lock.release()


def open_published(out: Path, build_dir: Path) -> duckdb.DuckDBPyConnection:
    """The warehouse now at `out`. Raises InputError if the file is something else, which must not be replaced."""
    try:
        try:
            return open_warehouse(out)
        except WarehouseBusyError:
            # A client that opened it for writing locks out even readers, but it must not hold up a build.
            return open_warehouse(Path(shutil.copyfile(out, build_dir / "published.duckdb")))
    except InputError as error:
        cause = f"--out would replace it, but {error.problems[0].cause}"
        raise InputError(Problem(cause, "Give --out another file name, or move this file away", str(out))) from None


@stopping.held()
def publish(built: Path, out: Path) -> None:
    """Put the finished file in place, with the permissions of the one that it replaces."""
    if _log_of(built).exists():
        raise BuildError("The warehouse could not be written in full. Check that the disk has room.")
    with built.open("r+b") as stream:
        os.fsync(stream.fileno())
    if out.exists():
        shutil.copymode(out, built)
    try:
        built.replace(out)
    except PermissionError as error:
        remedy = "Windows cannot replace a file that is open, so close it in any other program"
        raise BuildError(f"{out} could not be replaced ({error.strerror}). {remedy}.") from error
    # A log left by a client that wrote to the old file would be replayed onto the new one.
    _log_of(out).unlink(missing_ok=True)


def _log_of(database: Path) -> Path:
    return database.with_name(database.name + ".wal")
