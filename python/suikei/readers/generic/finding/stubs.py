"""What the cells beside each row of figures say: its area, date and sex. Empty ones continue those above."""

import itertools
import re
from collections import Counter
from collections.abc import Hashable, Sequence
from functools import partial
from string import digits

from suikei.readers.generic.area_words import CHOME, is_marked_part, total_of, without_footnote
from suikei.readers.generic.blocks import Facts, Where
from suikei.readers.generic.finding.grid import NUMBER, Grid
from suikei.readers.generic.finding.roles import BLOCK, CITY, Roles
from suikei.readers.generic.finding.shorthand import foreigners_apart, raised, raised_groups, with_blocks_spelled
from suikei.readers.generic.places import Place, refuse_destroyed_names
from suikei.readers.parsing import codes, dates, words
from suikei.readers.parsing.ages import TOTAL_WORDS
from suikei.readers.parsing.cells import Cell, filled_down, key, text
from suikei.readers.parsing.figures import parsed
from suikei.readers.parsing.moments import Moment, moment, with_eras
from suikei.readers.reading import Reading

NO_COUNT = "no count"  # the sex of a row of shares or households
_DITTO = ("〃", "同", "同上", '"', "々")
_WITH_SEX = re.compile(r"(.+?)[ (_]+([男女]性?)\)?")
_MOST_DATES_OF_ONE_AGE = 10
_MARKS = ("#", "うち", "内", "再掲", "内数")


class Stubs:
    """The stubs of some rows. `keys` tell apart the rows of one area and sex: their ages, where those run down."""

    def __init__(self, grid: Grid, roles: Roles, rows: Sequence[int], keys: Sequence[Hashable], out: Reading) -> None:
        self._grid, self._roles, self._rows, self._keys, self._out = grid, roles, rows, keys, out
        self._names = {at: self._column(at) for at in roles.names}
        self._sexes = self._cells("sex")
        self._residents = self._cells("residents")
        self._is_part = [False] * len(rows)

    def _column(self, at: int) -> list[str]:
        return ["" if (value := text(self._grid.rows[row][at])) in _DITTO else value for row in self._rows]

    def _cells(self, role: str) -> list[str]:
        at = self._roles.found.get(role)
        return [""] * len(self._rows) if at is None else self._column(at)

    def _parsed(self, cells: Sequence[Cell], parser: object) -> list[Cell]:
        return parsed(cells, self._grid.sheet, self._rows, parser, self._out)  # type: ignore[arg-type]

    def _take_sections(self, names: list[str]) -> bool:
        """Where the areas are listed once for each sex, under or over a row with that sex's total."""
        sexes = list(map(words.sex_label, names))
        counts = Counter(name for name, sex in zip(names, sexes, strict=True) if name and not sex)
        if any(self._keys) or sexes.count("male") != 1 or not counts or min(counts.values()) < 2:
            return False
        current = "計"
        for nth in range(len(names))[:: -1 if sexes[-1] in ("male", "female") else 1]:
            if sexes[nth]:
                current, names[nth] = names[nth], "総数"
            self._sexes[nth] = current
        return True

    def _unmix(self, names: list[str]) -> None:
        """Take out of a column of names the rows for a sex or a nationality of the area above, and marks."""
        distinct = set(names)
        apart = foreigners_apart(names) if len(self._names) == 1 and any(map(words.residents_label, distinct)) else {}
        names[:] = [apart.get(name, name) for name in names]
        distinct -= apart.keys()
        has_sexes = "sex" not in self._roles.found and {"male", "female"} <= {
            words.sex_label(match[2] if (match := _WITH_SEX.fullmatch(name)) else name) for name in distinct
        }
        odd = {name for name in distinct if words.residents_label(name) or key(name).strip("()") in _MARKS}
        if has_sexes and self._take_sections(names):
            return
        has_both = True
        for nth, name in enumerate(names if has_sexes or odd else ()):
            sex = words.sex_label(name) if has_sexes else None
            if name in odd and words.residents_label(name):
                self._residents[nth], names[nth] = name, ""
            elif name in odd and (len(self._names) > 1 or name == "#"):
                self._is_part[nth], names[nth] = True, ""
            elif sex and (sex != words.BOTH or not has_both):
                self._sexes[nth], names[nth] = name, ""
                has_both |= sex == words.BOTH
            elif has_sexes and (match := _WITH_SEX.fullmatch(name)):
                names[nth], self._sexes[nth] = match.groups()
            elif has_sexes and name:
                has_both = bool(self._grid.is_figure(self._rows[nth], slice(max(self._names) + 1, None)).any())
                self._sexes[nth] = "計"

    def _sex_of_rows(self, is_total: Sequence[bool]) -> list[str | None]:
        cells = self._sexes
        if not any(cells):
            return [None] * len(cells)
        for nth, cell in enumerate(cells if any(map(words.residents_label, set(cells))) else ()):
            if words.residents_label(cell):
                self._residents[nth], cells[nth] = cell, "計"
        pairs = {cell: pair for cell in set(cells) if (pair := words.residents_and_sex(cell))}
        for nth, cell in enumerate(cells if pairs else ()):
            self._residents[nth], cells[nth] = pairs.get(cell, (self._residents[nth], cell))
        labelled = sum(map(bool, cells))
        if words.BOTH not in map(words.sex_label, set(cells)) and 1.4 * (len(cells) - labelled) <= labelled:
            cells = [cell or "計" for cell in cells]  # the row that bears the name holds both sexes
        cells = raised(cells, self._keys) if any(self._keys) else cells
        cells = filled_down([cell or ("計" if total else "") for cell, total in zip(cells, is_total, strict=True)])
        numbered = words.numbered_sexes(set(cells))
        if numbered:
            self._out.warn("sexes_numbered", words.NUMBERED_SEXES)
        known = dict.fromkeys(filter(words.is_no_count, set(cells)), NO_COUNT) | numbered | {"": words.BOTH}
        known |= dict.fromkeys(self._unrecorded(cells), NO_COUNT)
        return self._parsed(cells, lambda cell: known.get(cell) or words.sex_or_both(cell))

    def _unrecorded(self, cells: Sequence[str]) -> set[str]:
        """The words for people without a recorded sex. Where rows for both sexes are printed, those report them."""
        found = set(filter(words.is_unrecorded, set(cells)))
        if found and "sex" in self._roles.found and words.BOTH not in map(words.sex_label, set(cells)):
            rows = [row for row, cell in zip(self._rows, cells, strict=True) if cell in found]
            after = slice(max(self._roles.columns) + 1, None)
            has_people = ((self._grid.kinds[rows, after] == NUMBER) & (self._grid.first[rows, after] != 0)).any(axis=1)
            if has_people.any():
                row = self._grid.sheet.row_number(rows[int(has_people.argmax())])
                self._out.warn("unrecorded_sex", f"people whose sex is not recorded, from row {row} on, are left out")
        return found

    def _moments(self, order: dates.Order) -> list[Moment | None]:
        found = self._roles.found
        if "reference_date" not in found:
            return [None] * len(self._rows)
        years = raised(self._cells("reference_date"), list(zip(self._keys, self._sexes, strict=True)))
        years = [cell if key(cell) not in TOTAL_WORDS else "" for cell in years]
        if len(set(years)) > _MOST_DATES_OF_ONE_AGE and len(set(zip(years, self._keys, strict=True))) == len(
            set(self._keys)
        ):
            return [None] * len(self._rows)  # years of birth, since each age has its own
        if any(cell and len(cell.removesuffix("年")) <= 2 for cell in set(years)):
            years = with_eras(era + year for era, year in zip(self._cells("era"), years, strict=True))
        cells = list(
            zip(filled_down(years), filled_down(self._cells("month")), filled_down(self._cells("day")), strict=True)
        )
        first = next((cell for cell in cells if cell[0]), cells[0])
        order = dates.day_order(set(years)) or order
        return self._parsed([cell if cell[0] else first for cell in cells], partial(_moment, order=order))

    def _ordered_names(self) -> tuple[list[int], list[int]]:
        """The columns that name the municipality, and those of the areas from the widest down."""
        ranks, names = self._roles.names, {at: cells for at, cells in self._names.items() if any(cells)}
        counts = {
            at: len({cell for cell in set(cells) if cell and total_of(cell) is None}) for at, cells in names.items()
        }
        order = sorted(names)
        if all(ranks[at] is not None for at in order):
            order.sort(key=lambda at: (ranks[at], counts[at]))
        upper = [at for at in order if (rank := ranks[at]) is not None and rank <= CITY]
        lower = [at for at in order if at not in upper]
        owners = [at for at in upper if counts[at] <= 1 or "city" in self._roles.found] if lower else upper[:-1]
        order = [at for at in upper if at not in owners] + lower
        # Two names for the same areas are no two levels.
        chosen = self._roles.found.get("area_name")
        if chosen in order and counts[chosen] > 1:
            pairs = {at: len(set(zip(names[at], names[chosen], strict=True))) for at in order}
            order = [at for at in order if at == chosen or not pairs[at] == pairs[chosen] == len(set(names[at]))]
        return owners, order

    def _paths(self, order: list[int], has_new_code: Sequence[bool]) -> list[tuple[str, ...] | None]:
        """Each row's names. None where it gives none, and so continues the row above."""
        columns = [self._names[at] for at in order]
        is_merged = [
            not any(
                a and a == b and low != lower
                for a, b, low, lower in zip(cells, cells[1:], columns[-1], columns[-1][1:], strict=False)
            )
            for cells in columns
        ]
        is_block = [self._roles.names[at] == BLOCK for at in order]
        paths: list[tuple[str, ...] | None] = []
        above, town = [""] * len(columns), ""
        known: dict[tuple[object, ...], tuple[tuple[str, ...], str]] = {}
        for cells, code in zip(
            zip(*columns, strict=True) if columns else itertools.repeat(()), has_new_code, strict=False
        ):
            start = next((level for level, cell in enumerate(cells) if cell), None)
            if start is None:
                paths.append(() if code else None)
                continue
            above = [above[level] if level < start and is_merged[level] else cell for level, cell in enumerate(cells)]
            if (label := (*above, town)) not in known:
                known[label] = _path(above, is_block, town)
            path, town = known[label]
            paths.append(path)
        return paths

    def _places(self) -> list[Where | None]:
        found, count = self._roles.found, len(self._rows)
        if not self._roles.has_areas:
            return [None] * count
        cycle = list(zip(self._keys, self._sexes, self._residents, strict=True))
        own, cities = (raised(self._cells(role), cycle) for role in ("area_code", "city"))
        if len(self._names) == 1 or not any(cells[0] for cells in self._names.values()):
            self._names = {at: raised(cells, cycle) for at, cells in self._names.items()}
        for cells in sorted(self._names.values(), key=lambda cells: -len(set(cells))):
            if any("\ufffd" in cell or "??" in cell or len(cell) > 100 for cell in set(cells)):
                refuse_destroyed_names(
                    [Place(None, None, cell) for cell in cells], self._grid.numbers(self._rows).tolist(), self._out
                )
        owners, order = self._ordered_names()
        if len(order) == 2:
            self._names[order[0]] = raised_groups(self._names[order[0]], self._names[order[1]])
        if order and "area_code" not in found and self._roles.names[order[-1]] != BLOCK:
            self._names[order[-1]] = with_blocks_spelled(self._names[order[-1]])
        labels = list(zip(filled_down(own), filled_down(cities), strict=True))
        paths = self._paths(
            order, [label != above and any(label) for above, label in itertools.pairwise([(), *labels])]
        )
        if found.get("area_code", found.get("city")) == found.get("city"):
            pairs = {
                (city, path)
                for city, path in zip(cities, paths, strict=True)
                if city and path and total_of(path[-1]) is None
            }
            dated = len(set(self._cells("reference_date")))
            is_city = self._roles.has_districts or len(pairs) > len({city for city, _ in pairs}) * min(dated, 2)
            own, cities = ([""] * count, cities) if is_city else (cities, [""] * count)
        marks = [self._column(at) for at in self._roles.marks]
        marks = [cells for cells in marks if any(key(cell).strip("()") in _MARKS for cell in set(cells))]
        is_part = [any(key(cell).strip("()") in _MARKS for cell in cells) for cells in zip(*marks, strict=True)]
        levels = self._parsed(self._cells("level"), lambda cell: words.level(cell) if cell.strip(digits) else None)
        owned = zip(*(filled_down(self._names[at]) for at in owners), strict=True) if owners else itertools.repeat(())
        given = zip(
            paths,
            own,
            cities,
            filled_down(cities),
            owned,
            self._cells("parent_code"),
            levels,
            self._is_part,
            is_part or self._is_part,
            strict=False,
        )
        places: list[Where | None] = []
        known: dict[tuple[object, ...], Where] = {}
        for stub in given:
            if stub[0] is not None and stub not in known:
                known[stub] = _where(*stub)
            places.append(known.get(stub))
        # A row with no label at all, where nothing else tells it from the row above, is a total.
        if not any(map(any, cycle)) and "reference_date" not in found:
            return [place or Where(("計",)) for place in places]
        return filled_down([places[0] or Where(("計",)), *places[1:]])

    def facts(self, order: dates.Order = None) -> list[Facts]:
        if not self._rows:
            return []
        for names in self._names.values():
            self._unmix(names)
        labels = [*self._names.values(), self._cells("area_code"), self._cells("city")]
        totals = {cell for cells in labels for cell in set(cells) if cell and total_of(cell) is not None}
        sexes = self._sex_of_rows([not totals.isdisjoint(cells) for cells in zip(*labels, strict=True)])
        residents = self._residents
        if "residents" in self._roles.found and not (any(self._sexes) and residents[0] == ""):
            residents = filled_down(residents)
        told = [
            self._parsed(filled_down(self._cells(role)), parser)
            if role in self._roles.found
            else itertools.repeat(None)
            for role, parser in (("series", words.series), ("basis", lambda cell: words.basis(cell or "observed")))
        ]
        whose = self._parsed(residents, _residents)
        return list(map(Facts, self._places(), self._moments(order), sexes, whose, *told))


def _residents(cell: str) -> str | None:
    return None if not cell or total_of(cell) is not None else words.residents_label(cell) or key(cell)


def _moment(cells: tuple[str, str, str], order: dates.Order) -> Moment:
    """A date, where a column of years may have columns for the month and the day beside it."""
    date, month, _ = cells
    if month and dates.lacks_day(date):
        parts = zip(cells, "年月日", strict=True)
        date = "".join(key(part) + unit * (unit not in part) for part, unit in parts if part)
    return moment(date, order)


def _path(cells: Sequence[str], is_block: Sequence[bool], town: str) -> tuple[tuple[str, ...], str]:
    """A row's names, and the town that a bare 丁目 below it would belong to."""
    path: list[str] = []
    for cell, block in zip(cells, is_block, strict=True):
        name = without_footnote(cell)
        if block and name.isdigit():
            name = f"{int(name)}丁目" if len(name) < 3 and int(name) else ""
        if CHOME.fullmatch(key(name)):
            name = (path[-1] if path and block else town) + key(name)
        if name.strip("-"):
            path.append(name)
    stem = re.sub(f" ?{CHOME.pattern}$", "", path[-1]) if path else town
    return tuple(path), total_of(stem) or stem


def _where(
    names: tuple[str, ...],
    code: str,
    own_city: str,
    city: str,
    owners: tuple[str, ...],
    parent: str,
    level: str | None,
    *marks: bool,
) -> Where:
    for cell in (code, own_city):
        if cell and total_of(cell) is not None:
            names, code, city = (cell,), "", "" if cell == own_city else city
    is_part = any(marks) or any(map(is_marked_part, names)) or code.startswith("#")
    city = city if total_of(city) is None else ""
    return Where(names, codes.spelling(code), codes.spelling(city), tuple(filter(None, owners)), parent, level, is_part)
