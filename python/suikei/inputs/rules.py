"""What each row must satisfy by itself."""

from typing import NamedTuple

from suikei.inputs.merging import same
from suikei.inputs.tables import LEVERS, Table
from suikei.inputs.workspace import Workspace
from suikei.readers.formats import limits


class Rule(NamedTuple):
    """A SQL condition that marks a row as wrong. The row's columns fill the braces in `cause`.

    Rows that agree in the columns `per` get one message.
    """

    wrong: str
    cause: str
    remedy: str = "Correct the figure"
    per: str | None = None


def _count(column: str) -> list[Rule]:
    return [
        Rule(f"{column} < 0", f"The count of {column} is negative: {{{column}}}"),
        Rule(f"{column} > {limits.PEOPLE}", f"The count of {column} is impossibly large: {{{column}}}"),
    ]


def _between(column: str, low: float, high: float) -> Rule:
    return Rule(f"{column} not between {low} and {high}", f"The {column} {{{column}}} is outside {low} to {high}")


_PERIOD = Rule(
    "period_end <= period_start",
    "The period ends on {period_end}, which is not after its start on {period_start}",
    "Give the day after the period's last as period_end",
    per="source, period_start, period_end",
)
_AGE_ORDER = Rule("age_to < age_from", "The age group {age_from} to {age_to} ends before it starts", "Correct the ages")
_STEP = Rule(
    "age_at_end % 5 <> 0",
    "The age_at_end {age_at_end} does not start a five-year group",
    "Give the first age of the group that the cohort reaches: 0, 5, 10 and so on",
    per="source",
)

RULES: dict[str, list[Rule]] = {
    "areas": [
        _between("latitude", -90, 90),
        _between("longitude", -180, 180),
        Rule("(latitude is null) <> (longitude is null)", "Area {area_code} has only one coordinate", "Give both"),
    ],
    "area_changes": [_between("share", 0, 1)],
    "population": [
        *_count("population"),
        _AGE_ORDER,
        Rule(
            "age_from is null and age_to is not null",
            "The age group up to {age_to} has no age_from",
            "Fill in age_from, or leave both empty for unknown age",
        ),
        Rule(
            "age_to // 5 > age_from // 5",
            "The age group {age_from} to {age_to} reaches across five-year groups",
            "Give single years or the groups 0-4, 5-9 and so on, with an empty age_to for the oldest",
            per="source",
        ),
    ],
    "deaths": [*_count("deaths"), _PERIOD],
    "births": [*_count("births"), _PERIOD],
    "cohort_deaths": [
        *_count("population"),
        *_count("deaths"),
        _PERIOD,
        _AGE_ORDER,
        Rule("deaths > population", "The deaths, {deaths}, are above the population at the start, {population}"),
    ],
    "mortality": [
        Rule("death_rate < 0", "The death_rate {death_rate} is below zero"),
        Rule("death_rate > 100", "The death_rate {death_rate} is impossibly high", "Give deaths per person-year"),
        Rule("death_probability < 0", "The death_probability {death_probability} is below zero"),
        Rule("death_probability > 1", "The death_probability {death_probability} is above one"),
        Rule(
            "death_rate is null and death_probability is null",
            "The row has neither a death_rate nor a death_probability",
            "Fill in one of them",
        ),
    ],
    "survival_ratios": [_between("survival_ratio", 0, 1), _STEP],
    "migration_rates": [_between("net_migration_rate", -1000, 1000), _STEP],
    "child_woman_ratios": [
        _between("child_woman_ratio", 0, 10),
        _between("sex_ratio", 10, 1000)._replace(remedy="Give boys per 100 girls, such as 105.2"),
        Rule(
            "mother_age_from % 5 <> 0 or mother_age_to % 5 <> 4 or mother_age_to < mother_age_from "
            "or mother_age_from = 0",
            "The mothers' ages {mother_age_from} to {mother_age_to} are not whole five-year groups from 5 up",
            "Give ages such as 15 and 49, or 20 and 44",
        ),
    ],
    "change_ratios": [_between("ratio", 0, 1000), _STEP],
    "scenarios": [
        Rule("lower(scenario) = 'baseline'", "The name baseline is kept for the scenario with no change", "Rename it"),
        Rule("contains(scenario, ',')", "The scenario's name '{scenario}' has a comma", "Rename it"),
        _AGE_ORDER,
        Rule(
            "lever = 'housing_estate' and area_code is null",
            "The housing estate of the scenario '{scenario}' is in no area",
            "Give the area_code of its district",
        ),
        *(
            Rule(
                f"lever = '{lever}' and value not between 0 and {highest or limits.PEOPLE}",
                f"The value {{value}} is impossible for {lever}",
                f"Give a value from 0 to {highest}" if highest else "Give a number, 0 or more",
            )
            for lever, highest in LEVERS.items()
        ),
    ],
    "age_bands": [
        Rule(
            "age_to < age_from",
            "The band '{band}' has no ages: it starts at {age_from} and ends at {age_to}",
            "Correct the ages, leaving age_to empty for no upper limit",
        )
    ],
    "zones": [_between("share", 0, 1)._replace(remedy="Give the part of the area's people in the zone, such as 0.4")],
    "demand_rates": [
        Rule("rate < 0", "The rate of '{measure}' is negative: {rate}"),
        Rule(f"rate > {limits.PEOPLE}", "The rate of '{measure}' is impossibly large: {rate}", "Give it per person"),
        _AGE_ORDER,
    ],
    "demand_counts": [
        Rule("count < 0", "The count of '{measure}' is negative: {count}"),
        Rule("count > 1e18", "The count of '{measure}' is impossibly large: {count}"),
    ],
}


def check_rows(work: Workspace, table: Table) -> str:
    """Report the rows that break a rule. Sound rows cost one scan.

    Returns the rows to check further: not those of an area and date with a bad row, whose errors would only echo it.
    """
    rules, relation = RULES.get(table.name, []), work.relations[table.name]
    conditions = [f"({rule.wrong})" for rule in rules]
    conditions += [f"source = {source}" for source, _ in work.parts[table.name] if work.readings[source].problems]
    unsound = f"{relation} where {' or '.join(conditions)}"
    if not conditions or work.is_empty(unsound):
        return relation
    for rule in rules:
        work.refuse(f"select * from {relation} where {rule.wrong}", rule.cause, rule.remedy, per=rule.per)
    subject = same([name for name in table.key if not name.startswith(("sex", "age"))], "given", "bad")
    return work.store(f"select * from {relation} as given anti join (from {unsound}) as bad on {subject}")
