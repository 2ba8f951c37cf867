"""What a profile can say about a product table."""

import re
from functools import cached_property
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, BeforeValidator, model_validator

from extract.cells import Notation
from extract.listing.by_order.layout import Layout, layout_of
from extract.listing.by_order.symbols import FIGURES, KG_PER_UNIT, KN_PER_UNIT
from extract.listing.by_order.tokens import pattern_bits
from extract.profile.section import Section, Settings, as_list
from schemas.relations.listing import BEARING_TYPES, BORE_FORMS, CLOSURES, CONSTRUCTIONS, RATING_BASES, SECOND_RATINGS


def _one_of(*allowed: str) -> AfterValidator:
    def check(value: str) -> str:
        if value not in allowed:
            raise ValueError(f"'{value}' is none of {', '.join(allowed)}")
        return value

    return AfterValidator(check)


Symbols = Annotated[list[Annotated[str, _one_of(*FIGURES)]], BeforeValidator(as_list)]
Texts = Annotated[list[str], BeforeValidator(as_list)]


class Features(Settings):
    """What holds for all bearings of a section, of one variant column, or of designations that match a pattern."""

    bearing_type: Annotated[str, _one_of(*BEARING_TYPES)] | None = None
    row_count: int | None = None
    bore_form: Annotated[str, _one_of(*BORE_FORMS)] | None = None
    closure: Annotated[str, _one_of(*CLOSURES)] | None = None
    closed_sides: int | None = None
    contact_angle_deg: float | None = None
    construction: Annotated[list[Annotated[str, _one_of(*CONSTRUCTIONS)]], BeforeValidator(as_list)] = []
    width_is_of_set: bool | None = None
    rating_basis: Annotated[str, _one_of(*RATING_BASES)] | None = None
    second_rating_kind: Annotated[str, _one_of(*SECOND_RATINGS)] | None = None
    without: Symbols = []  # printed figures that do not hold for these bearings


class Brand(Settings):
    """Another maker's number, told by its pattern."""

    name: str
    pattern: re.Pattern[str]
    spells: str | None = None  # a pattern with <d>, <d5>, <D10>, <D2> or <B> where the number spells that size
    last_column: bool = False  # the pattern is shared, and means this brand only in the last reference column


class RatingSettings(Section, Features):
    columns: Texts
    facing: Texts = []
    second_line: Texts = []
    designation: re.Pattern[str]
    patterns: dict[str, re.Pattern[str]] = {}
    rewrite: dict[re.Pattern[str], str] = {}
    notation: Notation = "plain"
    force_unit: Annotated[str, _one_of(*KN_PER_UNIT)] = "kN"
    mass_unit: Annotated[str, _one_of(*KG_PER_UNIT)] = "kg"
    bore_code: Texts = ["iso"]
    bore_from_code: bool = False
    stacked: bool = False
    dual_cells: bool = False
    inch_lines: bool = False
    spills: Annotated[str, _one_of(*FIGURES)] | None = None
    ditto: Symbols = []
    align: Literal["position", "series"] = "position"
    variants: dict[str, Features] = {}
    by_designation: dict[re.Pattern[str], Features] = {}
    brands: list[Brand] = []
    precedence: int = 0
    amends: Symbols = []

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
