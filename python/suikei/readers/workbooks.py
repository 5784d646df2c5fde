"""Excel workbooks. They are opened in a process of their own, since a damaged one can make the library abort."""

import io
import marshal
import subprocess
import sys
import zipfile
from contextlib import suppress
from pathlib import Path

import python_calamine

from suikei.errors import InputError, Problem
from suikei.readers import limits
from suikei.readers.sheets import Sheet

_SCRIPT = Path(__file__).with_name("workbook_process.py")
_LIBRARY = Path(python_calamine.__file__).parents[1]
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


def workbook_sheets(file: str, data: bytes) -> list[Sheet]:
    if _is_other_document(file, data):
        return []
    caps = (limits.WORKBOOK_SECONDS, limits.WORKBOOK_MEMORY_BYTES, limits.COLUMNS, limits.CELLS)
    command = [sys.executable, "-I", "-S", "-B", *map(str, (_SCRIPT, _LIBRARY, *caps))]
    done = subprocess.run(command, input=data, capture_output=True, check=False)
    outcome, content = marshal.loads(done.stdout) if done.returncode == 0 else ("aborted", "")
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
