"""What a build read, what it built and what to look at, for a person or a scheduler."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import duckdb

from suikei.shell import quoted

Rows = list[dict[str, Any]]
_WARNINGS_PER_KIND = 3


@dataclass(frozen=True)
class Summary:
    """`status` is `built`, or `unchanged` where --if-changed found nothing to do."""

    status: str
    warehouse: str
    is_demo: bool
    sources: Rows
    series: Rows
    marts: Rows
    findings: Rows

    def __str__(self) -> str:
        if self.status == "unchanged":
            return f"{self.warehouse} is up to date: its inputs, settings and version are the same."
        return "\n".join([*self._read(), *self._built(), *self._to_look_at()])

    def _read(self) -> list[str]:
        layouts = Counter(source["layout"] for source in self.sources)
        what = "the demo (simulated, but for Takeshi and Ueda)" if self.is_demo else _count(len(self.sources), "file")
        return [f"Read {what}", *(f"  {layout}: {_count(files, 'file')}" for layout, files in layouts.items())]

    def _built(self) -> list[str]:
        filled = sum(mart["rows"] > 0 for mart in self.marts)
        lines = [f"Built {self.warehouse}: {filled} of {len(self.marts)} marts have rows"]
        for series in self.series:
            given = f"{_count(series['areas'], 'area')}, {series['first_date']} to {series['last_date']}"
            if series["methods"]:
                outcome = f"projected to {series['projected_to']} by {', '.join(series['methods'])}"
            else:
                outcome = "an official projection" if series["is_official"] else "not projected"
            lines.append(f"  {series['series']}: {given}; {outcome}")
        empty: dict[str, list[str]] = {}
        for mart in self.marts:
            if not mart["rows"] and mart["needs"]:
                empty.setdefault(mart["needs"], []).append(mart["mart"])
        return lines + [f"  Empty: {', '.join(marts)}. Needs {needs}." for needs, marts in empty.items()]

    def _to_look_at(self) -> list[str]:
        lines = ["Look at"]
        for kind in self.findings:
            if kind["severity"] == "warning":
                lines += [f"  warning: {message}" for message in kind["examples"]]
                if more := kind["count"] - len(kind["examples"]):
                    lines.append(f"    and {more:,} more of the kind {kind['kind']}")
        if total := sum(kind["count"] for kind in self.findings):
            lines.append(f"  marts.fct_data_findings: {_count(total, 'thing')} adjusted, skipped or suspect")
        lines.append("  marts.fct_projection_summary: each area's population by date")
        return [*lines, f"  suikei report {quoted(self.warehouse)}: a page to read and hand on"]


def _count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def summarise(connection: duckdb.DuckDBPyConnection, status: str, warehouse: str, needs: Mapping[str, str]) -> Summary:
    """Describe an open warehouse. `needs` names the input that would fill each mart."""

    def rows(query: str) -> Rows:
        return list(connection.sql(query).to_arrow_table().to_pylist())

    marts = rows("""
        select table_name as mart, estimated_size as rows from duckdb_tables()
        where schema_name = 'marts' order by mart
    """)
    return Summary(
        status=status,
        warehouse=warehouse,
        is_demo=rows("select is_demo from marts.dim_build")[0]["is_demo"],
        sources=rows("select * from marts.dim_sources order by file"),
        series=rows("""
            select * replace (coalesce(string_split(methods, ','), []) as methods) from marts.dim_series order by series
        """),
        marts=[{**mart, "needs": needs.get(mart["mart"], "")} for mart in marts],
        findings=rows(f"""
            select severity, kind, count(*) as count,
                min(message, if(kind = 'series_not_projected', 100, {_WARNINGS_PER_KIND})) as examples
            from marts.fct_data_findings group by all order by severity desc, kind
        """),
    )
