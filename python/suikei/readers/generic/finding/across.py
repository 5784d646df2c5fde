"""Blocks whose ages run across the columns, with a row for each area, date or sex."""

import itertools
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from suikei.errors import InputError
from suikei.readers.generic.area_words import breadth
from suikei.readers.generic.blocks import Block, Facts, Line
from suikei.readers.generic.finding.captions import SHARES, read_caption
from suikei.readers.generic.finding.grid import AGE, HIDDEN, NUMBER, OPEN_END, Grid
from suikei.readers.generic.finding.heads import MOST_ROWS, Head, column_heads, completed, head_of
from suikei.readers.generic.finding.roles import Roles, find_roles, is_name_heading
from suikei.readers.generic.finding.rows import check_width, households_in, new_block, rows_above
from suikei.readers.generic.finding.stubs import NO_COUNT, Stubs
from suikei.readers.parsing import ages, dates, words
from suikei.readers.parsing.ages import TOTAL
from suikei.readers.parsing.headings import is_note, is_units

LAYOUT = "own table, wide"

_LIKE_AGES = re.compile(r"[0-9]{1,3}(歳|才|[~+-])")
_REMARK = re.compile(r"\([0-9,.]+%?\)|[0-9.]+%")
_FEWEST_BARE = 5


def _age_rows(grid: Grid) -> list[int]:
    """Rows of ages that follow one another, with no figures among them."""
    labelled, bare = grid.successions(is_down=False)
    found: list[int] = []
    reached = -1
    is_last = (grid.last == OPEN_END).any(axis=1) & ~(grid.kinds == NUMBER).any(axis=1)
    is_likely = (labelled > 0) | (bare >= _FEWEST_BARE - 1) | ((grid.kinds == AGE).sum(axis=1) > 1) | is_last
    for row in np.flatnonzero(is_likely).tolist():
        spots = np.flatnonzero((grid.first[row] >= 0) & ~grid.taken[row])
        labels = spots[grid.kinds[row, spots] == AGE]
        numbers = grid.first[row, (grid.kinds[row] == NUMBER) & ~grid.taken[row]]
        steps = np.diff(numbers)
        is_counting = len(numbers) >= _FEWEST_BARE and (steps == 1).sum() >= 0.9 * len(steps) - 0.1 * (len(steps) > 9)
        is_counting = is_counting and (numbers[0] in (0, reached + 1) or len(labels) > 0)
        is_labelled = len(set(grid.first[row, labels].tolist())) > 1 and not (grid.first[row, labels] == 1).all()
        is_labelled |= bool(found and is_last[row] and len(labels) and grid.first[row, labels[0]] == reached + 1)
        if is_counting or (is_labelled and grid.is_figure(row, slice(labels[0], labels[-1])).sum() <= len(labels) // 4):
            reached = int(numbers[-1]) if is_counting else int(grid.last[row, spots].max())
            if found and found[-1] == row - 1:  # broad groups may be headed a row above or below the others
                found[-1] = max(found[-1], row, key=lambda at: (grid.first[at] >= 0).sum())
            else:
                found.append(row)
    return found


def _panels(grid: Grid, row: int) -> list[range]:
    """The columns of each table that a row of ages heads. A further column of names begins another."""
    spots = np.flatnonzero((grid.first[row] >= 0) & ~grid.taken[row]).tolist()
    taken = np.flatnonzero(grid.taken[row])
    cuts = [int(taken[taken < spots[0]].max(initial=-1)) + 1]
    for before, after in itertools.pairwise(spots):
        between = range(before + 1, after)
        cuts += [at for at in between if any(is_name_heading(grid.key(each, at)) for each in {row, max(row - 1, 0)})][
            :1
        ]
    cuts.append(int(taken[taken > spots[-1]].min(initial=grid.width)))
    return [range(*pair) for pair in itertools.pairwise(cuts)]


def _lowest_heading(grid: Grid, row: int, spots: Sequence[int], end: int) -> int:
    """Sexes, nationalities, or counts and their shares may be headed below the ages."""
    columns = slice(spots[0], spots[-1] + 1)
    for below in range(row + 1, min(row + 3, end)):
        heads = [head_of(cell) for cell in grid.texts(below, columns.start, columns.stop)]
        if (
            grid.is_figure(below, columns).any()
            or not any(head.sex or head.residents or (head.is_count and not head.when) for head in heads)
            or len(heads) < 2
        ):
            break
        row = below
    return row


def _with_leading_totals(heads: dict[int, Head]) -> dict[int, Head]:
    """Where the ages run more than once with nothing over them, each run is of the total that begins or ends it."""
    groups = [head.ages for head in heads.values() if head.ages and not head.sex]
    totals = {head.sex for head in heads.values() if not head.ages}
    if len(groups) < 2 * len(set(groups)) and (len(totals) > 1 or words.BOTH in totals):
        return heads
    result, sex = {}, None
    order = list(heads) if not next(iter(heads.values())).ages else list(heads)[::-1]
    for at in order:
        sex = sex if heads[at].ages else heads[at].sex
        result[at] = heads[at]._replace(sex=heads[at].sex or sex)
    return dict(sorted(result.items()))


def _refuse_lost_ages(grid: Grid, row: int, counted: dict[int, Head], block: Block) -> None:
    """A heading among the ages that was meant as one, and is none."""
    spots = [at for at, head in counted.items() if head.ages]
    for at in range(max(spots[0] - 1, 0), min(spots[-1] + 2, grid.width)):
        value = grid.key(row, at)
        is_mistyped = _LIKE_AGES.match(value) and grid.kinds[row, at] != AGE and not head_of(value).is_other
        if at not in counted and (ages.looks_like_date(value) or (is_mistyped and not re.search("計|人口", value))):
            block.out.parse(ages.group, grid.rows[row][at], grid.sheet.row_number(row))


def _is_section(cells: Sequence[str], has_sections: bool) -> bool:
    """Whether a row without figures is a caption for the rows below, and not the name of an area without any."""
    caption = read_caption([cells])
    is_group = any(breadth(name.words) for name in caption.names) or cells[0].startswith(tuple("(【<[■●○◆"))
    return bool(caption.when or caption.sex or caption.residents or caption.is_repeat or SHARES.search(cells[0])) or (
        has_sections and is_group
    )


def _is_remarks(grid: Grid, row: int, counted: Sequence[int]) -> bool:
    """Whether a row's figures are all shares or in brackets, and so speak of the row above."""
    cells = [value for at in counted if (value := grid.key(row, at))]
    return all(_REMARK.fullmatch(cell) or cell in ("-", "(-)") for cell in cells)


def _sections(
    grid: Grid, rows: range, panel: range, spots: list[int], counted: list[int], roles: Roles
) -> list[tuple[list[list[str]], list[int]]]:
    """The rows of data, parted where a caption stands among them. The table ends at another's headings."""
    kinds = grid.kinds[rows.start : rows.stop]
    inner = kinds[:, counted]
    numbers, hidden, texts = (inner == NUMBER).sum(axis=1), (inner == HIDDEN).sum(axis=1), (inner >= AGE).sum(axis=1)
    stubs = (kinds[:, roles.columns] > 0).sum(axis=1)
    is_data = (numbers > 0) | ((hidden > 0) & ((stubs > 0) | (hidden > 2)))
    is_data &= (texts == 0) | (numbers + hidden > 2) | (2 * (numbers + hidden + texts) > len(counted))
    is_foreign = grid.taken[rows.start : rows.stop, spots[0]]
    sections: list[tuple[list[list[str]], list[int]]] = [([], [])]
    has_sections = True
    for nth in np.flatnonzero(kinds[:, panel.start : panel.stop].any(axis=1)).tolist():
        row = rows[nth]
        if is_foreign[nth]:
            break
        if _REMARK.fullmatch(grid.key(row, spots[0])) and _is_remarks(grid, row, counted):
            continue
        if is_data[nth]:
            has_sections &= bool(sections[0][0])
            sections[-1][1].append(row)
            continue
        cells = grid.texts(row, panel.start, panel.stop)
        if is_units(cells) or is_note(cells[0]):
            continue
        if len({grid.key(row, at) for at in counted} - {""}) > 2 and not read_caption([cells]).when:
            break
        is_line = stubs[nth] > 1 or (stubs[nth] and 2 * texts[nth] > len(counted))
        is_line = is_line or (stubs[nth] and "sex" in roles.found and grid.kinds[row, roles.found["sex"]])
        if is_line or (stubs[nth] == len(cells) and not _is_section(cells, has_sections)):
            sections[-1][1].append(row)
        else:
            sections += [([], [])] if sections[-1][1] else []
            sections[-1][0].append(cells)
    for _, found in sections:  # names at the end are footnotes, or the next block's caption
        while found and not is_data[found[-1] - rows.start] and stubs[found[-1] - rows.start] < 2:
            found.pop()
    return [section for section in sections if section[1]]


def _lines(
    grid: Grid, rows: list[int], heads: dict[int, Head], roles: Roles, facts: Sequence[Facts], block: Block
) -> None:
    columns = list(heads)
    values, numbers = grid.figures(rows, columns, block.out), grid.numbers(rows)
    households = households_in(grid, rows, roles)
    is_label = (grid.kinds[np.ix_(rows, columns)] == 0).all(axis=1) & (grid.kinds[np.ix_(rows, roles.columns)] > 0).sum(
        axis=1
    ).__eq__(1)
    if "sex" in roles.found:
        is_label &= grid.kinds[rows, roles.found["sex"]] == 0
    groups: dict[Facts, list[int]] = defaultdict(list)
    for nth, head in enumerate(heads.values()):
        groups[head.facts()].append(nth)
    parts = []
    for given, members in groups.items():
        labels = tuple(heads[columns[nth]].ages or TOTAL for nth in members)
        hidden = (grid.kinds[np.ix_(rows, [columns[nth] for nth in members])] == HIDDEN).any(axis=1).tolist()
        parts.append(
            (given, labels, values[:, members], np.broadcast_to(numbers[:, None], (len(rows), len(labels))), hidden)
        )
    for nth, own in enumerate(facts):
        if own.sex != NO_COUNT and not is_label[nth]:
            for given, labels, part, where, hidden in parts:
                line = Line(given.within(own) if any(given) else own, labels, part[nth], where[nth], hidden[nth])
                line.households = households[nth]
                block.lines.append(line)


def _blocks(grid: Grid, age_row: int, end: int, panel: range, order: dates.Order) -> Iterator[Block]:
    spots = [at for at in panel if grid.first[age_row, at] >= 0]
    lowest = _lowest_heading(grid, age_row, spots, end)
    heading_rows = rows_above(grid, lowest, spots[0], MOST_ROWS)
    body = range(lowest + 1, end)
    has_figures = grid.is_figure(slice(body.start, body.stop), slice(panel.start, panel.stop)).any(axis=0)
    start = next(at for at in panel if at == spots[0] or has_figures[at - panel.start])
    start = next(
        (at for at in range(start, spots[0]) if any(head_of(grid.text(row, at)).is_count for row in heading_rows)),
        spots[0],
    )
    heads, top = column_heads(grid, heading_rows, range(start, panel.stop), are_ages_across=True)
    heads = {
        at: head for at, head in heads.items() if head.is_count and not head.is_other and head.ages != ages.REPEATED
    }
    groups = {head.ages for head in heads.values() if head.ages}
    if len(groups) < 2 and not any(group.last is None and group.first for group in groups):
        return
    heads = (
        completed(_with_leading_totals(heads))
        if any(head.sex not in (None, words.BOTH) for head in heads.values())
        else completed({at: head._replace(sex=None) for at, head in heads.items()})
    )
    stub_rows = [*heading_rows[: lowest - top + 2]]
    below = grid.texts(lowest + 1, panel.start, start) if body else []
    if any(map(is_name_heading, below)) and not grid.is_figure(lowest + 1, list(heads)).any():
        stub_rows, body = [lowest + 1, *stub_rows], body[1:]
    sample = (body.start + np.flatnonzero(grid.kinds[body.start : body.stop, list(heads)].any(axis=1))).tolist()
    sample = sorted(
        {
            each
            for row in sample[:200]
            if grid.is_figure(row, list(heads)).any()
            for each in (row - 1, row)
            if each in body
        }
    )
    roles = find_roles(grid, stub_rows, [at for at in panel if at not in heads], sample, spots[0])
    sections = _sections(grid, body, panel, spots, list(heads), roles)
    corner = [cell for row in range(top, lowest + 1) for cell in grid.texts(row, panel.start, min(heads))]
    for nth, (texts, rows) in enumerate(sections or [([], [])]):
        left, right = min([*roles.columns, *heads]), max([*roles.columns, *heads]) + 1
        block = new_block(
            grid, LAYOUT, rows[0] if nth else top, rows[-1] + 1 if rows else lowest + 1, range(left, right), age_row
        )
        block.texts = ([] if nth else [[cell for cell in corner if not is_name_heading(cell)]]) + texts
        block.is_listed = roles.has_areas or any(head.name for head in heads.values())
        try:
            if not rows:
                block.out.refuse(None, "The table has headings but no figures", "Check that the file is complete")
            _refuse_lost_ages(grid, age_row, heads, block)
            check_width(grid, lowest, rows, block.out)
            _lines(
                grid, rows, heads, roles, Stubs(grid, roles, rows, [None] * len(rows), block.out).facts(order), block
            )
        except InputError as error:
            block.out.problems = error.problems
        yield block


def blocks_across(grid: Grid, order: dates.Order = None) -> list[Block]:
    found = []
    for row, end in itertools.pairwise([*_age_rows(grid), grid.height]):
        for panel in _panels(grid, row):
            for block in list(_blocks(grid, row, end, panel, order)):
                grid.taken[block.top : block.bottom, block.left : block.right] = True
                found.append(block)
    return found
