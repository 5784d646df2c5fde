"""A district's code begins with its town's, so when the town gets another code its districts follow."""

from collections import Counter, defaultdict
from collections.abc import Collection

from suikei.inputs.places.atlas import Atlas, distinct
from suikei.readers.parsing import codes, names
from suikei.readers.reading import Finding

_DISTRICT = "^[0-9]{5}."


def _successors(atlas: Atlas, towns: Collection[str]) -> dict[str, str]:
    """For each town that went whole into another, the last along its chain of changes that has districts."""
    targets: dict[str, set[str]] = defaultdict(set)
    for _, rows in atlas.parts("area_changes"):
        for row in rows.to_pylist():
            targets[row["old_code"]].add(row["new_code"])
            if row["share"] is not None and row["share"] < 1:
                targets[row["old_code"]].add(row["old_code"])
    found = {}
    for town in towns:
        chain = [town]
        while len(onward := targets[chain[-1]]) == 1 and onward.isdisjoint(chain):
            chain.append(min(onward))
        if (last := next(code for code in reversed(chain) if code in towns)) != town:
            found[town] = last
    return found


def _counterparts(atlas: Atlas, districts: dict[str, set[str]], successors: dict[str, str]) -> dict[str, str]:
    """Each old district's code under its new town. Numbers may have been given out again, so names come first."""
    name_of = {area.code: area.name for area in atlas.areas if area.name}
    explained = atlas.all_codes("area_changes")
    proposed = {}
    for old, new in successors.items():
        by_name = defaultdict(list)
        for code in districts[new] & set(name_of):
            by_name[names.loose(name_of[code])].append(code)
        for code in districts[old] - explained:
            twins, moved = by_name[names.loose(name_of.get(code, ""))], new + code[5:]
            has_only_its_number = moved in districts[new] and not (code in name_of and moved in name_of)
            if len(twins) == 1 and moved not in twins:
                proposed[code] = twins[0]
            elif moved in twins or names.is_code_of(code, name_of.get(code)) or has_only_its_number:
                proposed[code] = moved
    occasions = atlas.occasions({*proposed, *proposed.values()})
    dates = {code: [date for _, date, _ in found] for code, found in occasions.items()}
    # The towns of a merger may each have had a 本町: one that stood beside another is not that one.
    claims = Counter((new, date) for old, new in proposed.items() for date in set(dates[old]))
    return {
        old: new
        for old, new in sorted(proposed.items())
        if all(claims[new, date] == 1 for date in dates[old])
        and all(date > max(dates[old]) for date in dates.get(new, ()))
    }


def follow_towns(atlas: Atlas) -> None:
    if not any(atlas.parts("area_changes")):
        return
    districts: dict[str, set[str]] = defaultdict(set)
    for code in atlas.all_codes("population", like=_DISTRICT):
        if codes.is_standard(code[:5]):
            districts[code[:5]].add(code)
    successors = _successors(atlas, set(districts))
    if not successors:
        return
    mapping = _counterparts(atlas, districts, successors)
    listed = atlas.all_codes("areas")
    atlas.drop_names("areas", [old for old, new in mapping.items() if new in listed])
    atlas.replace(mapping)
    series = {name for _, rows in atlas.parts("population") for name in distinct(rows["series"]).to_pylist()}
    joined = Counter(old[:5] for old, new in mapping.items() if new in districts[new[:5]])
    for old, new in sorted(successors.items()):
        if joined[old] and f"districts_{new}" in series:
            atlas.replace({f"districts_{old}": f"districts_{new}"}, columns=["series"])
        if joined[old]:
            atlas.replace({old: new}, columns=["parent_code"])
            message = f"{joined[old]:,} districts of {old} go on under {new}, as area_changes has the town do."
            atlas.findings.append(Finding("info", "districts_recoded", None, new, message))
