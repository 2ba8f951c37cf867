"""The sheets of an XLSX workbook as text."""

import io
import re
import warnings
from pathlib import Path
from typing import Any

from openpyxl import load_workbook
from openpyxl.cell.read_only import ReadOnlyCell
from openpyxl.utils.escape import unescape
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

from extract.readers.sheet.model import Grid, Merge, Row, cell_text, check_size, padded
from schemas.errors import InputError

_LEADING_ZEROS = re.compile(r"0{2,}")


class _Parser(WorkSheetParser):
    """openpyxl's public streaming reader hides merged cells, and gives a never calculated formula as an empty cell.

    An empty cell can mean "as above", so such a formula is kept as its text.
    """

    def parse_cell(self, element: Any) -> Any:
        cell: Any = super().parse_cell(element)
        if cell["value"] is None and element.get("t") != "str" and (formula := element.find(FORMULA_TAG)) is not None:
            cell["value"] = f"={formula.text or ''}"
        return cell


def read_xlsx(data: bytes, path: Path) -> list[Grid]:
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which are not read
            workbook = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
            return [
                _read_sheet(sheet, position, path)
                for position, sheet in enumerate(workbook.worksheets, start=1)
                if sheet.sheet_state == "visible"
            ]
    except InputError:
        raise
    except Exception as error:  # openpyxl lets through whatever zipfile, zlib and the XML parser raise
        raise InputError(f"{path} is a damaged or incomplete XLSX file; fetch it or save it again.") from error


def _read_sheet(sheet: Any, position: int, path: Path) -> Grid:
    workbook = sheet.parent
    rows: list[Row] = []
    width = 0
    with sheet._get_source() as source:
        parser = _Parser(
            source,
            sheet._shared_strings,
            data_only=True,
            epoch=workbook.epoch,
            date_formats=workbook._date_formats,
            timedelta_formats=workbook._timedelta_formats,
        )
        for number, cells in parser.parse():
            texts = {cell["column"]: _text(sheet, cell) for cell in cells if cell["value"] is not None}
            if texts:
                end = max(texts)
                width = max(width, end)
                check_size(len(rows) + 1, width, path)
                rows.append(Row(number, tuple(texts.get(column, "") for column in range(1, end + 1)), number, end))
    merges = [
        Merge(range(area.min_row, area.max_row + 1), range(area.min_col - 1, area.max_col))
        for area in (parser.merged_cells.mergeCell if parser.merged_cells else ())
    ]
    return Grid(sheet.title, padded(rows, path), merges, position=position)


def _text(sheet: Any, cell: dict[str, Any]) -> str:
    value = cell["value"]
    if isinstance(value, str):
        return unescape(value)
    text = cell_text(value)
    shown_as = ReadOnlyCell(sheet, **cell).number_format if cell["style_id"] and text.isdigit() else None
    return text.zfill(len(shown_as)) if shown_as and _LEADING_ZEROS.fullmatch(shown_as) else text
