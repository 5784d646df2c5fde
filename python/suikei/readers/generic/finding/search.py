"""Every block of people by age on a sheet, each with its nearest caption."""

import numpy as np

from suikei.errors import InputError
from suikei.readers.formats.sheets import HEAD_ROWS, ParquetSheet, Sheet
from suikei.readers.generic.blocks import Block
from suikei.readers.generic.finding.across import blocks_across
from suikei.readers.generic.finding.captions import moment_of, read_caption
from suikei.readers.generic.finding.down import blocks_down
from suikei.readers.generic.finding.grid import Grid
from suikei.readers.generic.finding.reshaping import reshaped
from suikei.readers.parsing import dates
from suikei.readers.parsing.age_headings import is_age_row
from suikei.readers.parsing.headings import locate

_FOOT_ROWS = 4


def _grid(sheet: Sheet) -> Grid | None:
    """The cells, unless they are too many to hold and the first rows show no ages."""
    shows_ages = any(is_age_row(keys) or locate(keys, ("age", "age_from")) for keys in sheet.head_keys)
    if isinstance(sheet, ParquetSheet) and not shows_ages:
        return None
    try:
        return Grid(sheet)
    except InputError:
        if shows_ages:
            raise
        return None


def _margins(grid: Grid, block: Block) -> slice:
    """The columns whose text is a block's: its own, and those up to the next block on its right."""
    beside = np.count_nonzero(grid.taken[block.top : min(block.bottom, block.top + HEAD_ROWS)], axis=0)
    block.is_aside = bool(beside[: block.left].any())
    others = np.flatnonzero(beside[block.right :])
    return slice(block.left if block.is_aside else 0, block.right + int(others[0]) if len(others) else grid.width)


def _text(grid: Grid, block: Block, rows: range, columns: slice) -> list[list[str]]:
    """The rows of text on one side of a block, as far as the next block or a row of figures."""
    found = []
    for row in rows:
        if (
            grid.taken[row, block.left : block.right].any()
            or grid.is_figure(row, slice(block.left, block.right)).sum() > 6
        ):
            break
        free = np.flatnonzero((grid.kinds[row, columns] > 0) & ~grid.taken[row, columns]).tolist()
        found += [[grid.text(row, columns.start + at) for at in free]] if free else []
    return found


def find_blocks(sheet: Sheet, order: dates.Order = None) -> list[Block]:
    """The blocks in the order of reading. `order` is that of day and month where no date shows it."""
    grid = _grid(sheet)
    if grid is None or not grid.width:
        return []
    grid = reshaped(grid)
    blocks = blocks_down(grid) + blocks_across(grid, order)
    blocks.sort(key=lambda block: (block.top, block.left))
    margins = [_margins(grid, block) for block in blocks]
    for block, columns in zip(blocks, margins, strict=True):
        above = _text(grid, block, range(block.top - 1, max(block.top - HEAD_ROWS, 0) - 1, -1), columns)
        block.caption = read_caption([*reversed(above), *block.texts])
    if blocks and not (blocks[0].caption.when and blocks[0].caption.when.year):  # then dates stand below their tables
        for block, columns in zip(blocks, margins, strict=True):
            below = _text(grid, block, range(block.bottom, min(block.bottom + _FOOT_ROWS, grid.height)), columns)
            when = moment_of([cells for cells in below if any("現在" in cell or "時点" in cell for cell in cells)])
            if when is None and block is blocks[0]:
                break
            block.caption.when = when or block.caption.when
    return blocks
