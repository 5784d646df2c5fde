"""One known population, written in random layouts, is read back to the person."""

import pytest

from readers.town_halls import CITY, DATE, Read, expected, random_file


def check(folder, seed):
    town, style, content = random_file(seed)
    read = Read(folder, content)
    assert read.smallest() == expected(*town.leaves())
    assert {str(date) for date in read.people("reference_date")} == {DATE}
    assert read.warnings == ({"hidden_areas"} if any(leaf.is_hidden for leaf in town.leaves()) else set())
    assert {row["age_to"] - row["age_from"] for row in read.rows if row["age_to"]} == {4 * (style.steps == "five")}
    if style.whole:
        assert read.people("area_code")[CITY] == town.people.sum()
    for district in town.parts if style.groups else ():
        for part in (part for part in district.parts if not part.is_hidden):
            assert read.parents[f"{CITY}-{part.name}"] == f"{CITY}-{district.name}"


@pytest.mark.parametrize("seed", range(80))
def test_the_same_people_come_back(tmp_path, seed):
    check(tmp_path, seed)
