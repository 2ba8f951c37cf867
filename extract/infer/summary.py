"""How far to trust what was read from a file: the counts, the confirmed rows, and what was left unread."""

from collections.abc import Iterator, Mapping

from extract.listing.by_shape.names import sizes_named
from extract.listing.by_shape.rows import has_sizes, is_same_size
from schemas.relations.base import Record

_UNREAD = ("unclaimed_row", "unread_row")
# Most urgent first.
_NOTICES = (
    "ambiguous_column", "unread_column", "unit_overruled", "rating_basis", "table_not_read", "unread_page",
    "ambiguous_table",
)  # fmt: skip
_MOST_NOTICES = 10
_MOST_OF_ONE_KIND = 3
_MOST_PLACES = 5
_SAME_PLACE = 150  # lines; about two pages, so that a chapter's unread pages count as one place


def summary(extraction: Mapping[str, list[Record]]) -> Iterator[str]:
    yield counts(extraction)
    if listings := extraction["listing"]:
        confirmed = sum(map(is_confirmed, listings))
        rated = sum(bool(row.get("dynamic_rating_kn") and row.get("static_rating_kn")) for row in listings)
        yield f"Of the listings, {confirmed:,} are confirmed by a standard size and {rated:,} have both ratings."
    if unread := [finding for finding in extraction["finding"] if finding["rule"] in _UNREAD]:
        yield f"{len(unread):,} table-like lines are left unread: {_places(unread)}."
    by_rule = [[one["message"] for one in extraction["finding"] if one["rule"] == rule] for rule in _NOTICES]
    total = sum(map(len, by_rule))
    most = _MOST_OF_ONE_KIND if total > _MOST_NOTICES else total
    shown = [message for messages in by_rule for message in messages[:most]][:_MOST_NOTICES]
    yield from shown
    if total > len(shown):
        yield f"`extract --table finding` lists {total - len(shown)} more such notices."


def counts(extraction: Mapping[str, list[Record]]) -> str:
    loaded = [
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
    return f"{', '.join(loaded) or 'No rows'}; {faults}.{hint}"


def is_confirmed(listing: Record) -> bool:
    return any(
        is_same_size(size.bore_mm, listing["bore_mm"])
        and has_sizes(size, name, listing.get("outside_diameter_mm") or 0, listing.get("width_mm"))
        for name in (listing["designation"], listing.get("alias"))
        if name
        for size in sizes_named(name)
    )


def _places(findings: list[Record]) -> str:
    """The stretches with the most of them, in the order of the file."""
    stretches: list[list[Record]] = []
    for finding in sorted(findings, key=lambda finding: finding["source_line"]):
        if not stretches or finding["source_line"] - stretches[-1][-1]["source_line"] > _SAME_PLACE:
            stretches.append([])
        stretches[-1].append(finding)
    largest = sorted(sorted(stretches, key=len)[-_MOST_PLACES:], key=lambda stretch: stretch[0]["source_line"])
    places = [f"{len(stretch):,} {_span(stretch)}" for stretch in largest]
    if rest := len(findings) - sum(map(len, largest)):
        places.append(f"{rest:,} elsewhere")
    return ", ".join(places)


def _span(stretch: list[Record]) -> str:
    is_pdf = stretch[0]["source_file"].lower().endswith(".pdf")
    word, column = ("on page", "source_page") if is_pdf else ("at line", "source_line")
    first, last = stretch[0][column], stretch[-1][column]
    return f"{word} {first}" if first == last else f"{word}s {first}-{last}"
