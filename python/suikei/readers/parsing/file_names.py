"""What a file's name suggests of its date, its municipality and its sex."""

import datetime as dt
import re
from contextlib import suppress

from suikei.readers.parsing import codes, dates
from suikei.readers.parsing.cells import CellError, text
from suikei.readers.parsing.moments import MONTH_END, Moment, moment_in

_YEAR = "(?:(?<![0-9])(?:19|20)[0-9]{2}|(?:平成|令和|(?<![a-z])[hr])(?:元|[0-9]{1,2}))"
_WHOLE = re.compile(
    rf"({_YEAR})[-_. 年]([0-9]{{1,2}})(?:[-_. 月]([0-9]{{1,2}})(?![0-9])|月?(末))"
    r"|((?<![0-9])(?:19|20)[0-9]{2}|(?:平成|令和|(?<![a-z])[hr])[0-9]{2})([0-9]{2})([0-9]{2})(?![0-9])"
)
_PARTIAL = (
    re.compile(rf"({_YEAR})[-_. 年]?(0[1-9]|1[0-2]|(?<![0-9])[1-9])(?![0-9])"),
    re.compile("(?<![0-9])([0-9]{2})(0[1-9]|1[0-2])([0-3][0-9])(?![0-9])"),
    re.compile(rf"({_YEAR})(?![0-9])"),
    re.compile("(?<![0-9])([0-9]{2})(0[1-9]|1[0-2])(?![0-9])"),
)
_SEX = re.compile(
    "(?<![a-z])(?:(males?|m[ae]n)|(females?|wom[ae]n))(?![a-z])|(男)(?![一-鿿])|(男[性子])|(女)(?![一-鿿])|(女[性子])"
)


def base_name(file: str) -> str:
    return re.split(r"[/\\]", file)[-1]


def _stem(file: str) -> str:
    return re.sub(r"(\.[a-z]{2,7})+$", "", text(base_name(file)).lower())


def certain_date(file: str) -> dt.date | None:
    """The date of a name that gives just one, with its era or century and its day."""
    found = set()
    for match in _WHOLE.finditer(_stem(file)):
        year, month, day = filter(None, match.groups())
        with suppress(CellError):
            found.add(dates.date(f"{year}年{month}月{day}"))
    return found.pop() if len(found) == 1 else None


def likely_date(file: str, told: Moment | None = None) -> dt.date | None:
    """A guess, for the user to check. Counts in a month that ends a quarter are mostly of its last day."""
    if date := certain_date(file):
        return date
    guess = moment_in(_stem(file))
    for pattern in _PARTIAL if guess is None or not guess.year else ():
        if match := pattern.search(_stem(file)):
            year, *rest = match.groups()
            with suppress(CellError):
                number = dates.year(
                    year if len(year) > 2 or not year.isdigit() else ("19" if year > "5" * 2 else "20") + year
                )
                guess = Moment(number, *map(int, rest))  # type: ignore[arg-type]
                break
    guess = told.within(guess) if told and guess else told or guess
    if guess and guess.month and not guess.day and guess.month % 3 == 0:
        guess = guess._replace(day=MONTH_END)
    return guess.date() if guess else None


def likely_municipality(file: str) -> str | None:
    """The code that begins a name, as the national open-data rules ask."""
    match = re.match("[0-9]{6}(?![0-9])", _stem(file))
    return match[0][:5] if match and codes.is_checked(match[0]) else None


def sex_named(file: str) -> str | None:
    stem = _stem(file)
    found = {"male" if match.lastindex in (1, 3, 4) else "female" for match in _SEX.finditer(stem)}
    return found.pop() if len(found) == 1 and "男女" not in stem else None
