"""The columns that name a row, and those that refer to another relation's. They stay the same from run to run."""

from typing import NamedTuple

PRODUCT = ("manufacturer", "designation")

PRIMARY_KEYS: dict[str, tuple[str, ...]] = {
    "bearing": PRODUCT,
    "bearing_factor": PRODUCT,
    "bearing_spelling": ("manufacturer", "spelling_key"),
    "figure_source": (*PRODUCT, "field"),
    "equivalence": ("original_manufacturer", "original_designation", *PRODUCT),
    "housed_unit": PRODUCT,
    "accessory": PRODUCT,
    "bearing_accessory": (*PRODUCT, "accessory"),
    "load_rule": ("rule",),
    "factor_curve": ("factor", "method", "x"),
    "factor_range": ("factor", "method", "applies_to"),
    "refresh_run": ("run_id",),
    "refresh_source": ("run_id", "manufacturer", "source_file"),
}


class ForeignKey(NamedTuple):
    """It refers to the primary key of `target`. A row in which its columns are NULL refers to nothing."""

    relation: str
    columns: tuple[str, ...]
    target: str


FOREIGN_KEYS = (
    ForeignKey("bearing_factor", PRODUCT, "bearing"),
    ForeignKey("bearing_factor", ("rule",), "load_rule"),
    ForeignKey("bearing_spelling", PRODUCT, "bearing"),
    ForeignKey("figure_source", PRODUCT, "bearing"),
    ForeignKey("cross_reference", PRODUCT, "bearing"),
    ForeignKey("cross_reference", ("listed_manufacturer", "listed_designation"), "bearing"),
    ForeignKey("equivalence", ("original_manufacturer", "original_designation"), "bearing"),
    ForeignKey("equivalence", PRODUCT, "bearing"),
    ForeignKey("refresh_source", ("run_id",), "refresh_run"),
    ForeignKey("data_change", ("run_id",), "refresh_run"),
)
