"""`recommended` beside the official projection and the plain methods. docs/accuracy.md quotes these figures."""

from pytest import approx

from support import build_warehouse

FIRST_RELEASE = [1.25, 1.75, 3.27, 4.08]
MEASURES = """
    median(abs(error_pct)) as total_median, avg(abs(error_pct)) as total_mean,
    median(age_sex_error_pct) as age_sex_median, avg(age_sex_error_pct) as age_sex_mean
"""


def errors_in_2020(warehouse, reference_data):
    """The four measures of `recommended` from the 2015 census and of IPSS, over the municipalities that both have."""
    query = f"""
        with counts as (
            select *, sum(population) over (partition by area_code, sex) as with_unknown_ages
            from read_csv($census, types = {{'area_code': 'varchar'}})
        ),
        observed as (
            select area_code, sex, least(age_from, 90) as age_from,
                population * with_unknown_ages / sum(population) over (partition by area_code, sex) as observed
            from counts where age_from is not null
        ),
        official as (
            select 'ipss' as method, * from read_csv($ipss, types = {{'area_code': 'varchar'}})
        ),
        projected as (
            select method, area_code, sex, age_from, population from official where year(reference_date) = 2020
            union all
            select method, area_code, sex, age_from, population from marts.fct_population_projection
            where series = 'census' and method = 'recommended' and scenario = 'baseline' and year(reference_date) = 2020
        ),
        errors as (
            select method, 100 * (sum(population) / sum(observed) - 1) as error_pct,
                100 * sum(abs(population - observed)) / sum(observed) as age_sex_error_pct
            from projected
            join (select area_code, sex, age_from, sum(observed) as observed from observed group by all)
                using (area_code, sex, age_from)
            where area_code in (select area_code from official)
                and area_code in (select area_code from marts.dim_areas where level = 'municipality')
            group by method, area_code
        )
        select method, count(*) as areas, {MEASURES} from errors group by all
    """
    files = {"census": "census2020/census_municipalities_2020.csv.gz", "ipss": "ipss2018/ipss2018_regional.csv.gz"}
    errors = warehouse.execute(query, {name: str(reference_data / path) for name, path in files.items()}).df()
    assert errors.pop("areas").tolist() == [1681, 1681]
    return errors.set_index("method")


def backtest_errors(warehouse, condition, origins):
    """The four measures of each method at five years, averaged over so many origins."""
    errors = warehouse.sql(f"""
        select method, base_date, {MEASURES} from marts.fct_projection_errors
        where horizon_years = 5 and {condition} group by all
    """).df()
    assert errors["base_date"].nunique() == origins
    return errors.drop(columns="base_date").groupby("method").mean()


REGISTER = "series = 'register' and level = 'municipality' and not is_disrupted"
YOKOHAMA = """
    level = 'district' and year(base_date) between 2008 and 2011 and base_population >= 100
    and observed_population / base_population between 1 / 4 and 4
"""


def test_with_the_later_register_it_is_about_a_fifth_below_ipss(census_2015, reference_data):
    errors = errors_in_2020(census_2015, reference_data)
    assert errors.loc["ipss"].tolist() == approx([1.18, 1.73, 3.68, 4.59], abs=0.005)
    # The aim for totals is 0.8, which is missed by half a point.
    assert (errors.loc["recommended"] <= errors.loc["ipss"] * [0.81, 0.81, 0.85, 0.85]).all(), errors


def test_from_the_censuses_alone_it_is_no_worse_than_the_first_release(reference_data, tmp_path):
    paths = [reference_data / "census", reference_data / "geography"]
    settings = {"methods": "recommended", "scenarios": "baseline", "steps": 1, "backtests": False}
    with build_warehouse(tmp_path, paths, "+fct_population_projection +dim_areas", **settings) as built:
        errors = errors_in_2020(built, reference_data)
    assert (errors.loc["recommended"].round(2) <= FIRST_RELEASE).all(), errors


def test_it_beats_change_ratios_on_the_register(long_register):
    errors = backtest_errors(long_register, REGISTER, origins=5)
    # The aim is 0.9 on all four, which the median of totals misses by a point.
    assert (errors.loc["recommended"] <= errors.loc["ccr"] * [0.92, 0.9, 0.9, 0.9]).all(), errors


def test_the_nations_small_children_are_within_five_per_cent_on_average(long_register):
    [(origins, error)] = long_register.sql("""
        select count(*), avg(abs(projected_people[1] / observed_people[1] - 1))
        from work.intermediate.int_backtest_errors
        where series = 'register' and level = 'nation' and method = 'recommended' and horizon_years = 5
    """).fetchall()
    assert origins == 5
    assert error < 0.05


def test_it_beats_both_plain_methods_in_yokohamas_towns(yokohama):
    errors = backtest_errors(yokohama, YOKOHAMA, origins=4)
    better = errors.loc[["ccr", "parent_ccr"]].min()
    assert (errors.loc["recommended"] <= better * [0.9, 0.95, 0.87, 0.9]).all(), errors
