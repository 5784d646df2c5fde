"""Blocks whose ages run down the rows: one column of ages or several side by side, and long tables."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from suikei.errors import InputError
from suikei.readers.generic.area_words import PLACE_END, total_of
from suikei.readers.generic.blocks import Block, Facts, Line
from suikei.readers.generic.finding.captions import SHARES, names_in, sex_in
from suikei.readers.generic.finding.grid import AGE, HIDDEN, NUMBER, Grid
from suikei.readers.generic.finding.heads import MOST_ROWS, Head, column_heads, completed, is_households
from suikei.readers.generic.finding.roles import Roles, find_roles, is_name_heading
from suikei.readers.generic.finding.rows import check_width, count_or_zero, households_in, new_block, rows_above
from suikei.readers.generic.finding.runs import Run, find_runs, label_of
from suikei.readers.generic.finding.shorthand import cycles
from suikei.readers.generic.finding.stubs import NO_COUNT, Stubs
from suikei.readers.parsing import ages, words
from suikei.readers.parsing.age_headings import sex_and_ages
from suikei.readers.parsing.ages import TOTAL, UNKNOWN, Ages
from suikei.readers.parsing.cells import Cell, key, text
from suikei.readers.parsing.headings import is_note, is_units, locate
from suikei.readers.parsing.moments import moment_in

LAYOUT = "own table, long"

_NOT_AGES = re.compile("人口|年少|生産|老年|高齢|再掲|中位|世帯|うち|内訳|未成年|成人|乳|幼|児")


@dataclass
class Panel:
    """A run of ages with its columns of people. `until` is the column of the groups' last ages, if they have one."""

    run: Run
    heading: int
    top: int
    heads: dict[int, Head]
    roles: Roles
    until: int | None

    @property
    def columns(self) -> range:
        spots = [self.run.column, *self.heads, *self.roles.columns]
        return range(min(spots), max(spots) + 1)


def _until(grid: Grid, run: Run, heading: int) -> int | None:
    """The column that ends each group: age_to, or the third of three cells such as 0, ～, 4."""
    if (at := locate([grid.key(heading, each) for each in range(grid.width)], ["age_to"]).get("age_to")) is not None:
        return at
    rows = range(run.top, min(run.bottom, run.top + 12))
    is_split = run.column + 2 < grid.width and any(grid.key(row, run.column + 1) == "~" for row in rows)
    return run.column + 2 if is_split else None


def _people(
    heads: dict[int, Head], has_figures: Sequence[int], has_areas: bool, grid: Grid, row: int
) -> dict[int, Head]:
    """The columns that count people. Of two with the same headings, the first."""
    heads = {at: head for at, head in heads.items() if not head.is_other}
    counted = {at: head for at, head in heads.items() if head.is_count}
    if not any(head.sex not in (None, words.BOTH) for head in counted.values()):
        dated = {at: head for at, head in heads.items() if head.when and at in has_figures}
        named = {at: head for at, head in heads.items() if head.name and not head.is_count and at in has_figures}
        is_list = len(named) > 1 or any(PLACE_END.search(head.name or "") for head in named.values())
        counted = {at: head._replace(sex=None) for at, head in counted.items()}
        counted = counted | named if is_list and not has_areas else counted or dated
    told = Counter(counted.values())  # うち外国人 after the men, and again after the women
    counted = {at: head for at, head in counted.items() if told[head] == 1 or head.sex or not head.residents}
    firsts = {head.facts(): at for at, head in sorted(completed(counted).items(), reverse=True)}
    return {at: head for at, head in sorted(completed(counted).items()) if firsts[head.facts()] == at}


def _panel(grid: Grid, run: Run, heading: int, columns: range) -> Panel | None:
    rows = rows_above(grid, heading, run.column, MOST_ROWS)
    until = _until(grid, run, heading)
    own = {run.column, until} | ({run.column + 1} if until == run.column + 2 else set())
    keys = [grid.key(heading, at) for at in columns]
    if locate(keys, ("deaths", "death_rate", "death_probability")):
        return None
    body = slice(run.top, min(run.bottom, run.top + 400))
    has_figures = [at for at in columns if at not in own and grid.is_figure(body, at).any()]
    sample = [row for row in range(body.start, body.stop) if grid.first[row, run.column] >= 0]
    headed = find_roles(grid, rows[:2], [at for at in columns if at not in own], [], 0)
    # Columns on the left count if they touch the ages, as in a pyramid, or if there are none on the right.
    start = run.column
    while start - 1 in has_figures or start - 1 in headed.columns:
        start -= 1
    start = start if any(at > run.column and at not in headed.columns for at in has_figures) else columns.start
    rest = [
        at
        for at in columns
        if at >= start and at not in own and at not in headed.columns and (at > run.column or at in has_figures)
    ]
    if not rest:
        return None
    heads, top = column_heads(grid, rows, rest, are_ages_across=False)
    heads = _people(heads, has_figures, headed.has_areas, grid, heading)
    if not heads:
        return None
    for step in (1, -1) if has_figures and set(heads).isdisjoint(has_figures) else ():
        if all(at + step in has_figures and not grid.kinds[heading, at + step] for at in heads):
            heads = {at + step: head for at, head in heads.items()}  # each heading spans two columns
            break
    others = [at for at in columns if at not in own and at not in heads]
    sample = [row for row in range(body.start, body.stop) if grid.is_figure(row, list(heads)).any()] or sample
    roles = find_roles(grid, rows[: heading - top + 1], others, sample, max(min(heads), run.column))
    return Panel(run, heading, top, heads, roles, until)


def _continuation(grid: Grid, first: Panel, run: Run) -> Panel | None:
    """The panel of a run that goes on with the ages of one to its left, under the same headings."""
    shift = run.column - first.run.column
    rows = run.top + np.flatnonzero(grid.first[run.top : run.bottom, run.column] >= 0)
    own = first.run.top + np.flatnonzero(grid.first[first.run.top : first.run.bottom, first.run.column] >= 0)
    if (
        grid.first[rows[0], run.column] == grid.first[own[0], first.run.column]
        or max(first.heads) + shift >= grid.width
    ):
        return None
    heading = first.heading if run.heading is None else run.heading
    if any(grid.key(heading, at + shift) not in (grid.key(first.heading, at), "") for at in first.heads):
        return None
    if any(is_name_heading(grid.key(heading, at + shift)) for at in first.roles.names):
        return None
    heads = {at + shift: head for at, head in first.heads.items()}
    return Panel(run, heading, first.top, heads, Roles(), first.until and first.until + shift)


def _tables(grid: Grid) -> Iterator[list[Panel]]:
    """Panels that stand side by side and share their ages out among them."""
    runs = sorted(find_runs(grid), key=lambda run: (run.top, run.column))
    owner = np.full((grid.height, grid.width), -1, np.int32)
    for nth, run in enumerate(runs):
        owner[run.top : run.bottom, run.column] = nth
    used: set[int] = set()
    above: dict[int, int] = {}

    def next_to(run: Run, step: int) -> tuple[int | None, int]:
        """The nearest run to one side, and its column or the sheet's edge."""
        at = run.column + step
        while 0 <= at < grid.width and not grid.taken[run.top, at]:
            near = owner[run.top : min(run.bottom, run.top + 40), at]
            if (near >= 0).any() and not (step > 0 and at == _until(grid, run, run.heading or 0)):
                return int(near[near >= 0][0]), at
            at += step
        return None, at

    def read_from(nth: int) -> Iterator[list[Panel]]:
        run = runs[nth]
        used.add(nth)
        heading = above.get(run.column) if run.heading is None else run.heading
        (following, right), left = next_to(run, 1), next_to(run, -1)[1] + 1
        first = None if heading is None else _panel(grid, run, heading, range(left, right))
        if first is None:
            owner[run.top : run.bottom, run.column] = -1
            return
        above[run.column] = first.heading
        if run.heading is None:
            first.top = run.top
        panels = [first]
        while following is not None and following not in used and (more := _continuation(grid, first, runs[following])):
            used.add(following)
            panels.append(more)
            following = next_to(more.run, 1)[0]
        yield panels

    for nth in range(len(runs)):
        while nth not in used:
            leftmost = nth
            while (before := next_to(runs[leftmost], -1)[0]) is not None and before not in used:
                leftmost = before
            yield from read_from(leftmost)


def _bounded(first: Cell, last: Cell) -> Ages:
    if ages.label(first) in (TOTAL, UNKNOWN) or not (text(first) or text(last)):
        return ages.label(first) or UNKNOWN
    if (whole := ages.label(first)) and whole.first != whole.last and not text(last):
        return whole
    return Ages(ages.age(first), ages.age(last) if re.search("[0-9]", text(last)) else None)


def _labels(grid: Grid, panel: Panel, rows: range, has_figures: np.ndarray, block: Block) -> list[Ages | None]:
    """Each row's ages, or None. Shares that follow a caption such as 割合 have none."""
    column, until = panel.run.column, panel.until
    found: list[Ages | None] = []
    is_shares = False
    for row, is_filled in zip(rows, has_figures.tolist(), strict=True):
        cell = grid.rows[row][column]
        if until is None:
            label = label_of(cell)
        elif not is_filled or (text(cell) and not label_of(cell)):
            label = None
        elif until == column + 2 and grid.key(row, column + 1) in ("", "歳") and not grid.kinds[row, until]:
            label = label_of(cell)
        else:
            label = block.out.parse(
                lambda pair: _bounded(*pair), (cell, grid.rows[row][until]), grid.sheet.row_number(row)
            )
        if label is None and (value := key(cell)):
            is_shares = bool(SHARES.search(value)) and not is_filled
            is_mistyped = (
                ages.looks_like_date(cell) or re.match("[0-9]", value) or (panel.roles.columns and not total_of(value))
            )
            if (
                is_filled
                and is_mistyped
                and not (SHARES.search(value) or _NOT_AGES.search(value) or PLACE_END.search(value))
            ):
                block.out.parse(ages.group, cell, grid.sheet.row_number(row))
        found.append(None if is_shares or label == ages.REPEATED else label)
    return found


def _over_sexes(labels: list[Ages | None], sexes: Sequence[str]) -> list[Ages | None]:
    """Where an age is written once for the rows of its sexes, each of those rows has it."""
    rows = [nth for nth, sex in enumerate(sexes) if sex]
    if 3 * sum(labels[nth] is None for nth in rows) < len(rows):
        return labels
    spread = list(labels)
    for cycle in cycles([sexes[nth] for nth in rows]):
        if len(told := {labels[rows[each]] for each in cycle} - {None}) == 1:
            for each in cycle:
                spread[rows[each]] = next(iter(told))
    return spread


def _captions(grid: Grid, panel: Panel, rows: range, labels: list[Ages | None], span: range) -> dict[int, list[str]]:
    """The rows of text that stand where the ages begin again. One with figures is the total of what follows."""
    found: dict[int, list[str]] = {}
    pending: dict[int, list[str]] = {}
    start = None
    for nth, label in enumerate(labels):
        if label is None:
            row = rows[nth]
            if grid.is_figure(row, list(panel.heads)).any() and grid.kinds[row, panel.run.column]:
                cells = [grid.text(row, panel.run.column)]
                is_measure = _NOT_AGES.search(key(cells[0])) or SHARES.search(key(cells[0]))
                tells = names_in(cells[0]) or moment_in(cells[0]) or words.residents_label(cells[0])
                is_caption = bool(sex_in(cells[0]) or (tells and not is_measure))
            else:
                cells = grid.texts(row, span.start, span.stop)
                is_stub = any(grid.kinds[row, at] for at in panel.roles.columns)
                is_caption = bool(cells) and not is_units(cells) and not is_note(cells[0]) and not is_stub
                is_caption = is_caption and bool((grid.kinds[row, span.start : span.stop] > NUMBER).any())
            if is_caption:
                pending[nth] = cells
        elif label not in (TOTAL, UNKNOWN):
            start = start or label
            found |= pending if label == start else {}
            pending = {}
    return found


def _gathered(cells: Sequence[tuple[Facts, Ages, int]]) -> list[tuple[Facts, list[int]]]:
    """Rows of one age each, gathered into lines. An age that comes again begins a further line."""
    seen: Counter[tuple[Facts, Ages]] = Counter()
    latest: dict[Facts, int] = {}
    lines: dict[tuple[Facts, int], list[int]] = defaultdict(list)
    for facts, label, index in cells:
        if label.last is not None and label.first is not None and 0 <= label.first > label.last - 5:
            seen[facts, label] += 1
            latest[facts] = seen[facts, label]
        lines[facts, latest.get(facts, 1)].append(index)
    return [(facts, members) for (facts, _), members in lines.items()]


def _read(grid: Grid, panels: list[Panel], whole: Block) -> list[Block]:
    first, span = panels[0], range(whole.left, whole.right)
    rows = range(min(panel.run.top for panel in panels), whole.bottom)
    is_filled = [np.count_nonzero(grid.kinds[rows.start : rows.stop, list(panel.heads)], axis=1) for panel in panels]
    has_figures = [grid.is_figure(slice(rows.start, rows.stop), list(panel.heads)).any(axis=1) for panel in panels]
    labels = [_labels(grid, panel, rows, filled, whole) for panel, filled in zip(panels, has_figures, strict=True)]
    captions = _captions(grid, first, rows, labels[0], span)
    roles = first.roles
    if len(panels) == 1 and "sex" in roles.found:
        labels[0] = _over_sexes(labels[0], [grid.key(row, roles.found["sex"]) for row in rows])
    has_stub = np.count_nonzero(grid.kinds[rows.start : rows.stop, roles.columns], axis=1) > 0
    for nth in np.flatnonzero(has_figures[0] & (has_stub | np.isin(range(len(rows)), list(captions)))).tolist():
        is_bare = not grid.kinds[rows[nth], first.run.column]
        is_total = is_bare and any(total_of(grid.text(rows[nth], at) or "?") is not None for at in roles.columns)
        if (nth in captions and not is_bare) or is_total or (is_bare and labels[0][nth] is None):
            labels[0][nth] = TOTAL
    told = [
        nth
        for nth in range(len(rows))
        if any(each[nth] for each in labels) or (has_stub[nth] and nth + 1 < len(rows) and labels[0][nth + 1])
    ]
    check_width(grid, first.heading, [rows[nth] for nth in told], whole.out)
    stubs = Stubs(grid, roles, [rows[nth] for nth in told], [labels[0][nth] for nth in told], whole.out)
    facts = dict(zip(told, stubs.facts(), strict=True))
    for nth in told if len(panels) == 1 else ():
        is_label = grid.kinds[rows[nth], first.run.column] == AGE
        if is_label and (sex := sex_and_ages(grid.key(rows[nth], first.run.column))[0]):
            facts[nth] = facts[nth]._replace(sex=sex)
    blocks, block_of = [whole], []
    has_ages = False
    for nth, label in enumerate(labels[0]):
        if nth in captions:
            if has_ages:
                blocks[-1].bottom = rows[nth]
                blocks.append(new_block(grid, LAYOUT, rows[nth], rows.stop, span, rows[nth]))
            blocks[-1].texts.append(captions[nth])
            has_ages = False
        elif label is None and is_households(grid.key(rows[nth], first.run.column)):
            figure = max(count_or_zero(grid.rows[rows[nth]][at]) for at in first.heads)
            blocks[-1].texts.append(["世帯数", f"{figure:.0f}"])
        has_ages |= label not in (None, TOTAL, UNKNOWN)
        block_of.append(len(blocks) - 1)
    spots = [
        [nth for nth in told if own[nth] and facts[nth].sex != NO_COUNT and (filled[nth] or own[nth] != TOTAL)]
        for own, filled in zip(labels, is_filled, strict=True)
    ]
    chosen = [[rows[nth] for nth in each] for each in spots]
    values = np.vstack(
        [grid.figures(each, list(panel.heads), whole.out) for panel, each in zip(panels, chosen, strict=True)]
    )
    hidden = np.vstack(
        [
            grid.kinds[np.ix_(np.array(each, int), np.fromiter(panel.heads, int))] == HIDDEN
            for panel, each in zip(panels, chosen, strict=True)
        ]
    )
    flat = [(nth, own[nth]) for own, each in zip(labels, spots, strict=True) for nth in each]
    numbers = grid.numbers([rows[nth] for nth, _ in flat])
    households = households_in(grid, [rows[nth] for nth, _ in flat], roles)
    members: list[list[tuple[Facts, Ages, int]]] = [[] for _ in blocks]
    for index, (nth, label) in enumerate(flat):
        assert label is not None
        members[block_of[nth]].append((facts[nth], label, index))
    for block, cells in zip(blocks, members, strict=True):
        block.is_listed = roles.has_areas or any(head.name for head in first.heads.values())
        for own, indices in _gathered(cells):
            groups = tuple(flat[index][1] or TOTAL for index in indices)
            part, where, marks = values[indices].T, numbers[indices], np.asarray(hidden[indices].any(axis=0)).tolist()
            counted = [households[index] for index, group in zip(indices, groups, strict=True) if group == TOTAL]
            for column, head in enumerate(first.heads.values()):
                block.lines.append(
                    Line(head.facts().within(own), groups, part[column], where, marks[column], max(counted, default=0))
                )
    return blocks


def blocks_down(grid: Grid) -> list[Block]:
    found = []
    for panels in _tables(grid):
        first = panels[0]
        span = range(first.columns.start, panels[-1].columns.stop)
        bottom = max(panel.run.bottom for panel in panels)
        while bottom < grid.height and first.roles.columns and grid.is_figure(bottom, list(first.heads)).any():
            bottom += 1  # a grand total, which has no age
        bottom += bottom < grid.height and is_households(grid.key(bottom, first.run.column))
        block = new_block(grid, LAYOUT, first.top, bottom, span, first.heading)
        corner = (grid.text(row, first.run.column) for row in range(first.top, first.heading + 1))
        block.texts = [
            [*filter(None, corner), *(cell for at in first.heads if "千人" in (cell := grid.text(first.heading, at)))]
        ]
        try:
            found += _read(grid, panels, block)
        except InputError as error:
            block.out.problems = error.problems
            found.append(block)
        grid.taken[first.top : bottom, span.start : span.stop] = True
    return found
