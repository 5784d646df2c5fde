"""`suikei report`: a warehouse in, one HTML page out."""

from pathlib import Path

from suikei.errors import InputError, Problem
from suikei.report.content import gather
from suikei.report.rendering import render
from suikei.warehouse.areas import known_codes
from suikei.warehouse.opening import open_warehouse
from suikei.warehouse.publishing import check_destination
from suikei.warehouse.staged_files import staged_files


def run(warehouse: Path, areas: list[str], lang: str, boundaries: Path | None, out: Path) -> None:
    with open_warehouse(warehouse) as connection:
        check_destination(out, [warehouse, boundaries] if boundaries else [warehouse])
        if out.exists() and out.stat().st_size and out.suffix.lower() not in (".html", ".htm"):
            raise InputError(Problem("--out would replace a file that is no page", "Name a .html file", str(out)))
        content = gather(connection, known_codes(connection, areas), boundaries)
    page = render(content, lang).encode()
    target = out.resolve()
    with staged_files(target.parent) as scratch:
        (scratch / target.name).write_bytes(page)

    counts = content["counts"]
    print(f"Wrote {out} ({len(page) / 1e6:.1f} MB). Areas in full: {counts['full']:,}")
    if counts["brief"] or counts["left_out"]:
        print(
            f"  To keep the page small, {counts['brief']:,} more have totals only and {counts['left_out']:,} are left out."
        )
        print("  Name an area with --area CODE to have it in full.")
    if boundaries:
        print(f"  Areas with an outline in {boundaries}: {len(content['outlines']):,}")
