"""How each figure grows with the size of its bearing, and how far out of line it must be to be doubted.

The expressions are SQL over `examined`. The factors were set by reading the doubts that they raise in the five bundled
catalogues; docs/data-quality.md gives the result.
"""

from typing import NamedTuple


def as_key(columns: str) -> str:
    """A hash that is short enough to travel as a double."""
    return f"hash({columns}) >> 12"


class Figure(NamedTuple):
    field: str
    # What the figure is nearly proportional to among neighbours. The first is a matter of size. A further one is
    # another figure of the row, which tells a misprint from a bearing of another design.
    scales: tuple[str, ...]
    factor: float  # beyond all neighbours, on every scale
    factor_with_peers: float | None = None  # beyond two or more other makers; None if their figures say nothing
    peers_share: str = "NULL"  # what another maker's bearing must have in common, besides its number
    basis: str = "1"  # what the figure is divided by before it is compared between makers
    measured_from: str = "0"  # a shoulder is judged by its height above a diameter
    holds_for: str = "true"
    follows_row: bool = False  # the last scale predicts it closely, so being odd for its size is not enough
    is_erratic: str = "false"  # where only a slipped decimal mark or a lost digit can be told

    @property
    def printed(self) -> str:
        return f"CASE WHEN {self.holds_for} THEN {self.field} END"

    @property
    def is_sound(self) -> str:
        """No check on the row alone doubts this figure."""
        return f"NOT contains(',' || doubted_fields || ',', ',{self.field},')"

    @property
    def peer_number(self) -> str:
        if self.factor_with_peers is None:
            return "NULL"
        return f"CASE WHEN number_key IS NOT NULL THEN {as_key(f'number_key, {self.peers_share}')} END"

    @property
    def expressions(self) -> tuple[str, ...]:
        return (
            self.printed,
            self.peer_number,
            self.basis,
            self.measured_from,
            self.is_erratic,
            self.is_sound,
            *self.scales,
        )


_PITCH = "((bore_mm + outside_diameter_mm) / 2)"
_SECTION = "((outside_diameter_mm - bore_mm) / 2)"
_IS_BALL = "bearing_type LIKE '%ball'"
_IS_THRUST = "bearing_type LIKE '%thrust%'"
_RING_VOLUME = f"{_PITCH} * {_SECTION} * width_mm"
# By ISO 76, C0 goes with the number of rolling elements times their projected area.
_STATIC = f"({_PITCH} * CASE WHEN {_IS_BALL} OR {_IS_THRUST} THEN sqrt({_SECTION} * width_mm) ELSE width_mm END)"
# By ISO 281, C goes with about these powers of C0 and of the diameter of the rolling elements.
_DYNAMIC = f"pow({{static}}, 0.7) * pow({_SECTION}, 0.35)"
_STATIC_BY_DYNAMIC = f"pow(dynamic_rating_kn / pow({_SECTION}, 0.35), 1 / 0.7)"
_CHAMFER = f"pow({_SECTION}, 0.8)"
_SPEED = f"1 / {_PITCH}"
# Seals take room from rollers, but not from balls.
_DESIGN = f"""contact_angle_deg, bearings_in_set, internal_design IS NOT DISTINCT FROM 'reinforced',
    {_IS_BALL} OR closure = 'open'"""
# A tapered bearing's e is a matter of its contact angle, which only a standard series keeps from size to size.
_HAS_STEADY_ANGLE = "(bearing_type <> 'tapered_roller' OR (is_standard AND row_count = 1))"
# A cage may be of steel or of polymer, and the lightest masses are printed to one digit.
_HAS_ERRATIC_MASS = "construction LIKE '%cage_assembly%' OR mass_kg <= 0.002"
# Tables of these types mix designs and materials that their numbers do not tell apart.
_HAS_ERRATIC_RATINGS = "bearing_type IN ('plain', 'linear_ball', 'slewing', 'backing')"
_IS_ONE_TAPERED = "bearing_type = 'tapered_roller' AND is_standard AND arrangement IS NULL"

FIGURES = (
    Figure("mass_kg", (_RING_VOLUME,), 1.3, 1.17, basis="bearings_in_set", is_erratic=_HAS_ERRATIC_MASS),
    Figure(
        "static_rating_kn",
        (_STATIC, _STATIC_BY_DYNAMIC),
        1.25,
        1.2,
        _DESIGN,
        follows_row=True,
        is_erratic=_HAS_ERRATIC_RATINGS,
    ),
    Figure(
        "dynamic_rating_kn",
        (_DYNAMIC.format(static=_STATIC), _DYNAMIC.format(static="static_rating_kn")),
        1.22,
        1.17,
        _DESIGN,
        basis="dynamic_rating_kn / iso_dynamic_rating_kn",
        follows_row=True,
        is_erratic=_HAS_ERRATIC_RATINGS,
    ),
    Figure(
        "fatigue_limit_kn",
        (_STATIC, "static_rating_kn"),
        1.3,
        follows_row=True,
        holds_for="fatigue_limit_kn >= 0.1",  # smaller ones are printed to one digit
    ),
    Figure("grease_speed_rpm", (_SPEED,), 1.3),
    Figure("oil_speed_rpm", (_SPEED,), 1.3),
    Figure("limiting_speed_rpm", (_SPEED,), 1.3),
    Figure("reference_speed_rpm", (_SPEED,), 1.3),
    Figure("f0", ("1",), 1.15),  # makers define it differently
    Figure("e", ("1",), 1.4, 1.17, "construction LIKE '%steep_angle%'", holds_for=_HAS_STEADY_ANGLE),
    Figure("chamfer_mm", (_CHAMFER, "fillet_mm"), 2.2, 1.8, holds_for="is_standard"),
    Figure("second_chamfer_mm", (_CHAMFER, "chamfer_mm"), 2.5, holds_for="is_standard"),
    Figure("fillet_mm", (_CHAMFER, "chamfer_mm"), 2.2, holds_for="is_standard"),
    Figure("shaft_abutment_mm", (_CHAMFER, "chamfer_mm"), 1.6, measured_from="bore_mm", holds_for="is_standard"),
    Figure(
        "housing_abutment_mm",
        (_CHAMFER, "chamfer_mm"),
        1.6,
        measured_from="outside_diameter_mm",
        holds_for="is_standard",
    ),
    Figure("inner_ring_width_mm", ("width_mm",), 1.2, holds_for=_IS_ONE_TAPERED),
    Figure("outer_ring_width_mm", ("width_mm",), 1.2, holds_for=_IS_ONE_TAPERED),
    Figure("under_rollers_mm", (_SECTION,), 1.5, measured_from="bore_mm", holds_for="is_standard"),
    Figure("over_rollers_mm", (_SECTION,), 1.5, measured_from="outside_diameter_mm", holds_for="is_standard"),
)
