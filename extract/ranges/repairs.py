"""Misprints that are mended in a row's text, before the row is read."""

import re
from typing import Self

from pydantic import model_validator

from extract.ledger import Ledger
from extract.lines import Line
from extract.profile.section import Settings


class Repair(Settings):
    """A misprint that breaks the shape of a row, so that it must be mended before the row can be read."""

    printed: re.Pattern[str]
    right: str
    evidence: str

    @model_validator(mode="after")
    def _right_is_a_replacement(self) -> Self:
        try:
            self.printed.sub(self.right, "")
        except (re.error, IndexError) as error:
            raise ValueError(f"right: {error}") from None
        return self


def repaired(lines: list[Line], repairs: list[Repair], ledger: Ledger) -> list[str]:
    """Each line's filled cells, joined by tabs. A repair is reported where it applies, and if it never does."""
    texts = []
    unused = list(repairs)
    for line in lines:
        text = "\t".join(cell for cell in line.cells if cell)
        for repair in repairs:
            if found := repair.printed.search(text):
                text = repair.printed.sub(repair.right, text)
                change = " ".join(f"'{found[0]}' is read as '{found.expand(repair.right)}'".split())
                ledger.report("corrected", "repair", f"{change}: {repair.evidence}", ledger.source([line]))
                unused = [other for other in unused if other is not repair]
        texts.append(text)
    for repair in unused:
        ledger.notice("stale_correction", f"No row prints '{repair.printed.pattern}' any more.")
    return texts
