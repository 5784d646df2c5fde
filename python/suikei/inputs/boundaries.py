"""One count on two sets of boundaries: as it was published, and as it was restated after later mergers.

The two give different figures for the same code without disagreeing. The restated one is used.
"""

import datetime as dt
import itertools
from collections import defaultdict

import pyarrow as pa

from suikei.inputs.workspace import Workspace
from suikei.readers.reading import Finding

People = dict[str, float]
Successors = dict[str, list[str]]


def _merged_into(code: str, later: People, successors: Successors) -> str | None:
    """The area of the later list that holds this one now."""
    seen = set()
    while code not in later and code in successors and code not in seen:
        seen.add(code)
        code = successors[code][0]
    return code if code in later else None


def _superseded(earlier: People, later: People, successors: Successors) -> list[str]:
    """The earlier list's areas that the later one covers, if most merged areas add up to its figures exactly."""
    members = defaultdict(list)
    for code in earlier:
        if merged := _merged_into(code, later, successors):
            members[merged].append(code)
    agreements = [
        abs(sum(earlier[code] for code in codes) - later[merged]) < 0.5
        for merged, codes in members.items()
        if len(codes) > 1
    ]
    return list(itertools.chain(*members.values())) if 2 * sum(agreements) > len(agreements) else []


def prefer_later_boundaries(work: Workspace, relation: str, contested: str) -> str:
    """Drop the rows that another file restates. `contested` holds the series and dates to look at."""
    if "area_changes" not in work.relations:
        return relation
    changes = work.rows(f"select effective_date, old_code, new_code from {work.relations['area_changes']} order by all")
    lists: dict[tuple[str, dt.date], dict[int, People]] = defaultdict(lambda: defaultdict(dict))
    for series, date, source, code, people in work.rows(f"""
        select series, reference_date, source, area_code, sum(population)
        from {relation} semi join {contested} using (series, reference_date)
        where length(area_code) = 5 group by all order by all
    """):
        lists[series, date][source][code] = people
    dropped = []
    for (series, date), sources in lists.items():
        successors: Successors = defaultdict(list)
        for _, old, new in (change for change in changes if change[0] > date):
            successors[old].append(new)
        for earlier, later in itertools.permutations(sources, 2):
            if codes := _superseded(sources[earlier], sources[later], successors):
                dropped += [
                    {"series": series, "reference_date": date, "source": earlier, "area_code": c} for c in codes
                ]
                message = (
                    f"{work.readings[earlier].place}: {len(codes):,} areas on {date} give way to "
                    f"{work.readings[later].place}, which has the same count on later boundaries."
                )
                work.findings.append(Finding("warning", "later_boundaries_used", series, None, message))
    if not dropped:
        return relation
    work.connection.register("dropped", pa.Table.from_pylist(dropped))
    restated = work.store("select * from dropped")
    query = f"select * from {relation} anti join {restated} using (series, reference_date, source, area_code)"
    return work.store(query, lazily=True)
