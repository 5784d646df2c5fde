"""The census's Excel tables 2-5 and 2-7, simulated from descriptions of them."""

import pytest

from readers.saving import as_xlsx, changed, load, messages, totals

FIVE_YEARS = [*(f"{age}～{age + 4}歳" for age in range(0, 100, 5)), "100歳以上"]
SINGLE = [*(f"{age}歳" for age in range(110)), "110歳以上"]
# The kind of area, its code, its name, and its people of each sex and age.
AREAS = [
    ("a", "00000", "全国", 7),
    ("a", "01000", "北海道", 7),
    ("1", "01100", "札幌市", 3),
    ("0", "01101", "札幌市中央区", 1),
    ("0", "01102", "札幌市北区", 2),
    ("2", "01202", "函館市", 4),
    ("9", "01202", "（旧：戸井町）", 1),
]


def census_table(year, title, groups, unknown=1):
    items = [f"{nth:02}_{label}" for nth, label in enumerate(["総数", *groups, *["年齢「不詳」"] * unknown])]
    items += ["R1_（再掲）15歳未満", "R2_（再掲）65歳以上", "R1_（再掲）15歳未満", ""]
    measures = ["人口"] * (len(items) - 2) + ["人口構成比［年齢別］", "平均年齢"]
    stub = ["国籍総数か日本人", "男女", "地域識別コード", "2000年_都道府県", "2000年_地域コード"]
    stub += [f"{year}年_都道府県", f"{year}年_地域コード", "地域名"]
    margin = [""] * (len(stub) - 1)
    rows = [[title], [], [*margin, "表章項目", *measures], [*margin, "事項名", *["年齢"] * len(items)]]
    rows += [[*margin, "項目名", *items], [*margin, "表章単位", *["人"] * (len(items) - 2), "％", "歳"], stub]
    for nationality, scale in (("0_国籍総数", 10), ("1_うち日本人", 9)):
        for sex, sexes in (("0_総数", 2), ("1_男", 1), ("2_女", 1)):
            for nth, (kind, code, name, size) in enumerate(AREAS):
                counts = [scale * sexes * size] * (len(groups) + unknown)
                old = "01339" if kind == "9" else ""
                labels = [nationality, sex, kind, "01_北海道", old, "01_北海道", code, f"{nth:04}_{name}"]
                rows.append([*labels, *(sum(counts), *counts, 99, 99, 11.9, 47.6)])
    return rows


@pytest.mark.parametrize("groups", [FIVE_YEARS, SINGLE], ids=["2-7", "2-5"])
@pytest.mark.parametrize(
    ("year", "title", "series", "unknown"),
    [
        (2020, "令和２年国勢調査　人口等基本集計", "census", 1),
        (2020, "令和２年国勢調査　【不詳補完値】（遡及集計）", "census_imputed", 0),
        (2025, "【原数値】令和７年国勢調査", "census", 1),
        (2025, "【不詳補完値】令和７年国勢調査", "census_imputed", 0),
    ],
)
def test_all_residents_are_read_on_the_censuss_own_boundaries(tmp_path, groups, year, title, series, unknown):
    frames = load(tmp_path, as_xlsx(b02=census_table(year, title, groups, unknown)))
    assert totals(frames, "series", "reference_date", "area_code") == {
        (series, f"{year}-10-01", code): 20 * size * (len(groups) + unknown) for _, code, _, size in AREAS[:-1]
    }
    assert frames["population"].age_from.nunique() == len(groups)
    assert "01102札幌市北区" in set(frames["area_names"].area_code + frames["area_names"].area_name)
    assert frames["findings"].empty


def test_the_figures_are_held_to_their_totals(tmp_path):
    rows = changed(census_table(2020, "令和２年国勢調査", FIVE_YEARS), 20, 10, 400)
    assert any("row 20" in message for message in messages(load(tmp_path, as_xlsx(b02=rows)), "total_mismatch"))
