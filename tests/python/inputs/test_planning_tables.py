"""Zones, bands, demand and births: what is taken, and that each refusal names the file, the row and the remedy."""

import pytest

from inputs.tables import areas, population, table
from readers import samples
from readers.saving import load, messages, save
from suikei.errors import InputError
from suikei.inputs import load_inputs

TOWN = population("20203-本町", "20203-新町")
NAMES = areas(("20203-本町", "本町", "district", "20203"), ("20203-新町", "新町", "district", "20203"))
ZONES = "zoning zone_code area_code share"
BANDS = "band age_from age_to"
RATES = "measure sex age_from age_to rate"
COUNTS = "measure area_code reference_date count"
BIRTHS = "area_code period_start period_end births"

REFUSED = {
    "unknown area": (table(ZONES, ("s", "a", "20203-本町", 1), ("s", "b", "20203-元町", 1)), 3, "unknown area"),
    "share above one": (table(ZONES, ("s", "a", "20203-本町", 40)), 2, "outside 0 to 1"),
    "negative share": (table(ZONES, ("s", "a", "20203-本町", -0.2)), 2, "outside 0 to 1"),
    "shares above one": (table(ZONES, ("s", "a", "20203-本町", 0.7), ("s", "b", "20203-本町", 0.6)), 3, "up to 1.3"),
    "two empty shares": (table(ZONES, ("s", "a", "20203-本町", ""), ("s", "b", "20203-本町", "")), 3, "up to 2"),
    "area and its parent": (table(ZONES, ("s", "a", "20203", 1), ("s", "a", "20203-本町", 1)), 3, "counted twice"),
    "band backwards": (table(BANDS, ("pupils", 6, 11), ("none", 12, 6)), 3, "has no ages"),
    "band without ages": (table(BANDS, ("pupils", 6, 11), ("none", "", "")), 3, "empty"),
    "band twice": (table(BANDS, ("pupils", 6, 11), ("pupils", 6, 14)), 3, "disagrees"),
    "negative rate": (table(RATES, ("care", "", 65, 74, 0.1), ("care", "", 75, "", -0.3)), 3, "negative"),
    "overlapping ages": (table(RATES, ("care", "", 65, "", 0.1), ("care", "", 75, 84, 0.3)), 3, "overlap"),
    "one sex within both": (table(RATES, ("care", "", 65, 74, 0.1), ("care", "male", 70, 74, 0.3)), 3, "overlap"),
    "count without rates": (table(COUNTS, ("care", "20203", "2020-10-01", 5)), 2, "has a count but no rates"),
    "negative count": (table(COUNTS, ("households", "20203", "2020-10-01", -5)), 2, "negative"),
    "negative births": (table(BIRTHS, ("20203", "2020-01-01", "2021-01-01", -1)), 2, "negative"),
    "period backwards": (table(BIRTHS, ("20203", "2021-01-01", "2020-01-01", 1)), 2, "not after its start"),
}


def problems(folder, *contents):
    with pytest.raises(InputError) as caught:
        load_inputs(save(folder, *contents), folder / "out")
    return caught.value.problems


@pytest.mark.parametrize("case", REFUSED)
def test_a_bad_row_is_refused_once_with_its_place(tmp_path, case):
    rows, row, cause = REFUSED[case]
    (problem,) = problems(tmp_path, rows, TOWN, NAMES)
    assert (problem.file, problem.row) == (str(tmp_path / "1.csv"), row)
    assert cause in problem.cause
    assert problem.remedy


def test_sound_tables_are_taken_with_their_names_as_text(tmp_path):
    name = "第一小'); -- {{ x }} {y}"
    zones = [("s", name, "20203-本町", 0.4), ("s", "b", "20203-本町", 0.6), ("care", "a", "20203-本町", "")]
    rates = table(RATES, (name, "male", 65, "", 0.1), (name, "female", 65, "", 0.2))
    counts = table(COUNTS, (name, "20203", "2020-10-01", 5), ("households", "20203", "2020-10-01", 9))
    frames = load(tmp_path, TOWN, table(ZONES, *zones), table(BANDS, (name, 75, "")), rates, counts)
    assert sorted(frames["zones"].zone_code) == ["a", "b", name]
    assert frames["age_bands"].band.tolist() == [name]
    assert set(frames["demand_counts"].measure) == {name, "households"}


def test_a_zone_may_give_its_areas_by_name(tmp_path):
    frames = load(tmp_path, TOWN, NAMES, table(ZONES, ("s", "a", "本町", 1), ("s", "b", "大字新町", 1)))
    assert frames["zones"].area_code.tolist() == ["20203-本町", "20203-新町"]
    assert len(messages(frames, "code_from_list")) == 2


def test_a_gap_in_every_area_gives_one_message(tmp_path):
    (problem,) = problems(tmp_path, [row for row in population("a", "b", "c") if row[4] not in (10, 40)])
    assert "gap in the ages" in problem.cause
    assert "11 more like it" in problem.cause


def flows(title, household_headings):
    """Each area has 10 births, 30 deaths and 100 households for each of its places. Mixed households are a tenth."""
    width = len(household_headings)
    rows = [
        [title],
        ["団体コード", "都道府県名", "市区町村名", "世帯数", *[""] * (width - 1), "住民票記載数", "住民票消除数"],
        ["", "", "", *household_headings, "出生者数", "死亡者数"],
    ]
    for *stub, places in samples.REGISTER_AREAS:
        rows.append([*stub, *(len(places) * count for count in (90, 10, 100)[-width:]), 10 * len(places)])
        rows[-1].append(30 * len(places))
    return rows


def test_the_registers_flows_give_births_and_each_series_its_households(tmp_path):
    title = "平成26年1月1日住民基本台帳人口・世帯数、平成25年人口動態（{}）"
    frames = load(
        tmp_path,
        flows(title.format("総計"), [""]),
        flows(title.format("日本人住民"), ["日本人住民", "複数国籍", "計"]),
        flows(title.format("外国人住民"), [""]),
        flows("平成24年3月31日住民基本台帳人口・世帯数、平成23年度人口動態", [""]),
    )
    births, counts = (frames[name].query("area_code == '01100'") for name in ("births", "demand_counts"))
    assert sorted(births.itertuples(index=False, name=None)) == [
        ("01100", "2011-04-01", "2012-04-01", 20),
        ("01100", "2013-01-01", "2014-01-01", 20),
    ]
    assert sorted(counts.itertuples(index=False, name=None)) == [
        ("households", "register", "01100", "2014-01-01", 200),
        ("households", "register_foreign", "01100", "2014-01-01", 200),
        ("households", "register_japanese", "01100", "2012-03-31", 200),
        ("households", "register_japanese", "01100", "2014-01-01", 200),
    ]
