"""Turns a citation by line, such as koyo.txt:670, into the publication and its section, table or page."""

import re
from functools import cache
from pathlib import Path

import yaml

BY_LINE = re.compile(r"\b(koyo|krw|urb|fv|nfb)\.txt:(\d+)(?:-\d+)?")
_RUN_OF_CITATIONS = re.compile(rf"{BY_LINE.pattern}(?:, {BY_LINE.pattern})*")


def readable(text: str) -> str:
    """Lines of one place are cited once. A line that citations.yaml lacks stays as it is."""
    return _RUN_OF_CITATIONS.sub(lambda run: ", ".join(dict.fromkeys(map(_place, BY_LINE.finditer(run[0])))), text)


def _place(citation: re.Match[str]) -> str:
    line = int(citation[2])
    return next((place for first, last, place in _places()[citation[1]] if first <= line <= last), citation[0])


@cache
def _places() -> dict[str, list[tuple[int, int, str]]]:
    text = Path(__file__).with_suffix(".yaml").read_text(encoding="utf-8")
    places: dict[str, list[tuple[int, int, str]]] = yaml.safe_load(text)
    return places
