"""Tables as local governments publish them, against the people that each prints. One table of notes serves all."""

import csv
from collections import Counter

import pytest

from readers.saving import as_csv
from suikei.inputs.collecting import collect
from suikei.inputs.hierarchy import Hierarchy, listed_areas

PUBLISHED_WRONG = "aridagawa/20200430.csv"


@pytest.fixture(scope="module")
def published(reference_data):
    with (reference_data / "published" / "towns.csv").open(encoding="utf-8") as stream:
        return list(csv.DictReader(stream))


@pytest.fixture(scope="module")
def collection(published, reference_data, tmp_path_factory):
    notes = tmp_path_factory.mktemp("towns") / "notes.csv"
    rows = [[row["file"], row["reference_date"], row["area_code"]] for row in published]
    notes.write_bytes(as_csv([["file", "reference_date", "municipality_code"], *rows]))
    return collect([notes, *(reference_data / "towns" / row["file"] for row in published)], lambda message: None)


def people_by_area(readings):
    """Everyone, those of known age, and those aged 20 to 24."""
    people, known, young = Counter(), Counter(), Counter()
    for part in (part for reading in readings for part in reading.parts if part.table == "population"):
        for row in part.rows.select(["area_code", "age_from", "population"]).to_pylist():
            people[row["area_code"]] += row["population"]
            known[row["area_code"]] += row["population"] * (row["age_from"] is not None)
            young[row["area_code"]] += row["population"] * (row["age_from"] in range(20, 25))
    return people, known, young


def test_each_file_gives_the_people_that_it_prints(published, collection):
    hierarchy = Hierarchy(listed_areas(collection.readings))
    for row in (row for row in published if row["file"] != PUBLISHED_WRONG):
        readings = [each for each in collection.readings if each.file.replace("\\", "/").endswith(row["file"])]
        assert {str(reading.as_of) for reading in readings} == {row["reference_date"]}
        people, known, young = people_by_area(readings)
        tops = [code for code in people if people.keys().isdisjoint(hierarchy.above(code))]
        assert all(row["area_code"] in (code, *hierarchy.above(code)) for code in tops), row["file"]
        everyone, of_known_age, aged_20_24 = (sum(counts[code] for code in tops) for counts in (people, known, young))
        # For a file with no row for its whole area, the table of expected figures may have the sum of the ages.
        assert int(row["people"]) in ((everyone,) if len(tops) == 1 else (everyone, of_known_age)), row["file"]
        printed = sum(count for reading in readings for count in reading.printed.values()) or everyone
        parents = {parent for code in people for parent in hierarchy.above(code)}
        smallest = sum(count for code, count in people.items() if code not in parents)
        # Where areas are hidden, it may have those aged 20 to 24 in the others.
        young_in_smallest = sum(count for code, count in young.items() if code not in parents)
        assert int(row["aged_20_24"]) in (aged_20_24, young_in_smallest), row["file"]
        assert 0.995 * printed <= smallest <= printed == everyone, row["file"]
        if smallest < printed:
            hidden = [each.message for reading in readings for each in reading.findings if each.kind == "hidden_areas"]
            assert f"They hold {printed - smallest:,.0f} people" in "".join(hidden), row["file"]


def test_only_the_file_that_was_published_wrong_is_refused(collection):
    (problem,) = collection.problems
    assert problem.file.replace("\\", "/").endswith(PUBLISHED_WRONG)
    assert "the ages add up to 4,043 of 26,237" in problem.cause
