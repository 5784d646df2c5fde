"""Checks on how areas refer to one another: parents, code changes, and the areas of scenarios."""

from collections import defaultdict
from graphlib import CycleError, TopologicalSorter

from suikei.inputs.workspace import MOST_EXAMPLES, Workspace
from suikei.readers.japan.census_districts import LAYOUT as SMALL_AREAS
from suikei.readers.parsing import codes
from suikei.readers.parsing.cells import choices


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
        from {relation} group by all having total > 1.005
        """,
        "The shares of {old_code} on {effective_date} add up to {total}, so people would be counted twice",
        "Make them add up to 1 at most. What is not given away stays",
    )


def check_scenario_areas(work: Workspace, relation: str) -> None:
    """A scenario names only areas that some other input knows, or their prefectures and the nation."""
    columns = [("population", "area_code"), ("area_changes", "new_code")]
    columns += [(table, column) for table in ("areas", "area_names") for column in ("area_code", "parent_code")]
    queries = [
        f"select distinct {column} from {work.relations[table]}" for table, column in columns if table in work.relations
    ]
    named = work.rows(f"select area_code, source, row from {relation} where area_code is not null order by source, row")
    if not queries or not named or work.problems:  # the area may be in rows that were refused
        return
    known = {code for (code,) in work.rows(" union ".join(queries)) if code}
    for code in [code for code in known if codes.is_standard(code)]:
        known |= {codes.NATION, codes.prefecture_of(code)}
    for code, source, row in [record for record in named if record[0] not in known][:MOST_EXAMPLES]:
        work.problem(source, row, f"The scenario names the unknown area {code}", choices(code, sorted(known)))
