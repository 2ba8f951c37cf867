"""What the text above a table says about its bearings."""

from collections.abc import Sequence
from typing import NamedTuple

from extract.listing.by_header.vocabulary import CYLINDRICAL_BORE, TAPERED_BORE, THRUST, types_named

UNKNOWN_TYPE = "cylindrical_roller"  # stands in while the columns are sought; rollers of any kind are rated much alike
_LONGEST_TITLE = 160


class Title(NamedTuple):
    bearing_type: str
    words: str  # as printed, for the profile to find the table by


def title_in(lines: Sequence[str]) -> Title | None:
    """The nearest line that names a type, unless it names several. A name may run on into the next line."""
    for index in reversed(range(len(lines))):
        for text in (lines[index], " ".join(lines[index : index + 2])):
            named = types_named(_without_bore_forms(text)) if len(text) <= _LONGEST_TITLE else {}
            if len(named) > 1:
                return None
            for bearing_type, match in named.items():
                spans = [match.span(), *(thrust.span() for thrust in THRUST.finditer(text))]
                return Title(bearing_type, whole_words(text, spans))
    return None


def whole_words(text: str, spans: list[tuple[int, int]]) -> str:
    """From the start of the first span's word to the end of the last one's."""
    start, end = min(span[0] for span in spans), max(span[1] for span in spans)
    return text[text.rfind(" ", 0, start) + 1 : (text + " ").index(" ", end)]


def _without_bore_forms(text: str) -> str:
    for pattern in (TAPERED_BORE, CYLINDRICAL_BORE):
        text = pattern.sub(lambda match: " " * len(match[0]), text)
    return text
