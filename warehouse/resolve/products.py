"""Which of a maker's listings are one product."""

from dataclasses import dataclass, field

from schemas.designation.listed import Listed, read_listed
from schemas.relations.base import Record

SIZES = ("bore_mm", "outside_diameter_mm", "width_mm")
# Editions round an inch size differently.
SAME_SIZE_MM = 0.11
# A cage is printed with its nominal width or its true one, which is a little less.
SAME_CAGE_WIDTH_MM = 0.25


@dataclass
class Product:
    designation: str
    reading: Listed
    listings: list[Record]  # best first
    namesakes: list["Product"] = field(default_factory=list, repr=False)  # the same number on another size or type


def amended(listing: Record) -> list[str]:
    return [name.strip() for name in listing["amends"].split(",")] if "amends" in listing else []


def group_products(listings: list[Record]) -> list[Product]:
    """`listings` are one maker's, best first, and the declared ones last."""
    by_spelling: dict[str, list[Product]] = {}
    by_identity: dict[tuple[str, ...], list[Product]] = {}
    products = []
    for listing in listings:
        namesakes = by_spelling.get(listing["spelling_key"])
        reading = None
        if namesakes is None:
            reading = _read(listing)
            namesakes = by_spelling[listing["spelling_key"]] = by_identity.setdefault(reading.identity, [])
        if "declared_by" in listing and namesakes:
            continue  # the number is printed too, or was declared by a row that ranks higher
        same = next((product for product in namesakes if _is_same(product.listings[0], listing)), None)
        if same := same or next((product for product in namesakes if _is_reprint(product, listing)), None):
            same.listings.append(listing)
            continue
        product = Product(_name(listing, namesakes), reading or _read(listing), [listing], namesakes)
        namesakes.append(product)
        products.append(product)
    return sorted(products, key=lambda product: product.designation)


def _read(listing: Record) -> Listed:
    return read_listed(
        listing["designation"],
        listing["manufacturer"],
        listing["bearing_type"],
        listing.get("bore_mm"),
        listing.get("row_count"),
    )


def _is_same(best: Record, listing: Record) -> bool:
    sizes = [size for size in SIZES if size in best and size in listing and size not in amended(listing)]
    if best.get("width_is_of_set", False) != listing.get("width_is_of_set", False):
        sizes = [size for size in sizes if size != "width_mm"]
    is_cage = "cage_assembly" in best.get("construction", "")
    return best["bearing_type"] == listing["bearing_type"] and all(
        abs(best[size] - listing[size]) <= (SAME_CAGE_WIDTH_MM if is_cage and size == "width_mm" else SAME_SIZE_MM)
        for size in sizes
    )


def is_of_another_edition(one: Record, other: Record) -> bool:
    return one.get("source_rank") != other.get("source_rank")


def _is_reprint(product: Product, listing: Record) -> bool:
    """Another edition may correct a size, and inference may give a broader type. The number still names one bearing."""
    first = product.listings[0]
    is_alike = first["bearing_type"] == listing["bearing_type"] or first.get("bore_mm") == listing.get("bore_mm")
    return is_alike and is_of_another_edition(first, listing)


def other_sizes(best: Record, listing: Record) -> list[str]:
    return [
        size for size in SIZES if size in best and size in listing and abs(best[size] - listing[size]) > SAME_SIZE_MM
    ]


def size_of(listing: Record) -> str:
    return "x".join(f"{listing[size]:.10g}" if size in listing else "?" for size in SIZES)


def _name(listing: Record, namesakes: list[Product]) -> str:
    """The best listing keeps the bare number; another product under that number is told apart by size or type."""
    if not namesakes:
        return str(listing["designation"])
    size = size_of(listing)
    is_taken = any(size_of(product.listings[0]) == size for product in namesakes)
    return f"{listing['designation']} ({size}{' ' + listing['bearing_type'] if is_taken else ''})"
