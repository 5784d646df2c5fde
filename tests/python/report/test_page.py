"""The report in headless Chromium, against the marts."""

import json
import re

import pytest

from support import build_warehouse, population_rows, write_tables

CITY = "92201"
OF_CITY = f"area_code = '{CITY}' and series = 'simulated_census'"
BASELINE = f"{OF_CITY} and method = 'recommended' and scenario = 'baseline'"
SECTIONS = ["population", "bands", "balance", "demand", "pyramid", "ratios", "elderly", "deaths", "mortality"]
SECTIONS += ["targets", "accuracy"]
BROKEN_TEXT = re.compile(r"undefined|NaN|Infinity|\bnull\b|\bfalse\b|\[object|\{\w+\}")


def cells(page, selector, nth=0):
    rows = page.locator(f"{selector} table").nth(nth).locator("tbody tr")
    return rows.evaluate_all("rows => rows.map(row => [...row.cells].map(cell => cell.textContent))")


def assert_shows(rows, first_column, expected):
    """Each figure from `first_column` on is the mart's, to half a unit of the last digit shown."""
    assert len(rows) == len(expected) > 0
    for row, values in zip(rows, expected, strict=True):
        shown = re.findall(r"−?\d+(?:\.\d+)?", " ".join(row[first_column:]).replace(",", ""))
        for text, value in zip(shown, values, strict=True):
            half_unit = 0.5001 * 10 ** -len(text.partition(".")[2])
            assert float(text.replace("−", "-")) == pytest.approx(value, abs=half_unit), row


def sections(page):
    return page.locator("section").evaluate_all("all => all.map(section => section.id)")[1:-1]


def go_to(page, **address):
    page.evaluate(
        """address => new Promise(done => {
            addEventListener("hashchange", done, { once: true });
            location.hash = new URLSearchParams({ ...address, visit: Math.random() });
        })""",
        address,
    )


def assert_sound(page):
    # The build's own messages may speak of nulls.
    messages = "".join(page.locator("#findings .aside").all_text_contents())
    assert BROKEN_TEXT.findall(page.locator("main").text_content().replace(messages, "")) == []
    assert "NaN" not in page.locator("main").inner_html()


def test_picking_an_area_shows_its_figures_from_the_marts(open_report, demo_path, demo):
    page = open_report(demo_path, "--lang", "en")
    assert "模擬国" in page.locator("h1").text_content()
    [(name,)] = demo.sql(f"select area_name from marts.dim_areas where area_code = '{CITY}'").fetchall()
    page.fill("#search", name[:3])
    page.get_by_role("option", name=name).first.click()
    page.get_by_role("heading", name=name, level=1).wait_for()
    assert sections(page) == [*SECTIONS, "children"]

    def mart(query):
        return demo.sql(query).fetchall()

    [(people, change, low, high)] = mart(f"""
        select population, change_pct, lower_80, upper_80 from marts.fct_projection_summary
        where {BASELINE} and horizon_years = 30""")
    answer = page.locator(".answer").text_content()
    for words in (f"fall by {-change:.1f}%", f"to {people:,.0f} in 2050", f"{low:,.0f} to {high:,.0f}"):
        assert words in answer
    assert "simulated" in page.locator(".notice").first.text_content()

    projected = [row for row in cells(page, "#population") if row[1] == "projected"]
    expected = mart(f"""
        select population, lower_80, upper_80, population_0_14, population_15_64, population_65_plus, share_65_plus_pct
        from marts.fct_projection_summary where {BASELINE} and horizon_years > 0 order by reference_date""")
    assert_shows(projected, 2, expected)

    expected = mart(f"""
        select sum(population) from marts.fct_population where {OF_CITY} group by reference_date
        order by reference_date""")
    assert_shows([row[:2] for row in cells(page, "#population", 1)], 1, expected)

    expected = mart(f"""
        select list(population order by method != 'recommended', scenario != 'baseline', method, scenario)
        from marts.fct_projection_summary where {OF_CITY} and (is_headline or scenario = 'baseline')
        group by reference_date order by reference_date""")
    assert_shows(cells(page, "#population", 2), 1, [row for (row,) in expected])

    expected = mart(f"""
        select official_population, population, gap_pct from marts.fct_projection_comparison
        where {BASELINE} and age_group = 'total' order by reference_date""")
    assert_shows(cells(page, "#population", 3), 1, expected)

    expected = mart(f"""
        select list(ratio order by sex desc, area_code desc) from marts.fct_change_ratios
        where area_code in ('{CITY}', '92000') and series = 'simulated_census' and method = 'recommended'
            and age_at_end > 0
        group by age_at_end order by age_at_end""")
    assert_shows(cells(page, "#ratios"), 1, [row for (row,) in expected])

    expected = mart(f"""
        select national_entry_pct, national_deaths_pct, regional_entry_pct, death_structure_pct, death_survival_pct,
            migration_pct, change_pct, change_persons
        from marts.fct_elderly_change where {OF_CITY} and is_on_chain order by period_start""")
    assert_shows(cells(page, "#elderly"), 1, expected)

    deaths = f"from marts.fct_death_trends where {OF_CITY} and method = 'split_100'"
    expected = mart(f"select deaths, deaths_per_year, crude_rate {deaths} order by period_start")
    assert_shows(cells(page, "#deaths"), 2, expected)
    [(peak,)] = mart(f"select deaths_per_year {deaths} and is_peak")
    assert f"Peak{peak:,.0f}" in page.locator("#deaths .chart").text_content()

    expected = mart(f"""
        select population, deaths, 100 * raw_rate, 100 * estimated_rate, 100 * lower_95, 100 * upper_95
        from marts.fct_cohort_mortality where area_code = '{CITY}' and method = 'recommended'
        order by sex desc, age_from""")
    assert_shows(cells(page, "#mortality"), 1, expected)

    expected = mart(f"""
        select extra_households_per_year, extra_persons_per_year, goal_value, baseline_value
        from marts.fct_stabilisation_targets where {OF_CITY} order by goal != 'population', goal""")
    assert_shows(cells(page, "#targets"), 1, expected)

    expected = mart("""
        select distinct on (horizon_years) horizon_years, year(base_date), areas, medape_pct, bias_pct, coverage_pct
        from marts.fct_projection_accuracy
        where series = 'simulated_census' and method = 'recommended' and level = 'municipality'
            and size_class = '100,000 to 999,999'
        order by horizon_years, base_date desc""")
    assert_shows(cells(page, "#accuracy"), 0, expected)


def test_the_pyramid_steps_through_the_years(open_report, demo_path, demo):
    page = open_report(demo_path, "--area", CITY)

    def assert_year(year, source):
        assert page.locator("#pyramid h3").text_content().startswith(f"{year}年10月1日")
        rows = demo.sql(f"""
            select list(population order by sex desc) from {source} and year(reference_date) = {year}
            group by age_from order by age_from""").fetchall()
        assert_shows(cells(page, "#pyramid"), 1, [row for (row,) in rows])
        bars = page.locator("#pyramid [aria-label=rect] rect")
        widths = bars.evaluate_all("bars => bars.map(bar => bar.width.baseVal.value)")
        people = [row[side] for side in (0, 1) for (row,) in rows]
        assert [width * max(people) / max(widths) for width in widths] == pytest.approx(people, abs=1.5)

    projection = f"marts.fct_population_projection where {BASELINE}"
    assert_year(2050, projection)
    page.click("#pyramid-later")
    assert_year(2055, projection)
    page.focus("#pyramid-year")
    page.keyboard.press("Home")
    assert_year(1995, f"marts.fct_population where {OF_CITY}")
    assert page.is_disabled("#pyramid-earlier")


def test_child_areas_sort_and_open(open_report, demo_path, demo):
    page = open_report(demo_path, "--area", "92000")
    expected = demo.sql("""
        select area_name, population_base, population_in_30y from marts.wide_municipalities
        where prefecture_code = '92000' order by population_base""").fetchall()
    heading = page.locator("#children thead button").nth(1)
    heading.click()
    assert_shows([row[:3] for row in cells(page, "#children")], 1, [row[1:] for row in expected])
    heading.click()
    assert [row[0] for row in cells(page, "#children")] == [row[0] for row in reversed(expected)]
    page.locator("#children tbody a").last.click()
    page.get_by_role("heading", name=expected[0][0], level=1).wait_for()


def test_the_picker_takes_full_width_codes_and_the_keyboard(open_report, demo_path):
    page = open_report(demo_path)
    page.fill("#search", "nowhere")
    assert page.locator("#matches [role=option]").count() == 0
    page.fill("#search", "２０２０３")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    page.get_by_role("heading", name="武石", level=1).wait_for()
    assert page.locator("#tile-base").text_content() == "3,304人"
    assert "模擬" not in page.locator(".notice").text_content()
    assert "死亡数の見通し：生命表" in page.locator("#missing").text_content()


@pytest.mark.parametrize("lang", ["ja", "en"])
def test_every_kind_of_area_fits_a_phone(open_report, demo_path, lang):
    page = open_report(demo_path, "--lang", lang)
    page.check("#all-tables")
    page.set_viewport_size({"width": 360, "height": 640})
    for area in ("00000", "91000", "91100", "91101", "92319", "92201-12", "20203"):
        go_to(page, area=area)
        assert_sound(page)
        assert page.evaluate("document.documentElement.scrollWidth") == 360
    go_to(page, area=CITY, series="simulated_official")
    assert_sound(page)
    assert "targets" not in sections(page)


def test_it_prints_on_a4(open_report, demo_path):
    pdf = open_report(demo_path, "--area", CITY).pdf(prefer_css_page_size=True)
    sheets = re.findall(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", pdf)
    assert {(round(float(width)), round(float(height))) for width, height in sheets} == {(595, 842)}
    assert 3 <= len(sheets) < len(SECTIONS)


def test_names_stay_text(open_report, hostile_path, hostile_names, hostile_series):
    page = open_report(hostile_path, "--area", "92000")
    assert set(hostile_names.values()) <= {row[0] for row in cells(page, "#children")}
    page.focus("#search")
    for code, name in hostile_names.items():
        go_to(page, area=code)
        assert page.locator("h1").text_content() == f"{name}の将来人口"
        assert hostile_series in page.locator("#answer").text_content()
        assert page.locator("img, b, main script").count() == 0


def test_maps_colour_each_area_by_its_figures(open_report, demo_path, demo, tmp_path):
    towns = demo.sql("""
        select area_code, area_name, 100 * change_in_30y / population_base, spot
        from marts.wide_municipalities left join marts.fct_mortality_priors using (area_code)
        where prefecture_code = '92000'""").fetchall()
    features = [
        {
            "type": "Feature",
            "properties": {"code": code},
            "geometry": {"type": "Polygon", "coordinates": [[[x, 0], [x + 1, 0], [x + 1, 3], [x, 3], [x, 0]]]},
        }
        for x, (code, *_) in enumerate(towns)
    ]
    (tmp_path / "towns.json").write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    page = open_report(demo_path, "--area", "92000", "--lang", "en", "--boundaries", tmp_path / "towns.json")
    assert page.locator("#maps figure").count() == 3

    def legend_entries(nth):
        """Each area's tooltip, with the entry of the legend that has its colour."""
        return dict(
            page.locator("#maps figure")
            .nth(nth)
            .evaluate("""figure => {
                const keys = [...figure.querySelectorAll(".legend i")];
                const entry = (path) => keys.find((key) => key.style.color === getComputedStyle(path).fill);
                return [...figure.querySelectorAll("a path")]
                    .map((path) => [path.parentNode.textContent, entry(path).parentNode.textContent]);
            }""")
        )

    changes, spots = legend_entries(0), legend_entries(2)
    for _, name, change, spot in towns:
        tens = int((round(-change, 1) - 0.01) // 10) * 10
        assert changes[f"{name}: −{-change:.1f}%"] == f"Down {tens}–{tens + 10}%"
        assert (spots.get(f"{name}: Hot spot") == "Hot spot") == (spot == "hot")
    assert "Hot spot" in spots.values()


def test_one_district_alone_by_ccr(open_report, tmp_path):
    rows = [population_rows("own", "east", f"{year}-01-01", [people] * 18) for year, people in ((2015, 10), (2020, 9))]
    inputs = write_tables(tmp_path / "inputs", population=rows[0], later=rows[1])
    build_warehouse(tmp_path / "built", [inputs], methods="ccr").close()
    page = open_report(tmp_path / "built" / "suikei.duckdb", "--lang", "en")
    assert page.locator("#tile-base").text_content() == str(2 * 18 * 9)
    assert_sound(page)
    missing = page.locator("#missing li").all_text_contents()
    assert len(missing) + len(sections(page)) == len(SECTIONS) + 1
    assert "Deaths: needs life tables (mortality) or survival ratios (survival_ratios)." in missing
    assert "--boundaries" in missing[-1]
    assert str(inputs) not in page.content()


def test_a_warehouse_without_people_says_what_to_do(open_report, edited_demo):
    page = open_report(edited_demo("delete from marts.fct_population; delete from marts.fct_cohort_mortality"))
    assert "suikei build" in page.locator(".answer").text_content()
    assert_sound(page)


def test_a_prefecture_with_real_outlines(open_report, official_path, official, reference_data, tmp_path):
    boundaries = reference_data / "boundaries" / "municipalities.topojson"
    page = open_report(official_path, "--area", "01000", "--boundaries", boundaries)
    assert (tmp_path / "report.html").stat().st_size < 10_000_000
    assert len(cells(page, "#children")) == 179
    assert page.locator("#maps figure").first.locator("a path").count() == 179
    go_to(page, area="01100", series="ipss2018")
    [(people,)] = official.sql("""
        select sum(population) from marts.fct_population
        where series = 'ipss2018' and area_code = '01100' and year(reference_date) = 2045""").fetchall()
    assert page.locator("#tile-population").text_content() == f"{people:,.0f}人"
    assert_sound(page)


def test_one_towns_districts_open_on_that_town(open_report, takamatsu_path):
    page = open_report(takamatsu_path)
    assert page.locator("h1").text_content() == "高松市の将来人口"
    assert len(cells(page, "#children")) == 235
    # The prefecture is only the sum of this city, so there is nothing to compare with.
    assert "香川県" not in page.locator("#ratios").text_content()
    go_to(page, area="37201-サンポート")
    assert "0人です" in page.locator(".answer").text_content()
    assert_sound(page)
