"""Basic numbers that name one design, or one size, under other letters."""

import re
from functools import cache
from typing import NamedTuple

from schemas.designation.table import rows

# MR105 gives the outside diameter and then the bore; Koyo's ML5010 gives the bore in tenths and then the diameter.
# MR82 is left out because its bore is 2.5 mm.
_MINIATURE = re.compile(r"M[RF](?!82$)(\d\d?)(\d)")
_KOYO_MINIATURE = re.compile(r"ML(\d)0(\d\d)")


class _Names(NamedTuple):
    starts: list[str]
    pattern: re.Pattern[str]  # its group is the figures


@cache
def _names(kind: str) -> list[_Names]:
    return [
        _Names(starts.split(), re.compile(f"(?:{'|'.join(starts.split())})({figures})"))
        for its_kind, starts, figures in rows("names")
        if its_kind == kind
    ]


@cache
def _any_name() -> re.Pattern[str]:
    return re.compile("|".join(names.pattern.pattern for kind in ("design", "size") for names in _names(kind)))


def design_number(base_number: str) -> str:
    """Equal for makers' own names of one design: NKI25/20 and NKJ25/20."""
    if miniature := _MINIATURE.fullmatch(base_number):
        return f"ML{miniature[2]}0{int(miniature[1]):02}"
    others = _under_other_starts(base_number, "design")
    return others[0] if others else base_number


def names_of(design: str) -> list[str]:
    """The basic numbers whose `design_number` this is."""
    if koyo := _KOYO_MINIATURE.fullmatch(design):
        return [f"{letters}{int(koyo[2])}{koyo[1]}" for letters in ("MR", "MF")]
    return list(dict.fromkeys([design, *_under_other_starts(design, "design")]))


def peer_numbers(base_number: str) -> list[str]:
    """Design numbers of the same size, its own first."""
    return list(dict.fromkeys([design_number(base_number), *_under_other_starts(base_number, "size")]))


def _under_other_starts(base_number: str, kind: str) -> list[str]:
    if not _any_name().fullmatch(base_number):
        return []
    matches = ((names, names.pattern.fullmatch(base_number)) for names in _names(kind))
    return [start + match[1] for names, match in matches if match for start in names.starts]
