"""One file to its records, with the profile that is given, bundled or drafted. No Prefect and no warehouse."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from extract.catalogue import Extraction, ProfileMismatchError, parse, validate
from extract.infer.draft import Draft, draft_profile
from extract.infer.summary import summary
from extract.lines import Line
from extract.readers import read_lines
from extract.source import Source, bundled_source
from schemas.errors import InputError

__all__ = ["Reading", "extract_file", "reading", "summary"]


@dataclass
class Reading:
    source: Source
    lines: list[Line]
    draft: Draft | None = None

    def extract(self) -> Extraction:
        if not self.draft:
            return validate(parse(self.source, self.lines))
        try:
            ledgers = parse(self.source, self.lines, blocks=self.draft.blocks)
        except ProfileMismatchError:
            raise InputError(self.draft.refusal) from None
        for rule, message in self.draft.notices:
            ledgers[0].notice(rule, message)
        extraction = validate(ledgers)
        if self.draft.doubts and not any(
            rows for name, rows in extraction.items() if name not in ("finding", "coverage")
        ):
            raise InputError(self.draft.refusal)
        return extraction


def extract_file(path: Path, maker: str, profile: Path | None = None, lines: list[Line] | None = None) -> Extraction:
    """A bundled maker's name selects its profile. Any other file's layout is inferred, unless `profile` is given."""
    with reading(path, maker, profile, lines=lines) as file:
        try:
            return file.extract()
        except ProfileMismatchError as mismatch:
            if profile:
                raise
            try:
                with reading(path, maker, None, infer=True, lines=file.lines) as other_edition:
                    return other_edition.extract()
            except InputError:
                raise mismatch from None


@contextmanager
def reading(
    path: Path, maker: str, profile: Path | None, infer: bool = False, lines: list[Line] | None = None
) -> Iterator[Reading]:
    """A drafted profile is written out and loaded like any other, so a preview shows what a refresh will do.

    `infer` drafts one even for a bundled maker.
    """
    maker = " ".join(maker.split())
    if not any(map(str.isalnum, maker)) or not maker.isprintable():
        raise InputError("The maker's name is empty or not printable; give one such as SKF.")
    lines = lines or read_lines(path)
    bundled = bundled_source(maker)
    maker = bundled.maker if bundled else maker
    if profile:
        yield Reading(Source(maker, path, profile), lines)
    elif bundled and not infer:
        yield Reading(Source(maker, path, bundled.profile), lines)
    else:
        draft = draft_profile(lines, path, maker)
        with tempfile.TemporaryDirectory() as folder:
            drafted = Path(folder, "draft.yaml")
            drafted.write_text(draft.text, encoding="utf-8")
            yield Reading(Source(maker, path, drafted), lines, draft)
