"""A warehouse in, one HTML file out."""

from collections.abc import Sequence
from pathlib import Path

from suikei import stopping
from suikei.errors import InputError, Problem
from suikei.report.content import Content, gather
from suikei.report.rendering import render
from suikei.warehouse.areas import known_codes
from suikei.warehouse.opening import open_warehouse
from suikei.warehouse.staged_files import check_output, staged_files


@stopping.stoppable()
def write_report(warehouse: Path, areas: Sequence[str], lang: str, boundaries: Path | None, out: Path) -> Content:
    """Returns what the page holds."""
    with open_warehouse(warehouse) as connection:
        check_output(connection, out, [warehouse, boundaries] if boundaries else [warehouse])
        if out.exists() and out.stat().st_size and out.suffix.lower() not in (".html", ".htm"):
            raise InputError(Problem("--out would replace a file that is no page", "Name a .html file", str(out)))
        content = gather(connection, known_codes(connection, areas), boundaries)
    target = out.resolve()
    with staged_files(target.parent) as scratch:
        (scratch / target.name).write_bytes(render(content, lang).encode())
    return content
