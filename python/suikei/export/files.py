"""A warehouse in, a folder of files out."""

from collections.abc import Callable, Sequence
from pathlib import Path

from suikei import stopping
from suikei.export.credit import CREDIT_FILE, write_credit
from suikei.export.flat_files import write_csv, write_parquet
from suikei.export.marts import chosen_marts, row_count
from suikei.export.workbook import write_workbook
from suikei.warehouse.areas import known_codes
from suikei.warehouse.opening import open_warehouse
from suikei.warehouse.staged_files import check_output, staged_files

FORMATS = ("parquet", "csv", "xlsx")


@stopping.stoppable()
def write_export(
    warehouse: Path, areas: Sequence[str], file_format: str, out: Path, progress: Callable[[str, int], None]
) -> list[Path]:
    """Returns the files' paths. `progress` is told each file's or sheet's name and rows."""
    with open_warehouse(warehouse) as connection:
        codes = known_codes(connection, areas)
        marts = chosen_marts(connection, codes)
        flat = {f"{name}.{file_format}": mart for name, mart in marts.items()}
        names = ["suikei.xlsx"] if file_format == "xlsx" else [*flat, CREDIT_FILE]
        for name in names:
            check_output(connection, out / name, [warehouse])
        with staged_files(out) as scratch:
            if file_format == "xlsx":
                write_workbook(connection, marts, codes, scratch / names[0], progress)
            else:
                write_credit(connection, marts, scratch, out)
                for name, mart in flat.items():
                    (write_csv if file_format == "csv" else write_parquet)(mart.rows, scratch / name)
                    progress(name, row_count(mart.rows))
    return [out / name for name in names]
