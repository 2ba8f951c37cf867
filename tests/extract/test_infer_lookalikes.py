"""Cells that stand where a size or a rating is expected, and are something else."""

import pytest

from extract.listing.by_shape.names import spelled_sizes, spells_bore
from extract.preview import extract_file
from tests.extract.samples import main_figures

# cone, cup, d, D, T, C, C0
INCH_TAPERED = [
    ("LM11949", "LM11910", 19.05, 45.237, 15.494, 31.8, 30.1),
    ("L44643", "L44610", 25.4, 50.292, 14.224, 31.2, 32.1),
    ("LM67048", "LM67010", 31.75, 59.131, 15.875, 44.8, 43.1),
    ("25580", "25520", 44.45, 82.931, 23.812, 96.8, 100),
    ("X91175", "X91110", 44.45, 88.9, 25.4, 105, 112),
    ("X92175", "X92110", 44.45, 95.25, 27.783, 124, 131),
]
# Fw, Ew, Bc, C, C0, in sizes that no bundled maker lists
CAGES = [
    (11, 16, 11, 6.2, 6.7), (11, 17, 11, 7.3, 7.2), (13, 19, 11, 7.9, 8), (13, 20, 14, 10.5, 10.6),
    (17, 22, 11, 8.2, 8.9), (17, 23, 14, 11.2, 12), (19, 26, 14, 13.1, 15.1), (21, 27, 19, 17.2, 22.2),
]  # fmt: skip
# d, D, outer ring, inner ring
TRACK_ROLLERS = [(7, 21, 11, 12), (9, 27, 14, 15), (11, 31, 14, 15), (14, 34, 18, 19), (16, 38, 18, 19)]
# d, D, B, C, C0
THRUST_CAGES = [
    (20, 35, 2, 12.4, 36), (25, 42, 2, 14.3, 47), (30, 47, 2, 16, 57), (35, 52, 2, 17.4, 67),
    (40, 60, 3, 27.1, 110), (45, 65, 3, 29, 124), (50, 70, 3, 30.8, 137),
]  # fmt: skip


@pytest.fixture
def read(tmp_path):
    def figures(*lines):
        (tmp_path / "acme.txt").write_text("\n".join(lines).replace("|", "\t"), encoding="utf-8")
        return main_figures(extract_file(tmp_path / "acme.txt", "Acme"))

    return figures


def twins(*sizes):
    return "|".join(f"{size:.3f}|{size / 25.4:.4f}" for size in sizes)


@pytest.mark.parametrize("gap", ["", "—"])
def test_bore_that_a_row_prints_in_inches_alone(read, gap):
    lines = []
    for cone, cup, bore, outside, width, dynamic, static in INCH_TAPERED:
        printed = f"{gap}|{bore / 25.4:.4f}" if cone[0] == "X" else twins(bore)
        lines.append(f"{printed}|{twins(outside, width)}|{dynamic}|{static}|{cone}/{cup}")
    assert read(*lines) == {f"{cone}/{cup}": tuple(figures) for cone, cup, *figures in INCH_TAPERED}


def test_name_that_spells_its_sizes_points_out_their_cells(read):
    rows = [f"{d}|{D}|{B}|{B - 2.2:.1f}|K{d}X{D}X{B}BE|{C}|{C0}" for d, D, B, C, C0 in CAGES]
    figures = read("Needle roller and cage assemblies", "Fw|Ew|r|Bc|Cr|C0r", *rows)
    assert figures == {f"K{row[0]}X{row[1]}X{row[2]}BE": row for row in CAGES}


@pytest.mark.parametrize(
    ("name", "sizes"),
    [("K15X19X19,5SE", (15, 19, 19.5)), ("NAO 8x19x10", (8, 19, 10)), ("NAO8X19X10.2RS", (8, 19, 10)), ("6205", None)],
)
def test_spelled_sizes(name, sizes):
    assert spelled_sizes(name) == sizes


def test_width_at_the_end_of_a_name_spells_no_bore():
    assert not spells_bore("46T30308JR/45.5", 45)


def test_track_roller_is_as_wide_as_its_wider_ring(read):
    rows = [f"{D}|{d}|{outer}|{inner}|0.3|500|NATR {d} PP|NATR {d} PPX" for d, D, outer, inner in TRACK_ROLLERS]
    figures = read("Track rollers", "D|d|B|B1|r|R|Designation|Designation", "mm|||||||", *rows)
    assert [figures[f"NATR {row[0]} PP"][2] for row in TRACK_ROLLERS] == [inner for *_, inner in TRACK_ROLLERS]


def test_second_bearing_of_a_row_does_not_take_the_ratings_of_the_first(read):
    rows = [
        f"{d}|{D}|{B}|AXK{d}{D}|{C}|{C0}|FNT-{d}{D}|{1.5 * C:.1f}|{1.8 * C0:.0f}" for d, D, B, C, C0 in THRUST_CAGES
    ]
    figures = read(*rows)
    assert figures["AXK4060"] == (40, 60, 3, 27.1, 110)
    assert "FNT-4060" not in figures


def test_sizes_of_sleeves_above_a_facing_page_are_no_ratings(read):
    rows = [
        "60|65|120|31|50|14|2213 K|H313", "65|75|130|25|43|15|1215 K|H215", "70|80|140|26|46|17|1216 K|H216",
        "75|85|150|28|50|18|1217 K|H217", "80|90|160|30|52|18|1218 K|H218", "90|100|180|34|58|20|1220 K|H220",
    ]  # fmt: skip
    header = "Dimensions|||||Designation|Weight", "d1|d|D|B|B1|B2|bearing|sleeve"
    figures = read(*header, *rows, "Basic radial load|Speed limit", "dyn. Cr|stat. C0r|grease|oil")
    assert {one[3:] for one in figures.values()} == {(None, None)}
    assert len(figures) == len(rows)
