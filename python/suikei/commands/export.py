"""`suikei export`: a warehouse in, a folder of files out."""

import sys
from pathlib import Path

from suikei.export.flat_files import write_csv, write_parquet
from suikei.export.marts import chosen_marts, row_count
from suikei.export.workbook import SHEET_ROWS, write_workbook
from suikei.warehouse.areas import known_codes
from suikei.warehouse.opening import open_warehouse
from suikei.warehouse.staged_files import check_output, staged_files


def run(warehouse: Path, areas: list[str], file_format: str, out: Path) -> None:
    with open_warehouse(warehouse) as connection:
        codes = known_codes(connection, areas)
        marts = chosen_marts(connection, codes)
        names = ["suikei.xlsx"] if file_format == "xlsx" else [f"{name}.{file_format}" for name in marts]
        for name in names:
            check_output(connection, out / name, [warehouse])
        too_long = []
        with staged_files(out) as scratch:
            if file_format == "xlsx":
                write_workbook(connection, marts, codes, scratch / names[0], _progress)
            else:
                for name, mart in zip(names, marts.values(), strict=True):
                    (write_csv if file_format == "csv" else write_parquet)(mart.rows, scratch / name)
                    _progress(name, count := row_count(mart.rows))
                    if file_format == "csv" and count > SHEET_ROWS:
                        too_long.append(name)
    print(f"Wrote {out / names[0]}" if file_format == "xlsx" else f"Wrote {len(names)} files to {out}")
    if too_long:
        print(f"  Too long for Excel, which would open only a part: {', '.join(too_long)}. Use --area for Excel.")


def _progress(name: str, rows: int) -> None:
    print(f"{name}: {rows:,} rows", file=sys.stderr, flush=True)
