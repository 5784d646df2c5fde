"""`suikei export`: a warehouse in, a folder of files out."""

import sys
from pathlib import Path

from suikei.export.files import write_export
from suikei.export.workbook import SHEET_ROWS


def run(warehouse: Path, areas: list[str], file_format: str, out: Path) -> None:
    too_long = []

    def progress(name: str, rows: int) -> None:
        print(f"{name}: {rows:,} rows", file=sys.stderr, flush=True)
        if file_format == "csv" and rows > SHEET_ROWS:
            too_long.append(name)

    files = write_export(warehouse, areas, file_format, out, progress)
    print(f"Wrote {files[0]}" if file_format == "xlsx" else f"Wrote {len(files)} files to {out}")
    if too_long:
        print(f"  Too long for Excel, which would open only a part: {', '.join(too_long)}. Use --area for Excel.")
