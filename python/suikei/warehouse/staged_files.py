"""Writing a command's files so that a failure leaves none of them half-written."""

import contextlib
import tempfile
from collections.abc import Iterator
from pathlib import Path

import duckdb

from suikei.errors import BuildError, InputError, Problem


@contextlib.contextmanager
def staged_files(folder: Path) -> Iterator[Path]:
    """A scratch folder whose files move into `folder`, but only once all are written."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        # Inside the destination, because a rename is one step only within a file system.
        scratch = tempfile.TemporaryDirectory(prefix=".suikei-", dir=folder)
    except OSError as error:
        cause = f"this cannot be written to as a folder ({error.strerror})"
        raise InputError(Problem(cause, "Give --out another place", str(folder))) from None
    with scratch:
        try:
            yield Path(scratch.name)
            for written in sorted(Path(scratch.name).iterdir()):
                written.replace(folder / written.name)
        except (OSError, duckdb.IOException) as error:
            remedy = "Check that the disk has room, and that no other program has the files open"
            raise BuildError(f"Could not write to {folder}: {error}. {remedy}.") from None
