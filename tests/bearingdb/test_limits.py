import json

import pytest

from bearingdb.commands.limits import Kind, command
from bearingdb.options import Format
from schemas.errors import InputError


@pytest.fixture
def limits(warehouse_path, capsys):
    def run(kind, size, form=Format.json, **options):
        command(Kind(kind), size, db=warehouse_path, form=form, **options)
        printed = capsys.readouterr().out
        return json.loads(printed) if form is Format.json else printed

    return run


def test_a_tolerance_table_is_of_the_normal_class_unless_another_is_named(limits):
    def bore(**options):
        return [row["lower_um"] for row in limits("tolerance", "40", **options) if row["symbol"] == "dmp"]

    assert (bore(), bore(tolerance_class="p6")) == ([-12], [-10])


def test_a_clearance_table_lists_the_groups_in_rising_order(limits):
    rows = limits("clearance", "1.5in", bearing_type="deep_groove_ball", maker="koyo")
    assert [(row["clearance_group"], row["max_um"]) for row in rows][:3] == [("C2", 11), ("CN", 20), ("C3", 33)]


def test_a_fit_table_has_a_part_for_each_seat(limits):
    text = " ".join(limits("fit", "40", Format.table, zone=["H7", "k5"]).split())
    assert text.index("shaft") < text.index("k5 13 2") < text.index("housing") < text.index("H7 25 0")


@pytest.mark.parametrize(
    ("kind", "size", "options", "advice"),
    [
        ("fit", "40", {"zone": ["q5"]}, "they have"),
        ("fit", "40", {"family": "radial"}, "narrow it with --zone"),
        ("tolerance", "40", {"tolerance_class": "P9"}, "it has .*P0"),
        ("tolerance", "9000", {}, "nothing for 9000 mm"),
        ("clearance", "0", {}, "no size"),
    ],
)
def test_a_mistake_gets_its_remedy(limits, kind, size, options, advice):
    with pytest.raises(InputError, match=advice):
        limits(kind, size, **options)
