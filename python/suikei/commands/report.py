"""`suikei report`: a warehouse in, one HTML page out."""

from pathlib import Path

from suikei.errors import InputError, Problem
from suikei.report.content import gather
from suikei.report.rendering import render
from suikei.warehouse.areas import known_codes
from suikei.warehouse.opening import open_warehouse
from suikei.warehouse.staged_files import check_output, staged_files


def run(warehouse: Path, areas: list[str], lang: str, boundaries: Path | None, out: Path) -> None:
    with open_warehouse(warehouse) as connection:
        check_output(connection, out, [warehouse, boundaries] if boundaries else [warehouse])
        if out.exists() and out.stat().st_size and out.suffix.lower() not in (".html", ".htm"):
            raise InputError(Problem("--out would replace a file that is no page", "Name a .html file", str(out)))
        content = gather(connection, known_codes(connection, areas), boundaries)
    page = render(content, lang).encode()
    target = out.resolve()
    with staged_files(target.parent) as scratch:
        (scratch / target.name).write_bytes(page)

    counts = content["counts"]
    print(f"Wrote {out} ({len(page) / 1e6:.1f} MB). Areas in full: {counts['full']:,}")
    for key, fate in (("brief", "with totals only"), ("left_out", "left out")):
        if counts[key]:
            print(f"  Areas {fate}, to keep the page small: {counts[key]:,}. --area CODE gives any area in full.")
    if boundaries:
        print(f"  Areas with an outline in {boundaries}: {len(content['outlines']):,}")
