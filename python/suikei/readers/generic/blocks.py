"""What the search of a sheet hands on: blocks of lines, each line one run of figures through the ages."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from suikei.readers.parsing.ages import Ages
from suikei.readers.parsing.moments import Moment
from suikei.readers.reading import Reading


class Where(NamedTuple):
    """An area as the cells give it. `names` run from the widest to its own, and `owners` name its municipality."""

    names: tuple[str, ...] = ()
    code: str = ""
    city: str = ""
    owners: tuple[str, ...] = ()
    parent: str = ""
    level: str | None = None
    is_part: bool = False


class Facts(NamedTuple):
    """Whose figures these are, as far as one row, column or caption tells. `residents` is None for everyone."""

    where: Where | None = None
    when: Moment | None = None
    sex: str | None = None
    residents: str | None = None
    series: str | None = None
    basis: str | None = None

    def within(self, outer: "Facts") -> "Facts":
        """These facts, and for the rest those of a wider label."""
        when = self.when.within(outer.when) if self.when and outer.when else self.when or outer.when
        return Facts(
            self.where or outer.where,
            when,
            self.sex or outer.sex,
            self.residents or outer.residents,
            self.series or outer.series,
            self.basis or outer.basis,
        )


@dataclass(slots=True)
class Line:
    """`values` is NaN where a cell is empty or hidden, and `rows` says where each stands in the sheet."""

    facts: Facts
    ages: tuple[Ages, ...]
    values: np.ndarray
    rows: np.ndarray
    has_hidden: bool = False
    households: float = 0


class Name(NamedTuple):
    """Words of a caption that may name the area. The `weight` grows with the signs that they do."""

    words: str
    weight: int


@dataclass
class Caption:
    """What the text around a block says."""

    when: Moment | None = None
    sex: str | None = None
    residents: str | None = None
    names: list[Name] = field(default_factory=list)
    unit: int = 1
    households: float = 0
    is_other: bool = False  # it counts something else by age, such as deaths
    is_shares: bool = False
    is_repeat: bool = False  # 再掲: its people are counted elsewhere too


@dataclass
class Block:
    """Lines under one caption. Rows and columns count from 0, and `bottom` and `right` are the first beyond it.

    `out` holds what is to be said of the block, which matters only if it is kept.
    """

    out: Reading
    top: int
    bottom: int
    left: int
    right: int
    row: int  # the number of its heading row, for messages
    lines: list[Line] = field(default_factory=list)
    texts: list[list[str]] = field(default_factory=list)  # the rows of its caption
    caption: Caption = field(default_factory=Caption)
    is_aside: bool = False  # another block stands to its left
    is_listed: bool = False  # its own rows or columns name the areas
    group: str | None = None  # the area that its caption or its sheet puts them in
