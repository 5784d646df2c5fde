"""Layouts of town halls beyond those drawn at random. Each holds the same simulated people."""

import datetime as dt

import pytest

from readers.saving import as_xlsx
from readers.town_halls import (
    CITY,
    DATE,
    DATES,
    FIVE_YEARS,
    Read,
    beside,
    expected,
    five_years,
    group,
    listing,
    place,
    sexes_of,
    upright,
)

HON, SHIN, ASAHI = place("本町", 2000), place("新町", 900), place("旭", 300)
TOWNS = HON, SHIN, ASAHI
ALL = group("総数", *TOWNS)
TITLE = [DATES[0]]


def counts(area, sex):
    return five_years(sexes_of(area)[sex])


def with_total(area, sex):
    return [sum(counts(area, sex)), *counts(area, sex)]


def by_age(*runs, labels=FIVE_YEARS):
    return [list(row) for row in zip(labels, *runs, strict=True)]


def each(rows_of):
    return [row for area in TOWNS for row in rows_of(area)]


def shares(area):
    return [round(100 * n / area.people.sum(), 1) for n in counts(area, "計")]


LISTS = {
    "sexes under the name, in its column": [
        TITLE,
        ["町名", "総数", *FIVE_YEARS],
        *each(lambda a: [[a.name, *with_total(a, "計")], *([f"　{s}", *with_total(a, s)] for s in "男女")]),
    ],
    "a name alone above its sexes": [
        TITLE,
        ["区分", *FIVE_YEARS],
        *each(lambda a: [[a.name], *([s, *counts(a, s)] for s in "計男女")]),
    ],
    "a name on a row of its own": [
        TITLE,
        ["町名", "性別", *FIVE_YEARS],
        *each(lambda a: [[a.name], *(["", s, *counts(a, s)] for s in "男女")]),
    ],
    "no word for both sexes": [
        TITLE,
        ["町名", "", *FIVE_YEARS],
        *each(lambda a: [[a.name, "", *counts(a, "計")], *(["", s, *counts(a, s)] for s in "男女")]),
    ],
    "the sex after the name": [
        TITLE,
        ["町名", *FIVE_YEARS],
        *each(lambda a: [[f"{a.name}（{s}）", *counts(a, s)] for s in "男女"]),
    ],
    "all men, then all women": [
        TITLE,
        ["町名", *FIVE_YEARS],
        *(row for s in "男女" for row in [[f"【{s}】"], *([a.name, *counts(a, s)] for a in TOWNS)]),
    ],
    "rows of shares among the sexes": [
        TITLE,
        ["町名", "性別", *FIVE_YEARS],
        *each(lambda a: [*([a.name, s, *counts(a, s)] for s in "男女"), [a.name, "構成比", *shares(a)]]),
    ],
    "the ages over two pages": [
        row
        for ages in (slice(10), slice(10, None))
        for row in [
            TITLE,
            ["町名", "性別", *FIVE_YEARS[ages]],
            *([a.name, s, *counts(a, s)[ages]] for a in TOWNS for s in "男女"),
            [],
        ]
    ],
    "two lists abreast": beside(listing(HON, SHIN), listing(ASAHI, title="")),
    "a serial number and a reading": [
        TITLE,
        ["No", "町名", "フリガナ", "性別", *FIVE_YEARS, "平均年齢", "高齢化率"],
        *(
            [n, a.name, "ヨミ", s, *counts(a, s), 45.2, "28.1%"]
            for n, (a, s) in enumerate((a, s) for a in TOWNS for s in "男女")
        ),
    ],
    "each run begun by its sex": [
        TITLE,
        ["町名", "男", *FIVE_YEARS, "女", *FIVE_YEARS],
        *([a.name, *with_total(a, "男"), *with_total(a, "女")] for a in TOWNS),
    ],
    "each run ended by its sex": [
        TITLE,
        ["町名", *FIVE_YEARS, "男計", *FIVE_YEARS, "女計"],
        *([a.name, *(n for s in "男女" for n in (*counts(a, s), sum(counts(a, s))))] for a in TOWNS),
    ],
    "men and both sexes only": [
        TITLE,
        ["町名", "性別", *FIVE_YEARS],
        *each(lambda a: [[a.name, s, *counts(a, s)] for s in "計男"]),
    ],
    "groups by their first age": [
        TITLE,
        ["町名", "性別", *(f"{age}～" for age in range(0, 101, 5))],
        *each(lambda a: [[a.name, s, *counts(a, s)] for s in "男女"]),
    ],
    "the date at the foot": [*listing(*TOWNS)[1:], [], ["資料：住民基本台帳", "", DATES[0]]],
    "a date in several cells": [["令和", 2, "年", 4, "月", 1, "日現在"], *listing(*TOWNS)[1:]],
    "a date of printing beside the date": [["令和2年4月8日作成", *TITLE], *listing(*TOWNS)[1:]],
    "a date as Excel's number": as_xlsx(a=[["町別人口", 43922, "現在"], *listing(*TOWNS)[1:]]),
    "a date as a date": as_xlsx(a=[["町別人口", dt.date(2020, 4, 1)], *listing(*TOWNS)[1:]]),
    "another table below": [*listing(*TOWNS), [], ["", "世帯数", "出生", "死亡", "転入"], ["本町", 900, 10, 20, 30]],
    "other sheets of deaths, shares and broad groups": as_xlsx(
        人口=listing(*TOWNS),
        死亡=listing(SHIN, HON, title="年齢別死亡者数"),
        割合=[["年齢別割合"], ["町名", *FIVE_YEARS], *([a.name, *shares(a)] for a in TOWNS)],
        三区分=[["町名", "0～14歳", "15～64歳", "65歳以上"], ["本町", 1, 2, 3]],
    ),
    "a sheet of both sexes too": as_xlsx(
        **{s: [TITLE, ["町名", *FIVE_YEARS], *([a.name, *counts(a, s)] for a in TOWNS)] for s in "計男女"}
    ),
    "a sheet for each area": as_xlsx(**{a.name: upright(a, *TITLE) for a in TOWNS}),
    "a caption in the column of ages": [
        TITLE,
        ["区分", "総数", "男", "女"],
        *each(lambda a: [[a.name, *(a_.sum() for a_ in map(sexes_of(a).get, "計男女"))], *upright(a)[3:]]),
    ],
    "captions without further headings": [
        TITLE,
        upright(HON)[1],
        *each(lambda a: [[f"＜{a.name}＞"], *upright(a)[2:]]),
    ],
    "pyramids": each(
        lambda a: [
            [f"町名：{a.name}", "", *TITLE],
            ["男", "年齢", "女"],
            *([men, age, women] for age, men, women in by_age(counts(a, "男"), counts(a, "女"))[::-1]),
        ]
    ),
    "ages in three cells": each(
        lambda a: [
            [f"（{a.name}）", "", "", *TITLE],
            ["年齢", "", "", "男", "女"],
            *(
                [5 * n, "～", 5 * n + 4 if n < 20 else "", *row[1:]]
                for n, row in enumerate(by_age(counts(a, "男"), counts(a, "女")))
            ),
        ]
    ),
    "shares beside the counts": each(
        lambda a: [
            [f"（{a.name}）", *TITLE],
            ["年齢", "人口", "", "構成比", ""],
            ["", "男", "女", "男", "女"],
            *by_age(counts(a, "男"), counts(a, "女"), shares(a), shares(a)),
        ]
    ),
    "areas across, and a block for each sex": [
        row
        for s in "男女"
        for row in [
            [f"年齢別人口（{s}）", *TITLE],
            ["年齢", *(a.name for a in (ALL, *TOWNS))],
            *by_age(*(counts(a, s) for a in (ALL, *TOWNS))),
        ]
    ],
    "men's block beside women's": each(
        lambda a: beside(*([[f"{a.name}（{s}）", *TITLE], ["年齢", "人口"], *by_age(counts(a, s))] for s in "男女"))
    ),
    "long, with numbered sexes and ages in turn": [
        ["基準年月日", "町名", "性別コード", "年齢", "人数"],
        *(
            [20200401, a.name, n, age, counts(a, s)[at]]
            for at, age in enumerate(FIVE_YEARS)
            for a in TOWNS
            for n, s in enumerate("男女", 1)
        ),
    ],
    "a name written downwards": [
        TITLE,
        ["町名", "年齢", "男", "女"],
        *each(
            lambda a: [
                [(["", "", *a.name] + [""] * 21)[n], *row]
                for n, row in enumerate(by_age(counts(a, "男"), counts(a, "女")))
            ]
        ),
    ],
}


@pytest.mark.parametrize("content", LISTS.values(), ids=LISTS)
def test_layout(tmp_path, content):
    read = Read(tmp_path, content)
    assert read.smallest() == expected(*TOWNS)
    assert list(map(str, read.people("reference_date"))) == [DATE]
    assert read.warnings <= {"sexes_numbered"}


EARLIER = place("本町", 2200, seed=1)
YEARS = {
    "years across": [
        ["年齢別人口（各年4月1日現在）"],
        ["年齢", "平成27年", "", "令和2年", ""],
        ["", *"男女男女"],
        *by_age(*(counts(a, s) for a in (EARLIER, HON) for s in "男女")),
    ],
    "years down, without their era": [
        ["各年4月1日現在"],
        ["年次", "性別", *FIVE_YEARS],
        *([year * (s == "男"), s, *counts(a, s)] for year, a in (("平成27年", EARLIER), ("32", HON)) for s in "男女"),
    ],
    "two editions abreast": beside(upright(HON, *TITLE), upright(EARLIER, "平成27年4月1日現在")),
    "a sheet for each": as_xlsx(**{"H27.4.1": upright(EARLIER), "R2.4.1": upright(HON)}),
}


@pytest.mark.parametrize("content", YEARS.values(), ids=YEARS)
def test_one_area_at_two_dates(tmp_path, content):
    assert Read(tmp_path, content).people("area_code", "reference_date") == {
        (CITY, dt.date(2015, 4, 1)): EARLIER.people.sum(),
        (CITY, dt.date(2020, 4, 1)): HON.people.sum(),
    }


def test_a_sheet_for_each_month_of_a_fiscal_year(tmp_path):
    book = as_xlsx(
        **{"4月末": upright(HON, "令和元年度　年齢別人口"), "2月末": upright(EARLIER, "令和元年度　年齢別人口")}
    )
    assert Read(tmp_path, book).people("reference_date") == {
        dt.date(2019, 4, 30): HON.people.sum(),
        dt.date(2020, 2, 29): EARLIER.people.sum(),
    }


def test_single_ages_are_kept_where_another_sheet_has_their_groups(tmp_path):
    singles = [TITLE, ["年齢", "男", "女"], *by_age(*HON.people.tolist(), labels=[*range(100), "100以上"])]
    read = Read(tmp_path, as_xlsx(階級=upright(HON, *TITLE), 各歳=singles))
    assert read.people("age_from") == dict(enumerate(HON.people.sum(axis=0)))
    assert not read.warnings


def test_a_long_table_may_leave_out_the_ages_that_no_one_has(tmp_path):
    hamlets = [place(name, 30) for name in ("上", "中", "下")]
    rows = [["基準日", "行政区", "性別", "年齢", "人口"]]
    rows += [[DATE, a.name, s, age, n] for a in hamlets for s in "男女" for age, n in enumerate(sexes_of(a)[s]) if n]
    read = Read(tmp_path, rows)
    assert read.smallest() == expected(*hamlets)
    assert "count as 0" in read.message("ages_filled")


def test_a_table_without_sexes_is_handed_on_whole(tmp_path):
    rows = [TITLE, ["町名", "総数", "男", "女", *FIVE_YEARS]]
    rows += [[a.name, *(sexes_of(a)[s].sum() for s in "計男女"), *counts(a, "計")] for a in TOWNS]
    assert Read(tmp_path, rows).people("sex") == {"both": ALL.people.sum()}


def test_ten_year_groups_are_refused_with_that_cause(tmp_path):
    rows = [
        TITLE,
        ["年齢", "男", "女"],
        *([f"{age}～{age + 9}歳", 5, 6] for age in range(0, 90, 10)),
        ["90歳以上", 1, 1],
    ]
    assert "row 2: The age group 0 to 9 reaches across" in Read(tmp_path, rows).problems


FOREIGN = {a.name: place(a.name, 60, seed=2) for a in TOWNS}
EVERYONE = [group(a.name, a, FOREIGN[a.name]) for a in TOWNS]
WHO = {"総数": EVERYONE, "日本人": TOWNS, "外国人": list(FOREIGN.values())}


def nationality_rows(*labels, heading="国籍"):
    rows = [TITLE, ["町名", heading, "性別", *FIVE_YEARS]]
    return rows + [
        [WHO[who][n].name, label, s, *counts(WHO[who][n], s)] for n in range(3) for who, label in labels for s in "男女"
    ]


NATIONALITIES = {
    "rows": nationality_rows(("日本人", "日本人"), ("外国人", "外国人")),
    "rows under any heading": nationality_rows(("日本人", "日本人住民"), ("外国人", "外国人住民"), heading="区分"),
    "rows with their total": nationality_rows(("総数", "計"), ("日本人", "日本人"), ("外国人", "外国人")),
    "of which foreigners": nationality_rows(("総数", "総数"), ("外国人", "うち外国人")),
    "sheets": as_xlsx(**{who: listing(*WHO[who]) for who in ("日本人", "外国人")}),
    "sheets with their total": as_xlsx(**{who: listing(*areas) for who, areas in WHO.items()}),
    "columns": [
        row
        for n in range(3)
        for row in [
            [f"（{TOWNS[n].name}）", *TITLE],
            ["年齢", "日本人", "", "外国人", ""],
            ["", *"男女男女"],
            *by_age(*(counts(WHO[who][n], s) for who in ("日本人", "外国人") for s in "男女")),
        ]
    ],
}


@pytest.mark.parametrize("content", NATIONALITIES.values(), ids=NATIONALITIES)
def test_japanese_and_foreigners_count_once_each(tmp_path, content):
    read = Read(tmp_path, content)
    assert read.smallest() == expected(*EVERYONE)
    assert not read.warnings


@pytest.mark.parametrize(
    "codes", [{"男": 1, "女": 2}, {"計": 0, "男": 1, "女": 2}, {"男": "01", "女": "02", "計": "03"}]
)
def test_sexes_by_number(tmp_path, codes):
    rows = [TITLE, ["町名", "性別", *FIVE_YEARS], *([HON.name, code, *counts(HON, s)] for s, code in codes.items())]
    read = Read(tmp_path, rows)
    assert read.smallest() == expected(HON)
    assert "1 is read as male and 2 as female" in read.message("sexes_numbered")


def test_sexes_by_number_in_an_input_table_but_not_as_0_and_1(tmp_path):
    headings = ["series", "area_code", "reference_date", "sex", "age_from", "age_to", "population"]
    rows = [headings, *(["s", CITY, DATE, sex, 0, "", 10 * sex] for sex in (1, 2))]
    assert Read(tmp_path, rows, notes=()).people("sex") == {"male": 10, "female": 20}
    rows = [TITLE, ["町名", "性別", *FIVE_YEARS], *([HON.name, code, *counts(HON, "男")] for code in (0, 1))]
    assert "'0' is not a known sex" in Read(tmp_path, rows).problems


def test_households_are_counts_of_demand(tmp_path):
    rows = [TITLE, ["町名", "性別", "世帯数", *FIVE_YEARS]]
    rows += [[a.name, s, 100 * n * (s == "計"), *counts(a, s)] for n, a in enumerate(TOWNS, 1) for s in "男女計"]
    blocks = [row for n, a in enumerate(TOWNS, 1) for row in upright(a, f"（{a.name}）", *TITLE, "世帯数", 100 * n)]
    for content in (rows, blocks):
        assert [tuple(row.values())[:-1] for row in Read(tmp_path, content).table("demand_counts")] == [
            ("households", f"districts_{CITY}", f"{CITY}-{a.name}", dt.date(2020, 4, 1), 100 * n)
            for n, a in enumerate(TOWNS, 1)
        ]
