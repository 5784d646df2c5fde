"""People without a sex or an age."""

import pytest
from pytest import approx

from inputs.tables import population
from readers.samples import GROUPS
from readers.saving import as_xlsx, load, messages, refusal, totals

SEXLESS = [["市区町村コード", "町名", "基準日", *GROUPS], ["20203", "本町", "2020-10-01", *[100] * 18]]


def men(frames):
    rows = frames["population"].query("area_code == '20203-本町' and sex == 'male'")
    return rows.sort_values("age_from").population.tolist()


def test_a_table_without_sex_takes_the_shares_of_the_nearest_area_and_date(tmp_path):
    city = population("20203", male=[30] * 17 + [10], female=[70] * 17 + [90])
    earlier, prefecture = population("20203", date="2010-10-01"), population("20000")
    frames = load(tmp_path, SEXLESS, city, earlier, prefecture)
    assert men(frames) == approx([30] * 17 + [10])
    assert totals(frames, "area_code")["20203-本町"] == approx(1800)
    (finding,) = frames["findings"].query("kind == 'sexes_estimated'").itertuples()
    assert (finding.severity, finding.series) == ("warning", "districts_20203")
    assert "shares of area 20203" in finding.message


def test_with_no_area_above_it_takes_the_nations(tmp_path):
    """About 105 boys are born to 100 girls, and women are two thirds of those aged 85 and over."""
    frames = load(tmp_path, SEXLESS)
    assert men(frames)[0] == approx(51.2, abs=0.1)
    assert 30 < men(frames)[-1] < 33
    assert "census of 2020" in messages(frames, "sexes_estimated")[0]


def with_totals(unknown, first=100, name="本町"):
    """Men and women with 1,800 of known age each."""
    rows = [["地域名", "基準日", "性別", "総数", *GROUPS]]
    return rows + [[name, "2020-10-01", sex, 1800 + unknown, first, *[100] * 17] for sex in "男女"]


@pytest.mark.parametrize(("unknown", "warnings"), [(200, 0), (210, 1), (1800, 1)])
def test_unknown_age_above_a_tenth_is_a_warning(tmp_path, unknown, warnings):
    assert len(messages(load(tmp_path, with_totals(unknown)), "many_of_unknown_age")) == warnings


def test_unknown_age_above_half_is_refused_with_one_message(tmp_path):
    (message,) = refusal(tmp_path, with_totals(1900)).splitlines()
    assert "row 2" in message
    assert "the ages add up to 3,600 of 7,400" in message


def test_the_share_is_of_the_whole_file(tmp_path):
    book = as_xlsx(**{f"s{n}": with_totals(2000 if n == 0 else 0, name=f"町{n}") for n in range(12)})
    assert not messages(load(tmp_path, book), "many_of_unknown_age")


def test_people_in_hidden_cells_do_not_count(tmp_path):
    frames = load(tmp_path, with_totals(9000, first="X"))
    assert totals(frames, "sex") == {"male": 10800, "female": 10800}
    assert not messages(frames, "many_of_unknown_age")
