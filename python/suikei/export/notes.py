"""The workbook's sheet of notes: how to read it, where its figures come from, and what each sheet holds."""

from collections.abc import Mapping, Sequence

import duckdb

from suikei.export.marts import Mart
from suikei.report.wording import LANGUAGES, wording


def notes(
    connection: duckdb.DuckDBPyConnection, codes: Sequence[str], sheets: Mapping[str, Mart]
) -> list[tuple[str, ...]]:
    """Rows of a label and a text, in both languages. A row of one cell is a heading."""
    texts = [wording(lang) for lang in LANGUAGES]
    [(version, is_demo)] = connection.sql("select product_version, is_demo from marts.dim_build").fetchall()
    origins = connection.sql(
        "select series from marts.dim_series union select layout from marts.dim_sources"
    ).fetchall()

    def heading(key: str) -> list[tuple[str, ...]]:
        return [(), (" / ".join(text["workbook"][key] for text in texts),)]

    rows: list[tuple[str, ...]] = [(f"suikei {version}",)]
    for text in texts:
        own = text["workbook"]
        rows += [(), (own["reading"],)]
        rows += [(text["demo"]["label"], text["demo"]["all"])] if is_demo else []
        rows += [(own["areas"], own["below"].format(codes=", ".join(codes)) if codes else own["all_areas"])]
        rows += list(own["notes"].items())
        rows += [
            (text["sources"]["title"], credit["text"])
            for credit in text["credits"]
            if any(origin.startswith(tuple(credit["for"])) for (origin,) in origins)
        ]
    rows += heading("sheets") + [(name, _one_line(mart.description)) for name, mart in sheets.items()]
    for mart in {mart.name: mart for mart in sheets.values()}.values():
        rows += [(), (mart.name,), *((column, _one_line(text)) for column, text in mart.columns.items())]
    return rows


def _one_line(text: str) -> str:
    return " ".join(text.replace("`", "").split())
