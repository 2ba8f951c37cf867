"""A warehouse of three bearings, for the commands whose whole output a test can then state."""

import pytest

from schemas.relations.quality import UNCLAIMED
from warehouse.build import build_warehouse


def printed(maker, line, text, section="balls"):
    return {
        "manufacturer": maker,
        "catalogue": f"{maker} catalogue",
        "section": section,
        "source_file": f"{maker.lower()}.txt",
        "source_line": line,
        "source_text": text,
    }


def listing(maker, line, designation, sizes, **more):
    names = ("bore_mm", "outside_diameter_mm", "width_mm", "dynamic_rating_kn", "static_rating_kn")
    return {
        **printed(maker, line, "\t".join(map(str, (designation, *sizes)))),
        **dict(zip(names, sizes, strict=True)),
        "designation": designation,
        "bearing_type": "deep_groove_ball",
        "rating_basis": "iso_281",
        "precedence": 0,
        "suspect": False,
        **more,
    }


def coverage(maker, section, loaded, rejected):
    counts = {"rows_seen": loaded + rejected, "rows_loaded": loaded, "rows_rejected": rejected, "rows_ignored": 0}
    return {**printed(maker, None, None, section), **counts, "records": loaded}


def finding(source, severity, rule, designation, message):
    return {**source, "severity": severity, "rule": rule, "designation": designation, "message": message}


EXTRACTION = {
    "listing": [
        listing("NFB", 10, "6205 2RS", (25, 52, 15, 14.0, 7.85)),
        listing("NFB", 90, "6205-2RS", (25, 52, 15, 14.0, 7.85)),
        listing("NFB", 11, "6305", (25, 62, 17, 22.5, 11.6), suspect=True),
        listing("FV", 20, "6205-2RS", (25, 52, 15, 14.0, 7.88)),
    ],
    "finding": [
        finding(printed("NFB", 11, "6305"), "suspect", "mass", "6305", "Heavier than a solid ring."),
        finding(printed("NFB", 12, "6405"), "rejected", "envelope", "6405", "The bore exceeds the diameter."),
        finding(printed("FV", 30, "=1+1\t2\t3 µm", UNCLAIMED), "rejected", "unclaimed_row", None, "No section."),
    ],
    "coverage": [coverage("NFB", "balls", 3, 1), coverage("FV", "balls", 1, 0), coverage("FV", UNCLAIMED, 0, 1)],
}


@pytest.fixture(scope="session", name="small")
def small_warehouse(tmp_path_factory):
    path = tmp_path_factory.mktemp("small") / "bearings.duckdb"
    build_warehouse([EXTRACTION], path)
    return path
