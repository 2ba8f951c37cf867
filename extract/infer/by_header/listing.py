"""A section for a product table: designations first, then sizes, then ratings, each confirmed by those before."""

import re
from collections import Counter

from extract.infer import thresholds
from extract.infer.by_header.designations import Designations, find_designations
from extract.infer.by_header.details import find_details
from extract.infer.by_header.ratings import find_ratings
from extract.infer.by_header.sample import NotReadError, Sample
from extract.infer.by_header.sizes import find_diameters, find_width, millimetres
from extract.infer.measures import Values, mostly, ratios, typical_ratio
from extract.infer.titles import UNKNOWN_TYPE, Title
from extract.listing.by_header.figures import Mark, decimal_marks
from extract.listing.by_header.listings import ListingSection
from extract.listing.by_header.numbers import Meaning, meanings
from extract.listing.by_header.section import UNSURE
from extract.listing.by_header.tables import Table
from extract.listing.by_header.vocabulary import BEARING, OTHER_PRODUCTS, types_named
from extract.listing.units import KN_PER_UNIT
from schemas.designation.basic_number import bore_of
from schemas.physics import has_standard_section, likely_mass, likely_ratings

_TITLE_LETTERS = 600  # above a table; earlier text is about something else
_PART_NUMBER = re.compile(r"[A-Z]+ ?\d")
_CYRILLIC = re.compile("[а-я]{4}")


def infer_listing(tables: list[Table], title: Title | None, maker: str, earlier: Title | None) -> ListingSection | None:
    """None for a table of something else. `earlier` is a title on the page before, for want of one above the table."""
    shown = decimal_marks({cell for table in tables[:20] for row in table.rows for cell in row.cells})
    # Where the cells show neither mark to be decimal, or both, the reading with more plausible ratings decides.
    either: list[Mark] = [".", ","]
    readings, reasons = [], []
    for mark in shown or either:
        try:
            readings.append(_infer(Sample(tables, mark), title, maker, mark, earlier))
        except NotReadError as reason:
            reasons.append(reason)
    if reasons and not any(section for section, _ in readings):
        raise reasons[0]
    return max(readings, key=lambda reading: (reading[0] is not None, reading[1]))[0]


def _infer(
    sample: Sample, title: Title | None, maker: str, mark: Mark, earlier: Title | None
) -> tuple[ListingSection | None, int]:
    found = find_designations(sample, maker)
    if not found or not found.names:
        if sample.with_symbol("d") and _is_headed_as_bearings(sample):
            raise NotReadError("it has sizes and ratings, but no column of designations")
        return None, 0
    readings = [meanings(name) for name in found.names]
    iso_numbers = _follows_iso(sample, found, readings, title)
    named_type = _named_type(sample, readings, title)
    if not iso_numbers:
        readings = [()] * len(readings)
    if not (any(readings) or named_type or _is_headed_as_bearings(sample)) and sample.place("type") is None:
        return None, 0
    coded = [next((one.bore_mm for one in own if one.bore_mm), None) for own in readings]
    try:
        bores = find_diameters(sample, found.bore, coded)
    except NotReadError:
        if found.bore and any(heading.symbol in ("C0", "C0r") for heading in sample.headings):
            raise
        return None, 0
    types = [_type_of(sample, index, own, bores[index]) for index, own in enumerate(readings)]
    common = Counter(filter(None, types)).most_common()
    # A few numbers of no known series are of the type that all the others have.
    is_uniform = len(common) == 1 and common[0][1] >= len(types) / 2
    fallback = common[0][0] if is_uniform else named_type
    if not common and not fallback and earlier:
        fallback = earlier.bearing_type
    main_type = fallback or (common[0][0] if common else UNKNOWN_TYPE)
    plausible = _read_figures(sample, [kind or main_type for kind in types], main_type, bores)
    if not _holds_bearings(sample, found, bores, plausible):
        return None, 0
    section = ListingSection(
        name="bearings",
        decimal_mark=mark,
        headings=sample.columns(),
        bearing_type=fallback if None in types or title else None,
        iso_numbers=iso_numbers,
    )
    return section, plausible


def _is_headed_as_bearings(sample: Sample) -> bool:
    is_rated = (sample.with_symbol("D") or sample.with_subject("D")) and sample.with_symbol("C0", "C0r")
    return bool(is_rated and (BEARING.search(sample.title) or not sample.is_pdf))


def _named_type(sample: Sample, readings: list[tuple[Meaning, ...]], title: Title | None) -> str | None:
    """For the bearings whose number spells no bore."""
    if sample.place("cup") is not None:
        return "tapered_roller"
    if title:
        return title.bearing_type
    uncoded = [one.bearing_type for own in readings for one in own[-1:] if one.bore_mm is None]
    return uncoded[0] if len(set(uncoded)) == 1 and len(uncoded) > len(readings) / 4 else None


def _follows_iso(sample: Sample, found: Designations, readings: list[tuple[Meaning, ...]], title: Title | None) -> bool:
    if not found.bore:
        # 25580 looks like a series and a bore code, but is an inch cone.
        coded = {one.bearing_type for own in readings for one in own if one.bore_mm}
        return sample.place("cup") is None and (not title or not coded or title.bearing_type in coded)
    # Under GOST, 7205 is a tapered roller bearing and 32205 a cylindrical one.
    is_gost = title and _CYRILLIC.search(title.words) and mostly(name[:4].isdigit() for name in found.names)
    return not (title and is_gost) or any(one.bearing_type == title.bearing_type for own in readings for one in own)


def _type_of(sample: Sample, row: int, readings: tuple[Meaning, ...], bore: float | None) -> str | None:
    coded = [one for one in readings if one.has_bore(bore)] or [one for one in readings if one.bore_mm is None]
    column = sample.place("type")
    worded = list(types_named(sample.rows[row][column])) if column is not None else []
    return next(iter([one.bearing_type for one in coded] + worded), None)


def _read_figures(sample: Sample, types: list[str], main_type: str, bores: Values) -> int:
    """Returns how many ratings are plausible for their size."""
    if (outside_at := sample.place("D")) is None:
        return 0
    outside = millimetres(sample, outside_at)
    sections = [(size - bore) / 2 if bore and size else None for bore, size in zip(bores, outside, strict=True)]
    has_tapered = "tapered_roller" in types and sample.with_symbol("T")
    find_width(sample, "tapered_roller" if has_tapered else main_type, sections)
    # A table without widths still tells its ratings' unit: most bearings are about as wide as they are thick.
    printed = [millimetres(sample, at) for at, (role, _) in sample.roles.items() if role.split(UNSURE)[0] == "B"]
    sizes = [
        (bore, size, width) if bore and size and width and size > bore else None
        for bore, size, width in zip(bores, outside, printed[0] if printed else sections, strict=True)
    ]
    if printed and main_type == "deep_groove_ball":
        _drop_wider_versions(sample, printed[0])
    ratings = [likely_ratings(kind, *size) if size else (None, None) for kind, size in zip(types, sizes, strict=True)]
    likely: dict[str, Values] = {"C": [pair[0] for pair in ratings], "C0": [pair[1] for pair in ratings]}
    find_ratings(sample, likely, "thrust" in main_type, (bores, outside))
    find_details(sample, main_type, bores, outside, [likely_mass(*size) if size else None for size in sizes])
    return sum(
        1 / thresholds.STATED_UNIT_HOLDS < ratio * KN_PER_UNIT.get(unit or "", 0) < thresholds.STATED_UNIT_HOLDS
        for at, (role, unit) in sample.roles.items()
        if role in likely
        for ratio in ratios(sample.values[at], likely[role])
    )


def _drop_wider_versions(sample: Sample, widths: Values) -> None:
    """Small bearings are wider with seals than without, and a header does not say which number has which width."""
    others = [*sample.with_symbol("B1", "B2", "W1", "Bs"), *sample.with_subject("B")]
    if any(
        1 / thresholds.SEALED_WIDTH < typical_ratio(millimetres(sample, at), widths) < thresholds.SEALED_WIDTH
        for at in others
    ):
        for at in [at for at, (role, _) in sample.roles.items() if role in ("designation", "variant")][1:]:
            del sample.roles[at]


def _holds_bearings(sample: Sample, found: Designations, bores: Values, plausible_ratings: int) -> bool:
    """Tables of sleeves, housings and seals print bearing numbers and diameters too."""
    if _could_be_figures(sample, found, bores):
        return False
    roles = {role.split(UNSURE)[0] for role, _ in sample.roles.values()}
    if "B" not in roles and sample.place("D") is not None:
        return bool(found.bore) and plausible_ratings >= len(sample.rows)
    has_other_title = OTHER_PRODUCTS.search(sample.title[-_TITLE_LETTERS:])
    if plausible_ratings >= len(sample.rows) / 2:
        return bool(found.bore) or not has_other_title
    if has_other_title or OTHER_PRODUCTS.search(" ".join(heading.text for heading in sample.headings)):
        return False
    if found.bore:
        return not roles.isdisjoint({"C", "C0", "Cu"}) or _has_own_sizes(sample, bores)
    holds_bore = mostly(f"{bore or 0:g}" in name for name, bore in zip(found.names, bores, strict=True))
    is_rated = any(role.startswith("C") and UNSURE in f"{role}{unit}" for role, unit in sample.roles.values())
    return bool(BEARING.search(sample.headings[sample.place("designation") or 0].text)) and (holds_bore or is_rated)


def _could_be_figures(sample: Sample, found: Designations, bores: Values) -> bool:
    """Any column of figures could pass for plain numbers of no known series, unless they end in the bore code."""
    if not sample.is_numeric(sample.place("designation") or 0) or found.bore or sample.place("cup") is not None:
        return False
    codes = zip(found.names, bores, strict=True)
    return not mostly((name[-2:].isdigit() and bore_of(name[-2:]) == bore for name, bore in codes), thresholds.MAJORITY)


def _has_own_sizes(sample: Sample, bores: Values) -> bool:
    """As against those of another part, which the row names first."""
    if (outside_at := sample.place("D")) is None:
        return True
    before = [at for at in range(sample.place("designation") or 0) if at not in sample.roles]
    if any(not sample.is_numeric(at) and sample.share(at, _PART_NUMBER.match) > thresholds.NUMERIC for at in before):
        return False
    pairs = zip(bores, millimetres(sample, outside_at), strict=True)
    return mostly(has_standard_section(bore, size) for bore, size in pairs if bore and size)
