"""docs/guide/pupils.md, followed on Sakae's files."""

import re
import shutil

import pytest

from support import ROOT, build_warehouse

PAGE = (ROOT / "docs" / "guide" / "pupils.md").read_text(encoding="utf-8")


def blocks(language):
    return re.findall(f"```{language}\n(.*?)```", PAGE, re.DOTALL)


@pytest.fixture(scope="module")
def sakae(reference_data, tmp_path_factory):
    data = tmp_path_factory.mktemp("data")
    for path in (reference_data / "towns" / "yokohama").glob("sakae*.csv"):
        shutil.copyfile(path, data / path.name)
    for name, table in zip(re.findall(r"`data/(\w+\.csv)`", PAGE), blocks("csv"), strict=True):
        (data / name).write_text(table, encoding="utf-8")
    with build_warehouse(tmp_path_factory.mktemp("sakae"), [data], scenarios="new_flats") as connection:
        yield connection


def test_the_query_gives_the_table_on_the_page(sakae):
    [query] = blocks("sql")
    given = {row[:2]: row[2:] for row in sakae.sql(query).fetchall()}
    printed = [line.strip("| ").split(" | ") for line in PAGE.splitlines() if line.startswith("| School")]
    assert len(printed) == 4
    for school, scenario, *pupils in printed:
        assert given[school, scenario] == pytest.approx([int(figure) for figure in pupils], rel=0.02)


def test_the_schools_and_those_left_out_make_up_the_wards_towns(sakae):
    query = "select sum(population) from marts.fct_zone_population where band = 'all' and year(reference_date) = 2016"
    [(zoned,)] = sakae.sql(query).fetchall()
    query = "select message from marts.fct_data_findings where kind = 'zoning_leaves_out' and severity = 'warning'"
    [(message,)] = sakae.sql(query).fetchall()
    # The file prints 122,550 people, of whom 452 are in its two hidden towns.
    left_out = f"leaves out {122_550 - 452 - zoned:,.0f} people"
    assert left_out in message
    assert left_out in PAGE
