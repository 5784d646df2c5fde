"""The population table: each area, date and sex gets one set of age groups, from 0 to an open group.

One aggregate finds the groups that are not in that state. Only their rows go through the costlier steps.
"""

from suikei.inputs.boundaries import prefer_later_boundaries
from suikei.inputs.merging import DISAGREEMENT_REMEDY, drop_repeats
from suikei.inputs.tables import TABLES
from suikei.inputs.workspace import Workspace
from suikei.readers.reading import Finding

_GROUP = "series, area_code, reference_date, sex"
_COLUMNS = ", ".join([*TABLES["population"].names, "row", "source"])
_SUBJECT = "{series}, area {area_code}, {reference_date}, {sex}"
_BEYOND = 1000  # where the open group ends
_END = f"coalesce(age_to + 1, {_BEYOND})"
_LOWEST_CLOSED_TOP = 99


def _profiles(work: Workspace, relation: str) -> str:
    """One row per area, date and sex.

    Age groups tile 0 to the end exactly when their widths add up to it and every inner boundary is both an end and
    a start, so that the boundaries' hashes cancel out.
    """
    return work.store(f"""
        select
            {_GROUP}, sum(population) as population, min(source::bigint << 32 | row) as origin,
            bool_or(basis = 'projected') as is_projected,
            coalesce(
                sum({_END} - age_from) = {_BEYOND}
                and bit_xor(case when age_from is not null then xor(hash(age_from), hash({_END})) end)
                = xor(hash(0), hash({_BEYOND}))
                and count(*) - count(age_from) <= 1
                and max(age_from) % 5 = 0
                and is_projected = bool_and(basis = 'projected'),
                false
            ) as is_regular
        from {relation}
        group by {_GROUP}
    """)


def _keep_finest(work: Workspace, relation: str) -> str:
    """Drop an age group that another file divides, provided the parts add up to it. Each may be rounded."""
    divided = work.store(f"""
        select
            whole.*, min(part.source) as other_source, min(part.row) as other_row,
            sum(part.population) as parts_total, count(*) as parts
        from {relation} as whole
        inner join {relation} as part using ({_GROUP})
        where part.source <> whole.source and part.age_from >= whole.age_from
            and coalesce(part.age_to + 1, {_BEYOND}) <= coalesce(whole.age_to + 1, {_BEYOND})
            and not exists (
                select 1 from {relation} as finer
                where (finer.series, finer.area_code, finer.reference_date, finer.sex, finer.age_from)
                    = (part.series, part.area_code, part.reference_date, part.sex, part.age_from)
                    and finer.age_to < coalesce(part.age_to, {_BEYOND})
            )
        group by all
        having sum(coalesce(part.age_to + 1, {_BEYOND}) - part.age_from)
            = coalesce(whole.age_to + 1, {_BEYOND}) - whole.age_from
    """)
    work.refuse(
        f"select * from {divided} where abs(population - parts_total) > 0.5 * parts",
        "It disagrees with {other}: the group from age {age_from} has {population} people here, and its parts there "
        f"add up to {{parts_total}}, for {_SUBJECT}",
        DISAGREEMENT_REMEDY,
        per="source, other_source",
    )
    for source, other, series in work.rows(f"select distinct source, other_source, series from {divided} order by all"):
        message = f"{work.readings[source].place}: agrees with {work.readings[other].place}, whose finer ages are used."
        work.findings.append(Finding("info", "finer_ages_used", series, None, message))
    return work.store(f"select * from {relation} anti join {divided} using ({_GROUP}, age_from, source, row)")


def _check_ages(work: Workspace, relation: str) -> None:
    ordered = work.store(f"""
        select
            *, coalesce(lag({_END}) over ages, 0) as expected, lag(age_from) over ages as other_age,
            lag(source, 1, source) over ages as other_source, lag(row, 1, row) over ages as other_row,
            lag(basis) over ages as other_basis, lead(age_from) over ages is null as is_oldest
        from {relation}
        where age_from is not null
        window ages as (partition by {_GROUP} order by age_from, {_END}, source, row)
    """)
    overlap = work.refuse(
        f"select * from {ordered} where age_from < expected",
        f"The age group from {{age_from}} overlaps the one from {{other_age}} at {{other}}, for {_SUBJECT}",
        "Give each age once, without subtotals",
        per="source, other_source",
    )
    work.refuse(
        f"select * from {ordered} where basis <> other_basis",
        f"The row is {{basis}} but {{other}} is {{other_basis}}, for {_SUBJECT}",
        "Give one basis for an area and date",
        per="source, other_source",
    )
    work.refuse(
        f"select * from {relation} anti join {ordered} using ({_GROUP}) where population > 0",
        f"No one has a known age, for {_SUBJECT}",
        "Add the rows by age, or leave the area out",
        per="source",
    )
    if overlap:
        return
    work.refuse(
        f"select *, age_from - 1 as last_missing from {ordered} where age_from > expected",
        f"There is a gap in the ages: {{expected}} to {{last_missing}} are missing, for {_SUBJECT}",
        "Add the missing rows, with 0 where there is no one",
        per="source",
    )
    work.refuse(
        f"select * from {ordered} where is_oldest and age_to < {_LOWEST_CLOSED_TOP}",
        f"The ages stop at {{age_to}} with no open group, for {_SUBJECT}",
        "Add the older ages, or mark the oldest group as open: an empty age_to, or a label like 85+",
        per="source",
    )


def _open_the_top(work: Workspace, relation: str) -> str:
    """End each group with an open group that starts at a multiple of five."""
    topped = work.store(f"""
        select *, max(age_from) over (partition by {_GROUP}) // 5 * 5 as top_age from {relation}
        qualify top_age is not null
    """)
    for source, series in work.rows(f"""
        select distinct source, series from {topped} where age_from >= top_age and age_to is not null order by all
    """):
        message = (
            f"{work.readings[source].place}: the oldest ages are joined into an open group from a multiple of five."
        )
        work.findings.append(Finding("info", "open_group_formed", series, None, message))
    return work.store(f"""
        select {_COLUMNS} from {topped} where age_from is null or age_from < top_age
        union all by name
        select
            {_GROUP}, min(basis) as basis, top_age as age_from, sum(population order by age_from) as population,
            min(row) as row, min(source) as source
        from {topped} where age_from >= top_age group by {_GROUP}, top_age
    """)


def settle_population(work: Workspace, relation: str) -> tuple[str, str]:
    """The settled rows, and a relation with their total for each area, date and sex."""
    profiles = _profiles(work, relation)
    if not work.is_empty(f"{profiles} where not is_regular"):
        irregular = f"(select {_GROUP} from {profiles} where not is_regular)"
        current = prefer_later_boundaries(work, relation, irregular)
        if current != relation:
            return settle_population(work, current)
        rows = work.store(f"select * from {relation} semi join {irregular} using ({_GROUP})")
        known = len(work.problems)
        rows = _keep_finest(work, work.store(f"select * from {drop_repeats(work, TABLES['population'], rows)}"))
        if len(work.problems) == known:
            _check_ages(work, rows)
        rows = _open_the_top(work, rows)
        relation = work.store(
            f"select {_COLUMNS} from {relation} anti join {irregular} using ({_GROUP}) "
            f"union all select {_COLUMNS} from {rows}",
            lazily=True,
        )
        profiles = work.store(
            f"select * from {profiles} where is_regular union all select * from {_profiles(work, rows)}", lazily=True
        )
    lone = f"""
        select
            series, area_code, reference_date, min(sex) as sex, min(origin) >> 32 as source,
            min(origin) & 4294967295 as row
        from {profiles} group by all having count(*) = 1
    """
    work.refuse(
        lone,
        "Only {sex} rows are given for {series}, area {area_code}, {reference_date}",
        "Add the other sex, with 0 where there is no one",
        per="source",
    )
    return relation, profiles
