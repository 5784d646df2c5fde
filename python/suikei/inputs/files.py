"""Finding the files to read: folders recursively, and zip archives in place."""

import hashlib
import io
import lzma
import os
import struct
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from suikei.errors import InputError, Problem
from suikei.readers.formats import limits
from suikei.readers.formats.documents import SNIFFED_BYTES, format_of
from suikei.shell import matching

MANIFEST = "suikei-manifest.json"  # what `suikei fetch` keeps beside its downloads

_SYSTEM_NAMES = frozenset(("thumbs.db", "desktop.ini", "__macosx", "$recycle.bin", "system volume information"))
_OFFICE_MEMBERS = frozenset(("[Content_Types].xml", "mimetype", "xl/workbook.xml"))
_OFFICE_SUFFIXES = (".xlsx", ".xlsm", ".xlsb", ".ods")
_UTF8_NAMES = 0x800
_UNICODE_PATH = 0x7075
_ENCRYPTED = 0x1
_DAMAGE = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, OSError, ValueError, NotImplementedError)


@dataclass
class InputFile:
    """A file's bytes. One that the user `named` has to be an input; one met in a folder may be unrelated.

    `data` is None for a file whose first bytes show that it holds no table.
    """

    name: str
    data: bytes | None
    named: bool

    @cached_property
    def sha256(self) -> str:
        return hashlib.sha256(self.data or b"").hexdigest()


def is_ignored(name: str) -> bool:
    return name.startswith((".", "~$")) or name.lower() in _SYSTEM_NAMES or name.lower() == MANIFEST


def _printable(path: Path) -> str:
    """A path as text. Archives made on Japanese Windows leave names in CP932 when unpacked elsewhere."""
    return decoded_name(os.fsencode(path))


def decoded_name(raw: bytes) -> str:
    try:
        return raw.decode()
    except UnicodeDecodeError:
        return raw.decode("cp932", errors="replace")


def _member_name(member: zipfile.ZipInfo) -> str:
    """The name from its own bytes. zipfile's `filename` differs by Python version, and on Windows has a slash for the
    second byte of characters such as 表.
    """
    name = member.orig_filename
    if not member.flag_bits & _UTF8_NAMES:
        raw = name.encode("cp437")
        name = _unicode_path(member.extra, raw) or decoded_name(raw)
    return name.replace("\\", "/")


def _unicode_path(extra: bytes, raw_name: bytes) -> str | None:
    """The name in UTF-8 that some archivers add in an extra field, with a checksum of the name that it stands for."""
    while len(extra) >= 4:
        kind, size = struct.unpack_from("<HH", extra)
        field, extra = extra[4 : 4 + size], extra[4 + size :]
        if kind == _UNICODE_PATH and field[:5] == struct.pack("<BL", 1, zlib.crc32(raw_name)):
            return decoded_name(field[5:])
    return None


def _members(archive: zipfile.ZipFile, name: str, depth: int, unpacked: list[int]) -> Iterator[InputFile | Problem]:
    members = sorted(archive.infolist(), key=lambda member: member.orig_filename)
    unpacked[0] += sum(member.file_size for member in members)
    limits.enforce(depth, limits.ARCHIVE_DEPTH, "archives inside one another", name)
    limits.enforce(len(members), limits.ARCHIVE_MEMBERS, "files in an archive", name)
    limits.enforce(unpacked[0], limits.UNPACKED_BYTES, "bytes when unpacked", name)
    for member in members:
        inner = _member_name(member)
        if inner.endswith("/") or any(is_ignored(part) for part in inner.split("/") if part not in (".", "..")):
            continue
        if member.flag_bits & _ENCRYPTED:
            yield Problem("The archive is encrypted", "Unpack it with its password, and pass the files", name)
            return
        with archive.open(member) as stream:
            data = stream.read(member.file_size)
        yield from _expand(InputFile(f"{name}/{inner}", data, named=False), depth + 1, unpacked)


def _expand(file: InputFile, depth: int, unpacked: list[int]) -> Iterator[InputFile | Problem]:
    """The file itself or, for an archive, its members. `unpacked` counts bytes across nested archives."""
    if file.data is None or format_of(file.data) != "zip" or file.name.lower().endswith(_OFFICE_SUFFIXES):
        yield file
        return
    try:
        with zipfile.ZipFile(io.BytesIO(file.data)) as archive:
            if _OFFICE_MEMBERS.isdisjoint(archive.namelist()):
                yield from _members(archive, file.name, depth, unpacked)
            else:
                yield file
    except InputError as error:
        yield from error.problems
    except _DAMAGE as error:
        cause = f"The zip archive or workbook is truncated or damaged ({error})"
        yield Problem(cause, "Download it again", file.name)


def _open(path: Path, named: bool) -> Iterator[InputFile | Problem]:
    name = _printable(path)
    try:
        with path.open("rb") as stream:
            start = stream.read(SNIFFED_BYTES)
            if format_of(start) == "binary" and not name.lower().endswith((*_OFFICE_SUFFIXES, ".xls")):
                yield InputFile(name, None, named)
                return
            limits.enforce(path.stat().st_size, limits.FILE_BYTES, "bytes", name)
            data = start + stream.read(limits.FILE_BYTES)
    except InputError as error:
        yield from error.problems
    except OSError as error:
        yield Problem(f"It cannot be read ({error.strerror})", "Check the path and its permissions", name)
    else:
        yield from _expand(InputFile(name, data, named), 1, [0])


def _walk(folder: Path, visited: set[Path]) -> Iterator[InputFile | Problem]:
    if folder.resolve() in visited:
        return
    visited.add(folder.resolve())
    try:
        entries = [(entry, entry.is_dir()) for entry in sorted(folder.iterdir()) if not is_ignored(entry.name)]
    except OSError as error:
        yield Problem(f"The folder cannot be read ({error.strerror})", "Check its permissions", _printable(folder))
        return
    for entry, is_folder in entries:
        if is_folder:
            yield from _walk(entry, visited)
        elif entry.is_file() or not entry.exists():  # a dangling link is reported; pipes and sockets are passed over
            yield from _open(entry, named=False)


def find_files(paths: Sequence[Path]) -> Iterator[InputFile | Problem]:
    """Each file under the paths or patterns in a fixed order, or the reason why it cannot be opened."""
    visited: set[Path] = set()
    for given in paths:
        found = [given] if os.path.lexists(given) else [path for path in matching(given) if not is_ignored(path.name)]
        if not found:
            yield Problem("There is no such file or folder", "Check the path", _printable(given))
        for path in found:
            if os.path.isdir(path):  # noqa: PTH112 (unlike Path.is_dir, it never raises)
                yield from _walk(path, visited)
            elif path.name != MANIFEST:  # a shell's * names it too
                yield from _open(path, named=True)


def fingerprint(paths: Sequence[Path]) -> list[tuple[str, str]]:
    """The name and SHA-256 of every file that a load would parse."""
    found, problems = [], []
    for file in find_files(paths):
        if isinstance(file, Problem):
            problems.append(file)
        elif file.data is not None:
            found.append((file.name, file.sha256))
    if problems:
        raise InputError(problems)
    return found
