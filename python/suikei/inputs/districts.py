"""Districts that appear, vanish or jump between dates: often a boundary that moved, which a projection would extend."""

from suikei.inputs.workspace import Workspace
from suikei.readers.reading import Finding

_MOST_LISTED = 500
# A jump is a change of at least this many people, by a factor that widens with the years between the dates.
_JUMP_PEOPLE = 50
_JUMP_FACTOR = "1.4 + 0.1 * (reference_date - previous_date) / 365.25"
_REMEDY = "If its boundary or name changed, say so in area_changes."
_WORDING = {
    "district_appeared": "appears on {date}, and is not listed on {previous}",
    "district_vanished": "is listed on {previous}, and vanishes by {date}",
    "district_jumped": "jumps from {before:,.0f} people on {previous} to {after:,.0f} on {date}",
}


def report_districts(work: Workspace, profiles: str) -> None:
    """Compare each district with itself on the previous date on which its municipality has districts."""
    explained = ""
    if changes := work.relations.get("area_changes"):
        explained = f"and area_code not in (select unnest([old_code, new_code]) from {changes})"
    districts = work.store(f"""
        select
            series, regexp_extract(area_code, '^[0-9]{{5}}') as town, area_code, reference_date,
            sum(population) as people
        from {profiles}
        where not is_projected and not regexp_full_match(area_code, '[0-9]{{5}}')
        group by all
    """)
    changed = work.rows(f"""
        with steps as (
            select *, lag(reference_date) over (partition by series, town order by reference_date) as previous_date
            from (select distinct series, town, reference_date from {districts})
            qualify previous_date is not null
        ),
        earlier as (
            select steps.*, area_code, people as before from {districts} as districts
            inner join steps on (districts.series, districts.town, districts.reference_date)
                = (steps.series, steps.town, steps.previous_date)
        ),
        later as (
            select * rename (people as after) from {districts} inner join steps using (series, town, reference_date)
        )
        select
            case
                when before is null then 'district_appeared' when after is null then 'district_vanished'
                else 'district_jumped'
            end as kind,
            series, area_code, previous_date, reference_date, before, after, count(*) over ()
        from earlier full join later using (series, area_code, previous_date, reference_date)
        where (
            before is null or after is null
            or (
                abs(after - before) >= {_JUMP_PEOPLE}
                and greatest(before, after) > least(before, after) * ({_JUMP_FACTOR})
            )
        ) {explained}
        order by series, area_code, reference_date
        limit {_MOST_LISTED}
    """)
    hidden = {each for reading in work.readings for each in reading.hidden_areas}
    for kind, series, code, previous, date, before, after, _ in changed:
        if (code, previous) in hidden or (code, date) in hidden:
            continue  # it is still listed, and is reported as hidden
        what = _WORDING[kind].format(previous=previous, date=date, before=before, after=after)
        work.findings.append(Finding("warning", kind, series, code, f"District {code} {what}. {_REMEDY}"))
    if changed and (more := changed[0][-1] - len(changed)):
        message = f"{more:,} more districts appear, vanish or jump between dates."
        work.findings.append(Finding("warning", "districts_changed", None, None, message))
