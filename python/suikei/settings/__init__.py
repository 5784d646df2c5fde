"""Settings: declared once in `definitions/*.yml`, checked here, and handed to the models as a one-row table."""

import datetime as dt
import difflib
import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import pyarrow as pa
import yaml

from suikei.errors import InputError, Problem

Settings = dict[str, Any]

_ARROW_TYPES = {
    "boolean": pa.bool_(),
    "date": pa.date32(),
    "integer": pa.int32(),
    "list": pa.list_(pa.string()),
    "number": pa.float64(),
    "numbers": pa.list_(pa.float64()),
    "text": pa.string(),
}


@dataclass(frozen=True)
class Definition:
    """One setting. A default of None means that the data decide."""

    name: str
    subject: str
    type: str
    description: str
    default: Any = None
    min: float | None = None
    max: float | None = None
    multiple_of: int | None = None
    choices: list[str] | None = None

    @property
    def allowed(self) -> str:
        """The valid values, in words."""
        if self.type == "list":
            return "a comma-separated list" + (f" of {', '.join(self.choices)}" if self.choices else "")
        if self.type == "numbers":
            return f"a comma-separated list of numbers from {self.min:,} up to {self.max:,}"
        if self.choices:
            return f"one of {', '.join(self.choices)}"
        if self.type in ("integer", "number"):
            kind = {"integer": "a whole number", "number": "a number"}[self.type]
            kind = f"a multiple of {self.multiple_of}" if self.multiple_of else kind
            low = "" if self.min is None else f" from {self.min:,}"
            high = "" if self.max is None else f" up to {self.max:,}"
            return kind + low + high
        return {"boolean": "true or false", "date": "a date as YYYY-MM-DD", "text": "text"}[self.type]

    def parse(self, value: object) -> Any:
        """The typed value, from text or from YAML. Raises ValueError if it is not allowed."""
        if value is None or value == "":
            return self.default
        text = str(value).strip()
        match self.type:
            case "boolean":
                return ["false", "true"].index(text.lower()) == 1
            case "date":
                return dt.date.fromisoformat(text)
            case "integer" | "number":
                return self._in_range(int(text) if self.type == "integer" else float(text))
            case "list":
                items = [str(item).strip() for item in (value if isinstance(value, list) else text.split(","))]
                if not any(items):
                    raise ValueError(text)
                return sorted({self._among_choices(item) for item in items if item})
            case "numbers":
                return [
                    self._in_range(float(str(item))) for item in (value if isinstance(value, list) else text.split(","))
                ]
            case _:
                return self._among_choices(text)

    def _in_range(self, number: float) -> float:
        low = -(2**31) if self.min is None else self.min
        high = 2**31 - 1 if self.max is None else self.max
        if not (low <= number <= high and math.isfinite(number)) or (self.multiple_of and number % self.multiple_of):
            raise ValueError(number)
        return number

    def _among_choices(self, text: str) -> str:
        if self.choices and text not in self.choices:
            raise ValueError(text)
        return text


@cache
def definitions() -> dict[str, Definition]:
    """Every setting by name."""
    found: dict[str, Definition] = {}
    for path in sorted((Path(__file__).parent / "definitions").glob("*.yml")):
        page = yaml.safe_load(path.read_text(encoding="utf-8"))
        for name, fields in page["settings"].items():
            found[name] = Definition(name=name, subject=page["subject"], **fields)
    return found


def resolve(given: Mapping[str, object] | None = None) -> Settings:
    """The defaults with the given values in their place. Raises InputError listing every bad name or value."""
    known = definitions()
    settings = {name: definition.default for name, definition in known.items()}
    problems = []
    for name, value in (given or {}).items():
        if name not in known:
            near = difflib.get_close_matches(str(name), known)
            remedy = f"Did you mean {' or '.join(near)}? " if near else ""
            problems.append(Problem(f"unknown setting {name!r}", f"{remedy}The settings are {', '.join(known)}"))
            continue
        try:
            settings[name] = known[name].parse(value)
        except ValueError:
            problems.append(Problem(f"setting {name} cannot be {str(value)!r}", f"Give {known[name].allowed}"))
    if problems := problems + list(_conflicts(settings)):
        raise InputError(problems)
    return settings


def _conflicts(settings: Settings) -> Iterator[Problem]:
    """What the range of a single setting cannot rule out."""
    if settings["mother_age_to"] % 5 != 4 or settings["mother_age_to"] < settings["mother_age_from"]:
        cause = f"the mothers' ages cannot be {settings['mother_age_from']} to {settings['mother_age_to']}"
        yield Problem(cause, "Give mother_age_from and mother_age_to as whole five-year groups, such as 20 and 39")
    if not any(settings[f"{household}_weight"] for household in ("young_couple", "family", "retiring_couple")):
        remedy = "Give young_couple_weight, family_weight or retiring_couple_weight a value above zero"
        yield Problem("the mix of households is empty", remedy)
    if not 0 < sum(settings["estate_residents"]) <= 10 or len(settings["estate_residents"]) > 21:
        remedy = "Give the persons in one home at ages 0-4, 5-9 and so on: at most 21 numbers, which add up to about 3"
        yield Problem("setting estate_residents does not describe one home", remedy)
    if not re.fullmatch(r"(?=.*[1-9])\d{1,6}(\.\d+)? ?[MGT]i?B", settings["memory_limit"], re.IGNORECASE):
        cause = f"setting memory_limit cannot be {settings['memory_limit']!r}"
        yield Problem(cause, "Give a size in MB, GB or GiB, such as 4GB")


def as_table(settings: Settings) -> pa.Table:
    """One row with a typed column per setting. As data, no value ever passes through Jinja or SQL text."""
    return pa.table(
        {name: pa.array([settings[name]], _ARROW_TYPES[definition.type]) for name, definition in definitions().items()}
    )
