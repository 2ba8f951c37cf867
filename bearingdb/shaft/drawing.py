"""An SVG of the shaft in its two planes, with the forces of one step and the reactions of its bearings."""

from dataclasses import dataclass
from math import copysign
from xml.etree.ElementTree import Element, SubElement, tostring

from bearingdb.calculations import figure
from bearingdb.output import display
from schemas.relations.base import Record

# In pixels.
_WIDTH, _MARGIN, _HEADER, _PLANE_HEIGHT = 900, 150, 56, 330
_LONGEST_ARROW, _SHORTEST_ARROW, _LONGEST_ARM = 80, 22, 45
_SHAFT_RADIUS, _OVERHANG, _BEARING_SIZE, _LINE = 6, 24, 14, 15
_FORCE, _REACTION, _STEEL, _INK = "#b3261e", "#1257a6", "#c9ced4", "#222"


@dataclass(frozen=True)
class _Scale:
    first_mm: float
    per_mm: float
    per_arm_mm: float
    largest_kn: float

    def x(self, x_mm: float) -> float:
        return _MARGIN + (x_mm - self.first_mm) * self.per_mm

    def arrow(self, force_kn: float) -> float:
        """A small force is still drawn long enough to show its direction."""
        return copysign(max(_SHORTEST_ARROW, _LONGEST_ARROW * abs(force_kn) / self.largest_kn), force_kn)


def draw_shaft(title: str, bearings: list[Record], forces: list[Record]) -> bytes:
    """`bearings` are the two rows of `shaft` for one step, and `forces` its rows of `shaft_forces`."""
    height = _HEADER + 2 * _PLANE_HEIGHT
    svg = Element("svg", xmlns="http://www.w3.org/2000/svg", viewBox=f"0 0 {_WIDTH} {height}")
    svg.attrib |= {"width": str(_WIDTH), "height": str(height), "font-family": "sans-serif", "font-size": "12"}
    SubElement(svg, "title").text = display(title)
    _add(svg, "rect", width=_WIDTH, height=height, fill="white")
    _text(svg, 16, 24, title, anchor="start", font_size=16)
    _text(svg, 16, 44, "Forces on the shaft, kN", _FORCE, "start")
    _text(svg, 190, 44, "Reactions of the bearings, kN", _REACTION, "start")
    scale = _scale(bearings, forces)
    for number, axis in enumerate("yz"):
        _draw_plane(svg, _HEADER + (number + 0.5) * _PLANE_HEIGHT, axis, scale, bearings, forces)
    drawn: bytes = tostring(svg, encoding="utf-8", xml_declaration=True)
    return drawn


def _scale(bearings: list[Record], forces: list[Record]) -> _Scale:
    places = [bearing["support_x_mm"] for bearing in bearings] + [force["x_mm"] for force in forces]
    loads = [abs(force[f"f{axis}_kn"]) for force in forces for axis in "xyz"]
    loads += [abs(bearing[name] or 0) for bearing in bearings for name in ("load_y_kn", "load_z_kn", "fa_kn")]
    arms = [abs(force[f"{axis}_mm"]) for force in forces for axis in "yz"]
    per_mm = (_WIDTH - 2 * _MARGIN) / (max(places) - min(places))
    return _Scale(min(places), per_mm, min(per_mm, _LONGEST_ARM / (max(arms, default=0) or 1)), max(loads) or 1)


def _draw_plane(
    svg: Element, level: float, axis: str, scale: _Scale, bearings: list[Record], forces: list[Record]
) -> None:
    top, foot = level - _PLANE_HEIGHT / 2, level + _PLANE_HEIGHT / 2 - _LINE
    _add(svg, "line", x1=0, x2=_WIDTH, y1=top, y2=top, stroke=_STEEL)
    _text(svg, 16, top + 20, f"+{axis} is up, +x is to the right", anchor="start")
    length = _WIDTH - 2 * (_MARGIN - _OVERHANG)
    _add(
        svg, "rect", x=_MARGIN - _OVERHANG, y=level - _SHAFT_RADIUS, width=length, height=2 * _SHAFT_RADIUS, fill=_STEEL
    )
    for bearing in bearings:
        x = scale.x(bearing["support_x_mm"])
        triangle = f"M{x:.1f},{level} l{-_BEARING_SIZE / 2},{_BEARING_SIZE} h{_BEARING_SIZE} z"
        _add(svg, "path", d=triangle, fill="white", stroke=_INK)
        name = " ".join(filter(None, (bearing["bearing"], bearing["manufacturer"], bearing["designation"])))
        _text(svg, x, foot - _LINE, name, _REACTION)
        _text(svg, x, foot, f"x = {figure(bearing['support_x_mm'])}", _REACTION)
        _upright_arrow(svg, x, level, -bearing[f"load_{axis}_kn"], scale, _REACTION)
        _level_arrow(svg, x, level, bearing["axial_reaction_kn"], scale, _REACTION)
    for number, force in enumerate(sorted(forces, key=lambda force: force["x_mm"])):
        x, y = scale.x(force["x_mm"]), level - force[f"{axis}_mm"] * scale.per_arm_mm
        _add(svg, "line", x1=x, x2=x, y1=level, y2=y, stroke=_INK, stroke_width=3)
        _add(svg, "circle", cx=x, cy=y, r=3, fill=_FORCE)
        # Neighbours take turns on two lines, so that their names do not run into each other.
        _text(svg, x, top + 20 + _LINE * (1 + number % 2), f"{force['name']}, x = {figure(force['x_mm'])}", _FORCE)
        _upright_arrow(svg, x, y, force[f"f{axis}_kn"], scale, _FORCE)
        _level_arrow(svg, x, y, force["fx_kn"], scale, _FORCE)


def _upright_arrow(svg: Element, x: float, y: float, force_kn: float, scale: _Scale, colour: str) -> None:
    if force_kn:
        length = scale.arrow(force_kn)
        _arrow(svg, x, y, abs(length), -90 if length > 0 else 90, colour)
        _text(svg, x + 8, y - length + _LINE / 2, figure(abs(force_kn)), colour, "start")


def _level_arrow(svg: Element, x: float, y: float, force_kn: float | None, scale: _Scale, colour: str) -> None:
    if force_kn:
        length = scale.arrow(force_kn)
        _arrow(svg, x, y, abs(length), 0 if length > 0 else 180, colour)
        _text(svg, x + length, y - 10, figure(abs(force_kn)), colour, "start" if length > 0 else "end")


def _arrow(svg: Element, x: float, y: float, length: float, angle_deg: int, colour: str) -> None:
    outline = f"M0,-1 H{length - 9:.1f} v-4 l9,5 l-9,5 v-4 H0 z"
    _add(svg, "path", d=outline, fill=colour, transform=f"translate({x:.1f},{y:.1f}) rotate({angle_deg})")


def _text(
    svg: Element, x: float, y: float, text: str, colour: str = _INK, anchor: str = "middle", **more: float
) -> None:
    _add(svg, "text", x=x, y=y, fill=colour, text_anchor=anchor, **more).text = display(text)


def _add(svg: Element, tag: str, **attributes: float | str) -> Element:
    texts = {name.replace("_", "-"): f"{v:.1f}" if isinstance(v, float) else str(v) for name, v in attributes.items()}
    return SubElement(svg, tag, texts)
