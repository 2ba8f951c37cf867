"""A parts list's cells back from text to the numbers and dates that they were, where that loses nothing."""

import datetime
import re
from collections.abc import Sequence
from contextlib import suppress

# Up to the 15 digits that a spreadsheet keeps. A leading zero or plus marks a code.
_NUMBER = re.compile(r"-?(?:0|[1-9]\d{0,10})(?:[.,]\d{1,4})?|-?(?:0|[1-9]\d{0,2})[.,]\d{1,12}")
_PADDED_CODE = re.compile(r"0\d+")
_PERHAPS_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}[.,]\d{3}")
_ISO_DATE = re.compile(r"\d{4}-\d\d-\d\d")

Value = str | int | float | datetime.date | None


def typed_column(cells: Sequence[str]) -> list[Value]:
    """A column is judged whole, so that the stock numbers 00417 and 10417 both stay text."""
    texts = {cell.strip() for cell in cells} - {""}
    values: dict[str, Value] = {"": None, **_numbers(texts), **_dates(texts)}
    return [values.get(cell.strip(), cell) for cell in cells]


def _numbers(texts: set[str]) -> dict[str, float]:
    numbers = {
        text: int(text) if text.lstrip("-").isdecimal() else float(text.replace(",", "."))
        for text in texts
        if _NUMBER.fullmatch(text)
    }
    with_mark = [text for text, number in numbers.items() if isinstance(number, float)]
    is_codes = any(map(_PADDED_CODE.fullmatch, texts)) or len(numbers) * 2 < len(texts)
    is_outline = len({numbers[text] for text in with_mark}) < len(with_mark)  # positions 1.1 and 1.10
    if is_codes or is_outline:
        return {}
    # 1.200 is a decimal figure only where its neighbours, such as 0.125 or 12.5, use that mark so.
    decimal_marks = {re.sub(r"[-\d]", "", text) for text in with_mark if not _PERHAPS_THOUSANDS.fullmatch(text)}
    return {text: number for text, number in numbers.items() if re.sub(r"[-\d]", "", text) in {"", *decimal_marks}}


def _dates(texts: set[str]) -> dict[str, datetime.date]:
    dates = {}
    for text in filter(_ISO_DATE.fullmatch, texts):
        with suppress(ValueError):
            dates[text] = datetime.date.fromisoformat(text)
    # A spreadsheet cannot hold an earlier day.
    return {text: date for text, date in dates.items() if date.year > 1900}
