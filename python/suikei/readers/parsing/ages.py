"""Ages and age groups."""

import datetime as dt
import re
from collections.abc import Collection
from typing import NamedTuple

from suikei.readers.parsing.cells import Cell, CellError, key, shown

OLDEST = 130


class Ages(NamedTuple):
    """An age group. `last` is None for the open group, and both are None for unknown age."""

    first: int | None
    last: int | None


UNKNOWN = Ages(None, None)
TOTAL = Ages(-1, -1)
REPEATED = Ages(-2, -2)  # a group marked 再掲, whose people are in other groups too
TOTAL_WORDS = frozenset(("総数", "合計", "計", "総計", "小計", "総人口", "全体", "total", "all", "sum", "subtotal"))

_NOISE = re.compile(r"【.*?】|\((人|歳)\)|[「」']|^(ages?d?|年[齢令]|満)_?|[歳才]児?|years?|yrs?|old")
_CLOSED = re.compile(r"([0-9]{1,3})(?:[-~ー_|≀∫]|to|から)([0-9]{1,3})(?:まで|迄)?")
_OPEN = re.compile(
    r"([0-9]{1,3})_?(?:~?以上|から|\+|[-~ー≀∫](?:999)?|plus|(?:and|or|&)?_?(?:over|above|more|up|er))"
    r"|(?:>=|≥|≧)([0-9]{1,3})"
)
_UNDER = re.compile(r"([0-9]{1,3})未満|(?:under|<)([0-9]{1,3})")
_UNKNOWN = re.compile(r"不詳者?|不明|unknown|notstated")
_MONTH_AND_DAY = re.compile(r"(?:[0-9]{4}[-/年])?([0-9]{1,2})[-/月]([0-9]{1,2})日?")
# Excel turns these labels into dates. Each maps back from its (month, day) in either order, or from October 2014.
_DATED = {(5, 9): Ages(5, 9), (9, 5): Ages(5, 9), (10, 14): Ages(10, 14), (1, 4): Ages(1, 4), (4, 1): Ages(1, 4)}
_DATED_TEXT = {
    "9-may": Ages(5, 9),
    "may-09": Ages(5, 9),
    "5-sep": Ages(5, 9),
    "sep-05": Ages(5, 9),
    "14-oct": Ages(10, 14),
    "oct-14": Ages(10, 14),
    "2014-10-01": Ages(10, 14),
}


def is_narrow(group: Ages) -> bool:
    """Whether a group lies within one of five years."""
    return group.first is not None and group.last is not None and 0 <= group.first // 5 == group.last // 5


def _from_date(value: str) -> Ages | None:
    if re.fullmatch("[3-5][0-9]{4}", value):
        value = (dt.date(1899, 12, 30) + dt.timedelta(days=int(value))).isoformat()
    match = _MONTH_AND_DAY.fullmatch(value)
    return _DATED_TEXT.get(value.lstrip("0")) or (_DATED.get((int(match[1]), int(match[2]))) if match else None)


def label(cell: Cell) -> Ages | None:
    """The ages that a label such as 0～4歳, 85+, 不詳 or 総数 stands for; None if it is not such a label."""
    value = _NOISE.sub("", key(cell).replace("百歳", "100歳"))
    if "再掲" in value:
        return REPEATED
    if value in TOTAL_WORDS:
        return TOTAL
    if _UNKNOWN.fullmatch(value):
        return UNKNOWN
    if re.fullmatch("[0-9]{1,3}", value):
        first = last = int(value)
    elif (match := _CLOSED.fullmatch(value)) and match[2] != "999":
        first, last = int(match[1]), int(match[2])
    elif match := re.fullmatch("([1-9]?0)[代台]", value):
        first, last = int(match[1]), int(match[1]) + 9
    elif match := re.fullmatch("([0-9]{1,3})以上~?([0-9]{1,3})(未満|以下)", value):
        first, last = int(match[1]), int(match[2]) - (match[3] == "未満")
    elif match := _UNDER.fullmatch(value):
        first, last = 0, int(match[1] or match[2]) - 1
    elif match := _OPEN.fullmatch(value):
        first = int(match[1] or match[2])
        return Ages(first, None) if first <= OLDEST else None
    else:
        return _from_date(value)
    return Ages(first, last) if first <= last <= OLDEST else None


def looks_like_date(cell: Cell) -> bool:
    return bool(
        re.fullmatch(
            r"[0-9]{4}[-/][0-9]+[-/][0-9]+.*|[0-9]+月[0-9]+日|[0-9]+-[a-z]{3}|[a-z]{3}-[0-9]+|[3-5][0-9]{4}", key(cell)
        )
    )


def group(cell: Cell) -> Ages:
    """The ages of a cell that has to be an age label."""
    found = label(cell)
    if found is not None:
        return found
    if looks_like_date(cell):
        raise CellError(
            f"the age label {shown(cell)} was turned into a date by Excel, and cannot be recovered",
            "Format the cells as text and type the labels again, like 5～9歳",
        )
    raise CellError(f"{shown(cell)} is not an age or an age group", "Write it like 7, 0-4, 85+, 100歳以上 or 不詳")


def age(cell: Cell) -> int:
    """An age in whole years. An open group such as 110+ gives its first age."""
    found = label(cell)
    if found is None or found.first is None or found.first < 0 or found.last not in (None, found.first):
        raise CellError(f"{shown(cell)} is not an age", f"Give whole years from 0 to {OLDEST}")
    return found.first


def parts_of(whole: Ages, groups: Collection[Ages]) -> list[Ages]:
    """The finest of the other groups that make up `whole` between them, or nothing if they do not."""
    parts: list[Ages] = []
    start = whole.first
    while ends := [group.last for group in groups if group.first == start and group != whole]:
        last = min(ends, key=lambda end: OLDEST + 1 if end is None else end)
        parts.append(Ages(start, last))
        if last == whole.last:
            return parts
        if last is None or (whole.last is not None and last > whole.last):
            break
        start = last + 1
    return []
