"""How large an input may be. The largest official file has 4 MB, 18,000 rows or 163 columns."""

from suikei.errors import InputError, Problem

MEGABYTE = 1 << 20

FILE_BYTES = 1024 * MEGABYTE
UNPACKED_BYTES = 1024 * MEGABYTE
WORKBOOK_UNPACKED_BYTES = 512 * MEGABYTE
WORKBOOK_MEMORY_BYTES = 3072 * MEGABYTE
WORKBOOK_SECONDS = 60
ARCHIVE_MEMBERS = 10_000
ARCHIVE_DEPTH = 3
ROWS = 50_000_000
COLUMNS = 2_000
PEOPLE = 1e12
# Names are refused past this length, and titles and headings are searched up to it.
CHARACTERS = 500
# Workbooks, and text that is not a plain grid, are held cell by cell.
CELLS = 20_000_000


def enforce(amount: int, limit: int, what: str, file: str, sheet: str | None = None) -> None:
    """Refuse a file that has more than `limit` of `what`."""
    if amount > limit:
        raise InputError(
            Problem(
                f"It is past the limit of {limit:,} {what}",
                "Split it into smaller files, or save a large table as Parquet",
                file,
                sheet,
            )
        )
