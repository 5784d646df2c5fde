"""Which blocks of a file count, and the date, sex and area of those whose own rows and columns do not say."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from suikei.readers.generic.area_words import PLACE_END, breadth, total_of
from suikei.readers.generic.blocks import Block, Caption, Facts, Name, Where
from suikei.readers.generic.finding.captions import DOUBTFUL, LIKELY, read_caption
from suikei.readers.generic.settling.tallies import tally_of
from suikei.readers.parsing import words
from suikei.readers.parsing.ages import TOTAL_WORDS, is_narrow
from suikei.readers.parsing.moments import Moment

_MOST_NAMES = 8
_MOST_CHANGE = 3  # by this factor an area's people may differ between two tables that stand side by side


def _inherit(blocks: Sequence[Block]) -> None:
    """A caption holds on until another takes its place. The sheet's name is the first."""
    outer = read_caption([[blocks[0].out.sheet or ""]])
    outer.names = [name if name.weight >= LIKELY else name._replace(weight=DOUBTFUL) for name in outer.names]
    own = {block.caption.when for block in blocks if block.caption.when and not block.is_aside}
    is_named_by_date = bool(outer.when and outer.when.year and outer.when.day) and len(own) <= 1
    above: dict[int, Caption] = {}
    named: set[int] = set()  # the columns in which a caption has named an area
    latest = outer
    for block in blocks:
        caption = block.caption
        wider = [above.get(block.left, latest), latest, outer]
        for before in wider:
            if before.when:
                caption.when = caption.when.within(before.when) if caption.when else before.when
        caption.when = outer.when if is_named_by_date and not block.is_aside else caption.when
        is_new = bool(caption.names) and not caption.residents and caption.sex in (None, words.BOTH)
        caption.residents = caption.residents or (outer.residents if is_new else wider[0].residents)
        caption.sex = caption.sex or wider[0].sex
        caption.unit = max(caption.unit, wider[0].unit)
        caption.is_other |= outer.is_other or (wider[0].is_other and not caption.names)
        caption.is_shares |= outer.is_shares
        is_own = any(name.weight > DOUBTFUL for name in caption.names)
        inherited = outer.names if is_own else (wider[0] if block.left in named else latest).names[-_MOST_NAMES:]
        named |= {block.left} if is_own else set()
        caption.names = [*(name for name in inherited if name not in caption.names), *caption.names]
        above[block.left] = caption
        latest = latest if block.is_aside else caption


def _is_of_people(block: Block) -> bool:
    if block.caption.is_other:
        return False
    is_whole = all((np.nan_to_num(line.values) % 1 == 0).all() for line in block.lines[:3])
    return is_whole or not block.caption.is_shares or block.caption.unit > 1


def is_coarse(block: Block) -> bool:
    """Whether its ages come only in groups wider than five years."""
    groups = {group for ages in {line.ages for line in block.lines} for group in ages if group.first is not None}
    closed = [group for group in groups if group.last is not None and group.last >= 0]
    return bool(closed) and not any(map(is_narrow, closed))


def _occasion(block: Block) -> tuple[object, ...]:
    first = block.lines[0] if block.lines else None
    start = first and next((group for group in first.ages if is_narrow(group)), None)
    return (
        block.caption.when,
        block.caption.sex or words.BOTH,
        block.caption.residents,
        start,
        first and first.facts._replace(where=None),
    )


def _goes_on(above: Block, block: Block) -> bool:
    """Whether a block has the later ages of the one before it, under the same caption."""
    is_alike = above.out.sheet == block.out.sheet and set(above.caption.names) == set(block.caption.names)
    return is_alike and bool(block.lines) and all(group.first != 0 for group in filter(is_narrow, block.lines[0].ages))


def _names(blocks: Sequence[Block]) -> list[Name | None]:
    """Each block's name. Where several blocks are of one date and sex, it is the one that tells them apart."""
    is_word_for_all = any(block.caption.residents or block.caption.sex in ("male", "female") for block in blocks)
    occasions = list(map(_occasion, blocks))
    counts = Counter(
        (occasion, name.words)
        for block, occasion in zip(blocks, occasions, strict=True)
        for name in set(block.caption.names)
    )
    rivals = Counter(occasions)
    chosen: list[Name | None] = []
    for nth, (block, occasion) in enumerate(zip(blocks, occasions, strict=True)):
        if nth and _goes_on(blocks[nth - 1], block):
            chosen.append(chosen[-1])
            continue
        may_be_total = not is_word_for_all or block.caption.sex in ("male", "female")
        names = [
            name
            for name in reversed(block.caption.names)
            if name.weight > DOUBTFUL or (rivals[occasion] > 1 and (may_be_total or name.words not in TOTAL_WORDS))
        ]
        # Of the names that a block shares with the fewest others, the surest, and then the nearest.
        rank = {name: (-counts[occasion, name.words], name.weight) for name in names}
        chosen.append(max(names, key=rank.__getitem__, default=None))
    return chosen


def _people(block: Block) -> float:
    return max((tally_of(line).people for line in block.lines[:3]), default=0)


def _stale(blocks: Sequence[Block], names: Sequence[Name | None]) -> set[int]:
    """Blocks beside the others that do not belong with them: working tables, and leftovers of another date."""
    main: dict[Moment | None, dict[str | None, Block]] = {}
    aside: dict[Moment | None, list[tuple[int, str | None]]] = {}
    alike: dict[tuple[object, ...], Block] = {}
    for nth, (block, name) in enumerate(zip(blocks, names, strict=True)):
        if block.is_aside:
            aside.setdefault(block.caption.when, []).append((nth, name and name.words))
        else:
            main.setdefault(block.caption.when, {}).setdefault(name and name.words, block)
            alike.setdefault((name and name.words, *_occasion(block)), block)
    places = {place: block for found in main.values() for place, block in found.items()}
    stale = set()
    for when, found in aside.items() if main else ():
        is_edition = 2 * len(places.keys() & {place for _, place in found}) > len(places)
        for nth, place in found:
            block = blocks[nth]
            if when in main:
                twin = None if block.is_listed else alike.get((place, *_occasion(block)))
                is_stale = twin is not None and _people(twin) != _people(block)
            else:
                sizes = sorted((_people(block), _people(places.get(place, block))))
                is_stale = not is_edition or sizes[1] > _MOST_CHANGE * sizes[0]
            stale |= {nth} if is_stale else set()
    return stale


def _place(blocks: Sequence[Block], names: Sequence[Name | None]) -> None:
    """Give each line its block's caption, and each block the group that its caption or its sheet puts it in."""
    captions = {name.words for block, name in zip(blocks, names, strict=True) if block.is_listed and name}
    districts = {name.words for block in blocks for name in block.caption.names if breadth(name.words) == 1}
    on_sheet: dict[str | None, set[str]] = {}
    for block, name in zip(blocks, names, strict=True):
        on_sheet.setdefault(block.out.sheet, set()).update([name.words] if name and not block.is_listed else [])
    for block, name in zip(blocks, names, strict=True):
        caption = block.caption
        if not block.is_listed:
            sheet_names = read_caption([[block.out.sheet or ""]]).names if len(on_sheet) > 1 else []
            beside = on_sheet[block.out.sheet]
            groups = [each.words for each in sheet_names if each.words in beside or PLACE_END.search(each.words)]
            if not groups and len(districts) > 1 and name and name.weight > DOUBTFUL and not breadth(name.words):
                groups = [each.words for each in caption.names if each.words in districts]
            block.group = groups[-1] if groups and len(beside) > 1 else None
        elif name and name.weight >= LIKELY and len(captions) > 1:
            block.group = name.words
        if block.group and (stem := total_of(block.group)) is not None:
            block.group = stem or None
        outer = Facts(Where((name.words,)) if name else None, caption.when, caption.sex, caption.residents)
        known: dict[Facts, Facts] = {}
        for line in block.lines:
            if (facts := known.get(line.facts)) is None:
                facts = known[line.facts] = line.facts.within(outer)
            line.facts = facts
            line.households = line.households or (0 if block.is_listed else caption.households)
            if caption.unit != 1:
                line.values = (line.values * caption.unit).round(6)


def choose(sheets: Sequence[Sequence[Block]]) -> tuple[list[Block], list[tuple[Block, str]], str | None]:
    """The blocks that count, the others with the reason, and the name that the file gives to all of its area."""
    for blocks in sheets:
        _inherit(blocks)
    found = [block for blocks in sheets for block in blocks]
    skipped = [(block, "they count something other than residents") for block in found if not _is_of_people(block)]
    found = [block for block in found if _is_of_people(block)]
    found = [block for block in found if not is_coarse(block)] or found
    if not all(block.caption.is_repeat for block in found):
        skipped += [(block, "they are marked as counted elsewhere too") for block in found if block.caption.is_repeat]
        found = [block for block in found if not block.caption.is_repeat]
    if dated := {
        block.caption.when for block in found if not block.is_aside and block.caption.when and block.caption.when.year
    }:
        for block in found if len(dated) == 1 else ():
            block.caption.when = (block.caption.when or Moment()).within(min(dated))
    stale = _stale(found, _names(found))
    skipped += [(found[nth], "they stand beside the table and do not agree with it") for nth in sorted(stale)]
    found = [block for nth, block in enumerate(found) if nth not in stale]
    names = _names(found)
    _place(found, names)
    shared = [name.words for name in found[0].caption.names if name.weight >= LIKELY] if found else []
    for block in found:
        shared = [each for each in shared if any(name.words == each for name in block.caption.names)]
    return found, skipped, shared[-1] if shared else None
