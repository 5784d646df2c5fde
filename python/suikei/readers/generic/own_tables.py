"""The reader of towns' tables for one sheet at a time, without notes: long tables and wide ones."""

from collections.abc import Sequence
from functools import partial

from suikei.readers.crosstab import Label
from suikei.readers.formats.sheets import Sheet
from suikei.readers.generic.blocks import Block
from suikei.readers.generic.finding import across, down
from suikei.readers.generic.finding.grid import Grid
from suikei.readers.generic.finding.roles import Roles
from suikei.readers.generic.finding.search import find_blocks
from suikei.readers.generic.finding.stubs import Stubs
from suikei.readers.generic.notes import Note
from suikei.readers.generic.places import Place, Places
from suikei.readers.generic.towns import DEFAULT_SERIES, read_blocks
from suikei.readers.parsing import dates
from suikei.readers.parsing.figures import parsed
from suikei.readers.reading import Layout, Reading
from suikei.readers.totals import WHOLE_TABLE

__all__ = ["DEFAULT_SERIES", "LONG", "WIDE", "read_alone", "row_labels"]


def read_alone(blocks: Sequence[Block], out: Reading) -> None:
    """Read one sheet's blocks as if they were all of its file."""
    for reading in read_blocks([blocks] if blocks else [], Note()).readings:
        out.as_of = reading.as_of
        out.parts += reading.parts
        out.findings += reading.findings
        out.problems += reading.problems


def row_labels(
    sheet: Sheet,
    rows: list[int],
    found: dict[str, int],
    place_columns: Sequence[int | None],
    common: Label,
    out: Reading,
    order: dates.Order = None,
) -> tuple[list[Label], dict[str, str]]:
    """What each row stands for, and the parents for checking totals. `common` holds what no column gives."""
    places: list[Place] = []
    for index in rows:
        place = Place(*(None if at is None else sheet.rows[index][at] for at in place_columns))
        places.append(place if any(place) or not places else places[-1])
    known = Places(places, [sheet.row_number(index) for index in rows], out)
    roles = Roles({role: at for role, at in found.items() if role not in ("area_code", "area_name")})
    facts = Stubs(Grid(sheet), roles, rows, [None] * len(rows), out).facts(order)
    labels = []
    for index, identity, told in zip(rows, parsed(places, sheet, rows, known.identify, out), facts, strict=True):
        if identity and identity[1]:
            series = told.series or (identity[0] and f"districts_{identity[0]}")
            own = Label(index, series, told.basis, identity[1], told.when and told.when.date(), told.sex)
            labels.append(
                common._replace(**{name: value for name, value in own._asdict().items() if value is not None})
            )
    number = sheet.row_number(rows[0]) if rows else 0
    out.add(
        "area_names",
        [(code, name or None, city and "district", city, number) for code, (name, city) in known.names.items()],
    )
    return labels, dict.fromkeys(known.names, WHOLE_TABLE)


def _find(layout: str, sheet: Sheet) -> int | None:
    return next((block.top for block in find_blocks(sheet) if block.out.layout == layout), None)


def _read(sheet: Sheet, heading_row: int, out: Reading) -> None:
    read_alone(find_blocks(sheet), out)


LONG = Layout(down.LAYOUT, partial(_find, down.LAYOUT), _read)
WIDE = Layout(across.LAYOUT, partial(_find, across.LAYOUT), _read)
