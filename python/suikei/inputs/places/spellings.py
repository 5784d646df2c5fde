"""Editions spell the same district differently: 緑ヶ丘 and 緑ケ丘, 大字上野 and 上野."""

from collections import defaultdict

from suikei.inputs.places.atlas import Atlas
from suikei.readers.parsing.cells import key
from suikei.readers.parsing.names import loose

_KIND = "spellings_joined"


def _report_shared_codes(atlas: Atlas) -> None:
    """The readers give one code to names that differ only in a small ケ or in how a block's number is written."""
    spelled: dict[str, dict[str, None]] = defaultdict(dict)
    for area in atlas.by_name:
        spelled[area.code][key(area.name)] = None
    several = {code: " and ".join(names) for code, names in spelled.items() if len(names) > 1}
    atlas.note_each(_KIND, [(code, f"{names} are taken as spellings of {code}.") for code, names in several.items()])


def join_spellings(atlas: Atlas) -> None:
    """All spellings take the latest one's code, or the listed one's. Two that are counted at once are two places."""
    _report_shared_codes(atlas)
    spellings: dict[str, set[str]] = defaultdict(set)
    for area in atlas.by_name:
        spellings[loose(area.code)].add(area.code)
    groups = [group for group in spellings.values() if len(group) > 1]
    if not groups:
        return
    occasions = atlas.occasions(set().union(*groups))
    listed = atlas.all_codes("areas")
    mapping: dict[str, str] = {}
    for group in groups:
        counted = [occasion for code in group for occasion in occasions[code]]
        if len(set(counted)) == len(counted) and len(group & listed) <= 1:
            dates = {code: sorted((date for _, date, _ in occasions[code]), reverse=True) for code in group}
            kept = max(group, key=lambda code: (code in listed, dates[code], code))
            mapping |= dict.fromkeys(sorted(group - {kept}), kept)
    atlas.replace(mapping)
    atlas.note_each(_KIND, [(new, f"{old} is taken as another spelling of {new}.") for old, new in mapping.items()])
