"""Tables that give values by size range: tolerances, clearances, fits and the like."""

from extract.section import Section

RANGE_SECTIONS: dict[str, type[Section]] = {}
