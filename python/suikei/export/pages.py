"""The workbook's sheets of text: the contents, and pages of labels with their notes."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from suikei.export.notes import Rows, bilingual

_HEADING = {"bold": True, "font_size": 13, "font_color": "#12355b"}
_TEXT = {"text_wrap": True, "valign": "top"}


class Entry(NamedTuple):
    """A sheet in the contents, with its title in each language."""

    sheet: str
    titles: Sequence[str]
    rows: int | None = None


def write_text(page: Any, row: int, column: int, text: str, style: Any) -> int:
    """Not zero if the text does not fit. Plain `write` would take some text for a formula or a link."""
    if text.startswith("<r>") and text.endswith("</r>"):
        # The library passes such a string on as raw XML, unless it comes in fragments.
        return int(page.write_rich_string(row, column, text[:1], text[1:2], text[2:], style))
    return int(page.write_string(row, column, text, style))


def _page(book: Any, name: str, widths: Sequence[int]) -> Any:
    page = book.add_worksheet(name)
    page.hide_gridlines(2)
    page.set_paper(9)
    page.set_landscape()
    page.fit_to_pages(1, 0)
    for column, width in enumerate(widths):
        page.set_column(column, column, width)
    return page


def write_notes(book: Any, name: str, rows: Rows) -> None:
    page, heading, text = _page(book, name, (36, 120)), book.add_format(_HEADING), book.add_format(_TEXT)
    for number, row in enumerate(rows):
        for column, words in enumerate(row):
            write_text(page, number, column, words, heading if len(row) == 1 else text)


def write_contents(book: Any, title: str, lines: Sequence[str], groups: Mapping[str, Sequence[Entry]]) -> None:
    """`lines` stand under the title. `groups` has the sheets under the key of each heading's words."""
    page, heading, text = _page(book, "contents", (34, 48, 62, 14)), book.add_format(_HEADING), book.add_format(_TEXT)
    link = book.add_format({"font_color": "#0b5cad", "underline": 1, "valign": "top"})
    plain, count = book.add_format(), book.add_format({"num_format": '#,##0" 行 / rows"', "valign": "top"})
    write_text(page, 0, 0, title, book.add_format(_HEADING | {"font_size": 16}))
    row = 0
    for row, line in enumerate(lines, start=1):
        write_text(page, row, 0, line, plain)
    for key, entries in groups.items():
        if entries:
            write_text(page, row := row + 2, 0, bilingual(key), heading)
        for entry in entries:
            page.write_url(row := row + 1, 0, f"internal:'{entry.sheet}'!A1", link, entry.sheet)
            for column, words in enumerate(entry.titles, start=1):
                write_text(page, row, column, words, text)
            if entry.rows is not None:
                page.write_number(row, 1 + len(entry.titles), entry.rows, count)
