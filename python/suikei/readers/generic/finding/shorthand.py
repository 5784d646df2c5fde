"""Labels that a table writes once, or in short, for several rows."""

import itertools
import re
from collections.abc import Hashable, Sequence

from suikei.readers.generic.area_words import CHOME, is_marked_part, total_of
from suikei.readers.parsing import words
from suikei.readers.parsing.cells import filled_down, key

_DITTO = re.compile(rf"[〃同]({CHOME.pattern})")


def cycles(keys: Sequence[Hashable]) -> list[list[int]]:
    """Runs of rows in which no key comes twice, such as 男, 女, 計."""
    found: list[dict[Hashable, int]] = [{}]
    for nth, each in enumerate(keys):
        if each in found[-1]:
            found.append({})
        found[-1][each if each is not None else object()] = nth
    return [list(cycle.values()) for cycle in found]


def raised(cells: list[str], keys: Sequence[Hashable]) -> list[str]:
    """Labels that stand amid their rows, or are written downwards, moved up to the first of them."""
    if cells[0] or not any(cells):
        return cells
    result = [""] * len(cells)
    for cycle in cycles(keys):
        told = [cells[nth] for nth in cycle if cells[nth]]
        if len(set(told)) > 1 and any(len(each) > 1 for each in told):
            return cells
        result[cycle[0]] = told[0] if len(set(told)) == 1 else "".join(told)
    return result


def raised_groups(groups: list[str], names: Sequence[str]) -> list[str]:
    """Likewise the name of a group of areas, whose rows end with its subtotal."""
    if groups[0] and len(groups[0]) > 1:
        return groups
    filled = filled_down(names)
    is_total = [bool(name) and total_of(name) is not None for name in filled]
    starts = [nth for nth in range(1, len(names)) if is_total[nth - 1] and not is_total[nth]]
    result = list(groups)
    for start, end in itertools.pairwise([0, *starts, len(names)] if starts else ()):
        rows = [nth for nth in range(start, end) if groups[nth] and total_of(groups[nth]) is None]
        told = [cell for cell, _ in itertools.groupby(groups[nth] for nth in rows)]
        if len(told) > 1 and any(len(cell) > 1 for cell in told):
            return groups
        for nth in rows:
            result[nth] = ""
        result[start] = "".join(told) or result[start]
    return result


def with_blocks_spelled(names: Sequence[str]) -> list[str]:
    """〃2丁目, and a bare 2 below a town's 1丁目, as 2丁目."""
    short = {name: match[1] for name in set(names) if (match := _DITTO.fullmatch(key(name)))}
    result, above = [], ""
    for name in names:
        is_first = name == "1" and above and not above.isdigit() and total_of(above) is None
        is_block = len(name) < 3 and name.isdigit() and (is_first or above.endswith("丁目"))
        result.append(f"{name}丁目" if is_block else short.get(name, name))
        above = result[-1] or above
    return result


def foreigners_apart(names: Sequence[str]) -> dict[str, str]:
    """Where a list of the Japanese by area has one row for all foreigners: the names that those rows go by."""
    listed = [name for name, _ in itertools.groupby(name for name in names if name and not words.sex_label(name))]
    told = {name: residents for name in set(listed) if (residents := words.residents_label(name))}
    spots = [nth for nth, name in enumerate(listed) if name in told]
    if words.FOREIGN not in told.values() or len(spots) > len(told) or spots[0] < 2 or any(map(is_marked_part, told)):
        return {}
    above = next(name for name in reversed(names[: names.index(listed[spots[0]])]) if name)
    if total_of(above) is not None and words.JAPANESE in told.values():
        return {}
    return {name: "小計" if residents == words.JAPANESE else "外国人" for name, residents in told.items()}
