"""How town halls spell headings, dates and names, and what they write once or in short. The people are simulated."""

import pytest

from readers.saving import as_xlsx
from readers.test_town_layouts import ALL, ASAHI, HON, SHIN, TITLE, TOWNS, by_age, counts, each, shares, with_total
from readers.town_halls import CITY, DATE, FIVE_YEARS, Read, beside, expected, group, listing, place, sexes_of, upright

SINGLE_YEARS = [*(f"{age}歳" for age in range(100)), "100歳以上"]
BLOCKS = [place(f"北町{n}丁目", size) for n, size in enumerate((700, 400, 90), 1)]
KITA = group("北町", *BLOCKS)
NORTH, SOUTH = group("北地区", HON, KITA), group("南地区", SHIN, ASAHI)
WHOLE = group("合計", NORTH, SOUTH)


def singles(area, sex):
    return sexes_of(area)[sex].tolist()


def across(labels=FIVE_YEARS, sexes="男女"):
    rows = each(lambda a: [[a.name, word, *counts(a, sex)] for sex, word in zip("男女", sexes, strict=True)])
    return [TITLE, ["町名", "性別", *labels], *rows]


def down(headings, rows_of):
    return each(lambda a: [[f"（{a.name}）", *TITLE], headings, *rows_of(a)])


def men_and_women(area, labels=FIVE_YEARS):
    figures = counts if len(labels) == len(FIVE_YEARS) else singles
    return by_age(figures(area, "男"), figures(area, "女"), labels=labels)


def labelled(pairs, *headings):
    """A list in which each area has the labels that come before it."""
    rows = [[*labels, sex, *with_total(area, sex)] for *labels, area in pairs for sex in "男女"]
    return [TITLE, [*(headings or ["町名"]), "性別", "総数", *FIVE_YEARS], *rows]


def check(folder, content, *areas):
    read = Read(folder, content)
    assert read.smallest() == expected(*areas)
    assert list(map(str, read.people("reference_date"))) == [DATE]
    assert not read.warnings
    return read


@pytest.mark.parametrize(
    ("closed", "last"),
    [
        ("{}歳から{}歳まで", "100歳から"),
        ("{}\n｜\n{}歳", "100歳\n以上"),
        ("{}～{}歳", "百歳以上"),
        ("{:03}～{:03}", "100～999"),
        ("{}～{}歳計", "100歳以上計"),
    ],
)
@pytest.mark.parametrize("is_across", [True, False])
def test_spellings_of_ages(tmp_path, closed, last, is_across):
    labels = [*(closed.format(age, age + 4) for age in range(0, 100, 5)), last]
    content = across(labels) if is_across else down(["年齢", "男", "女"], lambda a: men_and_women(a, labels))
    check(tmp_path, content, *TOWNS)


def test_a_last_age_that_cannot_be_read_is_not_dropped(tmp_path):
    labels = [*FIVE_YEARS[:-1], "100歳超"]
    read = Read(tmp_path, down(["年齢", "男", "女"], lambda a: men_and_women(a, labels)))
    assert "row 23: '100歳超' is not an age" in read.problems


@pytest.mark.parametrize("sexes", [("（男）", "（女）"), ("男性人口", "女性人口"), ("男\nMale", "女\nFemale")])
def test_spellings_of_sexes(tmp_path, sexes):
    check(tmp_path, across(sexes=sexes), *TOWNS)
    check(tmp_path, down(["年齢", *sexes], men_and_women), *TOWNS)


@pytest.mark.parametrize("heading", ["【{1}】{0}", "{0}[{1}]", "{0}の{1}性の人口"])
def test_the_sex_within_a_heading_of_ages(tmp_path, heading):
    headings = [heading.format(label, sex) for sex in "男女" for label in FIVE_YEARS]
    rows = [[a.name, *counts(a, "男"), *counts(a, "女")] for a in TOWNS]
    check(tmp_path, [TITLE, ["町名", *headings], *rows], *TOWNS)


@pytest.mark.parametrize(
    "title",
    [
        "20200401現在",
        "R020401現在",
        "令和二年四月一日現在",
        "令和2年度 町別人口 4月1日現在",
        "作成日：令和2年4月3日　基準日：令和2年4月1日",
        "集計基準日：令和2年4月1日　作成日：令和2年4月3日",
    ],
)
def test_spellings_of_dates(tmp_path, title):
    check(tmp_path, listing(*TOWNS, title=title), *TOWNS)


@pytest.mark.parametrize("cells", [{"基準日": 5020401}, {"統計日": 43922}, {"西暦": 2020, "月日": "4月1日"}])
def test_columns_of_dates(tmp_path, cells):
    _, headings, *rows = across()
    check(tmp_path, [[*cells, *headings], *([*cells.values(), *row] for row in rows)], *TOWNS)


def indented(area):
    rows = men_and_women(area, SINGLE_YEARS)
    for nth, (label, *figures) in enumerate(men_and_women(area)):
        yield [label, "", *figures]
        yield from (["", *row] for row in rows[5 * nth : 5 * nth + 5] if nth < 20)


def in_tens(area):
    for start in range(0, 101, 10):
        yield ["年齢", *SINGLE_YEARS[start : start + 10]]
        yield from ([sex, *singles(area, sex)[start : start + 10]] for sex in "男女計")


STAGES = {0: "年少人口", 3: "生産年齢人口", 13: "老年人口"}
LAYOUTS = {
    "single years set in from their groups": down(["年齢", "", "男", "女"], indented),
    "stages of life beside the ages": down(
        ["区分", "年齢", "男", "女"], lambda a: [[STAGES.get(n, ""), *row] for n, row in enumerate(men_and_women(a))]
    ),
    "years of birth beside the ages": down(
        ["西暦", "年齢", "男", "女"],
        lambda a: [[2019 - age, *row] for age, row in enumerate(men_and_women(a, SINGLE_YEARS))],
    ),
    "last year beside this year": down(
        ["年齢", "本年", "", "前年同月", ""],
        lambda a: [["", *"男女男女"], *([*row, row[1] + 1, row[2] + 2] for row in men_and_women(a))],
    ),
    "foreigners after each sex": down(
        ["年齢", "男", "うち外国人", "女", "うち外国人"],
        lambda a: [[age, men, men // 9, women, women // 9] for age, men, women in men_and_women(a)],
    ),
    "units after the figures": down(
        ["年齢", "男", "", "女"], lambda a: [[age, men, "人", women, "人"] for age, men, women in men_and_women(a)]
    ),
    "headings a column to the left": as_xlsx(
        a=down(["年齢", "男", "", "女"], lambda a: [[age, "", men, "", women] for age, men, women in men_and_women(a)])
    ),
    "totals in the caption": each(
        lambda a: [[a.name, "世帯数", 400, "男", 1, "女", 2, *TITLE], ["年齢", "男", "女"], *men_and_women(a)]
    ),
    "groups beside the single years": each(
        lambda a: [
            [f"（{a.name}）", *TITLE],
            *beside(*([["年齢", "男", "女"], *men_and_women(a, labels)] for labels in (SINGLE_YEARS, FIVE_YEARS))),
        ]
    ),
    "ten ages to a row, and the open group alone": each(lambda a: [[f"（{a.name}）", *TITLE], *in_tens(a)]),
    "each line over two rows": [
        TITLE,
        ["町名", "性別", *FIVE_YEARS[:11]],
        ["", "", *FIVE_YEARS[11:]],
        *(part for row in across()[2:] for part in (row[:13], ["", "", *row[13:]])),
    ],
    "each heading over three rows": [
        TITLE,
        ["町名", "性別", *range(0, 101, 5)],
        ["", "", *["～"] * 21],
        ["", "", *range(4, 100, 5)],
        *across()[2:],
    ],
    "a row in brackets under each line": [
        *across()[:2],
        *(part for row in across()[2:] for part in (row, ["", "", *(f"({n // 9})" for n in row[2:])])),
    ],
    "a share beside each count": [
        TITLE,
        ["町名", "性別", *(cell for label in FIVE_YEARS for cell in (label, ""))],
        ["", "", *["人数", "割合"] * 21],
        *each(
            lambda a: [
                [a.name, s, *(n for pair in zip(counts(a, s), shares(a), strict=True) for n in pair)] for s in "男女"
            ]
        ),
    ],
    "each age once for its sexes": [
        TITLE,
        ["年齢", "性別", *(a.name for a in (ALL, *TOWNS))],
        *(
            [label * (s == "計"), s, *(counts(a, s)[n] for a in (ALL, *TOWNS))]
            for n, label in enumerate(FIVE_YEARS)
            for s in "計男女"
        ),
    ],
    "the sex with the age, down the rows": [
        ["基準日", "町名", "項目", "値"],
        *each(lambda a: [[DATE, a.name, f"{s}性_{age}", n] for s in "男女" for age, n in by_age(counts(a, s))]),
    ],
    "the sex with the name, across": [
        TITLE,
        ["年齢", *(a.name + s for a in TOWNS for s in "男女計")],
        *by_age(*(counts(a, s) for a in TOWNS for s in "男女計")),
    ],
    "each sex's total over its areas": [
        TITLE,
        ["区分", *FIVE_YEARS],
        *([s if a is ALL else a.name, *counts(a, s)] for s in "男女" for a in (ALL, *TOWNS)),
    ],
    "the nationality with the sex": [
        TITLE,
        ["町名", "区分", *FIVE_YEARS],
        *(
            [name, whose + sex, *(n // 9 if whose == "外国人" else n - n // 9 for n in figures)]
            for name, sex, *figures in across()[2:]
            for whose in ("日本人", "外国人")
        ),
    ],
    "no one of unrecorded sex": [*across(), [ASAHI.name, "不明", *[0] * 21]],
}


@pytest.mark.parametrize("content", LAYOUTS.values(), ids=LAYOUTS)
def test_layout(tmp_path, content):
    check(tmp_path, content, *TOWNS)


def test_people_of_unrecorded_sex_give_one_finding(tmp_path):
    read = Read(tmp_path, [*across(), *([a.name, "不詳", 1, *[0] * 20] for a in TOWNS)])
    assert read.smallest() == expected(*TOWNS)
    assert [finding.kind for finding in read.collection.findings if finding.severity == "warning"] == ["unrecorded_sex"]


def test_repeated_groups_stand_in_for_hidden_single_years(tmp_path):
    rows = [TITLE, ["町名", "性別", *SINGLE_YEARS, *(f"（再掲）{label}" for label in FIVE_YEARS[:-1])]]
    for area, sex in ((area, sex) for area in TOWNS for sex in "男女"):
        shown = ["X"] * 100 + singles(area, sex)[100:] if area is ASAHI else singles(area, sex)
        rows.append([area.name, sex, *shown, *counts(area, sex)[:-1]])
    check(tmp_path, rows, *TOWNS)


@pytest.mark.parametrize("later", [("〃２丁目", "〃３丁目"), ("2", "3")])
def test_blocks_of_a_town_in_short(tmp_path, later):
    pairs = [(HON.name, HON), *zip(("北町１丁目", *later), BLOCKS, strict=True), (SHIN.name, SHIN)]
    check(tmp_path, labelled(pairs), HON, *BLOCKS, SHIN)


@pytest.mark.parametrize(
    "groups", [("", "", "北地区", "", "", "", "南地区", "", ""), ("北", "地", "区", "", "", "南", "地", "区", "")]
)
def test_a_groups_name_amid_its_rows_or_written_downwards(tmp_path, groups):
    areas = [*NORTH.leaves(), NORTH, *SOUTH.leaves(), SOUTH, WHOLE]
    names = ["計" if area in (NORTH, SOUTH) else area.name for area in areas]
    read = check(tmp_path, labelled(zip(groups, names, areas, strict=True), "地区", "町名"), *WHOLE.leaves())
    assert [read.parents[f"{CITY}-{town.name}"] for town in TOWNS] == [f"{CITY}-{n}地区" for n in "北南南"]


def test_a_caption_gives_the_group_and_the_town(tmp_path):
    captions = [
        (town, f"地区：{part.name}", *town.name.partition("町")) for part in WHOLE.parts for town in part.leaves()
    ]
    rows = [row for town, above, a, b, rest in captions for row in upright(town, above, a + b, rest, *TITLE)]
    read = check(tmp_path, rows, *WHOLE.leaves())
    assert read.parents[f"{CITY}-北町2丁目"] == f"{CITY}-北地区"


@pytest.mark.parametrize("subtotal", [[], [("日本人計", ALL)]])
def test_one_row_for_all_foreigners_counts_if_the_total_holds_it(tmp_path, subtotal):
    foreigners = place("外国人", 150)
    rows = [*((a.name, a) for a in TOWNS), *subtotal, ("外国人", foreigners), ("合計", group("", ALL, foreigners))]
    check(tmp_path, labelled(rows), *TOWNS, foreigners)


def test_three_lists_of_the_same_people_count_once_without_a_total(tmp_path):
    schools = group("第一小学校", HON, SHIN), group("第二小学校", KITA, ASAHI)
    lists = {"町": WHOLE.leaves(), "校区": schools, "地区": WHOLE.parts}
    read = Read(tmp_path, as_xlsx(**{f"{name}別": listing(*areas) for name, areas in lists.items()}))
    assert read.smallest() == expected(*WHOLE.leaves())
    assert "第一小学校, 第二小学校" in read.message("parts_skipped")


def test_names_that_hold_words_for_dates_ages_sexes_or_units(tmp_path):
    names = "八日市 五月が丘 万才町 千人町 氷室 上町別所 八女 ニュータウン 注連野 平成町 表町"
    areas = [place(name, 200) for name in names.split()]
    check(tmp_path, [row for area in areas for row in upright(area, f"（{area.name}）", *TITLE)], *areas)
    check(tmp_path, as_xlsx(**{area.name: upright(area, *TITLE) for area in areas}), *areas)
    headings = [["年齢", *(cell for area in areas for cell in (area.name, ""))], ["", *"男女" * len(areas)]]
    check(tmp_path, [TITLE, *headings, *by_age(*(counts(area, sex) for area in areas for sex in "男女"))], *areas)
