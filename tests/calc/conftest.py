import duckdb
import pytest

from calc.install import install_formulas
from warehouse.build import build_warehouse

SOURCE = {"catalogue": "test", "source_file": "test.txt", "source_line": 1}


def listing(maker, designation, bearing_type, sizes, ratings, **more):
    row = dict(zip(("bore_mm", "outside_diameter_mm", "width_mm"), sizes, strict=True))
    row |= dict(zip(("dynamic_rating_kn", "static_rating_kn"), ratings, strict=True))
    row |= {"manufacturer": maker, "designation": designation, "bearing_type": bearing_type}
    return SOURCE | {"rating_basis": "iso_281", "oil_speed_rpm": 6000} | row | more


LISTINGS = [
    listing("Koyo", "6308", "deep_groove_ball", (40, 90, 23), (50.9, 24), f0=13.2, fatigue_limit_kn=1.85,
            grease_speed_rpm=7700, oil_speed_rpm=9200, rating_basis="iso_281_x1.25"),
    listing("URB", "6308", "deep_groove_ball", (40, 90, 23), (40.8, 24)),
    listing("NFB", "6308", "deep_groove_ball", (40, 90, 23), (40.8, 24), suspect=True),
    listing("FV", "6308", "deep_groove_ball", (40, 90, 23), (41, 24)),
    listing("KRW", "6220", "deep_groove_ball", (100, 180, 34), (122, 93)),
    listing("Acme", "A1", "deep_groove_ball", (40, 88, 20), (45, None), rating_basis=None, oil_speed_rpm=None),
    listing("Acme", "A2", "tapered_roller", (40, 81, 19), (60, 70), rating_basis="unknown"),
    listing("Acme", "A3", "deep_groove_ball", (None, None, None), (None, None), rating_basis=None),
    listing("Koyo", "30208", "tapered_roller", (40, 80, 19.75), (78, 69), e=0.37, y=1.6, y0=0.88),
    listing("NFB", "30208", "tapered_roller", (40, 80, 19.75), (63, 74)),
    listing("FV", "352208", "tapered_roller", (40, 80, 55), (108, 150), row_count=2, e=0.37, y1=1.8, y2=2.7, y0=1.8),
    listing("KRW", "23220", "spherical_roller", (100, 180, 60.3), (466, 600), e=0.35, y1=1.9, y2=2.9, y0=1.9),
    listing("FV", "22220", "spherical_roller", (100, 180, 46), (400, 480), e=0.25),
    listing("FV", "22320", "spherical_roller", (100, 215, 73), (800, 950), e=0.37, y1=0.2, y2=0.3, y0=2),
    listing("KRW", "20220", "spherical_roller", (100, 180, 34), (220, 290), row_count=1),
    listing("URB", "22328 K", "spherical_roller", (140, 300, 102), (1200, 1600), bore_form="tapered"),
    listing("NFB", "22328 K", "spherical_roller", (140, 300, 102), (1200, 1600), bore_form="tapered"),
    listing("URB", "1208", "self_aligning_ball", (40, 80, 18), (19, 6.5), e=0.22, y1=2.9, y2=4.5, y0=3),
    listing("URB", "208", "deep_groove_ball", (40, 80, 18), (35, 30), construction="filling_slot"),
    listing("Koyo", "7208C", "angular_contact_ball", (40, 80, 18), (36, 25), contact_angle_deg=15, f0=14.28),
    listing("Koyo", "7208CDB", "angular_contact_ball", (40, 80, 36), (59, 50), contact_angle_deg=15, f0=14.28),
    listing("Koyo", "7208B", "angular_contact_ball", (40, 80, 18), (32, 21), contact_angle_deg=40),
    listing("Koyo", "7208BDB", "angular_contact_ball", (40, 80, 36), (52, 42), contact_angle_deg=40),
    listing("Koyo", "7208BDT", "angular_contact_ball", (40, 80, 36), (52, 42), contact_angle_deg=40),
    listing("Koyo", "3208", "angular_contact_ball", (40, 80, 30.2), (47, 44), contact_angle_deg=32, row_count=2),
    listing("URB", "QJ 208", "four_point_ball", (40, 80, 18), (53, 45)),
    listing("KRW", "Q220", "four_point_ball", (100, 180, 34), (180, 200)),
    listing("KRW", "NJ220E", "cylindrical_roller", (100, 180, 34), (250, 305), reference_speed_rpm=3600),
    listing("URB", "NJ 220 E", "cylindrical_roller", (100, 180, 34), (250, 305)),
    listing("URB", "NU 210 EM", "cylindrical_roller", (50, 90, 20), (64, 68)),
    listing("URB", "NU 208", "cylindrical_roller", (40, 80, 18), (53, 53)),
    listing("Koyo", "K40X45X17", "needle_roller", (40, 45, 17), (20, 40), construction="cage_assembly"),
    listing("Koyo", "KRV30", "track_roller", (12, 30, 14), (13, 20), second_rating_kind="track_roller",
            second_dynamic_rating_kn=9.85, second_static_rating_kn=12),
    listing("Koyo", "51208", "thrust_ball", (40, 68, 19), (47, 98)),
    listing("FV", "29420", "spherical_roller_thrust", (100, 210, 67), (900, 2500)),
    listing("Koyo", "6010 2RS", "deep_groove_ball", (50, 80, 16), (21.8, 16.6), f0=15.6, oil_speed_rpm=9000,
            grease_speed_rpm=4800),
    listing("URB", "6210 TN", "deep_groove_ball", (50, 90, 20), (35, 23)),
    listing("Koyo", "UC210", "insert_ball", (50, 90, 51.6), (35.1, 23.3), oil_speed_rpm=None),
    listing("Koyo", "HK5020", "needle_roller", (50, 58, 20), (28, 60), construction="drawn_cup,no_inner_ring"),
    listing("FV", "GE40ES", "plain", (40, 62, 28), (100, 500)),
]  # fmt: skip


def ranged(makers, over, up_to, **values):
    return [SOURCE | {"manufacturer": maker, "over_mm": over, "up_to_mm": up_to} | values for maker in makers]


ALL = ("Koyo", "URB", "KRW")
RING = {"family": "radial", "tolerance_class": "P0", "upper_um": 0}
PLAY = {"bearing_type": "deep_groove_ball", "bore_form": "cylindrical", "direction": "radial"}
ADVICE = {"seat": "shaft", "ring_load": "rotating", "bearing_types": "deep_groove_ball", "load_case": "general"}
TABLES = {
    "listing": LISTINGS,
    "tolerance": [
        *ranged(ALL, 30, 50, **RING, symbol="dmp", lower_um=-12),
        *ranged(ALL, 30, 50, **RING | {"tolerance_class": "P6"}, symbol="dmp", lower_um=-10),
        *ranged(ALL, 80, 120, **RING, symbol="Dmp", lower_um=-15),
    ],
    "fit": [
        *ranged(ALL, 30, 50, seat="shaft", zone="k5", upper_um=13, lower_um=2),
        *ranged(["FV"], 30, 50, seat="shaft", zone="k5", upper_um=31, lower_um=2, suspect=True),
        *ranged(["FV"], 30, 50, seat="shaft", zone="r6", upper_um=5, lower_um=34, suspect=True),
        *ranged(ALL, 120, 180, seat="shaft", zone="h9", upper_um=0, lower_um=-100),
        *ranged(ALL, 80, 120, seat="housing", zone="H7", upper_um=35, lower_um=0),
    ],
    "clearance": [
        *ranged(ALL, 30, 40, **PLAY, clearance_group="CN", min_um=6, max_um=20),
        *ranged(ALL, 30, 40, **PLAY, clearance_group="C3", min_um=15, max_um=33),
        *ranged(ALL, 40, 50, **PLAY, clearance_group="CN", min_um=6, max_um=23),
    ],
    "fit_recommendation": [
        *ranged(["Koyo"], 18, 100, **ADVICE, load_level="light", zone="js6"),
        *ranged(["Koyo"], 18, 100, **ADVICE, load_level="normal", zone="k5"),
        *ranged(["Koyo"], 0, None, **ADVICE | {"ring_load": "axial_only", "bearing_types": "thrust_ball"}, zone="js6"),
    ],
    "drive_up": [
        *ranged(["URB"], 120, 140, bearing_type="spherical_roller", taper="1:12", min_reduction_um=65,
                max_reduction_um=90, min_drive_up_mm=1.1, max_drive_up_mm=1.4),
        *ranged(["URB"], 120, 140, bearing_type="spherical_roller", taper="1:30", min_drive_up_mm=2.7),
    ],
}  # fmt: skip


@pytest.fixture(scope="session")
def formulas():
    """The scalar macros alone, in memory."""
    with duckdb.connect() as connection:
        install_formulas(connection)
        yield connection


@pytest.fixture(scope="session")
def value(formulas):
    return lambda sql: formulas.execute(f"SELECT {sql}").fetchone()[0]


@pytest.fixture(scope="session")
def small_path(tmp_path_factory):
    """A few bearings of every kind, with round figures that need not be a catalogue's."""
    path = tmp_path_factory.mktemp("small") / "bearings.duckdb"
    build_warehouse([TABLES], path)
    return path


@pytest.fixture(scope="session")
def rows(small_path):
    with duckdb.connect(str(small_path), read_only=True) as connection:

        def run(query):
            cursor = connection.execute(query)
            return [
                dict(zip((column[0] for column in cursor.description), row, strict=True)) for row in cursor.fetchall()
            ]

        yield run


@pytest.fixture(scope="session")
def row(rows):
    def run(call):
        [only] = rows(f"FROM {call}")
        return only

    return run
