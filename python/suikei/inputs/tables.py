"""The input tables: what every reader produces, and all that the models know about files."""

from dataclasses import dataclass
from typing import Literal

import pyarrow as pa

Kind = Literal[
    "text", "pattern", "series", "code", "municipality", "level", "basis", "sex", "sexes", "lever",
    "date", "age", "year", "integer", "count", "number",
]  # fmt: skip

_TYPES = {
    "date": pa.date32(),
    "age": pa.int32(),
    "year": pa.int32(),
    "integer": pa.int64(),
    "count": pa.float64(),
    "number": pa.float64(),
}

LEVELS = ("nation", "prefecture", "municipality", "ward", "district")
# Each lever with the highest value that it takes; none goes below zero.
LEVERS: dict[str, float | None] = {
    "total_fertility_rate": 10,
    "fertility_factor": 10,
    "migration_factor": 10,
    "out_migration_factor": 10,
    "arrivals": None,
    "households": None,
    "housing_estate": None,
}
HOUSEHOLDS = "households"  # the measure of demand whose rates ship with the product


@dataclass(frozen=True)
class Column:
    """A column. A file may leave out an `optional` one, and may have empty cells in a `nullable` one."""

    name: str
    kind: Kind
    optional: bool = False
    nullable: bool = False

    @property
    def type(self) -> pa.DataType:
        return _TYPES.get(self.kind, pa.string())


@dataclass(frozen=True)
class Table:
    """An input table.

    `key` identifies a row. `unit` is what is taken whole from one publication, where several give their own figures
    for it. Tables that are not `supplied` come from the readers alone.
    """

    name: str
    columns: tuple[Column, ...]
    key: tuple[str, ...]
    unit: tuple[str, ...] = ()
    supplied: bool = True

    @property
    def names(self) -> list[str]:
        return [column.name for column in self.columns]

    @property
    def schema(self) -> pa.Schema:
        return pa.schema([(column.name, column.type) for column in self.columns])


def _optional(name: str, kind: Kind) -> Column:
    return Column(name, kind, optional=True, nullable=True)


_SERIES = Column("series", "series")
_BASIS = _optional("basis", "basis")
_AREA = Column("area_code", "code")
_PARENT = Column("parent_code", "code", nullable=True)
_DATE = Column("reference_date", "date")
_START = Column("period_start", "date")
_END = Column("period_end", "date")
_SEX = Column("sex", "sex")
_AGE_TO = Column("age_to", "age", nullable=True)
_AGE_AT_END = Column("age_at_end", "age")
_POPULATION = Column("population", "count")
_DEATHS = Column("deaths", "count")
_MEASURE = Column("measure", "text")
_STEP_KEY = ("series", "area_code", "period_start", "sex", "age_at_end")

_ALL = (
    Table(
        "areas",
        (
            _AREA,
            Column("area_name", "text"),
            Column("level", "level"),
            _PARENT,
            _optional("latitude", "number"),
            _optional("longitude", "number"),
        ),
        key=("area_code",),
        unit=("area_code",),
    ),
    Table(
        "area_names",
        (_AREA, _optional("area_name", "text"), _optional("level", "level"), _PARENT),
        key=("area_code",),
        supplied=False,
    ),
    Table(
        "area_changes",
        (
            Column("old_code", "code"),
            Column("new_code", "code"),
            Column("effective_date", "date"),
            _optional("share", "number"),
        ),
        key=("old_code", "effective_date", "new_code"),
        unit=("old_code",),
    ),
    Table(
        "population",
        (_SERIES, _BASIS, _AREA, _DATE, _SEX, Column("age_from", "age", nullable=True), _AGE_TO, _POPULATION),
        key=("series", "area_code", "reference_date", "sex", "age_from", "age_to"),
    ),
    Table(
        "deaths",
        (_AREA, _START, _END, _DEATHS),
        key=("area_code", "period_start", "period_end"),
        unit=("area_code", "period_start", "period_end"),
    ),
    Table(
        "births",
        (_AREA, _START, _END, Column("births", "count")),
        key=("area_code", "period_start", "period_end"),
        unit=("area_code", "period_start", "period_end"),
    ),
    Table(
        "cohort_deaths",
        (_AREA, _START, _END, _SEX, Column("age_from", "age"), _AGE_TO, _POPULATION, _DEATHS),
        key=("area_code", "period_start", "period_end", "sex", "age_from", "age_to"),
    ),
    Table(
        "mortality",
        (
            _BASIS,
            _AREA,
            Column("year", "year"),
            _SEX,
            Column("age", "age"),
            _optional("death_rate", "number"),
            _optional("death_probability", "number"),
        ),
        key=("area_code", "year", "sex", "age"),
        unit=("area_code", "year", "sex"),
    ),
    Table(
        "survival_ratios", (_SERIES, _AREA, _START, _SEX, _AGE_AT_END, Column("survival_ratio", "number")), _STEP_KEY
    ),
    Table(
        "migration_rates",
        (_SERIES, _AREA, _START, _SEX, _AGE_AT_END, Column("net_migration_rate", "number")),
        _STEP_KEY,
    ),
    Table(
        "child_woman_ratios",
        (
            _SERIES,
            _AREA,
            _DATE,
            Column("child_woman_ratio", "number"),
            Column("sex_ratio", "number"),
            Column("mother_age_from", "age"),
            Column("mother_age_to", "age"),
        ),
        key=("series", "area_code", "reference_date"),
    ),
    Table(
        "change_ratios",
        (_SERIES, _AREA, _SEX, _AGE_AT_END, Column("ratio", "number")),
        key=("series", "area_code", "sex", "age_at_end"),
    ),
    Table(
        "scenarios",
        (
            Column("scenario", "text"),
            _optional("area_code", "code"),
            Column("lever", "lever"),
            _optional("reference_date", "date"),
            _optional("sex", "sex"),
            _optional("age_from", "age"),
            _optional("age_to", "age"),
            Column("value", "number"),
        ),
        key=("scenario", "area_code", "lever", "reference_date", "sex", "age_from", "age_to"),
    ),
    Table("age_bands", (Column("band", "text"), Column("age_from", "age"), _AGE_TO), key=("band",)),
    Table(
        "zones",
        (
            Column("zoning", "text"),
            Column("zone_code", "text"),
            _optional("zone_name", "text"),
            _AREA,
            _optional("share", "number"),
        ),
        key=("zoning", "zone_code", "area_code"),
    ),
    Table(
        "demand_rates",
        (
            _MEASURE,
            _optional("area_code", "code"),
            _optional("reference_date", "date"),
            _optional("sex", "sex"),
            Column("age_from", "age"),
            _AGE_TO,
            Column("rate", "number"),
        ),
        key=("measure", "area_code", "reference_date", "sex", "age_from", "age_to"),
    ),
    Table(
        "demand_counts",
        (_MEASURE, _optional("series", "series"), _AREA, _DATE, Column("count", "count")),
        key=("measure", "series", "area_code", "reference_date"),
        unit=("measure", "series", "area_code", "reference_date"),
    ),
    Table(
        "file_notes",
        (
            Column("file", "pattern"),
            _optional("reference_date", "date"),
            _optional("municipality_code", "municipality"),
            _optional("area_code", "code"),
            _optional("area_name", "text"),
            _optional("sex", "sexes"),
            _optional("series", "series"),
        ),
        key=("file",),
    ),
    Table(
        "sources",
        (
            Column("file", "text"),
            Column("layout", "text"),
            Column("sha256", "text"),
            Column("rows", "integer"),
            Column("tables", "text"),
        ),
        key=("file",),
        supplied=False,
    ),
    Table(
        "findings",
        (
            Column("severity", "text"),
            Column("kind", "text"),
            _optional("series", "series"),
            _optional("area_code", "code"),
            Column("message", "text"),
        ),
        key=("severity", "kind", "series", "area_code", "message"),
        supplied=False,
    ),
)

TABLES: dict[str, Table] = {table.name: table for table in _ALL}
