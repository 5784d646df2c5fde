"""A lost zero is restored, a wrong check digit spoils no other code, and a user's own codes stay their own."""

import pytest

from inputs.tables import areas, population, wide
from readers import samples
from readers.saving import changed, load, messages, refusal

DATE = "2020-10-01"


def area_codes(frames):
    return sorted(set(frames["population"].area_code))


def open_data(code, prefecture, city):
    headings, *rows = samples.open_data()
    return [headings, *([code, "", prefecture, city, *row[4:]] for row in rows)]


# 012203 is Shibetsu in Hokkaido with its check digit, and 12203 is Ichikawa in Chiba without one.
@pytest.mark.parametrize(
    ("prefecture", "city", "code"),
    [("北海道", "士別市", "01220"), ("千葉県", "市川市", "12203"), ("", "士別市", "01220")],
)
def test_names_tell_a_lost_zero_from_a_code_without_check_digit(tmp_path, prefecture, city, code):
    frames = load(tmp_path, open_data("12203", prefecture, city))
    assert set(frames["population"].series) == {f"districts_{code}"}
    assert area_codes(frames) == [f"{code}-本町1丁目", f"{code}-本町2丁目"]


def test_a_municipalitys_code_that_nothing_settles_is_refused(tmp_path):
    message = refusal(tmp_path, open_data("12203", "", ""))
    assert all(word in message for word in ("row 2", "市川市", "士別市", "012203"))


def test_an_input_table_is_settled_by_its_own_names_or_by_another_files(tmp_path):
    frames = load(tmp_path, population("12203"), areas(("12203", "士別市", "municipality", "")))
    assert area_codes(frames) == frames["areas"].area_code.tolist() == ["01220"]
    frames = load(tmp_path, population("12203"), areas(("12203", "市川市", "municipality", "")))
    assert area_codes(frames) == ["12203"]
    assert frames["findings"].empty


def test_without_names_a_sound_code_stands_with_a_warning(tmp_path):
    frames = load(tmp_path, population("12203"))
    assert area_codes(frames) == ["12203"]
    assert "If it is 士別市, write 01220" in messages(frames, "code_in_doubt")[0]


@pytest.mark.parametrize("layout", ["input table", "own table"])
def test_one_wrong_check_digit_warns_of_its_row_alone(tmp_path, layout):
    towns = {"022012": "青森市", "022029": "弘前市", "022039": "八戸市"}  # Hirosaki's is 022021
    if layout == "input table":
        rows, row = population(*towns), 38
    else:
        rows, row = wide("団体コード 市区町村名 基準日", *((code, name, DATE) for code, name in towns.items())), 4
    frames = load(tmp_path, rows)
    assert area_codes(frames) == ["02201", "02202", "02203"]
    (message,) = messages(frames, "code_corrected")
    assert f"row {row}: the code 022029" in message


def test_short_codes_of_a_users_districts_do_not_become_sapporos_wards(tmp_path):
    named = areas(("1101", "本町", "district", "20203"), ("1102", "新町", "district", "20203"))
    assert area_codes(load(tmp_path, population("1101", "1102"), named)) == ["1101", "1102"]
    with_city = [*named, ["20203", "上田市", "municipality", ""]]
    assert area_codes(load(tmp_path, population("1101", "1102"), with_city)) == ["1101", "1102"]
    own = wide("地区コード 地区名 基準日", ("1101", "本町", DATE), ("1102", "新町", DATE))
    frames = load(tmp_path, own)
    assert area_codes(frames) == ["1101", "1102"]
    assert messages(frames, "code_in_doubt")


def test_short_codes_get_their_zero_where_the_names_agree(tmp_path):
    frames = load(tmp_path, wide("地域コード 地域名 基準日", ("2201", "青森市", DATE), ("2202", "弘前市", DATE)))
    assert area_codes(frames) == ["02201", "02202"]
    assert not messages(frames, "code_in_doubt")


def test_short_codes_without_names_get_their_zero_with_a_warning(tmp_path):
    frames = load(tmp_path, population("2201", "2202"))
    assert area_codes(frames) == ["02201", "02202"]
    assert "with a lost zero" in messages(frames, "code_in_doubt")[0]


def test_a_register_of_one_town_that_lost_its_zero(tmp_path):
    rows = samples.register()[:2] + samples.register()[-6:-3]
    for number in (3, 4, 5):
        rows = changed(changed(rows, number, 0, 12203), number, 2, "士別市")
    assert area_codes(load(tmp_path, rows)) == ["01220"]
