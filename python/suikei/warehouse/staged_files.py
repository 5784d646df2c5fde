"""Writing a command's files so that none replaces an input, and a failure leaves none half-written."""

import contextlib
import hashlib
import os
import shutil
import sys
import tempfile
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path

import duckdb

from suikei import stopping
from suikei.errors import BuildError, InputError, Problem
from suikei.warehouse.publishing import check_destination

_REMEDY = "Give --out another place"


def check_output(connection: duckdb.DuckDBPyConnection, out: Path, inputs: Sequence[Path]) -> None:
    """Refuse to replace one of `inputs`, any warehouse, or a file that this warehouse was built from."""
    try:
        check_destination(out, inputs)
        if not out.exists():
            return
        query = "select file, sha256 from marts.dim_sources where parse_filename(file) = ?"
        namesakes = dict(connection.execute(query, [out.name]).fetchall())
        check_destination(out, [Path(file) for file in namesakes])
        with out.open("rb") as stream:
            if stream.read(12)[8:] == b"DUCK":
                raise InputError(Problem("--out would replace a warehouse", _REMEDY, str(out)))
            stream.seek(0)
            # The paths were recorded as given, so from another folder only the checksum tells.
            if namesakes and hashlib.file_digest(stream, "sha256").hexdigest() in namesakes.values():
                raise InputError(Problem("--out would replace an input of the warehouse", _REMEDY, str(out)))
    except OSError as error:
        raise InputError(Problem(f"it cannot be replaced ({error.strerror})", _REMEDY, str(out))) from None


def _keep_copy(file: Path, copy: Path) -> None:
    """A second name costs nothing, but Windows would lock it together with the first."""
    if sys.platform != "win32":
        with contextlib.suppress(OSError):
            return os.link(file, copy, follow_symlinks=False)
    shutil.copyfile(file, copy, follow_symlinks=False)
    shutil.copystat(file, copy, follow_symlinks=False)


@stopping.held()
def _replace_all(written: Sequence[Path], folder: Path) -> None:
    """Windows refuses to replace a file that Excel has open. Those replaced by then are put back."""
    if not written:
        return
    earlier = Path(tempfile.mkdtemp(dir=written[0].parent))
    with contextlib.ExitStack() as undo:
        for file in written:
            target, copy = folder / file.name, earlier / file.name
            if existed := file is not written[-1] and os.path.lexists(target):
                _keep_copy(target, copy)
            file.replace(target)
            if file is not written[-1]:
                undo.callback(partial(copy.replace, target) if existed else target.unlink)
        undo.pop_all()


@contextlib.contextmanager
def staged_files(folder: Path) -> Iterator[Path]:
    """A scratch folder whose files move into `folder` once all are written: every one of them, or none."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        # Inside the destination, because a rename is one step only within a file system.
        scratch = tempfile.TemporaryDirectory(prefix=".suikei-", dir=folder)
    except OSError as error:
        cause = f"this cannot be written to as a folder ({error.strerror})"
        raise InputError(Problem(cause, _REMEDY, str(folder))) from None
    with scratch:
        try:
            yield Path(scratch.name)
            stopping.check()
            _replace_all(sorted(Path(scratch.name).iterdir()), folder)
        except (OSError, duckdb.IOException) as error:
            remedy = "Close the files in Excel or any other program, and check that the disk has room"
            raise BuildError(f"Could not write to {folder}: {error}. Nothing there has changed. {remedy}.") from None
