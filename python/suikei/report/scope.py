"""Which areas a page holds, and in how much detail."""

from collections.abc import Sequence
from dataclasses import dataclass

import duckdb

from suikei.warehouse.areas import generations

MAX_FULL_AREAS = 700
MAX_AREAS = 3000


@dataclass(frozen=True)
class Scope:
    """`codes` runs from the top down, and begins with `full`, which begins with the `named` ones."""

    start: str | None
    named: int
    codes: list[str]
    full: list[str]
    neighbours: list[str]
    left_out: int


def choose_scope(connection: duckdb.DuckDBPyConnection, named: Sequence[str], with_neighbours: bool) -> Scope:
    """`neighbours` are the named areas' siblings, which only the maps show."""
    tiers = generations(connection, named)
    if not named:
        with_figures = {code for (code,) in connection.sql(_WITH_FIGURES).fetchall()}
        tiers = [kept for tier in tiers if (kept := [code for code in tier if code in with_figures])]
        # Above the data of one town, its prefecture and the nation would only repeat it.
        while len(tiers) > 1 and len(tiers[0]) == len(tiers[1]) == 1 and not _is_counted(connection, tiers[0][0]):
            del tiers[0]
    codes = _take(tiers, max(MAX_AREAS, len(named)))
    siblings = connection.execute(_SIBLINGS, [list(named)]).fetchall() if named and with_neighbours else []
    return Scope(
        start=codes[0] if codes else None,
        named=len(named),
        codes=codes,
        full=_take(tiers, max(MAX_FULL_AREAS, len(named)))[: len(codes)],
        neighbours=sorted({code for (code,) in siblings} - set(codes))[:MAX_AREAS],
        left_out=sum(map(len, tiers)) - len(codes),
    )


def _take(tiers: list[list[str]], limit: int) -> list[str]:
    """Whole generations while they fit. Only the first two are ever taken in part."""
    taken: list[str] = []
    for depth, tier in enumerate(tiers):
        if depth > 1 and len(taken) + len(tier) > limit:
            break
        taken += tier[: limit - len(taken)]
    return taken


def _is_counted(connection: duckdb.DuckDBPyConnection, code: str) -> bool:
    query = "select 1 from marts.fct_population where area_code = ? and not is_summed limit 1"
    return bool(connection.execute(query, [code]).fetchall())


_WITH_FIGURES = """
    select area_code from marts.fct_population where age_from = 0
    union select area_code from marts.fct_cohort_mortality
"""
_SIBLINGS = """
    select area_code from marts.dim_areas
    where parent_code in (select parent_code from marts.dim_areas where area_code in (select unnest(?)))
"""
