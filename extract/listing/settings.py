"""What a profile can say about the bearings of a product table, however its cells are found."""

import re
from functools import cached_property
from typing import Annotated

from pydantic import AfterValidator, BeforeValidator, Field

from extract.listing.symbols import ADDED_MASS, FIGURES, FORCES
from extract.listing.units import KG_PER_UNIT, KN_PER_UNIT
from extract.profile.section import Settings, as_list
from schemas.relations.listing import BEARING_TYPES, BORE_FORMS, CLOSURES, CONSTRUCTIONS, RATING_BASES, SECOND_RATINGS


def one_of(*allowed: str) -> AfterValidator:
    def check(value: str) -> str:
        if value not in allowed:
            raise ValueError(f"'{value}' is none of {', '.join(allowed)}")
        return value

    return AfterValidator(check)


Symbols = Annotated[list[Annotated[str, one_of(*FIGURES)]], BeforeValidator(as_list)]


class Features(Settings):
    """What holds for all bearings of a section, of one variant column, or of designations that match a pattern."""

    bearing_type: Annotated[str, one_of(*BEARING_TYPES)] | None = None
    row_count: int | None = None
    bore_form: Annotated[str, one_of(*BORE_FORMS)] | None = None
    closure: Annotated[str, one_of(*CLOSURES)] | None = None
    closed_sides: int | None = None
    contact_angle_deg: float | None = None
    construction: Annotated[list[Annotated[str, one_of(*CONSTRUCTIONS)]], BeforeValidator(as_list)] = []
    width_is_of_set: bool | None = None
    rating_basis: Annotated[str, one_of(*RATING_BASES)] | None = None
    second_rating_kind: Annotated[str, one_of(*SECOND_RATINGS)] | None = None
    without: Symbols = []  # printed figures that do not hold for these bearings


class ListingSettings(Features):
    force_unit: Annotated[str, one_of(*KN_PER_UNIT)] = "kN"
    mass_unit: Annotated[str, one_of(*KG_PER_UNIT)] = "kg"
    by_type: dict[Annotated[str, one_of(*BEARING_TYPES)], Features] = {}
    by_designation: dict[re.Pattern[str], Features] = {}
    precedence: int = Field(default=0, gt=-(2**31), lt=2**31)
    amends: Symbols = []

    @cached_property
    def default_units(self) -> dict[str, str]:
        """By symbol, for the cells and columns that name no unit of their own."""
        return {**dict.fromkeys(FORCES, self.force_unit), "mass": self.mass_unit, ADDED_MASS: self.mass_unit}
