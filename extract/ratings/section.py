"""The settings of a product table."""

from extract.section import Section


class RatingSection(Section):
    relation = "listing"
