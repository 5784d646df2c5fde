"""Which of IPSS's projections a table belongs to."""

import datetime as dt
import re
from typing import NamedTuple

from suikei.readers.parsing import dates
from suikei.readers.reading import Reading

_YEAR = r"(?:平成|令和)[0-9元]+(?:\([0-9]{4}\))?年|[0-9]{4}年"
_EDITION = re.compile(rf"({_YEAR})(?:(?:[0-9]+月)?推計(?!値|人口)|は国勢調査)")
_VARIANT = re.compile(r"(出生|死亡)(高|低)位")
_WORDS = {"出生": "fertility", "死亡": "mortality", "高": "high", "低": "low"}
_YEARS_AFTER_CENSUS = 3


class Edition(NamedTuple):
    """A projection. The national one shares its series with the regional one that adds up to it."""

    series: str
    base_year: int

    def basis(self, year: int) -> str:
        return "projected" if year > self.base_year else "observed"


def census_day(year: int) -> dt.date:
    return dt.date(year, *dates.CENSUS_DAY)


def edition(title: str, first_year: int, out: Reading) -> Edition:
    """The edition that the title names, or else the one that starts from the table's first year."""
    named = _EDITION.search(title)
    year = next(iter(dates.years_in(named[1])), first_year) if named else first_year
    base_year = year // 5 * 5
    variants = dict.fromkeys(f"_{_WORDS[height]}_{_WORDS[what]}" for what, height in _VARIANT.findall(title))
    who = "_japanese" if "日本人人口" in title else ""
    series = f"ipss{base_year + _YEARS_AFTER_CENSUS}{who}{''.join(variants)}"
    if not named:
        out.note("edition_assumed", f"the title names no edition, so it is taken for {series} by its years", series)
    return Edition(series, base_year)
