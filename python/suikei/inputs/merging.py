"""One row for each key, out of files that may repeat or rival one another."""

from suikei.inputs.tables import Table
from suikei.inputs.workspace import Workspace
from suikei.readers.reading import Finding

DISAGREEMENT_REMEDY = "Correct one of them, or leave one file out"


def same(columns: tuple[str, ...] | list[str], left: str, right: str) -> str:
    """A join condition under which empty cells match."""
    return " and ".join(f"{left}.{column} is not distinct from {right}.{column}" for column in columns)


def prefer_by_rank(work: Workspace, table: Table, relation: str) -> str:
    """Where publications of different rank cover the same unit, keep the preferred one and say so."""
    if not table.unit or len({work.readings[source].rank for source, _ in work.parts[table.name]}) == 1:
        return relation
    unit = ", ".join(table.unit)
    ranked = work.store(f"""
        select *, rank > min(rank) over unit as gives_way, arg_min(source, (rank, source)) over unit as preferred
        from {relation} inner join origins using (source)
        window unit as (partition by {unit})
    """)
    for source, preferred, rows in work.rows(
        f"select source, preferred, count(*) from {ranked} where gives_way group by all order by all"
    ):
        message = (
            f"{work.readings[source].place}: {rows:,} rows of {table.name} give way to "
            f"{work.readings[preferred].place}, which covers the same and is preferred."
        )
        work.findings.append(Finding("info", "source_preferred", None, None, message))
    return work.store(f"select {', '.join(table.names)}, row, source from {ranked} where not gives_way", lazily=True)


def drop_repeats(work: Workspace, table: Table, relation: str) -> str:
    """Keep the first row of each key, and refuse later ones that say something else."""
    key = ", ".join(table.key)
    if work.is_empty(f"{relation} group by {key} having count(*) > 1"):
        return relation
    values = [column for column in table.columns if column.name not in table.key]
    firsts = ", ".join(f"first({column.name} ignore nulls) over earlier as first_{column.name}" for column in values)
    numbered = work.store(f"""
        select
            *, row_number() over earlier as nth, first(source) over earlier as other_source,
            first(row) over earlier as other_row, {firsts}
        from {relation}
        window earlier as (
            partition by {key} order by source, row rows between unbounded preceding and unbounded following
        )
    """)
    subject = ", ".join(f"{name} {{{name}}}" for name in table.key)
    for column in values:
        name = column.name
        is_figure = column.kind in ("count", "number")
        differs = f"abs({name} - first_{name}) > 1e-9 * abs({name})" if is_figure else f"{name} <> first_{name}"
        if name == "area_name":  # a ward is listed with or without its city
            differs += f" and not ends_with({name}, first_{name}) and not ends_with(first_{name}, {name})"
        work.refuse(
            f"select * from {numbered} where {differs}",
            f"It disagrees with {{other}}: {name} is {{{name}}} here and {{first_{name}}} there, for {subject}",
            DISAGREEMENT_REMEDY,
            per="source, other_source",
        )
    for source, other, rows, row in work.rows(
        f"select source, other_source, count(*), min(row) from {numbered} where nth > 1 group by all order by all"
    ):
        earlier = "earlier rows" if source == other else work.readings[other].place
        message = (
            f"{work.readings[source].place}: {rows:,} figures of {table.name}, from row {row} on, repeat {earlier} "
            "and count once."
        )
        work.findings.append(Finding("warning" if source == other else "info", "repeated_rows", None, None, message))
    columns = ", ".join(name if name in table.key else f"first_{name} as {name}" for name in table.names)
    return work.store(f"select {columns}, row, source from {numbered} where nth = 1", lazily=True)


def latest_names(work: Workspace, relation: str) -> str:
    """What the files say of each area, the latest file first."""
    latest = ", ".join(
        f"arg_max({column}, (as_of, -source, -row)) as {column}" for column in ("area_name", "level", "parent_code")
    )
    return work.store(f"""
        select area_code, {latest}, min(source) as source, arg_min(row, (source, row)) as row
        from {relation} inner join origins using (source)
        group by area_code
    """)
