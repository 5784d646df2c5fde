"""What each reader makes of its layout. Places 1, 2 and 3 have 18,900, 20,700 and 22,500 men, and 18 more women."""

import pytest

from readers import samples
from readers.saving import as_csv, as_xlsx, changed, load, messages, refusal, totals

ONE, TWO, THREE = 37818, 41418, 45018


def records(frame, *columns):
    return sorted(frame[list(columns)].astype(object).where(frame.notna(), None).itertuples(index=False, name=None))


def test_register_keeps_areas_and_drops_subtotals(tmp_path):
    frames = load(tmp_path, samples.register())
    everyone = ONE + TWO + THREE
    expected = {"00000": everyone, "01000": everyone, "01100": ONE + TWO, "01101": ONE, "01102": TWO, "01303": THREE}
    assert totals(frames, "area_code") == expected
    assert frames["area_names"].set_index("area_code").area_name[["01000", "01102", "01303"]].tolist() == [
        "北海道",
        "札幌市北区",
        "当別町",
    ]
    assert frames["findings"].empty


@pytest.mark.parametrize(
    ("title", "series", "date"),
    [
        ("平成7年3月31日住民基本台帳年齢別人口（市区町村別）", "register_japanese", "1995-03-31"),
        ("平成25年3月31日住民基本台帳年齢別人口（総計） ※外国人数が非公表", "register", "2013-03-31"),
        ("令和６年１月１日住民基本台帳年齢階級別人口（日本人住民）", "register_japanese", "2024-01-01"),
        ("令和6年1月1日住民基本台帳年齢階級別人口（外国人住民）", "register_foreign", "2024-01-01"),
    ],
)
def test_register_title_gives_series_and_date(tmp_path, title, series, date):
    assert list(totals(load(tmp_path, samples.register(title)), "series", "reference_date")) == [(series, date)]


def test_total_above_the_ages_is_unknown_age_and_one_below_is_reported(tmp_path):
    rows = changed(samples.register(), 13, 5, 190)  # ten of the 200 youngest boys of 01101 lose their age
    rows[15][5:] = ["X"] * 18
    frames = load(tmp_path, changed(rows, 22, 5, 407))
    unknown = frames["population"].query("age_from.isna()")
    assert records(unknown, "area_code", "sex", "population") == [("01101", "male", 10), ("01102", "male", 20700)]
    assert any(
        "row 22 gives a total of 22,500 for 01303, but the ages add up to 22,507" in message
        for message in messages(frames, "total_mismatch")
    )


def test_missing_municipality_is_seen_in_its_prefectures_total(tmp_path):
    rows = [row for row in samples.register() if row[0] != "013030"]
    (message,) = messages(load(tmp_path, rows), "total_mismatch")
    assert f"for 01000, but the areas within it add up to {ONE + TWO:,}" in message


def test_flows_cover_their_period_and_prefer_everyone(tmp_path):
    fiscal = samples.flows("平成24年3月31日住民基本台帳人口・世帯数、平成23年度人口動態", 7)
    japanese = samples.flows("平成26年1月1日住民基本台帳人口・世帯数、平成25年人口動態（日本人住民）", 9)
    foreign = samples.flows("平成27年1月1日住民基本台帳人口・世帯数、平成26年人口動態（外国人住民）", 1)
    deaths = load(tmp_path, japanese, fiscal, samples.flows(), foreign)["deaths"].query("area_code == '01303'")
    assert records(deaths, "period_start", "period_end", "deaths") == [
        ("2011-04-01", "2012-04-01", 21),
        ("2013-01-01", "2014-01-01", 30),
    ]


def test_census_downloads(tmp_path):
    frames = load(tmp_path, samples.estat(), samples.estat_long(), samples.census_by_prefecture())
    assert totals(frames, "series", "reference_date", "area_code") == {
        ("census", "1990-10-01", "02000"): ONE + TWO,
        ("census", "1990-10-01", "02201"): ONE,
        ("census", "1990-10-01", "02301"): TWO,
        ("census", "2015-10-01", "02000"): ONE,
        ("census", "2020-10-01", "02201"): ONE,
    }
    assert frames["findings"].empty


def test_census_download_of_part_of_the_people_is_refused(tmp_path):
    rows = [row for row in samples.estat() if row[1] != "全域"]
    assert "has no total, so the rows may not count everyone" in refusal(tmp_path, rows)


def test_census_time_series(tmp_path):
    frames = load(tmp_path, samples.time_series())
    assert totals(frames, "series", "reference_date") == {
        ("census", "1920-10-01"): ONE,
        ("census", "2020-10-01"): TWO,
        ("census_imputed", "2020-10-01"): THREE,
    }
    open_groups = frames["population"].query("age_to.isna()").groupby("reference_date").age_from.max()
    assert open_groups.tolist() == [80, 85]


def test_small_areas_merge_a_suppressed_district(tmp_path):
    frames = load(tmp_path, samples.small_areas())
    assert totals(frames, "reference_date", "area_code") == {
        ("2015-10-01", "02201"): ONE + TWO + THREE,
        ("2015-10-01", "022010010"): ONE,
        ("2015-10-01", "022010020"): TWO + THREE,
    }
    assert frames["population"].age_from.max() == 75
    assert records(frames["area_changes"], "old_code", "new_code") == [("022010030", "022010020")]
    assert "川下 (022010030) is suppressed, and merged with 川上" in messages(frames, "district_suppressed")[0]


def test_small_areas_with_codes_formatted_as_numbers(tmp_path):
    rows = changed(changed(samples.small_areas(), 8, 5, "2,001"), 8, 0, "22,010,030")
    assert records(load(tmp_path, rows)["area_changes"], "old_code", "new_code") == [("022010030", "022010020")]


def test_districts_suppressed_in_one_another_in_turn_stay_merged(tmp_path):
    def census(table, shown, hidden):
        headings, ages, city, *_ = samples.small_areas()
        headings = [heading.replace("T000849", table) for heading in headings]
        host = [f"02201{shown}", 2, "青森市", "甲", 1, "", hidden, *city[7:]]
        return [headings, ages, city, host, [f"02201{hidden}", 2, "青森市", "乙", 2, shown, "", *["X"] * 54]]

    frames = load(tmp_path, census("T000849", "0010", "0020"), census("T001082", "0020", "0010"))
    assert records(frames["area_changes"], "old_code", "new_code") == [("022010010", "022010020")]


def test_ipss_populations(tmp_path):
    pyramid = as_xlsx(M=samples.ipss_pyramid("男性"), F=samples.ipss_pyramid("女性"))
    high = samples.ipss_national("出生高位(死亡中位)推計")
    frames = load(tmp_path, samples.ipss_results(), samples.ipss_national(), pyramid, high)
    expected = {}
    for series, year, areas in [
        ("ipss2023", 2020, ("00000", "02000", "02201")),
        ("ipss2018", 2015, ("00000",)),
        ("ipss2023_high_fertility", 2020, ("00000",)),
    ]:
        expected |= {(series, "observed", f"{year}-10-01", area): ONE for area in areas}
        expected |= {(series, "projected", f"{year + 5}-10-01", area): TWO for area in areas}
    assert totals(frames, "series", "basis", "reference_date", "area_code") == expected
    assert set(frames["findings"].kind) == {"edition_assumed"}


def test_ipss_single_ages_in_two_halves(tmp_path):
    rows = [["表1-9(1) 男女年齢各歳別人口：出生中位(死亡中位)推計"], ["(1)令和2(2020)年", "（1,000人）"]]
    rows += [["年齢", "総数", "男", "女"] * 2, ["総数", 33, 11, 22]]
    rows += [[age, 3, 1, 2, age + 6 if age < 4 else "10+", 3, 1, 2] for age in range(5)] + [[5, 3, 1, 2]]
    assert totals(load(tmp_path, rows), "series", "sex") == {("ipss2023", "female"): 22000, ("ipss2023", "male"): 11000}


def test_ipss_assumptions(tmp_path):
    frames = load(tmp_path, samples.ipss_assumptions(), samples.ipss_assumptions("将来の純移動率", -0.5))
    survival = frames["survival_ratios"]
    assert set(records(survival, "series", "area_code", "period_start")) == {("ipss2018", "02201", "2015-10-01")}
    assert records(survival.query("sex == 'female'"), "age_at_end", "survival_ratio") == [
        (5, 0.875),
        (10, 0.875),
        (15, 0.21875),
    ]
    assert frames["migration_rates"].query("sex == 'male'").net_migration_rate.tolist() == [-0.5, -0.5, -0.25]
    assert "area 02301 has no figures" in messages(frames, "rows_without_figures")[0]


def test_life_tables_give_whole_years(tmp_path):
    titles = ["第22回生命表（女）", "令和４年簡易生命表（男）", "令和2年都道府県別生命表 京都府（男）"]
    mortality = load(tmp_path, *map(samples.life_table, titles))["mortality"]
    assert set(records(mortality, "area_code", "year", "sex")) == {
        ("00000", 2015, "female"),
        ("00000", 2022, "male"),
        ("26000", 2020, "male"),
    }
    assert records(mortality.query("year == 2015"), "age", "death_probability") == [
        *enumerate([0.002, 0.0004, 0.25, 1])
    ]


def test_mortality_database_rates_or_deaths_with_exposures(tmp_path):
    def spaced(title, values):
        return "\n".join("   ".join(map(str, row)) for row in samples.mortality_database(title, values)).encode()

    deaths = spaced("Nagano, Deaths (1x1)", (2, 30, 1))
    exposures = spaced("Nagano, Exposure to risk (period 1x1)", (1000, 120, 0))
    mortality = load(tmp_path, samples.mortality_database(), deaths, exposures)["mortality"].query("sex == 'female'")
    assert records(mortality, "area_code", "age", "death_rate") == [
        *(("00000", age, rate) for age, rate in enumerate((0.002, 0.25, 0.5))),
        *(("20000", age, rate) for age, rate in enumerate((0.002, 0.25))),
    ]
    assert "no file has the exposures" in messages(load(tmp_path, deaths), "file_unused")[0]


def test_open_data_districts(tmp_path):
    frames = load(tmp_path, samples.open_data())
    assert totals(frames, "series", "area_code") == {
        ("districts_02201", "02201-11"): ONE,
        ("districts_02201", "02201-12"): TWO,
    }
    assert records(frames["area_names"], "area_code", "area_name", "parent_code")[:2] == [
        ("02201", "青森市", None),
        ("02201-11", "本町一丁目", "02201"),
    ]


def test_district_names_give_stable_codes_and_changes_are_reported(tmp_path):
    earlier = samples.takamatsu("10/1/2020", [("本町１２丁目", 1), ("桜ヶ丘", 2), ("旧町", 1)])
    later = samples.takamatsu("10/1/2021", [("新町", 1), ("桜ケ丘", 30), ("本町 十二丁目", 2)])
    frames = load(tmp_path, earlier, later)
    assert totals(frames, "area_code", "reference_date")["37201-本町12丁目", "2021-10-01"] == TWO
    assert records(frames["findings"], "kind", "area_code") == [
        ("district_appeared", "37201-新町"),
        ("district_jumped", "37201-桜ケ丘"),
        ("district_vanished", "37201-旧町"),
        ("spellings_joined", "37201-本町12丁目"),
        ("spellings_joined", "37201-桜ケ丘"),
    ]


@pytest.mark.parametrize(
    ("names", "cause"),
    [
        (("本町", "本町"), "two would be merged"),
        (("\ufffd町", "\ufffd町"), "was destroyed"),
        (("??", "??"), "was destroyed"),
    ],
)
def test_districts_that_cannot_be_told_apart_are_refused(tmp_path, names, cause):
    assert cause in refusal(tmp_path, samples.takamatsu(towns=zip(names, (1, 2), strict=True)))


@pytest.mark.parametrize("rows", [samples.code_list(), samples.standard_codes()])
def test_code_lists(tmp_path, rows):
    assert records(load(tmp_path, rows)["areas"], "area_code", "area_name", "level", "parent_code") == [
        ("00000", "全国", "nation", None),
        ("01000", "北海道", "prefecture", "00000"),
        ("01100", "札幌市", "municipality", "01000"),
        ("01101", "札幌市中央区", "ward", "01100"),
    ]


def test_mergers_and_splits(tmp_path):
    frames = load(tmp_path, as_csv(samples.mergers(), "cp932"))
    assert [" ".join(pair) for pair in records(frames["area_changes"], "old_code", "new_code")] == [
        *("02101 02102", "02101 02103", "02301 02211", "02302 02211", "02304 02303"),
        *("02305 02211", "02306 02212", "02308 02211", "02308 02212"),
    ]
    assert "1 changes, from row 8 on, move part of an area" in messages(frames, "change_skipped")[0]


def test_own_table_of_districts_with_unknown_ages(tmp_path):
    rows = [["市区町村コード", "町名", "基準日", "総人口", "男0-4", "男5+", "男不詳", "女0-4", "女5+", "女不詳"]]
    rows += [["202037", "本町", "R2.10.1", 110, 10, 14, 1, 25, 50, 0]]
    frames = load(tmp_path, rows)
    assert totals(frames, "series", "area_code") == {("districts_20203", "20203-本町"): 110}
    unknown = frames["population"].query("age_from.isna()")
    assert records(unknown, "sex", "population") == [("female", 7.5), ("male", 3.5)]
