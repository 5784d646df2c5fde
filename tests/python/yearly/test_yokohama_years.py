"""The yearly projection in Yokohama's towns, against what the city counted five years later."""

from itertools import pairwise
from unicodedata import normalize

import numpy as np
import pytest

BANDS = {"all": slice(None), "0-5": slice(6), "6-11": slice(6, 12), "12-14": slice(12, 15), "75+": slice(75, None)}


@pytest.fixture(scope="module")
def counted(yokohama, reference_data):
    """The city's own table, by area and year. Each is an array by sex and age."""
    query = """
        select area_code, year(reference_date), list(population order by sex desc, age_from)
        from read_parquet(?) group by all
    """
    rows = yokohama.execute(query, [str(reference_data / "yokohama" / "*.parquet")]).fetchall()
    return {(normalize("NFKC", area), year): np.reshape(people, (2, -1)) for area, year, people in rows}


def aged(people):
    return np.column_stack([people[:, :-2], people[:, -2:].sum(axis=1)])


def on_the_wards_ratios(counted, town, base):
    """A town five years on, by the mean of its ward's last three years."""
    years = [counted[town[:5], year] for year in range(base - 3, base + 1)]
    ratios = np.mean([later[:, 1:] / aged(earlier).clip(min=1) for earlier, later in pairwise(years)], axis=0)
    infants = np.mean([people[:, 0] / people[1, 20:40].sum() for people in years[1:]], axis=0)
    people = counted[town, base]
    for _ in range(5):
        older = aged(people) * ratios
        people = np.column_stack([older[1, 19:39].sum() * infants, older])
    return people


def errors(yokohama, counted, base):
    """By method and band, the absolute errors over the people counted, in per cent."""
    towns = [
        area
        for (area, year), people in counted.items()
        if year == base and "-" in area and people.sum() >= 100 and (area, base + 5) in counted
        if 1 / 4 < counted[area, base + 5].sum() / people.sum() < 4
    ]
    assert len(towns) > 1200
    query = """
        select area_code, [male, female] from work.intermediate.int_yearly_vectors
        where year(base_date) = ? and method = ? and step = 5
    """
    projected = {method: dict(yokohama.execute(query, [base, method]).fetchall()) for method in ("recommended", "ccr")}
    projected["ward"] = {town: on_the_wards_ratios(counted, town, base) for town in towns}
    actual = np.array([counted[town, base + 5] for town in towns])
    return {
        method: {
            band: 100 * abs(missed[..., ages].sum(axis=(1, 2))).sum() / actual[..., ages].sum()
            for band, ages in BANDS.items()
        }
        for method, by_town in projected.items()
        for missed in [np.array([by_town[town] for town in towns]) - actual]
    }


@pytest.mark.parametrize("base", [2011, 2006])
def test_recommended_beats_the_worksheet_by_a_fifth_and_the_wards_ratios(yokohama, counted, base):
    scores = errors(yokohama, counted, base)
    for band, error in scores["recommended"].items():
        assert error <= 0.8 * scores["ccr"][band], scores
        assert error < scores["ward"][band], scores


def test_the_intervals_of_every_band_hold_about_80_per_cent(yokohama):
    query = """
        select min(coverage_pct), max(coverage_pct), count(*) from marts.fct_age_band_accuracy
        where method = 'recommended' and level = 'district' and size_class = 'all' and year(base_date) = 2011
    """
    [(lowest, highest, figures)] = yokohama.sql(query).fetchall()
    assert 70 < lowest < highest < 90
    assert figures == 14 * 5


def test_the_years_add_up_to_the_five_year_projection(yokohama):
    query = """
        with years as (
            select area_code, reference_date, sex, age // 5 * 5 as age_from, sum(population) as one
            from marts.fct_yearly_projection where method = 'recommended' group by all
        )
        select count(distinct reference_date), count(distinct area_code) > 1300, max(abs(one - population)) < 1e-6
        from years inner join marts.fct_population_projection using (area_code, reference_date, sex, age_from)
        where method = 'recommended'
    """
    assert yokohama.sql(query).fetchall() == [(4, True, True)]
