"""Excel workbooks. They are opened in a process of their own, since a damaged one can make the library abort."""

import io
import marshal
import os
import subprocess
import sys
import zipfile
from contextlib import suppress
from pathlib import Path
from typing import Any

import python_calamine

from suikei.errors import InputError, Problem
from suikei.readers.formats import limits, workbook_process
from suikei.readers.formats.sheets import Sheet

_LIBRARY = Path(python_calamine.__file__).parents[1]
# glibc would hand each workbook's memory back, and taking it again costs a third as much as loading the cells.
_KEEP_MEMORY = dict.fromkeys(("MALLOC_TRIM_THRESHOLD_", "MALLOC_MMAP_THRESHOLD_"), str(32 * limits.MEGABYTE))
_OTHER_DOCUMENTS = ("word/", "ppt/", "visio/")
_ENCRYPTED_STREAM = "EncryptedPackage".encode("utf-16-le")
_WORKBOOK_STREAMS = ("Workbook\0".encode("utf-16-le"), "Book\0".encode("utf-16-le"))
_WORKBOOK_SUFFIXES = (".xls", ".xlsx", ".xlsm", ".xlsb")


def _is_other_document(file: str, data: bytes) -> bool:
    """Whether the file is in a workbook's container but is something else. One too large to unpack is refused."""
    if not data.startswith(b"PK"):
        is_named = file.lower().endswith(_WORKBOOK_SUFFIXES)
        return not is_named and not any(stream in data for stream in (*_WORKBOOK_STREAMS, _ENCRYPTED_STREAM))
    with suppress(zipfile.BadZipFile, ValueError, NotImplementedError, OSError):
        members = zipfile.ZipFile(io.BytesIO(data)).infolist()
        if any(member.filename.startswith(_OTHER_DOCUMENTS) for member in members) or file.endswith((".odt", ".odp")):
            return True
        size = sum(member.file_size for member in members)
        limits.enforce(size, limits.WORKBOOK_UNPACKED_BYTES, "bytes when unpacked", file)
    return False


class WorkbookLoader:
    """The process that loads workbooks. It starts with the first one, and again after one that it could not load."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None

    def load(self, data: bytes) -> tuple[str, Any]:
        """The outcome, and with it the sheets or what is known of the failure."""
        process = self._process = self._process or self._start()
        assert process.stdin and process.stdout
        with suppress(OSError):
            workbook_process.send(process.stdin, data)
        answer = workbook_process.receive(process.stdout)
        outcome, content = marshal.loads(answer) if answer else ("aborted", "")
        if outcome != "sheets":
            self.close()
        return outcome, content

    @staticmethod
    def _start() -> subprocess.Popen[bytes]:
        caps = (limits.WORKBOOK_SECONDS, limits.WORKBOOK_MEMORY_BYTES, limits.COLUMNS, limits.CELLS)
        return subprocess.Popen(
            [sys.executable, "-I", "-S", "-B", *map(str, (workbook_process.__file__, _LIBRARY, *caps))],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=_KEEP_MEMORY | dict(os.environ),
        )

    def close(self) -> None:
        if self._process:
            with suppress(OSError), self._process:
                self._process.kill()
            self._process = None


def workbook_sheets(file: str, data: bytes, loader: WorkbookLoader) -> list[Sheet]:
    if _is_other_document(file, data):
        return []
    outcome, content = loader.load(data)
    if outcome == "sheets":
        return [Sheet(file, name, rows) for name, rows in content]
    if outcome == "encrypted" or _ENCRYPTED_STREAM in data:
        problem = Problem("The workbook is encrypted", "Open it with its password, and save it without one", file)
    elif outcome == "damaged":
        problem = Problem(f"The workbook is truncated or damaged ({content[:120]})", "Download it again", file)
    else:
        cause = (
            f"The workbook is {'damaged, or ' if outcome == 'aborted' else ''}past the limit of "
            f"{limits.COLUMNS:,} columns or {limits.CELLS:,} cells"
        )
        remedy = "Delete stray cells far from the table, or save the table as CSV or Parquet"
        problem = Problem(cause, remedy, file, content or None)
    raise InputError(problem)
