"""Markup out of a cell, and numbers out of its text."""

import html
import re
from functools import lru_cache
from typing import Literal

Notation = Literal["plain", "space_thousands", "comma_thousands", "point_thousands"]

_NEEDS_CLEANING = re.compile(r"[<$*&\\_^]|  |[^ -~]")
_FOOTNOTE = re.compile(r"<sup>[\s(]*(?:\d\d?\)[\s,(]*)+</sup>|\$?\^\{[\s(]*(?:\d\d?\)[\s,(]*)+\}\$?|⁽?[¹²³⁴⁵⁶⁷⁸⁹]+[⁾)]")
_BREAK = re.compile(r"<br\s*/?>|</?(?:p|li|ul|ol|div)\b[^<>]*>")
_TAG = re.compile(r"</?(?:b|i|u|sub|sup|math|span|small|em|strong)\b[^<>]*>|\*\*")
_FRACTION = re.compile(r"\\frac\{(\w+)\}\{(\w+)\}")
_TEX_NOISE = re.compile(r"\\(?:text|mathrm|mathbf|textbf)\b|[${}]")
_TEX_SIGNS = {"\\pm": "±", "\\times": "x", "\\mu": "µ", "\\Delta": "Δ", "\\ ": " ", "\\,": " ", "\\*": "*"}
_LOOK_ALIKES = str.maketrans("−–—‒―‐‑－＋μ∆×", "--------+µΔx", "\u200b\ufeff\u00ad")

_NUMBER: dict[Notation, re.Pattern[str]] = {
    "plain": re.compile(r"[-+]? ?\d+(?:[.,]\d+)?"),
    "space_thousands": re.compile(r"[-+]? ?(?:[1-9]\d{0,2}(?: \d{3})+|\d+)(?:[.,]\d+)?"),
    "comma_thousands": re.compile(r"[-+]? ?(?:[1-9]\d{0,2}(?:,\d{3})+|\d+)(?:\.\d+)?"),
    "point_thousands": re.compile(r"[-+]? ?(?:[1-9]\d{0,2}(?:\.\d{3})+|\d+)(?:,\d+)?"),
}
_THOUSANDS_MARK = {"comma_thousands": ",", "point_thousands": "."}


def clean(cell: str) -> str:
    """Plain text: no tags, TeX or footnote marks, one kind of dash, single spaces."""
    if not _NEEDS_CLEANING.search(cell):
        return cell.strip()
    cell = html.unescape(_TAG.sub("", _BREAK.sub(" ", _FOOTNOTE.sub("", cell))))
    cell = _FRACTION.sub(r" \1/\2", cell)
    for command, sign in _TEX_SIGNS.items():
        cell = cell.replace(command, sign)
    return " ".join(_TEX_NOISE.sub("", cell).translate(_LOOK_ALIKES).split())


@lru_cache(maxsize=1 << 17)
def number(text: str, notation: Notation = "plain") -> float | None:
    """The value of a cell that is one number, else None. A comma is a decimal mark unless it groups thousands."""
    if len(text) > 24 or not _NUMBER[notation].fullmatch(text):
        return None
    digits = text.replace(" ", "").replace(_THOUSANDS_MARK.get(notation, " "), "").replace(",", ".")
    return float(digits) + 0.0  # adding zero turns a printed -0 into 0
