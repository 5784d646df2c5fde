"""People counted without their sex, split into men and women by the shares of the nearest area that has them."""

import csv
from importlib.resources import files

import pyarrow as pa
import pyarrow.compute as pc

from suikei.inputs.hierarchy import Hierarchy, listed_areas
from suikei.inputs.workspace import Workspace
from suikei.readers.parsing.words import BOTH
from suikei.readers.reading import Finding

_OLDEST = 1000  # where the open group ends


def _national_counts() -> pa.Table:
    """Men and women in thousands by age, from the census of 2020 (Statistics Bureau)."""
    lines = files("suikei.inputs").joinpath("national_sexes.csv").read_text("utf-8").splitlines()
    return pa.Table.from_pylist([{name: int(cell) for name, cell in row.items()} for row in csv.DictReader(lines)])


def _has_both(rows: pa.Table) -> bool:
    chunks = rows["sex"].chunks
    return any(BOTH in pc.unique(getattr(chunk, "dictionary", chunk)).to_pylist() for chunk in chunks)


def _donors(work: Workspace, unsplit: str, relation: str) -> str:
    """For each area and date without sexes, the men and women by age of itself and of each area above it.

    Each of those lends its count that is nearest in time. The nation's shipped figures come last, without a code.
    """
    hierarchy = Hierarchy(listed_areas(work.readings))
    lineage = [
        {"area_code": code, "donor": donor, "distance": distance}
        for (code,) in work.rows(f"select distinct area_code from {unsplit}")
        for distance, donor in enumerate((code, *hierarchy.above(code)))
    ]
    work.connection.register("lineage", pa.Table.from_pylist(lineage))
    work.connection.register("national_sexes", _national_counts())
    return work.store(f"""
        with counted as (
            select
                area_code as donor, series as donor_series, reference_date as donor_date, age_from // 5 * 5 as age_from,
                max(coalesce(age_to, {_OLDEST})) as age_to, sum(population) filter (sex = 'male') as male,
                sum(population) filter (sex = 'female') as female
            from {relation}
            where sex <> '{BOTH}' and basis = 'observed' and age_from is not null
                and area_code in (select donor from lineage)
            group by all having male is not null and female is not null
        ),
        wanted as (select distinct series, area_code, reference_date from {unsplit}),
        nearest as (
            select * from wanted
            inner join lineage using (area_code)
            inner join (select distinct donor, donor_series, donor_date from counted) using (donor)
            qualify row_number() over (
                partition by series, area_code, reference_date, donor
                order by donor_series = 'register_foreign' and series <> donor_series, abs(donor_date - reference_date),
                    donor_series <> series, donor_series, donor_date
            ) = 1
        )
        select * from nearest inner join counted using (donor, donor_series, donor_date)
        union all by name
        select *, {_OLDEST} as distance from wanted cross join national_sexes
    """)


def _report(work: Workspace, split: str) -> None:
    """One warning for each file and series, without an area, so that it shows on every page of the series."""
    lenders: dict[tuple[str, str], dict[str | None, None]] = {}
    for source, series, donor in work.rows(f"select distinct source, series, donor from {split} order by all"):
        lenders.setdefault((work.readings[source].file, series), {})[donor] = None
    for (file, series), donors in lenders.items():
        named = [donor for donor in donors if donor]
        shares = [f"area {', '.join(named[:5])}{' and others' * (len(named) > 5)}"] if named else []
        shares += ["the nation in the census of 2020"] if None in donors else []
        message = (
            f"{file}: the table does not give the sexes, so each age is split by the shares of "
            f"{', or else of '.join(shares)}. Figures by sex, and the children projected from women, are estimates."
        )
        work.findings.append(Finding("warning", "sexes_estimated", series, None, message))


def split_sexes(work: Workspace, relation: str) -> str:
    """The population with men and women in place of both sexes. Where a file gives the sexes, those stand."""
    if not any(_has_both(rows) for _, rows in work.parts["population"]):
        return relation
    sexed = f"(select * from {relation} where sex <> '{BOTH}')"
    unsplit = work.store(f"""
        select row_number() over () as cell, * from {relation} as given
        anti join {sexed} using (series, area_code, reference_date)
        where sex = '{BOTH}'
    """)
    if work.is_empty(unsplit):
        return work.store(sexed, lazily=True)
    split = work.store(f"""
        with shares as (
            select cell, donor, sum(male) / sum(male + female) as male_share
            from {unsplit} as given
            inner join {_donors(work, unsplit, relation)} as lent using (series, area_code, reference_date)
            where given.age_from is null
                or (lent.age_from <= coalesce(given.age_to, {_OLDEST}) and given.age_from <= lent.age_to)
            group by cell, donor, distance
            having sum(male + female) > 0
            qualify distance = min(distance) over (partition by cell)
        )
        select * from {unsplit} inner join shares using (cell)
    """)
    _report(work, split)
    return work.store(
        f"""
        select * from {sexed}
        union all by name
        select * exclude (cell, donor, male_share) replace (
            unnest(['male', 'female']) as sex,
            unnest([population * male_share, population - population * male_share]) as population
        )
        from {split}
        """,
        lazily=True,
    )
