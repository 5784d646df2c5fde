"""Excel workbooks."""

import io

from python_calamine import CalamineError, CalamineWorkbook

from suikei.errors import InputError, Problem
from suikei.readers.sheets import Sheet


def workbook_sheets(file: str, data: bytes) -> list[Sheet]:
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        return [
            Sheet(file, name, book.get_sheet_by_name(name).to_python(skip_empty_area=False))
            for name in book.sheet_names
        ]
    except CalamineError as error:
        raise InputError(
            Problem(f"The workbook is truncated or damaged ({error})", "Download it again", file)
        ) from error
