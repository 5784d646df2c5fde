"""The datasets on offer and their files' addresses, which ship as data beside this module."""

import csv
import datetime as dt
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

import yaml

from suikei.errors import InputError, Problem
from suikei.readers.parsing.cells import choices, text
from suikei.readers.parsing.prefectures import prefecture_in

_PREFECTURES = [f"{number:02}" for number in range(1, 48)]


@dataclass(frozen=True)
class Dataset:
    title: str
    page: str
    default: bool = False
    needs_prefecture: bool = False


@dataclass(frozen=True)
class Address:
    """One file. Its `edition` tells it from the others of its dataset, and ends in its prefecture if it has one."""

    dataset: str
    edition: str
    format: str
    url: str

    def __str__(self) -> str:
        return f"{self.dataset} {self.edition}"

    @property
    def stem(self) -> str:
        return f"{self.dataset}_{self.edition}"


def _source(name: str) -> str:
    return files("suikei.fetching").joinpath(name).read_text(encoding="utf-8")


@cache
def datasets() -> dict[str, Dataset]:
    return {name: Dataset(**fields) for name, fields in yaml.safe_load(_source("datasets.yml")).items()}


def addresses(dataset: str, prefectures: Sequence[str] = ()) -> list[Address]:
    """A dataset's files. Of those that go by prefecture, the named prefectures', or else all."""
    wanted, today = prefectures or _PREFECTURES, dt.date.today()
    found = []
    for row in csv.DictReader(_source("addresses.csv").splitlines()):
        for prefecture in wanted if row["prefecture"] == "each" else [row["prefecture"]]:
            if row["dataset"] == dataset and prefecture in ("", *wanted):
                edition = f"{row['edition']}-{prefecture}" if prefecture else row["edition"]
                url = row["url"].format(prefecture=prefecture, today=today)
                found.append(Address(dataset, edition, row["format"], url))
    return found


def _prefecture(given: str) -> str | None:
    """Two digits, from those or from a name or from the five or six digits of any area in the prefecture."""
    value = text(given)
    code = (value.zfill(2) if len(value) in (1, 2, 5, 6) else "") if value.isdigit() else prefecture_in(value) or ""
    return code[:2] if code[:2] in _PREFECTURES else None


def choose(names: Sequence[str], prefectures: Sequence[str] = ()) -> list[Address]:
    """The files of the named datasets, or of the default ones. Raises InputError for every unknown name."""
    known, codes = datasets(), {given: _prefecture(given) for given in prefectures}
    problems = [
        Problem(f"there is no dataset {name!r}", choices(name, list(known))) for name in names if name not in known
    ]
    remedy = "Add its two digits, such as --prefecture 20"
    problems += [Problem(f"there is no prefecture {given!r}", remedy) for given, code in codes.items() if not code]
    problems += [
        Problem(f"{name} goes by prefecture", remedy)
        for name in names
        if name in known and known[name].needs_prefecture and not prefectures
    ]
    if problems:
        raise InputError(problems)
    chosen = dict.fromkeys(names or [name for name, dataset in known.items() if dataset.default])
    return [address for name in chosen for address in addresses(name, sorted(set(filter(None, codes.values()))))]
