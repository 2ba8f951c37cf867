"""Reads the grammar's tables, which lie as text in tables/."""

import re
from functools import cache
from pathlib import Path
from typing import Any

Features = dict[str, Any]

_NUMERIC = {"row_count": int, "closed_sides": int, "contact_angle_deg": float, "assembled_width_mm": float}
_CHOICE = re.compile(r"\[(.+?)\]")
_RANGE = re.compile(r"(.)-(.)")


@cache
def rows(name: str) -> list[list[str]]:
    """Cells are parted by a bar with a space before it, which leaves the bare bar to patterns."""
    lines = (Path(__file__).parent / "tables" / f"{name}.txt").read_text(encoding="utf-8").splitlines()
    return [[cell.strip() for cell in line.split(" |")] for line in lines if line and not line.startswith("#")]


@cache
def spelled_out(cell: str) -> list[str]:
    """The codes of a cell, with each choice such as C[2-4N] written out. A pattern stays as it is."""
    codes = []
    for code in cell.split():
        choice = None if code.startswith("~") else _CHOICE.search(code)
        if not choice:
            codes.append(code)
            continue
        characters = _RANGE.sub(lambda ends: "".join(map(chr, range(ord(ends[1]), ord(ends[2]) + 1))), choice[1])
        for character in characters:
            codes += spelled_out(code[: choice.start()] + character + code[choice.end() :])
    return codes


def features(cell: str, code: str = "") -> Features:
    """`name=value` pairs. In a value, * is the code, *2 its first two characters, *$ its last and *# its number."""
    found: Features = {}
    for pair in cell.split():
        name, value = pair.split("=")
        for mark, part in (("*2", code[:2]), ("*$", code[-1:]), ("*#", code[1:]), ("*", code)):
            value = value.replace(mark, part)
        found[name] = None if value == "?" else True if value == "true" else _NUMERIC.get(name, str)(value)
    return found
