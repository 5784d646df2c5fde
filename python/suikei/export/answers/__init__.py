"""Sheets that give an answer in the form that goes into a plan. Each module here has a function `answers`."""

import importlib
import pkgutil
from collections.abc import Mapping
from dataclasses import dataclass

import duckdb

from suikei.export.marts import Mart


@dataclass(frozen=True)
class Answer:
    """A table drawn from `mart`. Its first `label_count` columns name a row, and the others are dates."""

    title: str
    mart: str
    rows: duckdb.DuckDBPyRelation
    label_count: int
    replaces: tuple[str, ...] = ()
    """Marts that then need no sheet of their own where they are long."""


def answers(connection: duckdb.DuckDBPyConnection, marts: Mapping[str, Mart]) -> list[Answer]:
    """The answers that these marts give. A warehouse of an earlier release lacks some marts."""
    modules = (importlib.import_module(f"{__name__}.{module.name}") for module in pkgutil.iter_modules(__path__))
    return [answer for module in modules for answer in module.answers(connection, marts)]
