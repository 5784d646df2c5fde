"""Other editions head the same table in other words. Each gives the same rows as the sample."""

import pytest

from readers import samples
from readers.samples import GROUPS, IPSS_KEYS, SAMPLES
from readers.saving import as_xlsx, changed, load, messages, refusal, rows_read, totals

TITLE = ["将来の地域別男女5歳階級別人口（各年10月1日時点の推計人口：2020年は国勢調査による実績値）"]
AGES = ["総数", *GROUPS, ""]


def replaced(rows, spellings):
    return [[spellings.get(cell, cell) for cell in row] for row in rows]


def over_blocks(*headings):
    return [cell for heading in headings for cell in (heading, *[""] * 19)]


IPSS_HEADINGS = {
    "areas beside the sexes": [IPSS_KEYS + over_blocks("総数", "男", "女"), [""] * 5 + AGES * 3],
    "areas beside the ages": [[""] * 5 + over_blocks("男女計", "男性", "女性"), IPSS_KEYS + AGES * 3],
    "sexes inside longer headings": [
        IPSS_KEYS + over_blocks("5歳階級別人口（総数）", "5歳階級別人口（男）", "5歳階級別人口（女）"),
        [""] * 5 + AGES * 3,
    ],
    "broad groups a row higher": [
        [*IPSS_KEYS, *over_blocks("総数", "男", "女"), "0～14歳", "15～64歳"],
        [""] * 5 + AGES * 3,
    ],
    "one row": [IPSS_KEYS + [cell for sex in ("総数", "男", "女") for cell in (sex, *GROUPS, "")]],
    "another word for the kind": [
        ["コード", "種別", *IPSS_KEYS[2:], *over_blocks("総数", "男", "女")],
        [""] * 5 + AGES * 3,
    ],
}


@pytest.mark.parametrize("headings", IPSS_HEADINGS.values(), ids=IPSS_HEADINGS)
def test_ipss_results(tmp_path, headings):
    spaced = [[*row[:24], "", *row[24:43], "", *row[43:62]] for row in SAMPLES["ipss_results"][3:]]
    assert rows_read(tmp_path, [TITLE, *headings, *spaced]) == rows_read(tmp_path, SAMPLES["ipss_results"])


def test_ipss_edition_comes_from_the_title_before_the_years(tmp_path):
    rows = SAMPLES["ipss_results"]
    frames = load(tmp_path, [TITLE, *rows[1:3], *rows[5:]])
    assert list(totals(frames, "series", "basis")) == [("ipss2023", "projected")]


def test_ipss_age_steps(tmp_path):
    rows = SAMPLES["ipss_assumptions"]
    clean, steps = rows_read(tmp_path, rows), rows[2][5:8]
    for spellings in (
        ["0-4→5-9", "5-9→10-14", "10+→15+"],
        ["0～4歳\n→5～9歳", "5～9歳\n→10～14歳", "10歳～\n→15歳～"],
        ["0～4↓5～9歳", "5～9↓10～14歳", "10～↓15歳以上"],
    ):
        assert rows_read(tmp_path, replaced(rows, dict(zip(steps, spellings, strict=True)))) == clean, spellings
    starts, ends = (
        [cell and "".join(cell.partition("→")[part]) for cell in rows[2]] for part in (slice(1), slice(1, 3))
    )
    assert rows_read(tmp_path, [*rows[:2], starts, ends, *rows[3:]]) == clean
    assert rows_read(tmp_path, replaced(rows, {"男": "生残率（男）", "女": "生残率（女）"})) == clean
    assert "open group" in refusal(tmp_path, replaced(rows, {steps[2]: "10～14歳→15～19歳"}))


def test_ipss_title_that_names_both_assumptions_decides_nothing(tmp_path):
    both = ["将来の生残率、純移動率"]
    assert "migration_rates" in rows_read(tmp_path, [both, *samples.ipss_assumptions("純移動率")])
    assert "does not say whether" in refusal(tmp_path, samples.ipss_assumptions(*both))


def test_ipss_child_woman_ratios(tmp_path):
    frames = load(tmp_path, samples.ipss_births(), changed(samples.ipss_births(), 3, 4, "2020年"))
    assert sorted(frames["child_woman_ratios"].to_numpy().tolist()) == [
        ["ipss2018", "02201", "2020-10-01", 0.25, 105.5, 15, 49],
        ["ipss2023", "02201", "2025-10-01", 0.25, 105.5, 20, 44],
    ]
    assert len(messages(frames, "edition_assumed")) == 2


def test_register_with_merged_cells_or_villages_without_codes(tmp_path):
    rows = samples.register()
    merged = [["", "", "", *row[3:]] if row[3:4] in (["男"], ["女"]) else row for row in rows]
    for variant in (merged, replaced(rows, {"016951": ""})):
        assert rows_read(tmp_path, variant) == rows_read(tmp_path, rows)


def test_census_downloads_of_other_years(tmp_path):
    rows = samples.estat()
    numbered = {f"{age}【人】": f"{nth:02}_{age}" for nth, age in enumerate(("総数", *GROUPS))}
    variants = [replaced(rows, {"総数【人】": "総数（年齢）【人】", "男女総数": "総数（男女別）"})]
    variants += [replaced(rows, numbered | {"男": "1_男", "女": "2_女"}), rows[:2] + [row[::-1] for row in rows[2:]]]
    for variant in variants:
        assert rows_read(tmp_path, variant) == rows_read(tmp_path, rows)


def test_a_row_named_after_the_city_is_its_total(tmp_path):
    rows = samples.open_data()
    total = ["022012", "", *rows[1][2:5], "青森市", *samples.added(rows[1][6:-1], rows[2][6:-1]), ""]
    assert rows_read(tmp_path, [*rows, total]) == rows_read(tmp_path, rows)


def test_own_dates_in_three_columns_or_in_a_sheets_name(tmp_path):
    headings, *rows = wide = replaced(SAMPLES["own_wide"], {"2019-10-01": "2019-04-02"})
    apart = [[*headings[:2], "年", "月", "日", *headings[3:]], *([*row[:2], 2019, 4, 2, *row[3:]] for row in rows)]
    undated = [row[:2] + row[3:] for row in wide]
    in_kanji = replaced(wide, {"2019-04-02": "平成三十一年四月二日"})
    for variant in (apart, as_xlsx(**{"H31.4.2": undated}), as_xlsx(**{"20190402": undated}), in_kanji):
        assert rows_read(tmp_path, variant) == rows_read(tmp_path, wide)


def test_own_table_of_prefectures_in_thousands(tmp_path):
    rows = [["2020年10月1日現在", "（単位：千人）"], ["都道府県", "性別", "0-4", "5+"]]
    frames = load(tmp_path, [*rows, ["長野県", "男", 1.5, 20], ["長野県", "女", 2, 30]])
    assert totals(frames, "area_code") == {"20000": 53_500}
    assert messages(frames, "unit_applied")


@pytest.mark.parametrize("layout", ["population", "own_long"])
def test_a_grand_total_is_checked_and_left_out(tmp_path, layout):
    rows = SAMPLES[layout]
    for printed, mismatches in ((37818 + 41418, 0), (80_000, 1)):
        frames = load(tmp_path, [*rows, ["Total", *[""] * (len(rows[0]) - 2), printed]])
        assert totals(frames, "area_code") == {"02201": 37818, "02202": 41418}
        assert len(messages(frames, "total_mismatch")) == mismatches


def test_own_table_with_a_row_of_units(tmp_path):
    headings, *rows = SAMPLES["own_wide"]
    for unit in ("（人）", "-"):
        assert rows_read(tmp_path, [headings, [""] * 4 + [unit] * 18, *rows]) == rows_read(tmp_path, [headings, *rows])


def test_population_table_with_units_or_rows_for_both_sexes(tmp_path):
    headings, *rows = SAMPLES["population"]
    both = [[*men[:3], "総数", *men[4:6], men[6] + women[6]] for men, women in zip(rows[:18], rows[18:36], strict=True)]
    clean = rows_read(tmp_path, SAMPLES["population"])["population"]
    for variant in ([headings, *both, *rows], [headings, ["", "", "", "", "歳", "歳", "（人）"], *rows]):
        assert rows_read(tmp_path, variant)["population"] == clean
