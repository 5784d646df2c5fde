"""The areas that `--area` names, and those below them."""

import unicodedata
from collections.abc import Sequence

import duckdb

from suikei.errors import InputError, Problem

_MATCHES = 5
_MOST_ALIKE = f"""
    select area_code from marts.dim_areas
    order by greatest(jaro_winkler_similarity(area_code, $1), jaro_winkler_similarity(area_name, $1)) desc, area_code
    limit {_MATCHES}
"""


def known_codes(connection: duckdb.DuckDBPyConnection, given: Sequence[str]) -> list[str]:
    """The codes in their order, once each. Raises InputError, with the nearest matches, for any that is unknown."""
    if not given:
        return []
    names = dict(connection.sql("select area_code, area_name from marts.dim_areas order by area_code").fetchall())
    codes = list(
        dict.fromkeys(code if code in names else unicodedata.normalize("NFKC", code).strip() for code in given)
    )
    if problems := [_unknown(connection, code, names) for code in codes if code not in names]:
        raise InputError(problems)
    return codes


def _unknown(connection: duckdb.DuckDBPyConnection, code: str, names: dict[str, str]) -> Problem:
    # The usual slips come first: a lost leading zero, a check digit, a prefecture's two digits, a name for a code.
    slips = [code.zfill(5), code.zfill(6)[:5], code.zfill(2) + "000"]
    matches = [slip for slip in slips if slip in names]
    matches += [other for other, name in names.items() if code and code.casefold() in name.casefold()]
    if not matches:
        matches = [
            other for (other,) in connection.execute(_MOST_ALIKE, [code.encode(errors="replace").decode()]).fetchall()
        ]
    nearest = ", ".join(
        f"{other} {names[other]}".removesuffix(f" {other}") for other in list(dict.fromkeys(matches))[:_MATCHES]
    )
    remedy = f"The nearest are: {nearest}" if nearest else "It has no areas, so leave --area out"
    return Problem(f"the warehouse has no area with the code {code!r}", remedy)


def generations(connection: duckdb.DuckDBPyConnection, codes: Sequence[str]) -> list[list[str]]:
    """The areas, or the roots if there are none; then their children, their grandchildren and so on, once each."""
    children: dict[str | None, list[str]] = {}
    for code, parent in connection.sql("select area_code, parent_code from marts.dim_areas order by 1").fetchall():
        children.setdefault(parent, []).append(code)
    named = set(codes)
    found = [list(codes) or children.get(None, [])]
    while found[-1]:
        found.append([child for code in found[-1] for child in children.get(code, []) if child not in named])
    return found[:-1]
