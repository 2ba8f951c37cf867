"""Reduces a catalogue's text to its tables, which is the form that ships: `python -m extract.bundle FOLDER`."""

import gzip
import re
import sys
from dataclasses import replace
from pathlib import Path

from extract.catalogue import prepared
from extract.cells import clean
from extract.lines import Line, tables_in
from extract.locate import locate
from extract.profile.loader import Profile, load_profile
from extract.readers.text import PAGE_END, read_text
from extract.source import bundled_sources
from schemas.errors import InputError

_TITLE_WORDS, _LABEL_WORDS = 8, 10
_HEADING_LINES = 20  # how far above a table its title may stand
# Chinese and Japanese have no spaces: three characters count as a word.
_WORD = re.compile(r"[\u3040-\u9fff]{1,3}|[^\W\d_]{2,}")
_PIECE_OF_A_SENTENCE = re.compile(r"^[a-zäöü]{2,} [a-zäöü]{2}|[a-z)][.,;-]$|[a-z]{3}\. [A-Z]|[。，]")
_LOWER_CASE_RUN = re.compile(r"(?:\b[a-zäöüß]+\b[ ,]*){6}")


def tables_only(lines: list[Line], profile: Profile) -> str:
    """Rows, column labels, short titles and the lines by which sections are found. Every line keeps its number."""
    found = locate(prepared(lines, profile), profile)
    whole = found.landmarks | {
        line.number
        for located in found.sections
        if located.section.relation
        for stretch in located.stretches
        for line in stretch
        # A wrapped cell of a table of load cases stands on a line of its own.
        if line.in_table or (located.section.relation == "fit_recommendation" and len(line.cells[0].split()) <= 2)
    }
    tabular = {line.number for table in tables_in(lines) for line in table}
    headings = {table[0].number - above for table in tables_in(lines) for above in range(_HEADING_LINES)}
    kept = []
    for line in lines:
        if line.number in whole or PAGE_END.fullmatch(line.printed):
            kept.append(line.printed)
        elif line.number in tabular or (line.number in headings and line.in_table):
            kept.append(_without_prose(line))
        else:
            kept.append(line.printed if line.number in headings and _is_title(line.text) else "")
    return "\n".join(kept)


def _without_prose(line: Line) -> str:
    cells = ["" if _is_prose(clean(cell), _LABEL_WORDS) else cell for cell in line.printed.split("\t")]
    reduced = replace(line, cells=tuple(map(clean, cells)), printed="\t".join(cells))
    return reduced.printed if reduced.is_row == line.is_row else line.printed


def _is_title(text: str) -> bool:
    return not text[:1].islower() and not _is_prose(text, _TITLE_WORDS)


def _is_prose(text: str, most_words: int) -> bool:
    words = len(_WORD.findall(text))
    return words > most_words or (words > 2 and bool(_PIECE_OF_A_SENTENCE.search(text) or _LOWER_CASE_RUN.search(text)))


def bundle(folder: Path) -> None:
    """Rewrites the bundled tables of each maker whose text, such as krw.txt, is in the folder."""
    sources = [source for source in bundled_sources() if (folder / source.file_name).is_file()]
    if not sources:
        raise InputError(f"{folder} holds no catalogue text; name a folder with krw.txt, koyo.txt and the like.")
    for source in sources:
        text = tables_only(read_text(folder / source.file_name), load_profile(source.profile))
        source.path.write_bytes(gzip.compress(text.encode(), mtime=0))
        print(f"{source.path.name}: {source.path.stat().st_size // 1024} kB", file=sys.stderr)


if __name__ == "__main__":
    try:
        bundle(Path(sys.argv[1] if len(sys.argv) > 1 else "."))
    except InputError as error:
        sys.exit(str(error))
