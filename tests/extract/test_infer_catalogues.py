"""Layouts after the habits of the large makers' catalogues, read with no profile."""

import pytest

from extract.preview import extract_file
from schemas.errors import InputError
from tests.extract.samples import main_figures, messages
from tests.extract.typeset import SYSTEM_FONT, Book

needs_cyrillic = pytest.mark.skipif(not SYSTEM_FONT.exists(), reason="no font with Cyrillic letters")


@pytest.fixture(params=["left", "centre", "right"])
def read(request, tmp_path):
    """Each argument is a page: lines of title, then a table."""

    def run(*pages):
        book = Book(tmp_path / "catalogue.pdf", page=(1100, 595))
        for page in pages:
            lines = page.strip("\n").splitlines()
            for title in [line for line in lines if "|" not in line]:
                book.line(title)
            book.y = 480
            book.table("\n".join(line for line in lines if "|" in line), align=request.param)
            book.turn()
        return extract_file(book.save(), "Acme")

    return run


def picked(extraction, designation, *names):
    return [
        tuple(row.get(name) for name in names) for row in extraction["listing"] if row["designation"] == designation
    ]


def test_tapered_over_facing_pages_with_a_second_column_c(read):
    extraction = read(
        """
Metric single row tapered roller bearings
Principal dimensions|>|>|Basic load ratings|>|Fatigue|Speed ratings|>|Mass|Designation|Dimension
|||dynamic|static|load limit|Reference|Limiting|||series
d|D|T|C|C_0|P_u|speed|speed|||to ISO 355
mm|||kN||kN|r/min||kg|-|-
25|47|15|33,2|32,5|3,25|12 000|14 000|0,11|32005 X|4CC
|52|16,25|38,1|33,5|3,45|11 000|13 000|0,15|30205|3CC
|62|18,25|55,3|43|4,75|9 000|12 000|0,26|30305|2FB
30|55|17|43,9|44|4,55|10 000|12 000|0,17|32006 X|4CC
""",
        """
Dimensions|>|>|>|>|Abutment dimensions|>|>|Calculation factors|>|>
d|d_1|B|C|a|d_a|D_a|C_a|e|Y|Y_0
mm|||||mm|||-||
25|37,5|15|11,5|11|30|42|3|0,43|1,4|0,8
|38|15|13|12|32|46|2|0,37|1,6|0,9
|41,5|17|15|12|35|55|2|0,3|2|1,1
30|43,6|17|13|13|36|49|3|0,43|1,4|0,8
""",
    )
    assert main_figures(extraction)["30205"] == (25, 52, 16.25, 38.1, 33.5)
    details = (
        "bearing_type",
        "inner_ring_width_mm",
        "outer_ring_width_mm",
        "e",
        "y",
        "reference_speed_rpm",
        "source_page",
    )
    assert picked(extraction, "30305", *details) == [("tapered_roller", 17, 15, 0.3, 2, 9000, 1)]
    assert len(extraction["listing"]) == 4


def test_spherical_with_two_bores_and_a_groove_width_b(read):
    extraction = read(
        """
d|D|B|C|C_0|Mass|Designations|>
mm|||kN||kg|cylindrical bore|tapered bore
40|80|23|98,5|90|0,53|22208 E|22208 EK
|90|23|107|108|0,75|21308 E|-
|90|33|155|140|1,05|22308 E|22308 EK
""",
        """
d|d_2|b|K|e|Y_1|Y_2|Y_0
mm|||||||
40|49,6|6|3|0,28|2,4|3,6|2,5
|60|5,5|3|0,24|2,8|4,2|2,8
|49,9|6|3|0,37|1,8|2,7|1,8
""",
    )
    assert list(main_figures(extraction)) == ["22208 E", "22208 EK", "21308 E", "22308 E", "22308 EK"]
    assert picked(extraction, "22308 EK", "width_mm", "y1", "y2", "mass_kg") == [(33, 1.8, 2.7, 1.05)]


def test_newtons_beside_kgf_and_seals_as_suffixes(read):
    extraction = read("""
Boundary Dimensions|>|>|>|Basic Load Ratings|>|>|>|Factor|Limiting Speeds (rpm)|>|>|Bearing Numbers|>|>|>
(mm)|>|>|>|(N)|>|{kgf}|>||Grease|>|Oil|Open|Shielded|Sealed|>
d|D|B|r|C_r|C_0r|C_r|C_0r|f_0|Open|DDU|Open||||
10|19|5|0.3|1 720|840|175|86|14.8|34 000|24 000|40 000|6800|ZZ|VV|DD
|22|6|0.3|2 700|1 270|275|129|14.0|32 000|22 000|38 000|6900|ZZ|VV|DD
|26|8|0.3|4 550|1 970|465|201|12.4|30 000|22 000|36 000|6000|ZZ|VV|DDU
12|28|7|0.3|5 100|2 370|520|241|13.0|28 000|-|32 000|16001|-|-|-
""")
    figures = main_figures(extraction)
    assert figures["6800"] == figures["6800 ZZ"] == (10, 19, 5, 1.72, 0.84)
    assert len(figures) == 13
    # Where a label does not reach over both grease columns, a speed is left out rather than guessed.
    assert picked(extraction, "6000", "grease_speed_rpm", "oil_speed_rpm")[0] in {
        (30000, 36000),
        (None, 36000),
        (30000, None),
    }
    assert picked(extraction, "6000 DDU", "grease_speed_rpm", "oil_speed_rpm") == [(None, None)]


def test_single_ratings_beside_those_of_a_pair(read):
    extraction = read(
        """
d|D|B|C_r|C_or|C_r|C_or|Bearing
mm|>|>|kN|>|kgf|>|numbers
30|55|13|14.5|10.1|1 480|1 030|7006
|62|16|22.5|14.8|2 300|1 510|7206
|72|19|33.5|22.3|3 450|2 280|7306
""",
        """
Basic load ratings (duplex)|>|Bearing numbers|>|>|Abutment|>
C_r|C_or|DB|DF|DT|d_a|D_a
kN|>||||mm|>
23.6|20.2|DB|DF|DT|35.5|49.5
36.5|29.6|DB|DF|DT|35.5|56.5
54.5|44.5|DB|DF|DT|37|65
""",
    )
    assert main_figures(extraction)["7206"] == (30, 62, 16, 22.5, 14.8)


def test_inch_cones_and_cups_with_a_second_line_in_inches(read):
    extraction = read("""
TAPERED ROLLER BEARINGS
Bearing Dimensions|>|>|Load Ratings|>|>|>|>|>|Part Number|>
Bore|O.D.|Width|Dynamic|Factors|>|Dynamic|>|Static|Inner|Outer
d|D|T|C_1|e|Y|C_90|C_a90|C_0||
mm|mm|mm|N|||N|N|N||
in.|in.|in.|lbf|||lbf|lbf|lbf||
15.875|49.225|23.020|42800|0.27|2.26|11100|5050|40500|09062|09194
0.6250|1.9380|0.9063|9630|||2500|1140|9100||
19.050|45.237|15.494|39100|0.30|2.00|10100|5220|32000|LM11949|LM11910
0.7500|1.7810|0.6100|8800|||2280|1170|7200||
44.450|82.931|23.812|90500|0.33|1.79|23500|13500|111000|25580|25520
1.7500|3.2650|0.9375|20300|||5270|3020|24900||
""")
    assert main_figures(extraction) == {
        "09062/09194": (15.875, 49.225, 23.02, 42.8, 40.5),
        "LM11949/LM11910": (19.05, 45.237, 15.494, 39.1, 32),
        "25580/25520": (44.45, 82.931, 23.812, 90.5, 111),
    }
    assert extraction["coverage"][0]["rows_ignored"] == 3


def test_millimetres_with_commas_over_inches_with_points(read):
    extraction = read("""
Inch single row tapered roller bearings
d|D|T|C|C_0|Mass|Designation
mm/in|||kN||kg|-
15,875|42,862|14,288|21,5|17,6|0,1|11590/11520
0.625|1.6875|0.5625||||
19,05|45,237|15,494|33,8|27,5|0,12|LM 11949/910
0.75|1.781|0.61||||
""")
    assert main_figures(extraction) == {
        "11590/11520": (15.875, 42.862, 14.288, 21.5, 17.6),
        "LM 11949/910": (19.05, 45.237, 15.494, 33.8, 27.5),
    }


def test_snap_ring_dimension_c_and_speeds_in_an_unknown_language(read):
    extraction = read(
        """
d|D|B|C|C_0|Speed||Designations|>|Snap ring
|||||yksi|kaksi|||
10|30|9|5,4|2,36|56 000|36 000|6200 N|6200 NR|SP 30
12|32|10|7,28|3,1|50 000|32 000|6201 N|6201 NR|SP 32
15|35|11|8,06|3,75|43 000|28 000|6202 N|6202 NR|SP 35
""",
        "d|D_3|b|f|C\n10|28,17|1,35|1,12|2,06\n12|30,15|1,35|1,12|2,06\n15|33,17|1,35|1,12|2,06",
    )
    assert len(extraction["listing"]) == 6
    assert picked(extraction, "6201 N", "dynamic_rating_kn", "outer_ring_width_mm", "limiting_speed_rpm") == [
        (7.28, None, None)
    ]


def test_german_tapered_with_three_widths_and_a_second_number(read):
    extraction = read("""
Kegelrollenlager
Kurzzeichen|Vergleichs-|Masse|Abmessungen|>|>|>|>|Tragzahlen|>|Grenz-
|bezeichnung|m|d|D|B|C|T|dyn.|stat.|drehzahl
||kg||||||C_r|C_0r|n_G
||||||||N|N|min^-1
32004-X|T3CC020|0,108|20|42|15|12|15|24 000|29 000|16 000
30204-A|T2DB020|0,092|20|47|14|12|15,25|27 500|27 500|15 000
32304-A|T2FD020|0,241|20|52|21|18|22,25|46 500|48 000|14 000
""")
    assert main_figures(extraction)["30204-A"] == (20, 47, 15.25, 27.5, 27.5)
    assert len(extraction["listing"]) == 3


def test_thrust_and_needle_tables(read):
    extraction = read(
        """
Thrust ball bearings
d|D|H|C_a|C_0a|Designation|d_1|D_1
mm|>|>|kN|>||mm|>
25|42|11|18.2|39|51105|42|26
|47|15|26.5|50|51205|47|27
50|78|22|49.4|116|51210|78|52
""",
        """
Drawn cup needle roller bearings
F_w|D|C|C|C_0|Mass|Designation
mm|||kN||g|
12|16|10|4.84|6.4|4.6|HK 1210
20|26|16|12.3|20.4|17|HK 2016
25|32|20|19|32.5|33|HK 2520
""",
    )
    assert main_figures(extraction)["51210"] == (50, 78, 22, 49.4, 116)
    assert main_figures(extraction)["HK 2016"] == (20, 26, 16, 12.3, 20.4)
    assert picked(extraction, "HK 2016", "bearing_type", "mass_kg") == [("needle_roller", 0.017)]


def test_designation_set_in_three_columns(read):
    extraction = read("""
d|D|B|C_r|C_0r|Bearing number|>|>
25|52|15|29 300|27 700|NU|205|EW
|62|17|41 500|37 500|N|305|EW
30|62|16|39 000|37 500|NUP|206|ET
""")
    assert list(main_figures(extraction)) == ["NU 205 EW", "N 305 EW", "NUP 206 ET"]


def test_own_numbers_take_their_type_from_the_title_of_each_page(read):
    header = "Bearing No.|d|D|B|C_r|C_0r\n|mm|mm|mm|kN|kN\n"
    extraction = read(
        f"Cylindrical roller bearings\n{header}XC-101|40|80|18|55.5|55.5\nXC-102|50|90|20|69|76.5",
        f"Spherical roller bearings\n{header}XS-301|40|80|23|98.5|90\nXS-302|40|90|33|155|140",
    )
    assert [row["bearing_type"] for row in extraction["listing"]] == ["cylindrical_roller"] * 2 + [
        "spherical_roller"
    ] * 2


@needs_cyrillic
def test_gost_numbers_are_not_read_as_iso_numbers(read):
    extraction = read("""
Подшипники роликовые конические однорядные
Обозначение|d|D|Т|С, Н|С_0, Н
7205|25|52|16,25|24000|17500
7206|30|62|17,25|31000|22000
7208|40|80|19,75|46500|32500
""")
    assert picked(extraction, "7205", "bearing_type", "width_mm", "dynamic_rating_kn") == [
        ("tapered_roller", 16.25, 24)
    ]


OTHER_PRODUCTS = [
    "Adapter sleeves for spherical roller bearings\nSleeve|Bearing|d_1|d|D|B|Mass\n"
    "H 305|22205 K|20|25|38|29|0.075\nH 306|22206 K|25|30|45|31|0.11\nH 307|22207 K|30|35|52|35|0.14",
    "Linear ball bearings\nDesignation|d|D|B|C|C_0\n"
    "LBB 12|12|22|32|1.1|0.8\nLBB 16|16|26|36|1.3|0.9\nLBB 20|20|32|45|2.2|1.6",
    "Shaft seals\nDesignation|d|D|B\nTC 25X47X7|25|47|7\nTC 30X52X7|30|52|7\nTC 35X62X7|35|62|7",
    "Bearing units\nUnit|Bearing|d|H|L|B|C_r|C_0r\n"
    "UCP204|UC204|20|33.3|127|31|12.8|6.6\nUCP205|UC205|25|36.5|140|34|14|7.9",
]


@pytest.mark.parametrize("page", OTHER_PRODUCTS)
def test_other_products_give_no_bearings(read, page):
    with pytest.raises(InputError, match=r"no table of rolling bearings|gives no bearings"):
        read(page)


def clearances(extraction):
    names = "bearing_type", "bore_form", "direction", "clearance_group", "over_mm", "up_to_mm", "min_um", "max_um"
    return {tuple(row[name] for name in names) for row in extraction["clearance"]}


def test_clearance_tables_with_one_header_are_told_apart_by_their_captions(read):
    header = (
        "Bore diameter|>|Internal clearance|>|>|>|>|>\nd|>|C2|>|Normal|>|C3|>\n"
        "over|incl.|min.|max.|min.|max.|min.|max.\n"
    )
    extraction = read(
        f"Radial internal clearance of spherical roller bearings with a cylindrical bore\n{header}"
        "24|30|15|25|25|40|40|55\n30|40|15|30|30|45|45|60\n40|50|20|35|35|55|55|75",
        f"Radial internal clearance of spherical roller bearings with a tapered bore\n{header}"
        "24|30|20|30|30|40|40|55\n30|40|25|35|35|50|50|65\n40|50|30|45|45|60|60|80",
        f"Axial internal clearance of four-point contact ball bearings\n{header}"
        "-|18|15|65|50|95|85|130\n18|40|25|75|65|110|100|150\n40|60|35|85|75|125|110|165",
    )
    assert len(clearances(extraction)) == 27
    assert clearances(extraction) >= {
        ("spherical_roller", "cylindrical", "radial", "CN", 30, 40, 30, 45),
        ("spherical_roller", "tapered", "radial", "CN", 30, 40, 35, 50),
        ("four_point_ball", "cylindrical", "axial", "C3", 0, 18, 85, 130),
    }


def test_clearance_for_both_bores_in_one_table_and_in_millimetres(read):
    extraction = read("""
Radial clearance of self-aligning ball bearings
d|>|Cylindrical bore|>|>|>|Tapered bore|>|>|>
||CN|>|C3|>|CN|>|C3|>
over|to|min|max|min|max|min|max|min|max
18|24|0.010|0.023|0.017|0.030|0.013|0.026|0.020|0.033
24|30|0.011|0.024|0.019|0.035|0.015|0.028|0.023|0.039
30|40|0.013|0.029|0.023|0.040|0.019|0.035|0.029|0.046
""")
    assert len(clearances(extraction)) == 12
    assert ("self_aligning_ball", "tapered", "radial", "C3", 24, 30, 23, 39) in clearances(extraction)


def test_clearance_of_an_unnamed_type_says_how_to_settle_it(read):
    extraction = read(
        "Designation|d|D|B|C|C_0\n6204|20|47|14|13.5|6.55\n6205|25|52|15|14.8|7.8",
        "Radial clearance\nd|C2|CN|C3\n18-24|0-10|5-20|13-28\n24-30|1-11|5-20|13-28\n30-40|1-11|6-20|15-33",
    )
    assert not extraction["clearance"]
    assert "bearing_type" in messages(extraction, "ambiguous_table")[0]


@pytest.mark.parametrize("bores", [("25 cont.", "", "30"), ("cont.", "", "30"), ("", "25", "30"), ("", "", "30")])
@pytest.mark.parametrize("ruled", [False, True])
def test_row_is_not_lost_to_a_continued_or_late_bore(tmp_path, bores, ruled):
    rows = ["52|15|14.8|7.8|6205", "62|17|23.4|11.6|6305", "62|16|20.3|11.2|6206"]
    book = Book(tmp_path / "catalogue.pdf")
    book.table("\n".join(["d|D|B|C|C_0|Designation", *map("|".join, zip(bores, rows, strict=True))]), ruled=ruled)
    assert [figures[0] for figures in main_figures(extract_file(book.save(), "Acme")).values()] == [25, 25, 30]
