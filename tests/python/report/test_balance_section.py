"""Natural and social change, on the page and in the workbook."""

import re

import pandas as pd
from pytest import approx

OF_CITY = "area_code = '92201' and series = 'simulated_census' and is_headline and scenario = 'baseline'"


def test_the_page_shows_the_balance_a_year(open_report, demo_path, demo):
    page = open_report(demo_path, "--area", "92201")
    expected = demo.sql(f"""
        select births / 5, deaths / 5, natural_change / 5, net_migration / 5, (population_end - population_start) / 5
        from marts.fct_population_balance where {OF_CITY} order by period_start
    """).fetchall()
    rows = page.locator("#balance tbody tr").evaluate_all("rows => rows.map(r => [...r.cells].map(c => c.textContent))")
    assert [row[1] for row in rows] == ["実績"] * 5 + ["推計"] * 9
    for row, figures in zip(rows, expected, strict=True):
        assert [float(re.sub("[,+]", "", cell).replace("−", "-")) for cell in row[2:]] == approx(figures, abs=0.5001)


def test_the_peak_of_deaths_is_said_in_words(open_report, demo_path, demo):
    [(first, last, deaths)] = demo.sql("""
        select year(period_start), year(period_end), deaths_per_year from marts.fct_death_trends
        where area_code = '92201' and series = 'simulated_census' and method = 'split_100' and is_peak
    """).fetchall()
    page = open_report(demo_path, "--area", "92201")
    assert re.search(f"{first}.{last}年で、年平均{deaths:,.0f}人", page.locator("#deaths").text_content())
    assert "期間は10月1日で" in page.locator("#balance").text_content()


def test_a_warning_stands_beside_the_balance_and_the_deaths(open_report, edited_demo):
    warned = "update marts.{} set warning = 'implausible_growth' where area_code = '92201' and basis = 'projected'"
    page = open_report(
        edited_demo(*map(warned.format, ("fct_population_balance", "fct_death_trends"))), "--area", "92201"
    )
    assert page.locator("#balance .warning").count() == page.locator("#deaths .warning").count() == 1


def test_the_sheet_has_the_periods_across(command, demo_path, demo, tmp_path):
    status, printed = command("export", demo_path, "--format", "xlsx", "--area", "92319", "--out", tmp_path)
    assert status == 0, printed
    sheet = pd.read_excel(tmp_path / "suikei.xlsx", "balance simulated_census", engine="calamine").set_index("figure")
    mart = demo.sql(f"from marts.fct_population_balance where {OF_CITY.replace('92201', '92319')}").df()
    row = mart[mart["period_start"].dt.year == 2020].iloc[0]
    assert sheet["2020-2025 projected"].tolist() == approx(row[sheet.index].tolist())
    assert "2015-2020 observed" in sheet
