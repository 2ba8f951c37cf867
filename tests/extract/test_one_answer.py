"""A table gives the same listings and findings whether its cells are found by order or by heading."""

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from extract.catalogue import extract_source
from extract.listing.units import millimetres
from extract.source import Source
from schemas.errors import InputError

SYMBOLS = ("d", "D", "B", "r", "C", "C0", "mass")
TABLE = """\
Designation|d|D|B|r|C|C0|mass
6204|20|47|14|1|15,900|6,650|106
6205|25|52|15|1|17,500|7,850|128
6206|30|62|16|10|24,300|11,300|199
6207|35|72|17|1.1|321,000|154,000|288
6208|40|80|18|1.1|364,000|17,800|366
6209|45|85|19|1.1|40,900|20,300|4070
6210|50|130|20|1.1|43,900|23,300|463
6211|55|100|2|0.6|54,200|29,400|607
6212|60|110|22|1.5|65,600|36,200|783
"""
ROW_COUNTS = ("rows_seen", "rows_loaded", "rows_rejected")
HEADINGS = [{"header": "Designation", "read": "designation"}, *({"header": one, "read": one} for one in SYMBOLS)]
WAYS = {
    "order": {"start": "^Designation", "designation": r"6\d{3}", "columns": f"no {' '.join(SYMBOLS)}"},
    "heading": {"headings": HEADINGS},
}
DEFAULTS = {"rating_basis": "iso_281_x1.25", "force_unit": "N", "mass_unit": "g", "precedence": 2}


@pytest.fixture
def read(tmp_path):
    def extraction(way, defaults, **keys):
        profile = {
            "maker": "Acme",
            "publications": [{"name": "Book"}],
            "defaults": defaults,
            "layouts": {"balls": {"bearing_type": "deep_groove_ball", **WAYS[way]}},
            "sections": [{"name": "table", "like": "balls", "publication": "Book", **keys}],
        }
        (tmp_path / "acme.yaml").write_text(yaml.safe_dump(profile))
        (tmp_path / "acme.txt").write_text(TABLE.replace("|", "\t"))
        return extract_source(Source("Acme", tmp_path / "acme.txt", tmp_path / "acme.yaml"))

    return extraction


def known(records):
    return [{name: value for name, value in record.items() if value is not None} for record in records]


@pytest.mark.parametrize("marks", [{"notation": "comma_thousands"}, {"decimal_mark": "."}])
def test_both_ways_give_one_answer(read, marks):
    keys = {"by_designation": {"04$": {"closure": "shield", "without": "mass"}}}
    by_order, by_heading = (read(way, DEFAULTS | marks, **keys) for way in WAYS)
    assert known(by_order["listing"]) == known(by_heading["listing"])
    assert by_order["finding"] == by_heading["finding"]
    assert [by_order["coverage"][0][name] for name in ROW_COUNTS] == [9, 6, 3]
    assert [by_heading["coverage"][0][name] for name in ROW_COUNTS] == [9, 6, 3]
    assert {(one["designation"], one["severity"], one["rule"]) for one in by_order["finding"]} == {
        ("6206", "rejected", "impossible_detail"),
        ("6207", "rejected", "rating_unit"),
        ("6208", "suspect", "rating_ratio"),
        ("6209", "suspect", "mass_above_solid_ring"),
        ("6210", "rejected", "diameter_series"),
        ("6211", "rejected", "width_for_size"),
    }
    shielded, plain = by_heading["listing"][:2]
    assert (shielded["closure"], shielded.get("mass_kg")) == ("shield", None)
    assert [plain[name] for name in ("dynamic_rating_kn", "mass_kg", "rating_basis", "precedence")] == [
        17.5, 0.128, "iso_281_x1.25", 2,
    ]  # fmt: skip


@pytest.mark.parametrize("way", WAYS)
def test_a_misspelt_default_is_named(read, way):
    with pytest.raises(InputError, match=r"defaults\.rating_bsis: unknown key"):
        read(way, {"rating_bsis": "unknown"})


@pytest.mark.parametrize(("inches", "mm"), [("1.85", 47), ("2.047", 52), ("0.9843", 25), ("1.375", 34.925)])
def test_inches_give_the_size_that_was_meant(inches, mm):
    assert millimetres(float(inches), inches) == mm


@given(st.integers(1, 2000))
def test_a_metric_size_comes_back_from_four_decimals_of_an_inch(mm):
    printed = f"{mm / 25.4:.4f}"
    assert millimetres(float(printed), printed) == pytest.approx(mm, abs=0.002)
