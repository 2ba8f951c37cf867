"""The sheets of an .xls, .xlsb or .ods workbook as text, through python-calamine.

XLSX has its own reader, because calamine gives neither uncalculated formulas nor a format such as `00000`.
"""

import io
from pathlib import Path

from python_calamine import CalamineSheet, CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from extract.readers.sheet.model import Grid, Merge, Row, cell_text, check_size, padded
from schemas.errors import InputError


def read_other_workbook(data: bytes, path: Path) -> list[Grid]:
    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
        return [
            _read_sheet(workbook.get_sheet_by_index(index), index + 1, path)
            for index, sheet in enumerate(workbook.sheets_metadata)
            if sheet.typ == SheetTypeEnum.WorkSheet and sheet.visible == SheetVisibleEnum.Visible
        ]
    except PasswordError:
        raise InputError(f"{path} is encrypted; save a copy without the password.") from None
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic in calamine's Rust code is no Exception
        raise InputError(f"{path} is a damaged workbook or another kind of file; save it as .xlsx or CSV.") from error


def _read_sheet(sheet: CalamineSheet, position: int, path: Path) -> Grid:
    last_row, last_column = sheet.end or (0, 0)
    check_size(last_row + 1, last_column + 1, path)
    rows = [
        Row(number, tuple(map(cell_text, values)), number, len(values))
        for number, values in enumerate(sheet.to_python(skip_empty_area=False), start=1)
    ]
    merges = [
        Merge(range(top + 1, bottom + 2), range(left, right + 1))
        for (top, left), (bottom, right) in sheet.merged_cell_ranges or ()
    ]
    return Grid(sheet.name, padded(rows, path), merges, position=position)
