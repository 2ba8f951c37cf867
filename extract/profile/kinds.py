"""The kinds of section that a profile can hold, and which of them a set of keys describes."""

from collections.abc import Mapping

from extract.cross_references import CrossReferenceSection
from extract.listing.by_header.clearances import ClearanceSection
from extract.listing.by_header.listings import ListingSection
from extract.listing.by_header.section import HeadedSection
from extract.listing.by_order.section import RatingSection
from extract.listing.by_shape.section import ShapedSection
from extract.listing.data_sheet import DataSheetSection
from extract.profile.section import IgnoredSection, Section
from extract.ranges import RANGE_SECTIONS
from extract.ranges.by_first_row.section import FIRST_ROW_KINDS
from extract.rows import ROW_SECTIONS

AnySection = Section | HeadedSection | ShapedSection | DataSheetSection

# By the key that marks the way of finding cells, and then by `table`. A section with no such key is read by order.
MARKED_KINDS: dict[str, dict[str, type[AnySection]]] = {
    "headings": {"listing": ListingSection, "clearance": ClearanceSection},
    "first_row": {**FIRST_ROW_KINDS},
    "shapes": {"listing": ShapedSection},
    "labels": {"listing": DataSheetSection},
}
ORDERED_KINDS: dict[str, type[AnySection]] = {
    "listing": RatingSection,
    "interchange": CrossReferenceSection,
    **RANGE_SECTIONS,
    **ROW_SECTIONS,
}
PRODUCT_KEYS = {
    key
    for kinds in (ORDERED_KINDS, *MARKED_KINDS.values())
    if "listing" in kinds
    for key in kinds["listing"].model_fields
}


def kind_of(settings: Mapping[str, object], table: str) -> type[AnySection]:
    for key, kinds in MARKED_KINDS.items():
        if key in settings:
            if table not in kinds:
                raise ValueError(f"a section with {key} is one of {', '.join(kinds)}")
            return kinds[table]
    if "ignore" in settings:
        return IgnoredSection
    if table not in ORDERED_KINDS:
        raise ValueError(f"'{table}' is none of {', '.join(ORDERED_KINDS)}")
    return ORDERED_KINDS[table]
