"""Dates and years, in the Western calendar and in Japanese eras."""

import datetime as dt
import re
from collections.abc import Iterable
from typing import Literal

from suikei.readers.parsing.cells import Cell, CellError, key, shown, text, with_digits

Order = Literal["month_first", "day_first"] | None

FIRST_YEAR, LAST_YEAR = 1868, 2300
CENSUS_DAY = (10, 1)

_ERAS = {"明治": 1867, "大正": 1911, "昭和": 1925, "平成": 1988, "令和": 2018}
_ERAS |= {era[0]: offset for era, offset in _ERAS.items()} | dict(zip("mtshr", _ERAS.values(), strict=True))
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_EXCEL_EPOCH = dt.date(1899, 12, 30)

_ERA_YEAR = rf"(?P<era>{'|'.join(_ERAS)})\.?(?P<era_year>元|[0-9]{{1,2}})"
_YEAR = rf"(?:{_ERA_YEAR}|(?P<year>[0-9]{{4}}))(?:年?\([^()]{{2,8}}\))?"
_YEAR_FIRST = re.compile(
    rf"{_YEAR}(?:年|(?:[年./-]|(?<=\)))(?P<month>[0-9]{{1,2}})(?:月|[月./-](?P<day>[0-9]{{1,2}}|末)日?)?)?"
)
_YEAR_LAST = re.compile(r"([0-9]{1,2})[./-]([0-9]{1,2})[./-]([0-9]{4})")
_NAMED_MONTH = re.compile(rf"([0-9]{{1,2}})?-?({'|'.join(_MONTHS)})[a-z]*[.-]?(?:([0-9]{{1,2}}),?)?([0-9]{{4}})")
_TIME = re.compile(r"[ t][0-9]{1,2}:[0-9]{2}(:[0-9]{2}(\.[0-9]+)?)? ?([ap]m|z|[+-][0-9:]{2,5})?$")
_TRAILER = re.compile(r"(\([月火水木金土日]\))?(現在|時点)?$")
_DAY_IN_TEXT = re.compile(
    rf"{_YEAR}(?:年?[0-9]{{1,2}}月(?:[0-9]{{1,2}}日|末)|[./-][0-9]{{1,2}}[./-][0-9]{{1,2}})|^(?:19|20)[0-9]{{6}}$"
)
_YEAR_IN_TEXT = re.compile(rf"(?<![0-9a-z]){_YEAR}年")


def _spelling(cell: Cell) -> str:
    value = with_digits(_TIME.sub("", text(cell).lower()).replace(" ", ""), "[年月日]")
    return _TRAILER.sub("", value, count=1).removeprefix("'")


def _year_of(match: re.Match[str]) -> int:
    if match["year"]:
        return int(match["year"])
    return _ERAS[match["era"]] + (1 if match["era_year"] == "元" else int(match["era_year"]))


def day_order(cells: Iterable[Cell]) -> Order:
    """Whether dates like 10/1/2023 put the month first, if one of them shows it."""
    pairs = [(int(match[1]), int(match[2])) for cell in cells if (match := _YEAR_LAST.fullmatch(_spelling(cell)))]
    day_first, month_first = any(first > 12 for first, _ in pairs), any(second > 12 for _, second in pairs)
    if day_first == month_first:
        return None
    return "day_first" if day_first else "month_first"


def lacks_day(cell: Cell) -> bool:
    """Whether the cell gives only a year, or a year and a month."""
    match = _YEAR_FIRST.fullmatch(_spelling(cell))
    return match is not None and not match["day"]


def has_month(cell: Cell) -> bool:
    """Whether a date that lacks its day gives the month."""
    match = _YEAR_FIRST.fullmatch(_spelling(cell))
    return match is not None and bool(match["month"])


def _parts(value: str, order: Order) -> tuple[int, int, int] | None:
    if match := _YEAR_FIRST.fullmatch(value):
        year = _year_of(match)
        if not match["month"]:
            return year, *CENSUS_DAY
        month = int(match["month"])
        if match["day"] == "末":
            return year, month, (dt.date(year + month // 12, month % 12 + 1, 1) - dt.timedelta(days=1)).day
        return year, month, int(match["day"] or 1)
    if re.fullmatch("[0-9]{8}", value):
        return int(value[:4]), int(value[4:6]), int(value[6:])
    if re.fullmatch(r"[0-9]{5}(\.[0-9]+)?", value):
        return (_EXCEL_EPOCH + dt.timedelta(days=int(value[:5]))).timetuple()[:3]
    if (match := _NAMED_MONTH.fullmatch(value)) and (match[1] or match[3]):
        return int(match[4]), _MONTHS.index(match[2]) + 1, int(match[1] or match[3])
    if match := _YEAR_LAST.fullmatch(value):
        first, second, year = map(int, match.groups())
        if order is None and first != second and max(first, second) <= 12:
            raise CellError(
                f"the date '{value}' is ambiguous: either number may be the month", "Write the year first: 2020-10-01"
            )
        return (year, second, first) if order == "day_first" or (not order and first > 12) else (year, first, second)
    return None


def date(cell: Cell, order: Order = None) -> dt.date:
    """A date. A year alone stands for 1 October, the census day, and a month for its first day."""
    try:
        parts = _parts(_spelling(cell), order)
        if parts and FIRST_YEAR <= parts[0] <= LAST_YEAR:
            return dt.date(*parts)
    except CellError:
        raise
    except ValueError:
        pass
    raise CellError(
        f"{shown(cell)} is not a date, or is an ambiguous one", "Write it like 2020-10-01 or 令和2年10月1日"
    )


def year(cell: Cell) -> int:
    """A calendar year."""
    match = _YEAR_FIRST.fullmatch(_spelling(cell).replace(",", ""))
    if match and not match["month"] and FIRST_YEAR <= _year_of(match) <= LAST_YEAR:
        return _year_of(match)
    raise CellError(f"{shown(cell)} is not a year", "Write it like 2020 or 令和2年")


def date_in(title: Cell) -> dt.date | None:
    """The first full date in a title."""
    match = _DAY_IN_TEXT.search(key(title))
    return date(match[0]) if match else None


def years_in(title: Cell) -> list[int]:
    """The years that a title names, in order."""
    years = (_year_of(match) for match in _YEAR_IN_TEXT.finditer(key(title)))
    return [found for found in years if FIRST_YEAR <= found <= LAST_YEAR]
