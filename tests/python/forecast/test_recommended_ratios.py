"""The estimate behind `recommended`, on small simulated series."""

import datetime as dt

import numpy as np
import pyarrow as pa
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from suikei.settings import resolve
from suikei.stats.forecast.tables import recommended_assumptions

# Five-year survival into each group from 5-9 to 90+.
SURVIVAL = np.array([1.0] * 9 + [0.99, 0.98, 0.97, 0.96, 0.93, 0.88, 0.8, 0.68, 0.45])
CHILDREN = np.array([0.14, 0.14 * 100 / 105])
MOTHERS = slice(4, 9)


def simulate(size, gains, survival=SURVIVAL):
    """People by date, sex and age, with each period's cohorts multiplied by 1 + its gain."""
    dates = [np.tile(size / 30 * np.cumprod(np.r_[1, survival]), (2, 1))]
    for gain in gains:
        people = np.zeros_like(dates[0])
        people[:, 1:] = cohorts(dates[-1]) * survival * (1 + gain)
        people[:, 0] = CHILDREN * people[1, MOTHERS].sum()
        dates.append(people)
    return dates


def cohorts(people):
    return np.column_stack([people[:, :-2], people[:, -2:].sum(1)])


def date(index):
    return dt.date(2000 + 5 * index, 10, 1)


def estimate(people, places=None, base=None, steps=3, summed=(), shuffle=False, **given_settings):
    """Ratios by area as (step, sex, age). `people` maps each code to its population on each date, or None."""
    date_count = len(next(iter(people.values())))
    vectors = [
        {
            "series": "s",
            "area_code": code,
            "reference_date": date(t),
            "male": p[0],
            "female": p[1],
            "is_summed": code in summed,
        }
        for code, dates in people.items()
        for t, p in enumerate(dates)
        if p is not None
    ]
    unplaced = {"level": "municipality", "parent_code": None, "latitude": np.nan, "longitude": np.nan}
    areas = [{"area_code": code, **unplaced, **(places or {}).get(code, {})} for code in people]
    tops = [min(5 * len(v["male"]) - 5 for v in vectors if v["reference_date"] == date(t)) for t in range(date_count)]
    periods = [
        {"series": "s", "period_start": date(t), "period_end": date(t + 1), "top_age": min(tops[t : t + 2])}
        for t in range(date_count - 1)
    ]
    base = date_count - 1 if base is None else base
    runs = [{"series": "s", "base_date": date(base), "top_age": tops[base], "steps": steps}]
    if shuffle:
        for rows in (vectors, areas, periods):
            np.random.default_rng(0).shuffle(rows)
    area_table = pa.Table.from_pylist(areas)
    area_table = area_table.set_column(2, "parent_code", area_table["parent_code"].cast(pa.string()))
    tables = [*map(pa.Table.from_pylist, (runs, periods, vectors)), area_table]
    found = {}
    for row in recommended_assumptions(*tables, resolve(given_settings)).read_all().sort_by("first_step").to_pylist():
        found.setdefault(row["area_code"], []).append([row["male_ratios"], row["female_ratios"]])
    return {code: np.array(ratios) for code, ratios in found.items()}


def first_step_gain(ratios, people):
    """By what share the cohorts alive at the base beat survival alone."""
    return (cohorts(people) * ratios[0, :, 1:]).sum() / (cohorts(people) * SURVIVAL).sum() - 1


def noisy_country(seed, count=30, periods=3):
    rng = np.random.default_rng(seed)
    people = {
        f"a{i}": [rng.poisson(p).astype(float) for p in simulate(10 ** rng.uniform(2, 5), rng.normal(0, 0.04, periods))]
        for i in range(count)
    }
    # A coarse grid, so that many distances tie.
    places = {code: {"latitude": 35.0 + rng.integers(4), "longitude": 135.0 + rng.integers(4)} for code in people}
    return people, places


def districts_of(parent, codes):
    return {code: {"level": "district", "parent_code": parent} for code in codes}


def test_a_large_steady_area_keeps_its_ratios():
    ratios = estimate({"a": simulate(1e9, [0.0])}, recommended_survival_gain=0)["a"]
    np.testing.assert_allclose(ratios[:, :, 1:], np.broadcast_to(SURVIVAL, (3, 2, 18)), rtol=1e-5)
    np.testing.assert_allclose(ratios[:, :, 0], np.broadcast_to(CHILDREN, (3, 2)), rtol=1e-5)


def test_survival_improves_by_less_in_each_step_and_not_in_the_open_group():
    ratios = estimate({"a": simulate(1e9, [0.0])}, recommended_survival_gain=0.1, recommended_survival_gain_fade=0.5)
    assert ratios["a"][:, 0, 14] == pytest.approx([0.93 ** (0.9**steps) for steps in (1, 1.5, 1.75)], rel=1e-5)
    assert ratios["a"][:, 0, -1] == pytest.approx([0.45] * 3, rel=1e-5)


def test_changing_the_data_after_the_base_date_changes_nothing():
    people, places = noisy_country(1)
    other, _ = noisy_country(2)
    changed = {code: dates[:3] + other[code][3:] for code, dates in people.items()}
    changed["newcomer"] = [None, None, None, other["a0"][3][:, :16]]
    before, after = estimate(people, places, base=2), estimate(changed, places, base=2)
    assert before.keys() == after.keys()
    assert all(np.array_equal(before[code], after[code]) for code in before)
    assert not np.allclose(before["a0"], estimate(people, places, base=3)["a0"])


def test_codes_and_row_order_do_not_matter():
    people, places = noisy_country(3)
    renamed = {code: f"z{99 - i}" for i, code in enumerate(people)}
    before = estimate(people, places)
    after = estimate(*({renamed[code]: v for code, v in rows.items()} for rows in (people, places)), shuffle=True)
    for code in people:
        np.testing.assert_allclose(after[renamed[code]], before[code], rtol=1e-9)


def test_an_accident_counts_for_less_in_a_small_place():
    people = {f"city{i}": simulate(1e6, [0.0]) for i in range(10)}
    people |= {"rest": simulate(1e7, [0.0]), "town": simulate(1e5, [0.0]), "hamlet": simulate(300, [0.0])}
    for code in ("town", "hamlet"):
        people[code][1][:, 10] *= 1.5
    ratios = estimate(people)
    excess = {code: ratios[code][0, 0, 10] / ratios["rest"][0, 0, 10] - 1 for code in ("town", "hamlet")}
    assert 0 < 2 * excess["hamlet"] < excess["town"] < 0.5


def test_a_boom_is_damped_and_a_disaster_is_not_repeated():
    gains = {"rest": [0, 0, 0], "steady": [-0.03] * 3, "struck": [-0.03, -0.03, -0.35], "boom": [0, 0, 0.4]}
    people = {code: simulate(1e7 if code == "rest" else 2e4, path) for code, path in gains.items()}
    ratios = estimate(people, recommended_survival_gain=0)
    gain = {code: first_step_gain(ratios[code], people[code][-1]) for code in people}
    assert gain["steady"] < -0.01
    assert gain["struck"] == pytest.approx(gain["steady"], abs=0.02)
    assert 0.01 < gain["boom"] < 0.1


def test_an_emptied_town_leaves_its_neighbours_alone():
    people, places = noisy_country(4)
    people["rest"] = simulate(1e8, [0, 0, 0])
    places["town"] = places["a0"]
    usual = estimate({**people, "town": simulate(1e4, [0, 0, 0])}, places)
    emptied = estimate({**people, "town": simulate(1e4, [0, 0, -1])}, places)
    for code, dates in people.items():
        assert first_step_gain(emptied[code], dates[-1]) == pytest.approx(
            first_step_gain(usual[code], dates[-1]), abs=0.003
        )


def test_districts_share_out_the_first_step_of_their_city():
    people, _ = noisy_country(5)
    places = districts_of("city", people)
    city = list(np.sum(list(people.values()), axis=0))
    ratios = estimate({**people, "city": city, "other": simulate(1e6, [0.02] * 3)}, places)
    parts = sum(cohorts(dates[-1]) * ratios[code][0, :, 1:] for code, dates in people.items())
    np.testing.assert_allclose(parts, cohorts(city[-1]) * ratios["city"][0, :, 1:], rtol=1e-9)


def test_a_lone_district_may_differ_from_its_city():
    def gain_after(past_gain):
        people = {"city": simulate(2e5, [0.0]), "valley": simulate(4e3, [past_gain])}
        ratios = estimate(people, districts_of("city", ["valley"]), recommended_survival_gain=0)
        return first_step_gain(ratios["valley"], people["valley"][-1])

    assert -0.08 < gain_after(-0.08) - gain_after(0.0) < -0.01


def test_a_lone_village_leans_on_its_prefecture():
    people = {"prefecture": simulate(2e6, [0.0]), "village": simulate(300, [-0.1])}
    places = {"prefecture": {"level": "prefecture"}, "village": {"parent_code": "prefecture"}}
    leaning = estimate(people, places, recommended_survival_gain=0)["village"]
    assert -0.05 < first_step_gain(leaning, people["village"][-1]) < 0
    more_children = {**people, "prefecture": [p * np.r_[1.5, np.ones(18)] for p in people["prefecture"]]}
    assert not np.allclose(estimate(more_children, places, recommended_survival_gain=0)["village"], leaning)


@pytest.mark.parametrize("is_carved_out", [False, True])
def test_a_district_without_earlier_dates_is_not_taken_for_growth(is_carved_out):
    start, end = simulate(1e6, [0.0])
    people = {"old": [start, end / 2 if is_carved_out else end], "new": [None, end / 2]}
    people["city"] = [start, people["old"][1] + people["new"][1]]
    ratios = estimate(people, districts_of("city", ["old", "new"]), summed=["city"], recommended_survival_gain=0)
    assert first_step_gain(ratios["city"], people["city"][-1]) == pytest.approx(0, abs=1e-3)
    assert abs(first_step_gain(ratios["new"], end)) < 0.1


def test_a_period_with_a_lower_open_group_informs_only_the_ages_below_it():
    dates = simulate(1e9, [0.0, 0.0])
    dates[0] = np.column_stack([dates[0][:, :16], dates[0][:, 16:].sum(1)])
    ratios = estimate({"a": dates}, recommended_survival_gain=0)["a"]
    np.testing.assert_allclose(ratios[0, 0, 1:], SURVIVAL, rtol=1e-4)


def leslie_growth(ratios):
    """The dominant eigenvalue of the women's projection matrix."""
    matrix = np.diag(ratios[1:], -1)
    matrix[-1, -1] = ratios[-1]
    matrix[0] = ratios[0] * matrix[MOTHERS].sum(0)
    return np.abs(np.linalg.eigvals(matrix)).max()


@settings(max_examples=40, deadline=None, derandomize=True)
@given(seed=st.integers(0, 10**6), count=st.integers(1, 6), groups=st.integers(16, 22), dates=st.integers(2, 4))
def test_any_counts_give_finite_ratios_and_no_lasting_growth(seed, count, groups, dates):
    rng = np.random.default_rng(seed)

    def counts():
        return rng.poisson(rng.choice([0, 0.2, 3, 5000]) * rng.lognormal(0, 1, (2, groups))).astype(float)

    people = {f"a{i}": [None if i and rng.random() < 0.2 else counts() for _ in range(dates)] for i in range(count)}
    places = districts_of("a0", [code for code in list(people)[1:] if rng.random() < 0.5])
    found = estimate(people, places, steps=30)
    assert found.keys() == {code for code, by_date in people.items() if by_date[-1] is not None}
    for ratios in found.values():
        assert np.isfinite(ratios).all()
        assert (ratios >= 0).all()
        assert leslie_growth(ratios[-1, 1]) < 1.0001
