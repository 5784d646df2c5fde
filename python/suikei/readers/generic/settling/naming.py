"""A code for each entry, the same in every edition, and the area that it lies in."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from suikei.readers.generic.area_words import breadth, fits_code
from suikei.readers.generic.blocks import Block, Where
from suikei.readers.generic.notes import Note, warn_of_difference
from suikei.readers.generic.places import area_code, stable
from suikei.readers.generic.settling.entries import Entry
from suikei.readers.generic.settling.hierarchy import Tree
from suikei.readers.generic.settling.nesting import is_sum, summed
from suikei.readers.parsing import codes
from suikei.readers.parsing.code_columns import CodeCell, judge_codes
from suikei.readers.parsing.prefectures import BY_FULL_NAME
from suikei.readers.reading import Reading


class Subject(NamedTuple):
    """The area that a file is about: a local government, or a part of the one in `city`."""

    city: str | None = None
    code: str | None = None
    name: str | None = None


def subject_of(note: Note) -> Subject:
    city, code, name = note.municipality_code, note.area_code, note.area_name
    if code and not city and codes.is_standard(code):
        city = code
    if city and (code == city or (not code and (not name or fits_code(name, city)))):
        return Subject(city, city, name)
    if city and code and codes.is_standard(code) and code[:2] == city[:2]:
        return Subject(code, code, name)
    return Subject(city, area_code(city, code or "", name or "") or None, name)


def settle_codes(blocks: Sequence[Block], note: Note, outs: Mapping[str | None, Reading]) -> None:
    """Put in every line the standard codes for those of the file, and the note's municipality for the file's."""
    first: dict[Where, tuple[Reading, int]] = {}
    for block in blocks:
        for line in block.lines:
            if (where := line.facts.where) and where not in first:
                first[where] = outs[block.out.sheet], int(line.rows[0])
    noted, out = subject_of(note).city, outs[blocks[0].out.sheet]
    given = {where.city for where in first if where.city}
    if noted and len(given) == 1:
        if not any(noted in (each.zfill(5), each.zfill(6)[:5]) for each in given):
            warn_of_difference(out, "municipality", noted, given)
        standard = dict.fromkeys(given, noted)
    else:
        cells = (CodeCell(where.city, where.owners, row) for where, (_, row) in first.items() if where.city)
        standard = judge_codes(cells, out, are_municipal=True)
    cells = (
        CodeCell(where.code, (*where.names[-1:], *where.owners), row)
        for where, (_, row) in first.items()
        if where.code and not where.city
    )
    own = judge_codes(cells, out) if not noted or noted.endswith("00") or noted[2] == "1" else {}
    own = {old: new for old, new in own.items() if not noted or new[:2] == noted[:2]}
    cities: dict[str, str | None] = {"": None}
    settled = {}
    for where, (reading, row) in first.items():
        if where.city not in cities:
            cities[where.city] = reading.parse(codes.local_government_code, where.city, row, standard)
        city = cities[where.city] or (min(standard.values()) if len(given) == 1 and standard else None)
        city = city or (min(given) if len(given) == 1 and codes.is_standard(min(given)) else "")
        code = where.code and reading.parse(codes.any_code, where.code, row, {} if where.city else own)
        parent = where.parent and reading.parse(codes.any_code, where.parent, row, codes.standard_codes([where.parent]))
        settled[where] = where._replace(city=city, code=code or "", parent=parent or "")
    only_city = min(cities.values(), key=lambda city: city or "z") if len(given) == 1 else None
    for block in blocks:
        for line in block.lines:
            where = settled.get(line.facts.where or Where()) or Where(city=only_city or "")
            if where != line.facts.where:
                line.facts = line.facts._replace(where=where)


def is_government(where: Where, city: str | None) -> bool:
    """Whether a row's own code or name is that of a local government, within the file's area if that is known."""
    if where.city:
        return False
    code = where.code or BY_FULL_NAME.get(where.names[-1] if where.names else "", "")
    return codes.is_standard(code) and (
        not city or city == codes.NATION or city in (code, codes.implied_parent(code), codes.prefecture_of(code))
    )


@dataclass
class Area:
    """An entry's place among all areas. `code` is None for a total that is no area."""

    entry: Entry
    code: str | None
    name: str | None
    level: str | None
    parent: str | None


def _level(name: str, city: str | None, parent: str | None) -> str | None:
    """Below a prefecture or a designated city, a name tells a local government from a district."""
    if not city:
        return None
    if city.endswith("000") and re.search("市.+区$", name) and breadth(name) == 2:
        return "ward"
    if (
        city.endswith("000")
        and (parent == city or "郡" in (parent or ""))
        and name.endswith(("市", "町", "村", "区"))
        and breadth(name) != 1
    ):
        return "municipality"
    is_designated = city[2] == "1" and city[:2] != "13" and codes.implied_parent(city) == codes.prefecture_of(city)
    return "ward" if is_designated and parent == city and breadth(name) == 2 else "district"


def _named(entries: Sequence[Entry], above: Entry | None) -> Iterator[tuple[Entry, Entry | None]]:
    """Each entry that is an area, with the one above it. Subtotals without a name are none."""
    for entry in entries:
        is_area = bool(entry.name or (entry.where.code and not entry.is_total))
        if is_area:
            yield entry, above
        yield from _named(entry.children, entry if is_area else above)


def _own_codes(entries: Sequence[Entry]) -> dict[Entry, str]:
    """The file's codes, where they tell its areas apart. A column of its groups' codes does not."""
    coded = [entry for entry in entries if entry.where.code and not entry.is_total]
    names = {(entry.where.code, entry.name) for entry in coded}
    if len(names) > len({code for code, _ in names}):
        return {}
    return {entry: entry.where.code for entry in coded}


def name_areas(tree: Tree, subject: Subject, shared: set[str], out: Mapping[str | None, Reading]) -> list[Area]:
    """`shared` gathers, over a file's dates, the names that several areas bear. Those get their group's too."""
    city = subject.city
    pairs = list(_named(tree.tops, None))
    own = _own_codes([entry for entry, _ in pairs])
    by_name = [(entry, above) for entry, above in pairs if entry not in own]
    spellings = Counter(stable(name) for name in {entry.name.replace(" ", "") for entry, _ in by_name})
    stems = {
        entry: entry.name.replace(" ", "") if spellings[stable(entry.name)] > 1 else stable(entry.name)
        for entry, _ in by_name
    }
    namesakes = {above for entry, above in by_name if above and stems.get(above) == stems[entry]}
    counts = Counter(stem for entry, stem in stems.items() if entry not in namesakes)
    shared.update(stem for stem, count in counts.items() if count > 1)
    areas: dict[Entry, Area] = {}
    used: dict[str, Entry] = {}
    times: Counter[str] = Counter()
    is_confirmed = None
    for entry, above in pairs:
        parent = areas[above].code if above else subject.code or city
        name = entry.name
        if is_government(entry.where, city):
            code, level, parent = entry.where.code or BY_FULL_NAME[name], None, None
        else:
            level = _level(name, city, parent)
            if entry in own:
                code = area_code(city, own[entry], name)
            else:
                stem = stems[entry] + "計" * (entry in namesakes)
                group = above.name if above else None
                stem = f"{stable(group)}-{stem}" if stem in shared and group and above not in namesakes else stem
                code = f"{city}-{stem}" if city else stem
        times[code] += 1
        if (other := used.setdefault(code, entry)) is not entry:
            if is_confirmed is None:
                is_confirmed = bool(tree.whole and is_sum(tree.whole, *summed(tree.tops)))
            code = _second(code, times[code], entry, other, out[entry.block.out.sheet], is_confirmed=is_confirmed)
        areas[entry] = Area(entry, code, name or None, entry.where.level or level, entry.where.parent or parent)
    parents = {area.parent for area in areas.values()}
    return [
        area
        for area in areas.values()
        if (area.entry.tallies and not area.entry.is_total) or area.code in parents or not area.entry.children
    ]


def _second(code: str, nth: int, entry: Entry, other: Entry, out: Reading, *, is_confirmed: bool) -> str:
    """The code of an area whose name is taken. Only a printed total can show that it is no slip."""
    sheet = other.block.out.sheet
    there = f"row {other.row}" + (f" of sheet {sheet}" if sheet != out.sheet else "")
    if not is_confirmed:
        out.problem(
            entry.row,
            f"The district {code} is also in {there} with other figures, so two would be merged under the same name",
            "Give each district its own name or code, or add a column with the 地区 that each is in",
        )
        return code
    second = f"{code}({nth})"
    out.warn(
        "same_name",
        f"row {entry.row} has the name of {there}, and the total counts both, so it is {second}",
        area_code=second,
    )
    return second
