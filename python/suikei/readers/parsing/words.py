"""Columns that hold one of a few words: sexes, levels, bases, levers and series."""

import re

from suikei.inputs.tables import LEVELS, LEVERS
from suikei.readers.parsing.ages import TOTAL_WORDS
from suikei.readers.parsing.cells import Cell, CellError, choices, key, name, shown

BOTH = "both"

_SEXES = (
    dict.fromkeys(("male", "males", "m", "man", "men", "男", "男性", "男子"), "male")
    | dict.fromkeys(("female", "females", "f", "woman", "women", "女", "女性", "女子"), "female")
    | dict.fromkeys((*TOTAL_WORDS, "both", "bothsexes", "男女", "男女計", "男女総数", "総数(男女別)"), BOTH)
)
_LEVELS = dict(zip((*LEVELS, "全国", "都道府県", "市区町村", "行政区", "地区"), LEVELS * 2, strict=True))
_BASES = {"observed": "observed", "projected": "projected", "実績": "observed", "推計": "projected"}
_AGENCY_SERIES = re.compile(r"register(_japanese|_foreign)?|census(_imputed)?|ipss[0-9]{4}|districts_[0-9]{5}")


def _one_of(words: dict[str, str], what: str, cell: Cell) -> str:
    try:
        return words[key(cell)]
    except KeyError:
        valid = dict.fromkeys(word for word in words.values() if word != BOTH)
        raise CellError(f"{shown(cell)} is not a known {what}", choices(key(cell), valid)) from None


def sex_label(cell: Cell) -> str | None:
    """`male`, `female` or `both`; None if the cell is none of them."""
    return _SEXES.get(key(cell))


def sex_or_both(cell: Cell) -> str:
    return _one_of(_SEXES, "sex", cell)


def sex(cell: Cell) -> str:
    found = sex_or_both(cell)
    if found == BOTH:
        raise CellError(f"{shown(cell)} is not one sex", "Give male and female rows, and leave out their total")
    return found


def level(cell: Cell) -> str:
    return _one_of(_LEVELS, "level", cell)


def basis(cell: Cell) -> str:
    return _one_of(_BASES, "basis", cell)


def lever(cell: Cell) -> str:
    return _one_of({known: known for known in LEVERS}, "lever", cell)


def series(cell: Cell) -> str:
    """A series' name as written, except that the agencies' series are known in any letter case."""
    return key(cell) if _AGENCY_SERIES.fullmatch(key(cell)) else name(cell)
