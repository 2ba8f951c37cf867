"""One file to its records, with the profile that is given, bundled or drafted. No Prefect and no warehouse."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from extract.catalogue import Extraction, parse, validate
from extract.infer.draft import draft_profile, infer_sections
from extract.lines import Line
from extract.listing.by_header.section import HeadedSection
from extract.profile.loader import load_profile
from extract.readers import read_lines
from extract.source import Source, bundled_source
from schemas.errors import InputError


@dataclass
class Reading:
    source: Source
    lines: list[Line]
    doubts: list[str] = field(default_factory=list)
    passed_over: list[str] = field(default_factory=list)

    def extract(self) -> Extraction:
        try:
            ledgers = parse(self.source, self.lines)
        except InputError:
            if not self.doubts:
                raise
            ledgers = []
        for reason in self.passed_over if ledgers else []:
            ledgers[0].notice("table_not_read", reason)
        extraction = validate(ledgers)
        if self.doubts and not extraction["listing"] and not extraction["clearance"]:
            raise InputError(
                f"{self.doubts[0].removesuffix('.')}; `bearingdb extract --draft` prints the profile, "
                "and --profile takes it back."
            )
        return extraction


def extract_file(path: Path, maker: str, profile: Path | None = None) -> Extraction:
    """A bundled maker's name selects its profile; for any other, the layout is inferred unless `profile` is given."""
    with reading(path, maker, profile) as file:
        return file.extract()


@contextmanager
def reading(
    path: Path, maker: str, profile: Path | None, infer: bool = False, lines: list[Line] | None = None
) -> Iterator[Reading]:
    """A drafted profile is written out and loaded like any other, so a preview shows what a refresh will do."""
    maker = " ".join(maker.split())
    if not any(map(str.isalnum, maker)) or not maker.isprintable():
        raise InputError("The maker's name is empty or not printable; give one such as SKF.")
    lines = lines or read_lines(path)
    if (bundled := bundled_source(maker)) and not infer:
        yield Reading(Source(bundled.maker, path, profile or bundled.profile), lines)
    elif profile:
        yield Reading(Source(maker, path, profile), lines)
    else:
        draft = draft_profile(lines, path, maker)
        with tempfile.TemporaryDirectory() as folder:
            drafted = Path(folder, "draft.yaml")
            drafted.write_text(draft.text, encoding="utf-8")
            yield Reading(Source(maker, path, drafted), lines, draft.doubts, draft.passed_over)


def sections_for(lines: list[Line], maker: str, profile: Path | None) -> list[HeadedSection]:
    """The sections that name columns by their headings. A file with none is no fault here."""
    if profile:
        return load_profile(profile).headed
    return [] if bundled_source(maker) else infer_sections(lines, maker)[0]


def summary(extraction: Extraction) -> Iterator[str]:
    """What a person should know beside the rows: the counts, then what was left unread."""
    counts = [
        f"{len(rows):,} {name} rows"
        for name, rows in extraction.items()
        if rows and name not in ("finding", "coverage")
    ]
    findings = extraction["finding"]
    unclaimed = sum(finding["rule"] == "unclaimed_row" for finding in findings)
    rejected = sum(finding["severity"] == "rejected" for finding in findings) - unclaimed
    suspect = sum(finding["severity"] == "suspect" for finding in findings)
    faults = f"{rejected:,} rejected, {suspect:,} suspect, {unclaimed:,} rows in other tables"
    hint = " `extract --table finding` gives the reasons." if rejected or suspect else ""
    yield f"{', '.join(counts) or 'No rows'}; {faults}.{hint}"
    urgent = ("ambiguous_column", "ambiguous_table", "unit_overruled", "table_not_read", "unread_page")
    notices = [finding["message"] for rule in urgent for finding in findings if finding["rule"] == rule]
    yield from notices[:10]
    if len(notices) > 10:
        yield f"`extract --table finding` lists {len(notices) - 10} more such notices."
