"""From the rows as read to the input tables: check each row, merge the files, then check the whole."""

from suikei.inputs import links, sequences
from suikei.inputs.districts import report_districts
from suikei.inputs.merging import drop_repeats, latest_names, prefer_by_rank
from suikei.inputs.population import settle_population
from suikei.inputs.rules import check_rows
from suikei.inputs.sexes import split_sexes
from suikei.inputs.tables import TABLES
from suikei.inputs.workspace import Workspace

_WHOLE_TABLE_CHECKS = {
    "area_changes": links.check_changes,
    "cohort_deaths": sequences.check_cohorts,
    "mortality": sequences.check_mortality,
    "survival_ratios": sequences.check_steps,
    "migration_rates": sequences.check_steps,
    "scenarios": links.check_scenario_areas,
    "zones": links.check_zones,
    "demand_rates": sequences.check_rates,
}


def settle(work: Workspace) -> None:
    """Leave each table's final rows in `work.relations`, and all that is wrong in `work.problems`."""
    for name, table in TABLES.items():
        if name not in work.relations:
            continue
        relation = check_rows(work, table)
        if name == "population":
            relation, profiles = settle_population(work, split_sexes(work, relation))
            report_districts(work, profiles)
        elif name == "area_names":
            relation = latest_names(work, relation)
        else:
            relation = drop_repeats(work, table, prefer_by_rank(work, table, relation))
        if name == "area_changes":
            relation = links.drop_reversed_merges(work, relation)
        work.relations[name] = relation
        if name in _WHOLE_TABLE_CHECKS:
            _WHOLE_TABLE_CHECKS[name](work, relation)
    links.check_demand(work)
    links.check_parents(work)
