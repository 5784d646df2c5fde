"""Areas given by name alone take their codes from the lists of areas among the inputs."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from suikei.inputs.hierarchy import Area, Hierarchy
from suikei.inputs.places.atlas import Atlas, distinct
from suikei.readers.parsing import codes, names
from suikei.readers.reading import Finding

_REFERRING = ("zones", "scenarios", "demand_rates", "demand_counts", "births", "deaths", "change_ratios")


class Gazetteer:
    """The areas that have real codes, by name."""

    def __init__(self, atlas: Atlas) -> None:
        uncoded = set(atlas.by_name)
        entries = [area for area in atlas.areas if area.name and area not in uncoded]
        self.hierarchy = Hierarchy(entries)
        self.listed = {area.code for area in entries if area.is_listed}
        self._series: dict[int, set[str]] = defaultdict(set)
        for source, rows in atlas.parts("population"):
            self._series[source].update(distinct(rows["series"]).to_pylist())
        self._by_form: dict[str, list[Area]] = defaultdict(list)
        name_of = {area.code: area.name or "" for area in entries}
        for area in entries:
            in_full = name_of.get(self.hierarchy.parent(area.code) or "", "") + (area.name or "")
            for form in {*names.forms(area.name or ""), names.loose(in_full)}:
                self._by_form[form].append(area)

    def _may_lend(self, entry: Area, area: Area) -> bool:
        """A town's districts are not the census's of the same name, so figures lend codes only within their series."""
        is_same_series = not self._series[entry.source].isdisjoint(self._series[area.source])
        if not codes.is_standard(within := area.code[:5]):
            return entry.is_listed or is_same_series or codes.is_standard(entry.code)
        is_within = within in self.hierarchy.above(entry.code) or (entry.code == within and area.parent != within)
        return is_within and (entry.is_listed or is_same_series or codes.is_standard(entry.code))

    def candidates(self, area: Area) -> set[str]:
        """The codes that a name may stand for. A name that went on under a later code takes that one."""
        forms = names.forms(area.name or "")
        for form in forms:
            found = [entry for entry in self._by_form.get(form, ()) if self._may_lend(entry, area)]
            if form != forms[0] and form.endswith("区"):  # 岡山市北区 is no other city's 北区
                found = [entry for entry in found if forms[0].endswith(names.loose(entry.name or ""))]
            if found := [entry for entry in found if entry.name == area.name and not entry.code.isdigit()] or found:
                latest = {
                    (entry.code[:2], entry.name) if codes.is_standard(entry.code) else entry.code: entry
                    for entry in found
                }
                rivals = {(entry.source, entry.name) for entry in latest.values()}
                return {entry.code for entry in found if (entry.source, entry.name) in rivals}
        return set()


def _settled(areas: Sequence[Area], gazetteer: Gazetteer) -> tuple[dict[str, str], list[str]]:
    """The codes for one file's names, and the names that fit several. A common name goes with its neighbours."""
    options = {area.code: gazetteer.candidates(area) for area in areas}
    sure = {code: min(found) for code, found in options.items() if len(found) == 1}
    homes = Counter(gazetteer.hierarchy.parent(code) for code in sure.values()) + Counter(sure.values())
    chosen = dict(sure)
    for area in areas:
        near = [code for code in options[area.code] if homes[gazetteer.hierarchy.parent(code)]]
        near = [code for code in near if gazetteer.hierarchy.parent(code) == sure.get(area.parent or "")] or near
        if len(near) == 1:
            chosen[area.code] = near[0]
    claims = Counter(chosen.values())
    chosen = {old: new for old, new in chosen.items() if claims[new] == 1}
    # A district may bear the name of some far municipality. Most of a file's top areas have to be found, or none is.
    top = {area.code for area in areas if not codes.is_standard(area.code[:5]) and area.parent not in options}
    if top and 3 * len(top.intersection(chosen)) <= 2 * len(top):
        is_unclear = all(options[code] for code in top)
        chosen = {old: new for old, new in chosen.items() if not codes.is_standard(new)}
        return chosen, sorted(top.difference(chosen)) if is_unclear else []
    return chosen, sorted(code for code in options if len(options[code]) > 1 and code not in chosen)


def _unanimous(pairs: Iterable[tuple[str, str]]) -> dict[str, str]:
    targets: dict[str, set[str]] = defaultdict(set)
    for old, new in pairs:
        targets[old].add(new)
    return {old: min(new) for old, new in targets.items() if len(new) == 1}


def code_by_lists(atlas: Atlas) -> None:
    if not atlas.by_name or len(atlas.by_name) == len(atlas.areas):
        return
    gazetteer = Gazetteer(atlas)
    files: dict[str, list[Area]] = defaultdict(list)
    for area in atlas.by_name:
        if area.code not in gazetteer.listed:
            files[atlas.readings[area.source].file].append(area)
    with_names = {area.source for area in atlas.by_name}
    coded = atlas.codes("population")
    pairs: list[tuple[str, str]] = []
    for file, areas in files.items():
        sources = {area.source for area in areas}
        mapping, unclear = _settled(areas, gazetteer)
        taken = set().union(*(coded.get(source, ()) for source in sources))
        mapping = {old: new for old, new in mapping.items() if new not in taken}
        if unclear:
            message = (
                f"{file}: the lists of areas do not settle which is meant by {', '.join(unclear[:5])}, so the name "
                "serves as the code. Add the codes, or give the municipality_code in file_notes."
            )
            atlas.findings.append(Finding("warning", "name_in_doubt", None, None, message))
        if mapping:
            atlas.drop_names("area_names", mapping, sources)
            atlas.replace(mapping, sources)
            atlas.note_each("code_from_list", [(new, f"{file}: {old} is area {new}.") for old, new in mapping.items()])
            pairs += mapping.items()
    still_used = {area.code for area in atlas.by_name}
    followed = {old: new for old, new in _unanimous(pairs).items() if old not in still_used}
    atlas.replace(followed, set(range(len(atlas.readings))) - with_names)


def resolve_references(atlas: Atlas) -> None:
    """Zones, scenarios and the like may give an area by its name, or by another spelling of its code."""
    referring = atlas.codes(*_REFERRING, like="[^0-9A-Za-z_-]")
    if not referring:
        return
    counted = atlas.all_codes("population")
    known = counted | atlas.all_codes("areas", "area_names", "area_changes")
    if unknown := set().union(*referring.values()) - known:
        named = [(names.loose(area.name), area.code) for area in atlas.areas if area.name]
        index = _unanimous(named) | _unanimous((form, code) for form, code in named if code in counted)
        index |= _unanimous((names.loose(code), code) for code in known)
        mapping = {code: index[names.loose(code)] for code in sorted(unknown) if names.loose(code) in index}
        atlas.replace(mapping, referring)
        atlas.note_each("code_from_list", [(new, f"{old} is read as area {new}.") for old, new in mapping.items()])
