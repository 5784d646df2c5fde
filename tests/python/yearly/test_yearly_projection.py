"""The yearly projection, its bands and its zones, on simulated towns."""

from itertools import pairwise

import numpy as np
import pytest

from yearly_toys import ODD_NAME, TOP, counted, thinning


def projected(toys, area_code, method, scenario="baseline"):
    """By year, sex and age."""
    query = """
        select population, age from marts.fct_yearly_projection where area_code = ? and method = ? and scenario = ?
        order by reference_date, sex desc, age
    """
    people, ages = np.array(toys.execute(query, [area_code, method, scenario]).fetchall()).T
    return people.reshape(-1, 2, int(ages.max()) + 1)


def findings(toys, kind):
    query = "select series, area_code, message from marts.fct_data_findings where kind = ? order by all"
    return toys.execute(query, [kind]).fetchall()


def aged(people):
    return np.column_stack([people[:, :-2], people[:, -2:].sum(axis=1)])


@pytest.mark.parametrize("area_code", ["01201-1", "01202-1"])
def test_ccr_is_the_worksheet(toys, area_code):
    years = [counted(1, year) for year in range(2017, 2021)]
    ratios = np.mean([later[:, 1:] / aged(earlier) for earlier, later in pairwise(years)], axis=0)
    infants = np.mean([people[:, 0].sum() / people[1, 20:40].sum() for people in years[1:]])
    worked = [years[-1]]
    for _ in range(12):
        older = aged(worked[-1]) * ratios
        worked.append(np.column_stack([older[1, 19:39].sum() * infants * np.array([105, 100]) / 205, older]))
    np.testing.assert_allclose(projected(toys, area_code, "ccr"), worked)


def test_every_series_with_single_ages_is_projected(toys):
    query = """
        select series, list_sort(list(distinct method)), count(distinct reference_date), max(age), bool_or(is_graduated)
        from marts.fct_yearly_projection group by all order by all
    """
    assert toys.sql(query).fetchall() == [
        (series, ["ccr", "recommended"], 13, 70 if series == "late" else TOP, series == "groups")
        for series in ("apart", "groups", "late", "long", "moved", "short")
    ]


def test_years_add_up_to_the_five_year_projection(toys):
    query = """
        with years as (
            select series, method, scenario, area_code, reference_date, sex, least(age, 70) // 5 as ages,
                sum(population) as one
            from marts.fct_yearly_projection group by all
        ), groups as (
            select series, method, scenario, area_code, reference_date, sex, least(age_from, 70) // 5 as ages,
                sum(population) as five
            from marts.fct_population_projection group by all
        )
        select series, method from years natural join groups
        group by all having max(abs(one - five)) < 1e-8 and count(distinct (scenario, reference_date)) = 5 * 3
        order by all
    """
    without_yearly_dates = [
        (series, method) for series in ("apart", "groups", "late") for method in ("ccr", "recommended")
    ]
    assert toys.sql(query).fetchall() == [*without_yearly_dates, ("long", "recommended")]


@pytest.mark.parametrize("town", ["01201", "01202"])
@pytest.mark.parametrize("scenario", ["baseline", "estate"])
def test_recommended_districts_add_up_to_their_town(toys, town, scenario):
    parts = sum(projected(toys, f"{town}-{number}", "recommended", scenario) for number in (1, 2, 3))
    np.testing.assert_allclose(projected(toys, town, "recommended", scenario), parts)


def test_a_district_missing_in_one_year_is_no_migration_of_its_town(toys):
    people = projected(toys, "01201", "ccr").sum(axis=(1, 2))
    assert people[5] == pytest.approx(people[0], rel=0.05)


@pytest.mark.parametrize(("method", "tolerance"), [("ccr", 1e-3), ("recommended", 0.02)])
def test_a_count_whose_day_moved_gives_the_true_yearly_change(toys, method, tolerance):
    np.testing.assert_allclose(projected(toys, "01203", method)[3, :, 3:70], thinning(2023)[:, 3:70], rtol=tolerance)
    [(series, _, message)] = findings(toys, "yearly_uneven_dates")
    assert series == "moved"
    assert "2019-04-01 to 2020-01-01" in message


def test_single_ages_keep_their_cohorts_between_dates_five_years_apart(toys):
    years = projected(toys, "01204", "recommended")
    assert np.corrcoef(years[0, 0, :70], years[3, 0, 3:73])[0, 1] > 0.9


def test_unknown_ages_are_spread_and_coarser_old_ages_form_the_open_group(toys):
    people = counted(1, 2020) * [[1.05], [1]]
    np.testing.assert_allclose(projected(toys, "01207", "ccr")[0], np.add.reduceat(people, range(71), axis=1))


def test_graduation_keeps_the_single_ages_that_were_counted(toys):
    base, people = projected(toys, "01205", "recommended")[0], counted(1, 2020)
    np.testing.assert_allclose(base[:, :15], people[:, :15])
    assert abs(base - people)[:, 15:].max() > 1
    assert [message for *_, message in findings(toys, "yearly_not_projected") if "misspelt" in message]


@pytest.mark.parametrize("area_code", ["01201-1", "01202-1"])
@pytest.mark.parametrize("method", ["ccr", "recommended"])
def test_an_estate_brings_its_people_in_its_year(toys, area_code, method):
    gained = projected(toys, area_code, method, "estate") - projected(toys, area_code, method)
    np.testing.assert_allclose(gained[:3], 0, atol=1e-9)
    # 50 children and 200 adults, half a year older by October. Only infants born since come on top.
    assert gained[3, :, 1:6].sum() == pytest.approx(45, abs=0.1)
    assert gained[3, :, 30:36].sum() == pytest.approx(200)
    assert gained[3, :, 6:30].sum() == pytest.approx(0, abs=1e-9)


def test_arriving_households_take_no_one_from_any_age(toys):
    gained = projected(toys, "01201-1", "recommended", "homes") - projected(toys, "01201-1", "recommended")
    assert gained[1].sum() == pytest.approx(20 * 7 / 3, rel=0.05)
    assert gained.min() > -0.2


@pytest.mark.parametrize("area_code", ["01201-1", "01202-1"])
def test_without_migration_cohorts_only_die(toys, area_code):
    years = projected(toys, area_code, "ccr", "no_migration")
    survival = years[1, :, 1:] / aged(years[0])
    assert survival.max() <= 1
    assert survival[:, :50].min() > 0.995


def test_a_fertility_rate_gives_a_twentieth_of_it_to_each_mother_each_year(toys):
    year = projected(toys, "01202-1", "ccr", "replacement_fertility")[1]
    assert year[:, 0].sum() == pytest.approx(2.07 / 20 * year[1, 20:40].sum())


def test_bands_are_the_sums_of_their_ages(toys):
    query = """
        with sums as (
            select bands.*, sum(cells.population) as people
            from marts.fct_age_band_projection as bands
            left join (
                select *, 5 as step_years, age_from as age from marts.fct_population_projection
                union all by name
                select *, 1 as step_years from marts.fct_yearly_projection
            ) as cells using (series, method, scenario, area_code, reference_date, step_years)
            where coalesce(age between bands.age_from and coalesce(bands.age_to, 999), true)
            group by all
        )
        select count(*), count(distinct (series, method, scenario, area_code, reference_date, band)),
            count_if(abs(people - population) < 1e-8 and population between lower_80 and upper_80)
        from sums
    """
    [(rows,)] = toys.sql("select count(*) from marts.fct_age_band_projection").fetchall()
    assert toys.sql(query).fetchall() == [(rows, rows, rows)]


@pytest.mark.parametrize(
    ("area_code", "method", "band", "horizons"),
    [
        ("01201", "recommended", "1-2", [*range(13)]),
        ("01201", "recommended", "65-74", [*range(13), 15]),
        ("01201", "ccr", "65-74", [*range(13)]),
        ("01201", "parent_ccr", "65-74", [0, 5, 10, 15]),
        ("01207", "recommended", "75-84", [0, 5, 10, 15]),
        ("01206", "recommended", "0-14", [0, 5, 10, 15]),
        ("01206", "recommended", "1-2", []),
    ],
)
def test_a_band_is_given_at_the_dates_that_its_series_can_give(toys, area_code, method, band, horizons):
    query = """
        select horizon_years from marts.fct_age_band_projection
        where area_code = ? and method = ? and band = ? and scenario = 'baseline' order by 1
    """
    assert [years for (years,) in toys.execute(query, [area_code, method, band]).fetchall()] == horizons


def test_a_users_band_replaces_a_shipped_one_and_is_reported_where_too_fine(toys):
    query = (
        "select population from marts.fct_age_band_population "
        "where area_code = '01201-1' and band = '6-11' and year(reference_date) = 2014"
    )
    assert toys.sql(query).fetchall() == [(counted(1, 2014)[:, 7:13].sum(),)]
    assert [series for series, _, message in findings(toys, "band_not_given") if ODD_NAME in message] == ["plain"]


def test_zones_share_out_their_areas(toys):
    query = """
        select zone_name, list(population order by reference_date) from marts.fct_zone_projection
        where zoning = 'schools' and method = 'recommended' and scenario = 'estate' and band = ?
        group by all order by all
    """
    one, two, three = (projected(toys, f"01201-{n}", "recommended", "estate")[..., 18].sum(axis=1) for n in (1, 2, 3))
    assert toys.execute(query, [ODD_NAME]).fetchall() == [
        (ODD_NAME, pytest.approx(one + two / 4)),
        ("west", pytest.approx(0.75 * two + three)),
    ]


def test_people_in_no_zone_are_reported(toys):
    half, whole = counted(2, 2020).sum() / 2, counted(3, 2020).sum()
    reported = findings(toys, "zoning_leaves_out")
    left_out = {area: message for series, area, message in reported if series == "long" and "care" in message}
    assert set(left_out) == {"01201-2", "01201-3", None}
    assert f"{whole:,.0f} people" in left_out["01201-3"]
    assert f"{half + whole:,.0f} people" in left_out[None]
    assert not [message for *_, message in findings(toys, "zoning_leaves_out") if "schools" in message]


def test_a_former_village_is_its_last_known_part_of_the_town(toys):
    query = """
        select distinct population from marts.fct_zone_projection
        where zoning = 'former' and band = 'all' and horizon_years = 0
    """
    assert toys.sql(query).fetchall() == [(pytest.approx(0.75 * counted(1, 2020).sum()),)]


def test_a_backtest_is_the_worksheet_of_its_own_date(toys):
    def miss(number):
        first, second, third = (counted(number, year) for year in (2017, 2018, 2019))
        return abs((second[:, 17] * second[:, 18] / first[:, 17]).sum() - third[:, 18].sum()), third[:, 18].sum()

    query = """
        select weighted_error_pct from marts.fct_age_band_accuracy
        where series = 'short' and method = 'ccr' and level = 'district' and size_class = 'all' and band = ?
            and year(base_date) = 2018 and horizon_years = 1
    """
    off, people = np.sum([miss(number) for number in (1, 2, 3)], axis=0)
    assert toys.execute(query, [ODD_NAME]).fetchall() == [(pytest.approx(100 * off / people),)]
