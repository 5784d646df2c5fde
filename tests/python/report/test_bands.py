"""Age bands and zones on the page and in the workbook."""

import openpyxl
import pytest

from suikei import api

CITY = "92201"
ZONE, BAND, ZONING = '=1+1<img src=x onerror="alert(1)">', "</script>{from}$&", "__proto__"


@pytest.fixture(scope="module")
def warehouse(edited_demo):
    """The demo's register, with names that would do harm as markup or as formulas."""
    zones = ("fct_zone_projection", "fct_zone_population")
    bands = (*zones, "fct_age_band_projection", "fct_age_band_population", "fct_age_band_accuracy")
    return edited_demo(
        *((f"update marts.{mart} set zone_name = ? where zone_code = 'north'", [ZONE]) for mart in zones),
        *((f"update marts.{mart} set zoning = ? where zoning = 'schools'", [ZONING]) for mart in zones),
        *((f"update marts.{mart} set band = ? where band = '15-17'", [BAND]) for mart in bands),
        *(f"delete from marts.fct_{mart}" for mart in ("projection_comparison", "projected_deaths", "survival_ratios")),
        *(
            f"delete from marts.fct_{mart} where area_code != '{CITY}'"
            for mart in ("population_projection", "yearly_projection")
        ),
    )


def north(demo, scenario="baseline"):
    """The zone's people aged 15-17 by year: counted before 2020, and from then on projected."""
    line = "series = 'simulated_register' and zone_code = 'north' and band = '15-17'"
    query = f"""
        select year(reference_date), population from marts.fct_zone_population where {line}
        union select year(reference_date), population from marts.fct_zone_projection
        where {line} and is_headline and scenario = ? and horizon_years > 0
    """
    return dict(demo.execute(query, [scenario]).fetchall())


def row_of(page, caption, name):
    table = page.locator("#bands table", has=page.locator("caption", has_text=caption))
    row = table.locator("tr", has=page.get_by_role("rowheader", name=name, exact=True))
    return [int(text.replace(",", "")) for text in row.locator("td").all_inner_texts()]


def test_the_page_gives_a_zones_bands_by_year_under_any_scenario(open_report, warehouse, demo):
    page = open_report(warehouse, "--area", CITY, "--lang", "en")
    label = f"{BAND} (15–17)"
    page.select_option("#bands select[name=band]", label=label)
    assert row_of(page, ZONING, ZONE) == [round(north(demo)[year]) for year in range(2018, 2027)]

    places = page.locator("#bands select[name=place] option").all_inner_texts()
    page.select_option("#bands select[name=place]", index=next(at for at, text in enumerate(places) if ZONE in text))
    page.select_option("#bands select[name=scenario]", label="New housing (simulated)")
    assert row_of(page, ZONE, label) == [round(north(demo, "new_housing")[year]) for year in range(2018, 2027)]
    assert page.locator("#bands .chart svg").count() == 1
    assert "Error in backtests" in page.inner_text("#bands")


def test_the_workbook_runs_from_counts_into_the_projection(warehouse, demo, tmp_path):
    (path,) = api.export(warehouse, tmp_path, areas=CITY)
    book = openpyxl.load_workbook(path, read_only=True)
    headings, *rows = book["zones simulated_register"].iter_rows()
    row = next(row for row in rows if (row[2].value, row[5].value) == (ZONE, BAND))
    assert row[2].data_type == "s"
    assert [cell.value for cell in row[3:7]] == ["recommended", "baseline", BAND, "population"]
    years = {int(name.value[:4]): cell.value for name, cell in zip(headings, row, strict=False) if name.value[0] == "2"}
    assert {year: people for year, people in years.items() if people is not None} == pytest.approx(north(demo))

    [infants] = [row[7:] for row in book["yearly simulated_register"].values if row[3:7] == ("ccr", False, "male", "0")]
    query = """
        select list(population order by reference_date) from marts.fct_yearly_projection
        where area_code = ? and method = 'ccr' and scenario = 'baseline' and sex = 'male' and age = 0
    """
    assert list(infants) == pytest.approx(demo.execute(query, [CITY]).fetchall()[0][0])
    assert "backtests of bands" in book.sheetnames
