"""Checks on the run of ages in schedules of rates."""

from suikei.inputs.workspace import Workspace


def _with_previous(relation: str, group: str, age: str) -> str:
    return f"""
        select
            *, lag({age}) over ages as previous, lag(source, 1, source) over ages as other_source,
            lag(row, 1, row) over ages as other_row
        from {relation} window ages as (partition by {group} order by {age}, source, row)
    """


def check_mortality(work: Workspace, relation: str) -> None:
    """Ages run 0, 1, 2, ... or, abridged, 0, 1, 5, 10, ... or 0, 5, 10, ... Ages 0 to 4 may be single in either."""
    group = "area_code, year, sex"
    stepped = f"""
        select *, bool_or(age > 5 and age % 5 <> 0) over (partition by {group}) as is_single
        from ({_with_previous(relation, group, "age")})
    """
    work.refuse(
        f"""
        select *, coalesce('after age ' || previous, 'from age 0') as gap from ({stepped})
        where not coalesce(age = previous + 1, age = 0)
            and (is_single or not coalesce((age % 5 = 0 and age = previous + 5) or (age = 5 and previous = 1), false))
        """,
        "There is a gap in the ages {gap} and before age {age}, for area {area_code}, {year}, {sex}",
        "Add the missing rows. Ages run 0, 1, 2, ... or 0, 1, 5, 10, ... or 0, 5, 10, ...",
    )


def check_steps(work: Workspace, relation: str) -> None:
    """Five-year steps run from birth or from age 5 up to the same open group for both sexes."""
    group = "series, area_code, period_start"
    subject = "{series}, area {area_code}, {period_start}"
    remedy = "Add the missing rows"
    work.refuse(
        f"""
        select *, coalesce(previous, 0) + 5 as missing from ({_with_previous(relation, f"{group}, sex", "age_at_end")})
        where age_at_end > missing
        """,
        f"The age step with age_at_end {{missing}} is missing before this row, for {subject}, {{sex}}",
        remedy,
    )
    tops = f"""
        select
            {group}, sex, max(age_at_end) as top, arg_max(source, age_at_end) as source,
            arg_max(row, age_at_end) as row, max(top) over (partition by {group}) as highest,
            count(*) over (partition by {group}) as sexes
        from {relation} group by {group}, sex
    """
    work.refuse(
        f"select * from ({tops}) where top < highest",
        f"The age steps after age_at_end {{top}} are missing for {subject}, {{sex}}; the other sex reaches {{highest}}",
        remedy,
    )
    work.refuse(f"select * from ({tops}) where sexes = 1", f"Only {{sex}} rows are given for {subject}", remedy)


def check_rates(work: Workspace, relation: str) -> None:
    """No one has two rates of a measure. A row without a sex covers both."""
    by_sex = f"""
        select * exclude (sex), unnest(if(sex is null, ['male', 'female'], [sex])) as sex from {relation}
    """
    work.refuse(
        f"""
        select
            *, arg_max(age_from, coalesce(age_to, 1000)) over before as other_age,
            arg_max(source, coalesce(age_to, 1000)) over before as other_source,
            arg_max(row, coalesce(age_to, 1000)) over before as other_row
        from ({by_sex})
        window before as (
            partition by measure, area_code, reference_date, sex order by age_from, source, row
            rows between unbounded preceding and 1 preceding
        )
        qualify age_from <= max(coalesce(age_to, 1000)) over before
        """,
        "The ages from {age_from} overlap those from {other_age} at {other}, in the rates of '{measure}'",
        "Give each sex and age one rate. A row without a sex is for both",
        per="source, measure",
    )


def check_cohorts(work: Workspace, relation: str) -> None:
    group = "area_code, period_start, period_end, sex"
    work.refuse(
        f"""
        select * from ({_with_previous(relation, group, "age_from")})
        qualify age_from <= lag(coalesce(age_to, 1000)) over (partition by {group} order by age_from, source, row)
        """,
        "The age group from {age_from} overlaps the one from {previous} at {other}, for area {area_code}, "
        "{period_start}, {sex}",
        "Give each age once, without subtotals",
    )
