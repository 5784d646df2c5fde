"""A simulated town, written out in the layouts that town halls use, and what the reader makes of such files."""

import random
from collections import Counter
from dataclasses import dataclass, field

import numpy as np

from readers.saving import as_csv, as_xlsx
from suikei.inputs.collecting import collect

CITY, CITY_NAME, DATE = "20299", "見本市", "2020-04-01"
DATES = ("令和2年4月1日現在", "（令和２年４月１日　現在）", "2020年4月1日", "R2.4.1現在", "基準日：2020/4/1")
TOP = 100
_GROUPS = ("北", "南", "中央", "山手")
_TOWNS = ("本町", "新町", "栄町", "旭", "緑が丘", "内田", "大字上野", "宮前町", "川原", "日比野", "若葉台", "伊計")


@dataclass(eq=False)
class Place:
    """`people` has men and women by single age, up to the open group."""

    name: str
    people: np.ndarray
    parts: list = field(default_factory=list)
    is_hidden: bool = False

    def leaves(self):
        return [leaf for part in self.parts for leaf in part.leaves()] or [self]


def place(name, size, seed=0):
    """Poisson counts on a profile of the place's own."""
    rng = np.random.default_rng([seed, *name.encode()])
    profile = np.exp(-((np.arange(TOP + 1) - rng.uniform(30, 60)) ** 2) / rng.uniform(900, 2500))
    return Place(name, rng.poisson(size / 2 * profile / profile.sum(), (2, TOP + 1)))


def group(name, *parts):
    return Place(name, sum(part.people for part in parts), list(parts))


def random_town(rng):
    names = rng.sample(_TOWNS, len(_TOWNS))

    def town():
        name, seed = names.pop(), rng.randrange(1 << 30)
        if rng.random() < 0.25:
            return group(
                name, *(place(f"{name}{n + 1}丁目", rng.randint(80, 900), seed) for n in range(rng.randint(1, 3)))
            )
        return place(name, rng.randint(80, 3000), seed)

    districts = rng.sample(_GROUPS, rng.randint(2, 3))
    return group(CITY_NAME, *(group(f"{name}地区", *(town() for _ in range(rng.randint(1, 3)))) for name in districts))


def five_years(counts):
    return [*(int(counts[age : age + 5].sum()) for age in range(0, TOP, 5)), int(counts[TOP])]


FIVE_YEARS = [*(f"{age}～{age + 4}歳" for age in range(0, TOP, 5)), f"{TOP}歳以上"]


def sexes_of(area):
    return {"男": area.people[0], "女": area.people[1], "計": area.people.sum(axis=0)}


def listing(*areas, title=DATES[0], heading="町名"):
    """The plainest list: a row for each area and sex, with its total and five-year groups."""
    rows = [[title], [heading, "性別", "総数", *FIVE_YEARS]]
    for area in areas:
        for sex in "男女":
            counts = sexes_of(area)[sex]
            rows.append([area.name, sex, int(counts.sum()), *(["X"] * 21 if area.is_hidden else five_years(counts))])
    return rows


def upright(area, *caption):
    """The plainest block: five-year groups down, and both sexes, men and women across."""
    columns = [[int(counts.sum()), *five_years(counts)] for counts in map(sexes_of(area).get, "計男女")]
    return [list(caption), ["年齢", "総数", "男", "女"], *map(list, zip(["総数", *FIVE_YEARS], *columns, strict=True))]


def beside(*tables, gap=1):
    height = max(map(len, tables))
    widths = [max(map(len, table)) + gap for table in tables]
    padded = [[*table, *[[]] * (height - len(table))] for table in tables]
    return [
        [cell for part, width in zip(parts, widths, strict=True) for cell in [*part, *[""] * (width - len(part))]]
        for parts in zip(*padded, strict=True)
    ]


class Style:
    """One town hall's habits, drawn at random."""

    def __init__(self, rng):
        self.rng = rng
        self.steps = rng.choice(("single", "five", "both"))
        self.single = rng.choice((lambda age: age, "{}歳".format, "{}才".format))
        self.range = rng.choice(("{}～{}歳", "{}-{}", "{}歳～{}歳", " {} ～ {}"))
        self.subtotals_lead = rng.random() < 0.5
        self.total = rng.choice(("first", "last", None))
        self.has_broad = rng.random() < 0.3
        self.sexes = rng.choice(("男女", "男女計", "計男女"))
        self.words = {"計": rng.choice(("計", "総数", "合計")), **rng.choice(({}, {"男": "男性", "女": "女性"}))}
        self.zero = rng.choice((0, 0, "-", "" if self.total else 0))
        self.groups = rng.choice(("first", "last", None))
        self.group_label = rng.choice(("{}", "{}", "{}計", "{} 合計"))
        self.whole = rng.choice(("first", "last", None))
        self.whole_label = rng.choice(("総数", "合計", "全市", CITY_NAME, f"{CITY_NAME}計"))
        self.date = rng.choice(DATES)

    def ages(self):
        """Each label with the ages that it holds."""
        found = []
        for start in range(0, TOP, 5):
            singles = [(self.single(age), age, age + 1) for age in range(start, start + 5)] * (self.steps != "five")
            whole = [(self.range.format(start, start + 4), start, start + 5)] * (self.steps != "single")
            found += whole + singles if self.subtotals_lead else singles + whole
        found.append((f"{TOP}歳以上", TOP, TOP + 1))
        total = [(self.words["計"], 0, TOP + 1)]
        found = total + found if self.total == "first" else found + total if self.total else found
        return found + [("0～14歳", 0, 15), ("15～64歳", 15, 65), ("65歳以上", 65, TOP + 1)] * self.has_broad

    def figures(self, area, sex):
        counts = sexes_of(area)[sex]
        return [
            "x" if area.is_hidden and end - start <= TOP else int(counts[start:end].sum()) or self.zero
            for _, start, end in self.ages()
        ]

    def sex_words(self):
        return [self.words.get(sex, sex) for sex in self.sexes]

    def order(self, area, depth=0):
        """The areas as the table lists them, each with its label."""
        inner = [each for part in area.parts for each in self.order(part, depth + 1)]
        position = self.whole if depth == 0 else self.groups if area.parts else "first"
        label = self.whole_label if depth == 0 else self.group_label.format(area.name) if area.parts else area.name
        return [(label, area), *inner] if position == "first" else [*inner, (label, area)] if position else inner

    def listed(self, areas):
        """A row for each area and sex."""
        rng = self.rng
        rows = [[rng.choice(("町名", "町丁目名", "地区名", "", "区分")), rng.choice(("性別", "男女別", ""))]]
        rows[0] += [label for label, *_ in self.ages()]
        named = rng.choice((None, 0, len(self.sexes) // 2 if len(self.sexes) == 3 else 0))
        for label, area in areas:
            for nth, (sex, word) in enumerate(zip(self.sexes, self.sex_words(), strict=True)):
                rows.append([label if named in (None, nth) else "", word, *self.figures(area, sex)])
        return [["町別・年齢別人口", "", self.date], *rows]

    def spread(self, areas):
        """A row for each area, with the sexes over or under the ages."""
        labels = [label for label, *_ in self.ages()]
        gap = [""] * (len(labels) - 1)
        if is_by_sex := self.rng.random() < 0.5:
            heads = [[cell for word in self.sex_words() for cell in (word, *gap)], labels * len(self.sexes)]
        else:
            gap = [""] * (len(self.sexes) - 1)
            heads = [[cell for label in labels for cell in (label, *gap)], self.sex_words() * len(labels)]
        rows = [[self.date], ["町名", *heads[0]], ["", *heads[1]]]
        for label, area in areas:
            runs = [self.figures(area, sex) for sex in self.sexes]
            rows.append([label, *(cell for run in (runs if is_by_sex else zip(*runs, strict=True)) for cell in run)])
        return rows

    def long(self, areas):
        rows = [["基準日", "町名", "年齢", *self.sex_words()]]
        is_merged = self.rng.random() < 0.5
        for label, area in areas:
            lines = zip(self.ages(), *(self.figures(area, sex) for sex in self.sexes), strict=True)
            rows += [
                [DATE, "" if nth and is_merged else label, age[0], *cells] for nth, (age, *cells) in enumerate(lines)
            ]
        return rows

    def columns(self, areas):
        """Ages down, and a few columns for each area."""
        spot = self.rng.choice((0, 1)) if len(self.sexes) == 3 else 0
        names = [label if nth == spot else "" for label, _ in areas for nth in range(len(self.sexes))]
        runs = [self.figures(area, sex) for _, area in areas for sex in self.sexes]
        lines = zip((label for label, *_ in self.ages()), *runs, strict=True)
        return [[self.date], ["年齢", *names], ["", *self.sex_words() * len(areas)], *map(list, lines)]

    def blocks(self, areas):
        """A block for each area under its caption, with its ages in a few columns, or wrapped over a few rows."""
        rng = self.rng
        panels, abreast, is_wrapped = rng.randint(1, 4), rng.choice((1, 1, 2)), rng.random() < 0.25
        caption = rng.choice(("（{}）", "{}", "町名：{}", "{}　年齢別人口"))
        tables = []
        for label, area in areas:
            lines = [
                [age[0], *cells]
                for age, *cells in zip(self.ages(), *(self.figures(area, sex) for sex in self.sexes), strict=True)
            ]
            size = -(-len(lines) // panels)
            parts = [
                [["年齢", *self.sex_words()], *lines[start : start + size]] for start in range(0, len(lines), size)
            ]
            if is_wrapped:
                body = [list(row) for part in parts for row in zip(*part, strict=True)]
            else:
                body = beside(*parts, gap=0)
            tables.append(
                [
                    ["年齢別人口表", self.date],
                    [caption.format(label) if label == area.name or "年齢" not in caption else label],
                    *body,
                ]
            )
        abreast = 1 if is_wrapped else abreast
        bands = [beside(*tables[start : start + abreast]) for start in range(0, len(tables), abreast)]
        return [row for band in bands for row in [*band, *[[]] * rng.randint(0, 2)]]


def _above(area, leaf):
    part = next(part for part in area.parts if any(each is leaf for each in part.leaves()))
    return area if part is leaf else _above(part, leaf)


def random_file(seed):
    """A town, the style that it is written in, and the file."""
    rng = random.Random(seed)
    town, style = random_town(rng), Style(rng)
    smallest = min(town.leaves(), key=lambda leaf: leaf.people.sum())
    smallest.is_hidden = (
        bool(style.total and style.whole)
        and 10 * smallest.people.sum() < _above(town, smallest).people.sum()
        and rng.random() < 0.25
    )
    style.layout = layout = rng.choice(
        (style.listed, style.spread, style.long, style.columns, style.blocks, style.blocks)
    )
    if style.whole and style.groups and rng.random() < 0.3:
        sheets = [(part.name, style.order(part, 1)) for part in rng.sample(town.parts, len(town.parts))]
        sheets.insert(rng.randrange(len(sheets) + 1), ("全体", [(style.whole_label, town)]))
    else:
        sheets = [("Sheet1", style.order(town))]
    left, top = rng.choice((0, 0, 2)), rng.choice((0, 0, 3))
    written = {name: [*[[]] * top, *([*[""] * left, *row] for row in layout(areas))] for name, areas in sheets}
    return (
        town,
        style,
        as_xlsx(**written) if len(written) > 1 or rng.random() < 0.15 else as_csv(written["Sheet1"], "cp932"),
    )


class Read:
    """What the readers make of some files, before the checks on all inputs together."""

    def __init__(self, folder, files, notes=(("*", "", CITY),)):
        files = dict(files) if isinstance(files, dict) else {"table.csv": files}
        if notes:
            headings = ["file", "reference_date", "municipality_code", "area_code", "area_name", "sex", "series"]
            files["notes.txt"] = [headings, *([*row, *[""] * (7 - len(row))] for row in notes)]
        for name, content in files.items():
            (folder / name).write_bytes(content if isinstance(content, bytes) else as_csv(content))
        self.collection = collect([folder / name for name in files], lambda message: None)
        self.problems = "\n".join(map(str, self.collection.problems))
        self.warnings = {finding.kind for finding in self.collection.findings if finding.severity == "warning"}
        self.rows = self.table("population")
        self.parents = {row["area_code"]: row["parent_code"] for row in self.table("area_names")}

    def table(self, name):
        parts = (part for reading in self.collection.readings for part in reading.parts)
        return [row for part in parts if part.table == name for row in part.rows.to_pylist()]

    def message(self, kind):
        return "\n".join(finding.message for finding in self.collection.findings if finding.kind == kind)

    def people(self, *keys):
        assert not self.problems, self.problems
        found = Counter()
        for row in self.rows:
            found[row[keys[0]] if len(keys) == 1 else tuple(row[key] for key in keys)] += row["population"]
        return dict(found)

    def smallest(self):
        """Each smallest area's men and women in five-year groups, by its code without the municipality's."""
        assert not self.problems, self.problems
        found, groups = {}, set(self.parents.values())
        for row in (row for row in self.rows if row["area_code"] not in groups):
            counts = found.setdefault(row["area_code"].removeprefix(f"{CITY}-"), [[0] * 21, [0] * 21])
            counts[row["sex"] == "female"][min(row["age_from"], TOP) // 5] += row["population"]
        return found


def expected(*areas, name=None):
    return {name or area.name: [five_years(counts) for counts in area.people] for area in areas if not area.is_hidden}
