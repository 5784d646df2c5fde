"""The headings over columns of figures, which may be stacked: dates over areas over sexes, in any order."""

import re
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from suikei.readers.generic.blocks import Facts, Where
from suikei.readers.generic.finding.captions import OTHER_COUNTS, SHARES, names_in, sex_in
from suikei.readers.generic.finding.grid import Grid
from suikei.readers.parsing import ages, words
from suikei.readers.parsing.age_headings import sex_and_ages
from suikei.readers.parsing.ages import TOTAL, Ages, is_narrow
from suikei.readers.parsing.cells import CellError, key
from suikei.readers.parsing.headings import SYNONYMS, heading_key
from suikei.readers.parsing.moments import Moment, moment, moment_in, with_eras

MOST_ROWS = 4

_PEOPLE = {
    "population",
    "実数",
    "住民数",
    "人員",
    "値",
    "登録人口",
    "住基人口",
    "住民基本台帳人口",
    "住民登録者数",
    "総人数",
    "人口総計",
    "totalpopulation",
    *SYNONYMS["population"].split(),
}
_HOUSEHOLDS = re.compile(r"総?世帯(数|総数|数?合?計)?(\((世帯|戸|合?計|総数)\))?|(numberof)?households")
_NO_PEOPLE = re.compile("世帯|再掲|合算|面積|密度|households|累計|^対?(前|昨)(年|月|回)|[0-9]年前")
_THIS_TIME = re.compile("[本今当](年度?|月|回)末?")
_AGAIN = re.compile(r"[(【]?再掲[)】]?")


class Head(NamedTuple):
    """What a heading says of its column. `is_count` if it speaks of people, and `is_other` if of anything else."""

    ages: Ages | None = None
    sex: str | None = None
    residents: str | None = None
    when: Moment | None = None
    name: str | None = None
    is_count: bool = False
    is_other: bool = False

    def facts(self) -> Facts:
        return Facts(Where((self.name,)) if self.name else None, self.when, self.sex, self.residents)


def is_households(heading: str) -> bool:
    return _HOUSEHOLDS.fullmatch(heading_key(heading)) is not None


@lru_cache(maxsize=1 << 12)
def head_of(heading: str, are_ages_across: bool = False) -> Head:
    value = key(heading)
    if not value:
        return Head()
    if "再掲" in value and (again := sex_and_ages(_AGAIN.sub("", value))[1]) and is_narrow(again) and are_ages_across:
        value = _AGAIN.sub("", value)  # five-year groups stand in where single ages are hidden
    if _THIS_TIME.fullmatch(value):
        return Head()
    if SHARES.search(value) or OTHER_COUNTS.search(value) or _NO_PEOPLE.search(value):
        return Head(is_other=True)
    residents, rest = words.residents_in(value)
    sex, group = sex_and_ages(rest)
    if group and (are_ages_across or group == TOTAL):
        return Head(None if group == TOTAL else group, sex, residents, is_count=True)
    if heading_key(rest) in _PEOPLE or (residents and not rest):
        return Head(residents=residents, is_count=True)
    if not (value.isdigit() and len(value) == 5 and value[0] not in "34"):
        with suppress(CellError):
            return Head(when=moment(value))
    if ages.label(rest):
        return Head(is_other=True)
    name = max(names_in(heading), key=lambda found: found.weight, default=None)
    sex = sex_in(heading) or (words.sex_label(rest[-1]) if rest[-1:] in ("男", "女") and "男女" not in rest else None)
    when = moment_in(value)
    named = name.words if name and name.weight else None
    return Head(None, sex, residents, when, named, is_count=bool(sex or when or residents))


def _spread(cells: dict[int, str], stacks: dict[int, tuple[str, ...]]) -> dict[int, str]:
    """The heading that a row puts over each column. It stands over the first of its columns, or amid them."""
    cycles: list[dict[tuple[str, ...], int]] = [{}]
    for at, stack in stacks.items():
        if stack in cycles[-1]:
            cycles.append({})
        if stack:
            cycles[-1][stack] = at
    counts = Counter(stacks.values())
    start = next((at for at, stack in stacks.items() if stack and counts[stack] > 1), 0)
    inside = [[cells[at] for at in cycle.values() if at in cells] for cycle in cycles]
    if not any(at <= start for at in cells if stacks[at] or not head_of(cells[at]).is_other) and all(
        len(found) == 1 for found in inside
    ):
        return cells | {at: found[0] for cycle, found in zip(cycles, inside, strict=True) for at in cycle.values()}
    spread, current = {}, ""
    for at, stack in stacks.items():
        if at in cells:
            spread[at] = cells[at]
            current = "" if not stack and head_of(cells[at]).is_other else cells[at]
        elif stack:
            spread[at] = current
    return spread


def _merged(stack: Sequence[str], are_ages_across: bool) -> Head:
    """Of a column's headings, the lowest that says a thing counts."""
    heads = [head_of(heading, are_ages_across) for heading in stack]
    if not heads:
        return Head()
    if heads[0].ages and is_narrow(heads[0].ages):
        heads = [head for head, heading in zip(heads, stack, strict=True) if not _AGAIN.fullmatch(key(heading))]
    merged = Head(*(next(filter(None, told), told[0]) for told in zip(*heads, strict=True)))
    moments = [head.when for head in heads if head.when]
    sexes = [head.sex for head in heads if head.sex and head.sex != words.BOTH]
    is_unknown = heads[0] == Head(name=heads[0].name) and are_ages_across
    return merged._replace(
        when=moments[0].within(moments[-1]) if moments else None,
        sex=sexes[0] if sexes else merged.sex,
        is_other=merged.is_other or is_unknown,
    )


def _is_total_in_caption(word: str, figure: str) -> bool:
    """Such as 男 and then 984, which head no columns."""
    is_figure = figure.replace(",", "").isdigit()
    return is_figure and (is_households(word) or words.sex_label(word) in ("male", "female"))


def column_heads(
    grid: Grid, rows: Sequence[int], columns: Sequence[int], *, are_ages_across: bool
) -> tuple[dict[int, Head], int]:
    """Each column's headings, and the top row of them. `rows` run upwards, from the lowest row of headings.

    A row above belongs to the headings as long as it is needed to tell the columns apart. The rest is the caption.
    """
    stacks: dict[int, tuple[str, ...]] = dict.fromkeys(columns, ())
    top = rows[0]
    for row in rows[:MOST_ROWS]:
        texts = [grid.text(row, at) for at in columns]
        if row != rows[0] and any(map(_is_total_in_caption, texts, texts[1:])):
            break
        cells = {
            at: cell for at, cell in zip(columns, texts if are_ages_across else with_eras(texts), strict=True) if cell
        }
        named = [stack for stack in stacks.values() if stack]
        is_repeated = len(set(named)) < len(named)
        if cells and is_repeated:
            cells = _spread(cells, stacks)
        else:
            cells = {at: cell for at, cell in cells.items() if not stacks[at]}
            if named and not any(head_of(cell).is_count or is_households(cell) for cell in cells.values()):
                if any(texts):
                    break
                continue
        stacks |= {at: (*stacks[at], cell) for at, cell in cells.items() if cell}
        if (is_repeated and len(set(cells.values()) - {""}) > 1) or (not is_repeated and cells):
            top = row
    heads = {at: _merged(stack, are_ages_across) for at, stack in stacks.items()}
    return _without_captions(_with_sexes_after_names(heads), stacks), top


def _with_sexes_after_names(heads: dict[int, Head]) -> dict[int, Head]:
    """旭男 beside 旭女 is the men of 旭. Alone, such an ending is part of the name, as in 八女."""
    names = {head.name for head in heads.values()}
    result = {}
    for at, head in heads.items():
        stem, end = (head.name[:-1], head.name[-1]) if head.name else ("", "")
        if stem and end in "男女計" and {stem + "男", stem + "女"} <= names:
            result[at] = head._replace(name=stem, sex=words.sex_label(end), is_count=True)
        elif stem and end in "男女" and not any(other.sex for other in heads.values() if other.name != head.name):
            result[at] = head._replace(sex=None, is_count=False) if len(names - {None}) > 1 else head
        else:
            result[at] = head
    return result


def _without_captions(heads: dict[int, Head], stacks: dict[int, tuple[str, ...]]) -> dict[int, Head]:
    """A name or a date in an upper row that has no other beside it is a caption, and heads no column."""
    counted = {at: head for at, head in heads.items() if not head.is_other and stacks[at]}
    has_total = any(key(cell) in ages.TOTAL_WORDS for at in counted for cell in stacks[at][1:])
    for field, least in (("name", 1 if has_total else 2), ("when", 2)):
        if len({getattr(head, field) for head in counted.values()} - {None}) < least:
            blank: dict[str, None] = {field: None}
            heads = {at: head._replace(**blank) if len(stacks[at]) > 1 else head for at, head in heads.items()}  # type: ignore[arg-type]
    return heads


def completed(heads: dict[int, Head]) -> dict[int, Head]:
    """Beside columns for men, one that names no sex is for both. Beside areas' columns, one is for the whole."""
    has_sexes, has_names = (any(getattr(head, field) for head in heads.values()) for field in ("sex", "name"))
    return {
        at: head._replace(
            sex=head.sex or (words.BOTH if has_sexes else None), name=head.name or ("総数" if has_names else None)
        )
        for at, head in heads.items()
    }
