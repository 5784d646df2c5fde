"""Printed totals settle which rows are areas, which sum up others, and which count people a second time."""

from dataclasses import replace

import pytest

from readers.saving import as_xlsx, changed, load, messages
from readers.town_halls import (
    CITY,
    CITY_NAME,
    DATE,
    DATES,
    Place,
    Read,
    beside,
    expected,
    group,
    listing,
    place,
    upright,
)

HON, SHIN, ASAHI, SAKAE = TOWNS = place("本町", 2000), place("新町", 900), place("旭", 300), place("栄町", 1200)
NORTH, SOUTH = group("北部", HON, SHIN), group("南部", ASAHI, SAKAE)
ALL = group("総数", *TOWNS)
ESTATE, FLATS = Place("団地", HON.people // 3), Place("社宅", SAKAE.people // 2)


def named(area, name):
    return replace(area, name=name)


def with_columns(rows, **columns):
    """A list with further columns in front, each with one value for each area."""
    title, headings, *body = rows
    return [
        title,
        [*columns, *headings],
        *([*(each[n // 2] for each in columns.values()), *row] for n, row in enumerate(body)),
    ]


def in_city(*areas):
    return with_columns(listing(*areas), 市区町村コード=[CITY] * len(areas))


@pytest.mark.parametrize("label", ["北部", "北部地域計", "北部（小計）", "北部 計"])
@pytest.mark.parametrize("is_first", [True, False])
def test_a_subtotal_is_known_by_its_sum_and_becomes_a_level(tmp_path, label, is_first):
    areas = [named(NORTH, label), HON, SHIN] if is_first else [HON, SHIN, named(NORTH, label)]
    read = Read(tmp_path, in_city(ASAHI, *areas, SAKAE), notes=())
    assert read.smallest() == expected(*TOWNS)
    assert read.parents[f"{CITY}-本町"] == read.parents[f"{CITY}-新町"] != read.parents[f"{CITY}-旭"] == CITY
    assert not read.warnings


@pytest.mark.parametrize("label", [CITY_NAME, "市内", "全域"])
def test_a_row_with_the_towns_own_name_is_no_district(tmp_path, label):
    read = Read(tmp_path, in_city(HON, SHIN, named(ALL, label), ASAHI, SAKAE), notes=())
    assert read.people("area_code") == {f"{CITY}-{area.name}": area.people.sum() for area in TOWNS}


@pytest.mark.parametrize(
    ("code", "areas"),
    [
        ("20399", [HON]),
        ("20399", [HON, SAKAE]),
        ("20399", [named(NORTH, "本町"), named(HON, "本町1丁目"), named(SHIN, "本町2丁目"), ASAHI]),
        ("22100", [named(NORTH, "北区"), HON, SHIN, named(SOUTH, "南区"), ASAHI, SAKAE]),
    ],
)
def test_the_largest_district_is_not_the_town_for_ending_like_one(tmp_path, code, areas):
    people = Read(tmp_path, listing(*areas), [("*", "", code)]).people("area_code")
    assert people == {f"{code}-{area.name}": area.people.sum() for area in areas}


def test_a_subtotal_with_a_slip_is_still_one_and_is_reported(tmp_path):
    rows = listing(HON, SHIN, named(NORTH, "北部計"), ASAHI)
    rows[6][2:4] = rows[6][2] + 7, rows[6][3] + 7
    read = Read(tmp_path, rows)
    assert read.smallest() == expected(HON, SHIN, ASAHI)
    assert f"but the areas within it add up to {NORTH.people.sum():,}" in read.message("total_mismatch")


def test_the_total_shows_that_a_row_equal_to_its_neighbours_is_a_town(tmp_path):
    twin = named(NORTH, "川原")
    assert Read(tmp_path, listing(HON, SHIN, twin, group("合計", NORTH, twin))).smallest() == expected(HON, SHIN, twin)


def test_made_up_multiples_of_one_profile_are_no_subtotals(tmp_path):
    areas = [Place(name, n * ASAHI.people) for n, name in enumerate(("本町", "新町", "栄町"), 1)]
    assert Read(tmp_path, listing(*areas)).smallest() == expected(*areas)


@pytest.mark.parametrize(
    "label", ["うち団地", "（うち団地）", "内 団地", "（内）団地", "#団地", "＃団地", "団地（再掲）"]
)
def test_a_label_marks_a_part_where_no_total_is_printed(tmp_path, label):
    read = Read(tmp_path, listing(HON, named(ESTATE, label), SHIN))
    assert read.smallest() == expected(HON, SHIN)
    assert "marked as parts" in read.message("parts_skipped")


def test_a_mark_in_a_column_of_its_own_or_over_the_last_rows(tmp_path):
    marked = with_columns(listing(HON, ESTATE, SHIN), **{"": ["", "#", ""]})
    for rows in (marked, [*listing(HON, SHIN), ["（再掲）"], *listing(ESTATE)[2:]]):
        assert Read(tmp_path, rows).smallest() == expected(HON, SHIN)


def test_names_that_only_look_marked_are_towns(tmp_path):
    uchida, uchino = named(ASAHI, "内　田"), named(ESTATE, "うちの")
    assert len(Read(tmp_path, listing(HON, uchida)).smallest()) == 2
    assert len(Read(tmp_path, listing(HON, uchino, group("合計", HON, uchino))).smallest()) == 2


SCHOOLS = group("第一小", HON, ASAHI), group("第二小", SHIN, SAKAE)


@pytest.mark.parametrize(
    "areas",
    [
        (ALL, HON, ESTATE, SHIN, ASAHI, SAKAE),
        (HON, ESTATE, SHIN, SAKAE, FLATS, ASAHI, ALL),
        (ALL, *TOWNS, ESTATE),
        (ALL, *TOWNS, *SCHOOLS),
        (*SCHOOLS, *TOWNS),
    ],
)
def test_rows_that_the_total_already_holds_are_left_out_whatever_their_name(tmp_path, areas):
    read = Read(tmp_path, listing(*areas))
    assert read.smallest() == expected(*TOWNS)
    assert read.warnings == {"parts_skipped"}


@pytest.mark.parametrize(
    "content",
    [
        listing(ALL, NORTH, SOUTH, *TOWNS),
        listing(NORTH, SOUTH, ALL, NORTH, HON, SHIN, SOUTH, ASAHI, SAKAE),
        as_xlsx(
            総括=listing(named(NORTH, "北部地区"), named(SOUTH, "南部地区"), ALL),
            北部地区=listing(HON, SHIN, named(NORTH, "合計")),
            南部地区=listing(ASAHI, SAKAE, named(SOUTH, "合計")),
        ),
        [*listing()[:2], ["【北部地区】"], *listing(HON, SHIN)[2:], ["【南部地区】"], *listing(ASAHI, SAKAE)[2:]],
        with_columns(
            listing(HON, SHIN, named(NORTH, "計"), ASAHI, SAKAE, named(SOUTH, "計"), ALL),
            地区=["北部", "", "", "南部", "", "", ""],
        ),
    ],
    ids=["groups first", "a summary", "sheets", "headings", "a column"],
)
def test_levels_are_kept(tmp_path, content):
    read = Read(tmp_path, content)
    assert read.smallest() == expected(*TOWNS)
    assert [read.parents[f"{CITY}-{area.name}"][6:8] for area in TOWNS] == ["北部", "北部", "南部", "南部"]
    assert read.warnings <= {"repeated_rows"}


def test_blocks_of_a_town_take_its_name(tmp_path):
    town, first, second = named(NORTH, "本町"), named(HON, "1丁目"), named(SHIN, "二丁目")
    apart = with_columns(
        listing(named(HON, 1), named(SHIN, 2), named(ASAHI, ""), heading="丁目"), 町名=["本町", "本町", "旭"]
    )
    for rows in (listing(town, first, second, ASAHI), apart):
        read = Read(tmp_path, rows)
        assert read.smallest() == expected(HON, name="本町1丁目") | expected(SHIN, name="本町2丁目") | expected(ASAHI)
        assert read.parents[f"{CITY}-本町2丁目"] == f"{CITY}-本町"


def test_towns_of_one_name_in_two_districts(tmp_path):
    rows = with_columns(listing(HON, SHIN, named(ASAHI, "本町")), 地区名=["北地区", "北地区", "南地区"])
    read = Read(tmp_path, rows)
    assert read.smallest() == expected(HON, name="北地区-本町") | expected(SHIN) | expected(ASAHI, name="南地区-本町")
    assert read.parents[f"{CITY}-南地区-本町"] == f"{CITY}-南地区"


def test_one_name_twice_is_two_towns_only_if_the_total_says_so(tmp_path):
    areas = [HON, SHIN, named(ASAHI, "本町")]
    problems = Read(tmp_path, listing(*areas)).problems
    assert all(words in problems for words in ("row 7", "also in row 3", "its own name or code"))
    read = Read(tmp_path, listing(*areas, group("合計", *areas)))
    assert read.smallest() == expected(HON, SHIN) | expected(ASAHI, name="本町(2)")
    assert read.warnings == {"same_name"}


def test_two_spellings_at_one_date_are_two_towns(tmp_path):
    areas = named(HON, "緑ヶ丘"), named(SHIN, "緑ケ丘")
    assert Read(tmp_path, listing(*areas)).smallest() == expected(*areas)


@pytest.mark.parametrize("shows_total", [True, False])
def test_hidden_towns_count_in_the_total_and_are_reported(tmp_path, shows_total):
    rows = listing(HON, SHIN, replace(ASAHI, is_hidden=True), SAKAE, ALL)
    rows = rows if shows_total else changed(changed(rows, 7, 2, "X"), 8, 2, "X")
    read = Read(tmp_path, rows)
    assert read.smallest() == expected(HON, SHIN, SAKAE)
    assert read.people("area_code")[CITY] == ALL.people.sum()
    assert f"hidden: 旭. They hold {ASAHI.people.sum()} people" in read.message("hidden_areas")
    assert read.warnings == {"hidden_areas"}


def test_a_town_that_a_later_edition_hides_has_not_vanished(tmp_path):
    later = listing(HON, replace(ASAHI, is_hidden=True), group("総数", HON, ASAHI), title="2030年10月1日現在")
    frames = load(tmp_path, listing(HON, SHIN, ASAHI), later)
    (vanished,) = messages(frames, "district_vanished")
    assert "新町" in vanished
    assert "旭" in messages(frames, "hidden_areas")[0]


def test_what_holds_for_every_sheet_is_said_once(tmp_path):
    def sheet(area):
        return [[DATES[0], area.name], ["年齢", "男", "女"], *([f"{age}歳", 10 + age, 9] for age in range(93))]

    frames = load(tmp_path, as_xlsx(**{area.name: [*sheet(area), ["93歳以上", 1, 2]] for area in TOWNS}))
    (message,) = messages(frames, "open_group_formed")
    assert "sheets 本町, 新町, 旭, 栄町: the oldest ages" in message


def test_a_hidden_town_that_is_counted_in_a_neighbour_counts_once(tmp_path):
    host = group("栄町", ASAHI, SAKAE)
    rows = listing(HON, SHIN, ASAHI, host, ALL)
    for sex in (0, 1):
        rows[6 + sex][3:] = [""] * 21
        rows[8 + sex][2] = SAKAE.people[sex].sum()
    read = Read(tmp_path, rows)
    assert read.smallest() == expected(HON, SHIN, host)
    assert f"Their {ASAHI.people.sum()} people are counted with their neighbours" in read.message("hidden_areas")
    assert read.warnings == {"hidden_areas"}


def test_empty_cells_are_zeros_where_the_areas_add_up(tmp_path):
    hamlet = place("奥", 25)
    rows = [[cell or "" for cell in row[:2] + row[3:]] for row in listing(HON, hamlet, group("合計", HON, hamlet))]
    assert Read(tmp_path, rows).smallest() == expected(HON, hamlet)
    assert "empty or hidden" in Read(tmp_path, rows[:-2]).problems


def test_ages_above_and_below_their_totals_leave_the_printed_people(tmp_path):
    rows = listing(*TOWNS)
    for row, slip in zip(rows[2:], (3, -1, 4, -2, 5, -3, 0, 0), strict=True):
        row[2] += slip
    read = Read(tmp_path, rows)
    assert read.people("series") == {f"districts_{CITY}": ALL.people.sum() + 6}
    assert len(read.message("total_mismatch").splitlines()) == 1


@pytest.mark.parametrize(
    "stale",
    [
        upright(SHIN, "（新町）", "平成10年4月1日現在"),
        upright(Place("", 40 * HON.people), "（本町）", "平成10年4月1日現在"),
        upright(SHIN),
    ],
    ids=["another place and date", "out of all proportion", "without a caption"],
)
def test_a_stale_table_beside_the_real_one_is_left_out(tmp_path, stale):
    read = Read(tmp_path, beside(upright(HON, "（本町）", DATES[0]), stale))
    assert read.smallest() == expected(HON)
    assert list(map(str, read.people("reference_date"))) == [DATE]
    assert "row 2, column 6" in read.message("block_skipped")
