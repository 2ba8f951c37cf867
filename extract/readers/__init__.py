"""Files to lines of cells. The reader is chosen by the file's name."""

from pathlib import Path

from extract.lines import Line
from extract.readers.text import read_text
from schemas.errors import InputError


def read_lines(path: Path) -> list[Line]:
    if not path.is_file():
        raise InputError(f"{path} is not a file; check the path.")
    lines = read_text(path)
    if not any(line.text for line in lines):
        raise InputError(f"{path} is empty; give a file that holds the catalogue's tables.")
    return lines
