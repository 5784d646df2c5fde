"""A place stays the same place through spellings, lists of areas and its town's new code."""

from inputs.tables import areas, dates_by_area, districts, table, wide
from readers.saving import load, messages, totals

EARLIER, LATER = "2015-10-01", "2020-10-01"
SPELLINGS = {
    "梅が枝": "梅ヶ枝",
    "大字下田": "下田",
    "髙砂": "高砂",
    "山﨑": "山崎",
    "井の口": "井ノ口",
    "南2条": "南二条",
    "辻\U000e0100堂": "辻堂",
    "竜王": "龍王",
    "旭ヶ岡": "旭ケ岡",
    "元町三丁目": "元町3丁目",
}
RECODED = table("old_code new_code effective_date", ("04423", "04216", "2016-10-10"))


def test_spellings_are_joined_and_each_match_is_reported(tmp_path):
    frames = load(tmp_path, districts("20203", EARLIER, *SPELLINGS), districts("20203", LATER, *SPELLINGS.values()))
    assert list(dates_by_area(frames).values()) == [2] * len(SPELLINGS)
    assert sorted(frames["area_names"].query("level == 'district'").area_name) == sorted(SPELLINGS.values())
    assert len(messages(frames, "spellings_joined")) == len(SPELLINGS)


def test_names_that_stand_side_by_side_stay_apart(tmp_path):
    frames = load(tmp_path, districts("20203", EARLIER, "大字下田", "下田"), districts("20203", LATER, "下田"))
    assert dates_by_area(frames) == {"20203-下田": 2, "20203-大字下田": 1}


def test_the_same_name_in_two_towns_is_two_places(tmp_path):
    frames = load(tmp_path, districts("20203", EARLIER, "大字下田"), districts("20204", LATER, "下田"))
    assert dates_by_area(frames) == {"20203-大字下田": 1, "20204-下田": 1}


def test_districts_follow_their_town_to_its_new_code(tmp_path):
    editions = districts("04423", EARLIER, "本町", "大字成田"), districts("04216", LATER, "本町", "成田")
    frames = load(tmp_path, *editions, RECODED)
    assert dates_by_area(frames) == {"04216-本町": 2, "04216-成田": 2}
    assert set(frames["population"].series) == {"districts_04216"}
    assert "2 districts of 04423 go on under 04216" in messages(frames, "districts_recoded")[0]


def test_namesakes_of_two_merged_towns_are_not_added_together(tmp_path):
    before = [districts(code, EARLIER, "本町", name) for code, name in (("20341", "丸子"), ("20203", "中央"))]
    merger = table("old_code new_code effective_date", ("20341", "20203", "2016-03-06"))
    frames = load(tmp_path, *before, districts("20203", LATER, "本町", "中央", "丸子"), merger)
    assert dates_by_area(frames) == {"20203-本町": 2, "20203-中央": 2, "20203-丸子": 2, "20341-本町": 1}
    assert sum(totals(frames, "area_code").values()) == sum(totals(load(tmp_path, *before), "sex").values()) + sum(
        totals(load(tmp_path, districts("20203", LATER, "本町", "中央", "丸子")), "sex").values()
    )


LISTED = areas(
    ("13206", "府中市", "municipality", "13000"),
    ("34208", "府中市", "municipality", "34000"),
    ("34207", "福山市", "municipality", "34000"),
    ("34205", "尾道市", "municipality", "34000"),
)


def named(*names):
    return wide("地域名 基準日", *((name, LATER) for name in names))


def test_names_take_their_codes_from_a_list_and_a_common_one_goes_with_its_neighbours(tmp_path):
    frames = load(tmp_path, named("福山市", "広島県尾道市", "府中市"), LISTED)
    assert sorted(dates_by_area(frames)) == ["34205", "34207", "34208"]
    assert len(messages(frames, "code_from_list")) == 3


def test_a_name_that_two_areas_bear_is_not_guessed(tmp_path):
    frames = load(tmp_path, named("府中市"), LISTED)
    assert list(dates_by_area(frames)) == ["府中市"]
    assert "府中市" in messages(frames, "name_in_doubt")[0]


def test_a_district_is_not_the_far_municipality_of_its_name(tmp_path):
    listed = areas(("20321", "軽井沢町", "municipality", "20000"))
    assert "20321" not in dates_by_area(load(tmp_path, named("軽井沢町", "本町", "新町"), listed))
