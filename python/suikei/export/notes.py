"""The workbook's words: how to read it, where its figures come from, and what each sheet and column holds."""

import re
from collections.abc import Iterable, Mapping, Sequence

import duckdb

from suikei.export.credit import credit
from suikei.export.marts import Mart, series_of
from suikei.report.wording import LANGUAGES, wording

Rows = list[tuple[str, ...]]  # a row of one cell is a heading

FINDINGS = "fct_data_findings"

_MOST_NAMED = 10


def bilingual(key: str) -> str:
    return " / ".join(wording(lang)["workbook"][key] for lang in LANGUAGES)


def own_findings(marts: Mapping[str, Mart], codes: Sequence[str]) -> duckdb.DuckDBPyRelation:
    """The findings about the chosen areas, without those about series that do not count them."""
    rows, series = marts[FINDINGS].rows, duckdb.ColumnExpression("series")
    if not codes:
        return rows
    is_theirs = series.isin(*map(duckdb.ConstantExpression, ["", *series_of(marts)]))
    return rows.filter(series.isnull() | is_theirs | duckdb.ColumnExpression("area_code").isnotnull())


def area_names(marts: Mapping[str, Mart], codes: Sequence[str]) -> str:
    names = dict(marts["dim_areas"].rows.select("area_code", "area_name").fetchall()) if codes else {}
    named = [f"{names[code]} ({code})" for code in codes[:_MOST_NAMED]]
    return ", ".join([*named, *["…"] * (len(codes) > _MOST_NAMED)])


def notes(connection: duckdb.DuckDBPyConnection, codes: Sequence[str], sheets: Mapping[str, Mart]) -> Rows:
    """Rows of a label and a text, in both languages. `sheets` holds every mart, under any name."""
    marts = {mart.name: mart for mart in sheets.values()}
    [(version,)] = connection.sql("select product_version from marts.dim_build").fetchall()
    warnings = own_findings(marts, codes).filter("severity = 'warning'")
    kinds = warnings.aggregate("kind, count(*), min(message)").order("kind").fetchall()
    rows: Rows = [(f"suikei {version}",)]
    for text in map(wording, LANGUAGES):
        own, labels = text["workbook"], text["labels"]["findings"]
        rows += [(), (own["reading"],)]
        rows += [(own["areas"], own["below"].format(codes=area_names(marts, codes)) if codes else own["all_areas"])]
        rows += list(own["notes"].items())
        rows += [(own["warning"].format(count=count), labels.get(kind, message)) for kind, count, message in kinds]
        rows += [(text["sources"]["title"], line) for line in credit(connection, marts, text)]
    return rows


def sheet_titles(mart: Mart) -> list[str]:
    """What a mart holds, in a few words of each language. One without such words has its first sentence."""
    first_sentence = re.split(r"(?<=\.) ", _one_line(mart.description))[0]
    return [wording(lang)["workbook"]["marts"].get(mart.name, first_sentence) for lang in LANGUAGES]


def column_notes(marts: Iterable[Mart]) -> Rows:
    rows: Rows = []
    for mart in marts:
        rows += [(mart.name,), ("", _one_line(mart.description))]
        rows += [*((column, _one_line(text)) for column, text in mart.columns.items()), ()]
    return rows


def _one_line(text: str) -> str:
    return " ".join(text.replace("`", "").split())
