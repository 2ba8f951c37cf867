"""What a profile can say about a product table."""

import re
from functools import cached_property
from typing import Annotated, Literal, Self

from pydantic import PositiveFloat, model_validator

from extract.cells import Notation
from extract.listing.by_order.layout import Layout, layout_of
from extract.listing.by_order.tokens import pattern_bits
from extract.listing.settings import Features, ListingSettings, Symbols, one_of
from extract.listing.symbols import FIGURES
from extract.profile.section import Section, Settings, Texts

Symbol = Annotated[str, one_of(*FIGURES)]


class Brand(Settings):
    """Another maker's number, told by its pattern."""

    name: str
    pattern: re.Pattern[str]
    spells: str | None = None  # a pattern with <d>, <d5>, <D10>, <D2> or <B> where the number spells that size
    last_column: bool = False  # the pattern is shared, and means this brand only in the last reference column


class Declaration(Features):
    """A rule of the catalogue by which a printed row stands for further numbers, or for another figure."""

    rule: str  # in words, with the place where the catalogue gives it
    of: re.Pattern[str]  # the printed designations that it applies to
    row: re.Pattern[str] | None = None  # what their line must hold
    numbers: Texts = []  # what replaces the match of `of`; with none, the rule changes the printed bearing itself
    take: dict[Symbol, Symbol] = {}  # a figure that is another of the printed bearing's
    times: dict[Symbol, PositiveFloat] = {}  # a figure that is a multiple of the printed one

    @model_validator(mode="after")
    def _is_usable(self) -> Self:
        for number in self.numbers:
            try:
                self.of.sub(number, "")
            except (re.error, IndexError) as error:
                raise ValueError(f"numbers: {error}") from None
        if not self.numbers and not self.times:
            raise ValueError("give numbers or times")
        return self


class RatingSettings(Section, ListingSettings):
    columns: Texts
    facing: Texts = []
    second_line: Texts = []
    designation: re.Pattern[str]
    patterns: dict[str, re.Pattern[str]] = {}
    rewrite: dict[re.Pattern[str], str] = {}
    notation: Notation = "plain"
    bore_code: Texts = ["iso"]
    bore_from_code: bool = False
    stacked: bool = False
    dual_cells: bool = False
    inch_lines: bool = False
    spills: Annotated[str, one_of(*FIGURES)] | None = None
    ditto: Symbols = []
    align: Literal["position", "series"] = "position"
    variants: dict[str, Features] = {}
    brands: list[Brand] = []
    declares: list[Declaration] = []

    @property
    def all_patterns(self) -> dict[str, re.Pattern[str]]:
        return {"designation": self.designation, **self.patterns}

    @cached_property
    def layouts(self) -> dict[str, list[Layout]]:
        bits = tuple(pattern_bits(self.all_patterns).items())
        compiled = {}
        for key in ("columns", "facing", "second_line"):
            try:
                compiled[key] = [layout_of(text, bits) for text in getattr(self, key)]
            except ValueError as error:
                raise ValueError(f"{key}: {error}") from None
        return compiled

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        keys = {key for layouts in self.layouts.values() for layout in layouts for key in layout.keys}
        if self.bearing_type is None:
            raise ValueError("bearing_type: Field required")
        if unused := self.variants.keys() - {variant for _, variant in keys}:
            raise ValueError(f"variants: no column is marked @{min(unused)}")
        for code in self.bore_code:
            try:
                re.compile(code)
            except re.error as error:
                raise ValueError(f"bore_code: {error}") from None
        return self
