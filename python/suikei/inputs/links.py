"""Checks on how areas refer to one another: parents, code changes, scenarios, zones and demand."""

from collections import defaultdict
from graphlib import CycleError, TopologicalSorter

from suikei.inputs.hierarchy import Hierarchy, listed_areas
from suikei.inputs.tables import HOUSEHOLDS
from suikei.inputs.workspace import MOST_EXAMPLES, Workspace
from suikei.readers.japan.census_districts import LAYOUT as SMALL_AREAS
from suikei.readers.parsing import codes
from suikei.readers.parsing.cells import choices
from suikei.readers.reading import Finding

_MOST_SHARED = 1.005  # shares are rounded


def _refuse_cycle(work: Workspace, query: str, what: str, remedy: str) -> None:
    """Report a cycle among the links that the query gives as (from, to, source, row)."""
    graph: dict[str, list[str]] = defaultdict(list)
    origins = {}
    for start, end, source, row in work.rows(query):
        graph[start].append(end)
        origins[start, end] = source, row
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        cycle = error.args[1][::-1]
        source, row = origins[cycle[0], cycle[1]]
        work.problem(source, row, f"The {what} form a cycle: {' > '.join(cycle[:20])}", remedy)


def check_parents(work: Workspace) -> None:
    """No area is its own ancestor. Only areas that have children can be in a cycle."""
    links = [
        f"select area_code, parent_code, source, row from {work.relations[table]}"
        for table in ("areas", "area_names")
        if table in work.relations
    ]
    if len(links) == 2:
        links[1] += f" anti join {work.relations['areas']} using (area_code)"
    if links:
        query = f"""
            with links as ({" union all ".join(links)})
            select * from links where parent_code is not null and area_code in (select parent_code from links)
            order by all
        """
        _refuse_cycle(work, query, "parents", "Correct parent_code, leaving it empty for the top area")


def drop_reversed_merges(work: Workspace, relation: str) -> str:
    """Districts that two censuses suppress in one another by turns are merged as the later one has it."""
    derived = [source for source, reading in enumerate(work.readings) if reading.layout == SMALL_AREAS.name]
    if not derived:
        return relation
    return work.store(f"""
        select * from {relation} as earlier
        where source not in ({", ".join(map(str, derived))}) or not exists (
            select 1 from {relation} as later
            where (later.old_code, later.new_code) = (earlier.new_code, earlier.old_code)
                and later.effective_date > earlier.effective_date
        )
    """)


def check_changes(work: Workspace, relation: str) -> None:
    """Codes do not go round, and an area that is split is shared out once. It may keep a share under its own code."""
    query = f"select old_code, new_code, source, row from {relation} where old_code <> new_code order by all"
    _refuse_cycle(work, query, "code changes", "Delete the change that leads back to an earlier code")
    work.refuse(
        f"""
        select old_code, effective_date, sum(share) as total, min(source) as source, arg_min(row, (source, row)) as row
        from {relation} group by all having total > {_MOST_SHARED}
        """,
        "The shares of {old_code} on {effective_date} add up to {total}, so people would be counted twice",
        "Make them add up to 1 at most. What is not given away stays",
    )


def _unknown_areas(work: Workspace, relation: str, *more: tuple[str, str]) -> list[tuple[str, int, int, str]]:
    """The first areas of a table that no other input knows, each with its source, its row and the nearest codes."""
    columns = [("population", "area_code"), ("area_changes", "new_code"), *more]
    columns += [(table, column) for table in ("areas", "area_names") for column in ("area_code", "parent_code")]
    queries = [
        f"select distinct {column} from {work.relations[table]}" for table, column in columns if table in work.relations
    ]
    named = work.rows(f"select area_code, source, row from {relation} where area_code is not null order by source, row")
    if not queries or not named or work.problems:  # the area may be in rows that were refused
        return []
    known = {code for (code,) in work.rows(" union ".join(queries)) if code}
    for code in [code for code in known if codes.is_standard(code)]:
        known |= {codes.NATION, codes.prefecture_of(code)}
    unknown = [record for record in named if record[0] not in known][:MOST_EXAMPLES]
    return [(code, source, row, choices(code, sorted(known))) for code, source, row in unknown]


def check_scenario_areas(work: Workspace, relation: str) -> None:
    """A scenario names only areas that some other input knows, or their prefectures and the nation."""
    for code, source, row, remedy in _unknown_areas(work, relation):
        work.problem(source, row, f"The scenario names the unknown area {code}", remedy)


def check_zones(work: Workspace, relation: str) -> None:
    """A zoning names known areas, and gives no one to two zones: neither by shares nor through an area above."""
    for code, source, row, remedy in _unknown_areas(work, relation, ("area_changes", "old_code")):
        work.problem(source, row, f"The zone names the unknown area {code}", remedy)
    shares = work.rows(f"""
        select zoning, area_code, sum(coalesce(share, 1)), max((source, row)) as place
        from {relation} group by all order by place
    """)
    totals = {(zoning, code): total for zoning, code, total, _ in shares}
    hierarchy = Hierarchy(listed_areas(work.readings))
    excesses = []
    for zoning, code, _, (source, row) in shares:
        counted = [area for area in (code, *hierarchy.above(code)) if (zoning, area) in totals]
        if (total := sum(totals[zoning, area] for area in counted)) > _MOST_SHARED:
            above = "".join(f", with those of {area} above it," for area in counted[1:])
            excesses.append((source, row, f"The shares of {code}{above} add up to {total:.12g} in '{zoning}'"))
    for source, row, cause in excesses[:MOST_EXAMPLES]:
        remedy = "Make them add up to 1 at most. An empty share is 1"
        work.problem(source, row, f"{cause}, so people would be counted twice", remedy)


def check_demand(work: Workspace) -> None:
    """Each measure that is counted has rates. Rates for an unknown area would serve no one, which may be a slip."""
    rates, counts = (work.relations.get(table) for table in ("demand_rates", "demand_counts"))
    for code, source, row, _ in _unknown_areas(work, rates, ("area_changes", "old_code")) if rates else ():
        message = f"{work.place(source, row)}: no other input knows the area {code}, so its rates are not used."
        work.findings.append(Finding("warning", "rates_for_unknown_area", None, None, message))
    if counts and not work.problems:  # the rates may be in rows that were refused
        with_rates = f"and measure not in (select measure from {rates})" if rates else ""
        work.refuse(
            f"select * from {counts} where measure <> '{HOUSEHOLDS}' {with_rates}",
            "The measure '{measure}' has a count but no rates",
            f"Add its rows to demand_rates, or correct its name. Only {HOUSEHOLDS} comes with rates",
            per="measure",
        )
