"""From a file's bytes to its sheets, whatever the file is called."""

import codecs
import gzip
import io
import zlib
from typing import Literal

from suikei.errors import InputError, Problem
from suikei.readers.formats import limits
from suikei.readers.formats.sheets import ParquetSheet, Sheet, TextSheet
from suikei.readers.formats.workbooks import WorkbookLoader, workbook_sheets

Format = Literal["gzip", "zip", "compound", "parquet", "text", "binary"]

SNIFFED_BYTES = 4096

_SIGNATURES: dict[bytes, Format] = {
    b"\x1f\x8b": "gzip",
    b"PK\x03\x04": "zip",
    b"PK\x05\x06": "zip",
    b"\xd0\xcf\x11\xe0": "compound",
    b"PAR1": "parquet",
    b"%PDF": "binary",
}
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def _wide_or_marked_encoding(start: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if start.startswith(mark):
            return encoding
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 16 and min(even, odd) < max(even, odd) / 4 and b"\0\0\0" not in start:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def format_of(data: bytes) -> Format:
    """What a file is, judged by its first bytes."""
    start = data[:SNIFFED_BYTES]
    for signature, found in _SIGNATURES.items():
        if start.startswith(signature):
            return found
    return "binary" if b"\0" in start[:256] and not _wide_or_marked_encoding(start) else "text"


def _decode(data: bytes) -> str:
    """The text. Bytes that fit no encoding become U+FFFD, which is refused in any cell that is used."""
    if declared := _wide_or_marked_encoding(data[:SNIFFED_BYTES]):
        return data.decode(declared, errors="replace")
    attempts = []
    for encoding in ("utf-8", "cp932", "euc_jp"):
        decoded = data.decode(encoding, errors="replace")
        damage = decoded.count("\ufffd")
        # EUC-JP also passes as CP932, where it turns into half-width kana with no kanji or hiragana left.
        if not damage and not (encoding == "cp932" and _is_euc(data)):
            return decoded
        attempts.append((damage or 1, decoded))
    return min(attempts, key=lambda attempt: attempt[0])[1]


def _is_euc(data: bytes) -> bool:
    try:
        data.decode("euc_jp")
    except UnicodeDecodeError:
        return False
    return True


def _gunzip(file: str, data: bytes) -> bytes:
    pieces: list[bytes] = []
    size = 0
    try:
        with gzip.GzipFile(fileobj=io.BytesIO(data)) as stream:
            while piece := stream.read(16 * limits.MEGABYTE):
                size += len(piece)
                limits.enforce(size, limits.UNPACKED_BYTES, "bytes when unpacked", file)
                pieces.append(piece)
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(
            Problem(f"The gzip file is truncated or damaged ({error})", "Download or compress it again", file)
        ) from error
    return b"".join(pieces)


def open_sheets(file: str, data: bytes, loader: WorkbookLoader) -> list[Sheet]:
    """The sheets of a workbook, or the one table of a text or Parquet file. Nothing for any other file."""
    if format_of(data) == "gzip":
        data = _gunzip(file, data)
    match format_of(data):
        case "zip" | "compound":
            return workbook_sheets(file, data, loader)
        case "parquet":
            return [ParquetSheet(file, data)]
        case "text":
            return [TextSheet(file, _decode(data))]
    return []
