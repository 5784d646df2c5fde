"""Dates that are told in pieces: a year over a column, 各年4月1日 in the title, a month as a sheet's name."""

import calendar
import datetime as dt
import re
from collections.abc import Iterable
from contextlib import suppress
from typing import NamedTuple

from suikei.readers.parsing import dates
from suikei.readers.parsing.cells import Cell, CellError, key, with_digits

MONTH_END = 99

_ERA = "明治|大正|昭和|平成|令和|(?<![a-z])[shr]"
_YEAR = rf"(?:(?:{_ERA})\.?(?:元|[0-9]{{1,2}})|(?<![0-9])[0-9]{{4}})"
_DAY = "(?:(?P<day>[0-9]{1,2})日|(?P<end>末))"
_PIECES = re.compile(
    rf"(?P<year>{_YEAR})(?:年?\([^()]{{2,8}}\))?(?:年(?P<fiscal>度末?)?|(?<=\))|[./](?=[0-9]{{1,2}}(?![0-9])))"
    rf"(?:\([^()]{{2,8}}\))?(?:(?P<month>[0-9]{{1,2}})(?:月|(?![0-9歳才~-])){_DAY}?)?"
)
_WITHOUT_YEAR = re.compile(rf"(?:(?<![0-9])(?P<month>[0-9]{{1,2}})|[各毎])月{_DAY}?")
_COMPACT = re.compile(rf"(?<![0-9])((?:19|20)[0-9]{{2}}|(?:{_ERA})[0-9]{{2}})(0[1-9]|1[0-2])([0-3][0-9])(?![0-9])")
_ERA_NUMBERS = {"3": "s", "4": "h", "5": "r"}  # as registers' systems write them, in 5020401
_N = "[0-9〇一二三四五六七八九十]"
_IN_KANJI = re.compile(
    rf"(?:(?:{_ERA})(?:元|{_N}{{1,3}})|{_N}{{4}})年(?:{_N}{{1,2}}月(?:{_N}{{1,3}}日)?)?|{_N}{{1,2}}月(?:{_N}{{1,3}}日|末|$)"
)
_SERIAL = re.compile("(?<![0-9])[34][0-9]{4}(?=現在|時点)")


class Moment(NamedTuple):
    """A date, as far as it is told. A fiscal year runs from April."""

    year: int | None = None
    month: int | None = None
    day: int | None = None
    is_fiscal: bool = False

    @classmethod
    def of(cls, date: dt.date) -> "Moment":
        return cls(date.year, date.month, date.day)

    def within(self, outer: "Moment") -> "Moment":
        """With its missing pieces from a wider caption, unless that speaks of another time."""
        if any(own and other and own != other for own, other in zip(self[:2], outer[:2], strict=True)):
            return self if self.year else self._replace(year=outer.year, is_fiscal=outer.is_fiscal)
        is_fiscal = self.is_fiscal and not (outer.year and outer.month) if self.year else outer.is_fiscal
        return Moment(self.year or outer.year, self.month or outer.month, self.day or outer.day, is_fiscal)

    def date(self) -> dt.date | None:
        """The day meant. A year alone is the census day, and a month its first day."""
        if self.year is None:
            return None
        month, day = (self.month, self.day or 1) if self.month else dates.CENSUS_DAY
        year = self.year + (self.is_fiscal and month < 4)
        with suppress(ValueError):
            return dt.date(year, month, calendar.monthrange(year, month)[1] if day == MONTH_END else day)
        return None


def _day(match: re.Match[str]) -> int | None:
    return MONTH_END if match["end"] else int(match["day"]) if match["day"] else None


def _spelled(cell: Cell) -> str:
    """With digits in its dates. Names such as 八日市 and 五月が丘 keep their kanji."""
    return _IN_KANJI.sub(lambda match: with_digits(match[0], "[年月日]"), key(cell))


def moment_in(caption: Cell) -> Moment | None:
    """The first date, or piece of one, in a text."""
    value = _spelled(caption)
    with suppress(CellError):
        if serial := _SERIAL.search(value):
            return Moment.of(dates.date(serial[0]))
        if date := dates.date_in(value):
            return Moment.of(date)
        if (match := _COMPACT.search(value)) and re.search("現在|時点|基準日", value):
            return Moment.of(dates.date(".".join(match.groups())))
        if match := _PIECES.search(value):
            year = dates.year(match["year"])
            if match["fiscal"] == "度末":
                return Moment(year + 1, 3, 31)
            if match["month"] and 1 <= int(match["month"]) <= 12:
                return Moment(year, int(match["month"]), _day(match), bool(match["fiscal"]))
            later = _WITHOUT_YEAR.search(value, match.end())
            if later and 1 <= int(later["month"] or 0) <= 12 and not _PIECES.search(value, match.end()):
                return Moment(year, int(later["month"]), _day(later), bool(match["fiscal"]))
            return Moment(year, is_fiscal=bool(match["fiscal"]))
        if dates.lacks_day(value):
            return moment(value)
    if (match := _WITHOUT_YEAR.search(value)) and int(match["month"] or 1) in range(1, 13):
        return Moment(None, int(match["month"]) if match["month"] else None, _day(match))
    return None


def without_dates(caption: str) -> str:
    """A caption's other words."""
    value = re.sub(rf"{_YEAR}[./-][0-9]{{1,2}}[./-][0-9]{{1,2}}|{_YEAR}$", "|", _spelled(caption))
    return _WITHOUT_YEAR.sub("|", _PIECES.sub("|", value))


def moment(cell: Cell, order: dates.Order = None) -> Moment:
    """A cell that has to be a date, or the year or month of one."""
    value = _spelled(cell)
    if re.fullmatch("(19|20)[0-9]{2}(0[1-9]|1[0-2])", value):
        return Moment(int(value[:4]), int(value[4:]))
    is_numbered = len(value) == 7 and value.isdigit()
    if match := _COMPACT.fullmatch(_ERA_NUMBERS.get(value[0], "?") + value[1:] if is_numbered else value):
        with suppress(CellError):
            return Moment.of(dates.date(".".join(match.groups())))
    if re.fullmatch("[0-9]{1,2}月(末|[0-9]{1,2}日)?(現在)?|.*年度末?", value) and (found := moment_in(value)):
        return found
    date = dates.date(cell, order)
    if not dates.lacks_day(cell):
        return Moment.of(date)
    return Moment(date.year, date.month if dates.has_month(cell) else None)


def with_eras(cells: Iterable[Cell]) -> list[Cell]:
    """Years in a row, where only the first of each era names it: 平成27年, 28, 29."""
    result, era = [], ""
    for cell in cells:
        if named := re.match(f"({_ERA})(?=[.0-9元])", key(cell)):
            era = named[1]
        is_short = era and re.fullmatch("([0-9]{1,2}|元)(年.*)?", key(cell))
        result.append(era + key(cell) if is_short else cell)
    return result
