"""Headings that run through the ages, with the sex in the same cell or in a row above or below."""

import itertools
import re
from dataclasses import dataclass
from functools import lru_cache

from suikei.readers.crosstab import Label
from suikei.readers.formats.sheets import Sheet
from suikei.readers.parsing import ages, words
from suikei.readers.parsing.ages import TOTAL, Ages
from suikei.readers.parsing.cells import Cell, key, text
from suikei.readers.parsing.headings import UNITS, filled_right
from suikei.readers.reading import Reading

_SEX = re.compile(
    r"[(\[【_/,:・の]*(男女(?:計|総数)?|[男女][性子]?|(?:fe)?males?|(?:wo)?m[ae]n|both(?:sexes)?|(?<![a-z])[mf](?![a-z]))"
    r"[)\]】_/,:・の-]*"
)
_BOTH = re.compile(
    r"^(総数|合計|計|total|all)[_/,:・の(]*(?=[0-9]|年齢不詳|不詳)|[_/,:・の(]+(総数|合計|計|total|all|a)\)?$"
)
_PEOPLE = re.compile(
    r"^(人口|人数|pop(ulation)?)_?|_?(人口|pop(ulation)?)$|[、,(]?年齢「?不詳」?を?含む\)?|【.*】|\(千?人\)"
)
ITEM_NUMBER = re.compile(r"^r?[0-9]+_(?=.)")  # as in e-Stat's 01_0～4歳
_ALL_AGES = re.compile(r"総数\((年齢|不詳).*\)(【.*】)?")
_NO_COUNT = re.compile("割合|比|指数|再掲|平均|(?<!生残)(?<!移動)率|%|share|pct|percent|rat(e|io)")
_LIKE_AGES = re.compile(r"[0-9]{1,3}(歳|才|[~+-])")


@lru_cache(maxsize=4096)
def sex_and_ages(heading: str) -> tuple[str | None, Ages | None]:
    """What a heading such as 男0～4歳, 85歳の女性以上, male_85+ or 人口(男) says. A sex alone means all ages."""
    value = re.sub("【([男女]性?)】", r"(\1)", key(heading))
    if found := ages.label(value):
        return None, found
    if value != "男女" and not value[:1].isdigit() and (named := words.sex_label(value)):
        return named, TOTAL
    if _ALL_AGES.fullmatch(value):
        return None, TOTAL
    if not value.isascii() and (found := ages.label(ITEM_NUMBER.sub("", value))):
        return None, found
    sex = None
    if value == "男女":  # the heading of a column of sexes
        return None, None
    if match := _SEX.search(value):
        sex, value = words.sex_label(match[1]), value[: match.start()] + value[match.end() :]
    elif _BOTH.search(value):
        sex, value = words.BOTH, _BOTH.sub("", value, count=1)
    bare = _PEOPLE.sub("", value).strip("()_")
    bare = re.sub("(?<=[0-9歳才上])[小合]?計$", "", bare)
    found = ages.label(bare) if bare else TOTAL if value or sex else None
    return (sex, found) if found else (None, None)


def _says(cell: Cell) -> tuple[str | None, Ages | None]:
    return sex_and_ages(text(cell))


def age_groups_in(keys: list[str]) -> int:
    """How many age groups a row names. Bare numbers count only as 0, 1, 2, ..."""
    if ",0,1,2,3,4,5," in f",{','.join(keys)},":
        return len(keys)
    groups = {_says(cell)[1] for cell in keys if cell and not re.fullmatch(r"[0-9.,/]+|[0-9]{4}-.*", cell)}
    return sum(1 for group in groups if group and group.first is not None and group.first >= 0)


def is_age_row(keys: list[str]) -> bool:
    return age_groups_in(keys) >= 2


def _sex_mentioned(heading: str) -> str | None:
    """Whose people a longer heading such as 男・5歳階級別人口 or 生残率(女) is about."""
    if _NO_COUNT.search(heading):
        return None
    if ("男" in heading) != ("女" in heading):
        return "male" if "男" in heading else "female"
    return words.BOTH if re.search("男女|総数|総人口", heading) else None


def _sex_row(sheet: Sheet, index: int, ages_row: list[str], first_column: int) -> list[str | None] | None:
    """The sex that a row puts over each column, if it holds the sexes."""
    if not 0 <= index < len(sheet.head):
        return None
    # A column that has no heading at all ends a span.
    columns = zip(sheet.head_keys[index], ages_row, strict=True)
    spans = [cell.strip() for cell in filled_right([cell or ("" if under else " ") for cell, under in columns])]
    said = [_says(cell) if cell else None for cell in spans]
    sexes = [(pair[0] or words.BOTH) if pair and pair[1] == TOTAL else None for pair in said]
    if {"male", "female"} & set(sexes[first_column:]):
        return sexes
    sexes = list(map(_sex_mentioned, spans))
    return sexes if {"male", "female"} <= set(sexes[first_column:]) else None


def _with_leading_sexes(labels: list[Label]) -> list[Label]:
    """Where the ages run more than once with no sex, each run has that of the total that stands before it."""
    groups = [label.ages for label in labels if label.ages != TOTAL and not label.sex]
    if len(groups) < 2 * len(set(groups)) or labels[-1].ages == TOTAL:
        return labels
    result, sex = [], None
    for label in labels:
        sex = label.sex if label.ages == TOTAL else sex
        result.append(label._replace(sex=label.sex or sex))
    return result


def _runs_down(labels: list[Label]) -> bool:
    """Whether the ages mostly fall from one column to the next."""
    starts = [label.ages.first for label in labels if label.ages and label.ages.first is not None]
    return 2 * sum(right < left for left, right in itertools.pairwise(starts)) > len(starts)


@dataclass(frozen=True)
class AgeHeadings:
    """The heading rows of a wide table."""

    sheet: Sheet
    age_row: int
    last_row: int
    labels: list[Label]
    is_mirrored: bool  # each sex heads the last of its columns, so that reading rightwards would swap the sexes

    def keys(self) -> list[str]:
        """Each column's lowest heading. The columns of figures have none here."""
        rows = self.sheet.head_keys[max(self.age_row - 2, 0) : self.last_row + 2]
        if not any(cell.strip("()") in UNITS for cell in rows[-1]):
            rows = self.sheet.head_keys[max(self.age_row - 2, 0) : self.last_row + 1]
        counted = {label.at for label in self.labels}
        return [
            "" if at in counted else next(filter(None, reversed(cells)), "")
            for at, cells in enumerate(zip(*rows, strict=True))
        ]

    def columns(self, out: Reading) -> list[Label]:
        """The columns of figures. A heading among them that was meant as an age, and is none, is refused."""
        if self.is_mirrored:
            cause = "The ages run downwards and the first have no sex over them, so it is unclear which sex is where"
            out.refuse(self.sheet.row_number(self.age_row), cause, "Put each sex over the first of its columns")
        spots = [label.at for label in self.labels if label.ages != TOTAL]
        for at, cell in enumerate(self.sheet.head[self.age_row]):
            is_near = spots[0] - 1 <= at <= spots[-1] + 1 and at not in spots
            is_mistyped = _LIKE_AGES.match(key(cell)) and not _says(cell)[1] and not _NO_COUNT.search(key(cell))
            if is_near and (is_mistyped or ages.looks_like_date(cell)):
                out.parse(ages.group, cell, self.sheet.row_number(self.age_row))
        out.stop_on_problems()
        return [label for label in self.labels if label.ages != ages.REPEATED]


def age_headings(sheet: Sheet) -> AgeHeadings | None:
    """The columns of a sheet whose ages run across, or None."""
    age_row = next((index for index, keys in enumerate(sheet.head_keys) if is_age_row(keys)), None)
    if age_row is None:
        return None
    # Broad groups may be headed a row above the five-year ones.
    age_row = max(range(len(sheet.head))[age_row : age_row + 2], key=lambda at: age_groups_in(sheet.head_keys[at]))
    keys = sheet.head_keys[age_row]
    first = next(at for at, cell in enumerate(keys) if _says(cell)[1] not in (None, TOTAL))
    starts_without_sex = False
    below = _sex_row(sheet, age_row + 1, keys, first)
    if below and not any(cell[:1].isdigit() for cell in sheet.head_keys[age_row + 1]):
        spans = filled_right(keys)
        keys = [span if words.sex_label(sex) else "" for span, sex in zip(spans, sheet.head_keys[age_row + 1])]  # noqa: B905
        sexes, last_row = below, age_row + 1
    else:
        sexes, last_row = [None] * len(keys), age_row
        for index in range(age_row - 1, age_row - 4, -1):
            if above := _sex_row(sheet, index, keys, first):
                # A total may be headed in the upper row alone. Columns under any other heading are left out.
                upper = sheet.head_keys[index]
                stacked = zip(keys, upper, above, filled_right(upper), strict=True)
                keys = [
                    (own or over) if sex else "" if span and _says(own)[1] != TOTAL else own
                    for own, over, sex, span in stacked
                ]
                sexes, starts_without_sex = above, above[first] is None
                break
    labels = [Label(at, sex=sex or sexes[at], ages=group) for at, (sex, group) in enumerate(map(_says, keys)) if group]
    if not any(label.ages != TOTAL for label in labels):
        return None
    labels = _with_leading_sexes(labels)
    if any(label.sex for label in labels if label.ages != TOTAL):
        labels = [label._replace(sex=label.sex or words.BOTH) for label in labels]
    return AgeHeadings(sheet, age_row, last_row, labels, is_mirrored=starts_without_sex and _runs_down(labels))
