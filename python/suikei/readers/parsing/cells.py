"""Cells as text: the spellings that people and spreadsheets give to the same value."""

import datetime as dt
import difflib
import itertools
import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from suikei.readers.formats import limits

Cell = Any  # str, float, int, bool, date, datetime, time, timedelta or None

_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200c\u200d\u2060\u00ad\x1a"))
_DASHES = dict.fromkeys(map(ord, "‐‑‒–—―−"), "-") | dict.fromkeys(map(ord, "〜∼"), "~")
_PLAINER = _INVISIBLE | _DASHES
_KANJI_DIGITS = str.maketrans("〇一二三四五六七八九", "0123456789")
_GUARDED = re.compile(r'="(.*)"|([0-9]+)\.0')  # Excel's text, and a whole number from a column of floats


class CellError(ValueError):
    """A cell that cannot be read as what its column holds."""

    def __init__(self, cause: str, remedy: str) -> None:
        super().__init__(cause)
        self.cause = cause
        self.remedy = remedy

    def among(self, cells: int) -> str:
        """The cause, for the first of so many cells that have it."""
        return f"{self.cause} (and {cells - 1:,} more like it)" if cells > 1 else self.cause


@lru_cache(maxsize=1 << 16)
def _clean(raw: str) -> str:
    cleaned = " ".join(unicodedata.normalize("NFKC", raw).translate(_PLAINER).split())
    guarded = _GUARDED.fullmatch(cleaned)
    return guarded[2] or guarded[1] if guarded else cleaned


def text(cell: Cell) -> str:
    """The cell as trimmed text, with half-width letters and digits. Whole numbers have no decimals."""
    if isinstance(cell, str):
        return cell if cell.isascii() and cell.replace("-", "").isalnum() else _clean(cell)
    if cell is None:
        return ""
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    if isinstance(cell, dt.datetime) and cell.time() == dt.time():
        return cell.date().isoformat()
    return str(cell)


def key(cell: Cell) -> str:
    """The cell as it is compared with known words: in lower case, without spaces."""
    return text(cell).lower().replace(" ", "")


def _in_digits(match: re.Match[str]) -> str:
    tens, ten, units = match[0].translate(_KANJI_DIGITS).partition("十")
    return (tens or "1") + (units or "0") if ten else tens


def with_digits(value: str, before: str) -> str:
    """The text with digits for the kanji numerals that stand before a pattern, such as 十二 in 十二丁目."""
    return re.sub(f"[〇一二三四五六七八九十]{{1,4}}(?={before})", _in_digits, value)


def shown(cell: Cell) -> str:
    """The cell as a message quotes it."""
    value = "".join(character if character.isprintable() else "?" for character in text(cell)[:60])
    return f"'{value}'" if value else "an empty cell"


def choices(value: str, valid: Iterable[str]) -> str:
    """A remedy that lists the valid values, or the nearest of them when there are many."""
    valid = list(valid)
    if len(valid) <= 12:
        return f"Use one of: {', '.join(valid)}"
    return f"The nearest are: {', '.join(difflib.get_close_matches(value, valid, n=5, cutoff=0))}"


def name(cell: Cell) -> str:
    """A name. One that was saved in the wrong encoding is refused: places could no longer be told apart."""
    value = text(cell)
    if "\ufffd" in value or "??" in value:
        raise CellError(
            f"the name {shown(cell)} was destroyed by saving it in the wrong character encoding (mojibake), "
            "so places can no longer be told apart",
            "Ask the publisher for an intact copy, or leave this file out",
        )
    if len(value) > limits.CHARACTERS:
        raise CellError(f"{shown(cell)} goes on past the limit of {limits.CHARACTERS} characters", "Shorten it")
    return value


def filled_down(cells: Iterable[Cell]) -> list[Cell]:
    """Each empty cell takes the value of the one before it."""
    return list(itertools.accumulate(cells, lambda above, cell: cell or above))
