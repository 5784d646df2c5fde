"""Columns that hold one of a few words: sexes, levels, bases, levers and series."""

import re
from collections.abc import Iterable

from suikei.inputs.tables import LEVELS, LEVERS
from suikei.readers.parsing.ages import TOTAL_WORDS
from suikei.readers.parsing.cells import Cell, CellError, choices, key, name, shown

BOTH = "both"
JAPANESE, FOREIGN = "japanese", "foreign"
NUMBERED_SEXES = "the sex 1 is read as male and 2 as female, as in JIS X 0303"

_SEXES = (
    dict.fromkeys(("male", "males", "m", "man", "men", "男", "男性", "男子"), "male")
    | dict.fromkeys(("female", "females", "f", "woman", "women", "女", "女性", "女子"), "female")
    | dict.fromkeys((*TOTAL_WORDS, "both", "bothsexes", "男女", "男女計", "男女総数", "総数(男女別)"), BOTH)
)
_SEXES |= {
    spelling: _SEXES[word]
    for code, words in (("1", ("男", "男性")), ("2", ("女", "女性")))
    for word in words
    for spelling in (
        *(word + end for end in ("計", "(人)", "合計", "人口", "数", "人数", "総数", "小計")),
        *(f"{zero}{code}{mark}{word}" for zero in ("", "0") for mark in ("", *":._")),
        *(brackets[0] + word + brackets[1] for brackets in ("()", "[]", "【】", "<>")),
    )
}
_SEXES |= {
    word + gloss: sex
    for sex, words, glosses in (
        ("male", ("男", "男性"), ("male", "males", "(male)")),
        ("female", ("女", "女性"), ("female", "females", "(female)")),
        (BOTH, ("総数", "計", "合計", "男女計"), ("total", "bothsexes", "(total)")),
    )
    for word in words
    for gloss in glosses
}
_RESIDENTS = re.compile(
    r"[(_・]*(?:うち|内)?(日本人|日本国籍|外国人|外国籍|japanese|foreign(?:ers)?)(?:住民|のみ)?[)_・の]*"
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


def numbered_sexes(cells: Iterable[Cell]) -> dict[Cell, str]:
    """The sexes of a column that numbers them 1 and 2. A 0 or a 3 beside those stands for both."""
    numbered = {cell: key(cell).lstrip("0") for cell in cells if key(cell).isdigit()}
    if not {"1", "2"} <= set(numbered.values()) or set(numbered.values()) - {"1", "2"} not in (set(), {""}, {"3"}):
        return {}
    return {cell: {"1": "male", "2": "female"}.get(number, BOTH) for cell, number in numbered.items()}


def residents_in(heading: str) -> tuple[str | None, str]:
    """Whether a heading, as a key, speaks of the Japanese alone or the foreigners alone, and the rest of it."""
    found = {JAPANESE if word[0] in "日j" else FOREIGN for word in _RESIDENTS.findall(heading)}
    if not found:
        return None, heading
    rest = _RESIDENTS.sub("", heading)
    if len(found) > 1 or re.search("含[むみめ]", rest):
        return None, rest.strip("+・及び")
    return JAPANESE if "除" in rest and found == {FOREIGN} else found.pop(), rest


def residents_label(cell: Cell) -> str | None:
    """`japanese` or `foreign`, for a cell that says no more than that."""
    residents, rest = residents_in(key(cell))
    return residents if rest in ("", "人口", "計") else None


def residents_and_sex(cell: Cell) -> tuple[str, str] | None:
    """The nationality and the word for the sex, of a cell such as 日本人男 or 女(外国人)."""
    residents, rest = residents_in(key(cell))
    return (residents, rest) if residents and sex_label(rest) else None


def is_unrecorded(cell: Cell) -> bool:
    """Whether a cell among men and women stands for people whose sex is not recorded."""
    return re.fullmatch("(性別)?(不[詳明]|その他|未記載)|unknown", key(cell)) is not None


def is_no_count(cell: Cell) -> bool:
    """Whether a row among those for men and women holds something else, such as their shares."""
    return re.search("割合|比|率|%|世帯|平均|増減", key(cell)) is not None


def is_about_people(cell: Cell) -> bool:
    """Whether a cell may stand in a column of sexes."""
    return bool(
        sex_label(cell) or residents_label(cell) or residents_and_sex(cell) or is_unrecorded(cell)
    ) or is_no_count(cell)


def level(cell: Cell) -> str:
    return _one_of(_LEVELS, "level", cell)


def basis(cell: Cell) -> str:
    return _one_of(_BASES, "basis", cell)


def lever(cell: Cell) -> str:
    return _one_of({known: known for known in LEVERS}, "lever", cell)


def series(cell: Cell) -> str:
    """A series' name as written, except that the agencies' series are known in any letter case."""
    return key(cell) if _AGENCY_SERIES.fullmatch(key(cell)) else name(cell)
