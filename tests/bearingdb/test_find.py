import json
from math import inf

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bearingdb.cli import build_app
from bearingdb.sizes import read_size, size_advice
from schemas.errors import InputError
from warehouse.sizes import Size, Span, nearest_sizes


def size(*figures):
    return Size(*(it and (Span(*it) if isinstance(it, tuple) else Span(it, it)) for it in figures))


@pytest.fixture
def find(warehouse_path, capsys):
    def run(*words):
        build_app("find")(["find", *words, "--db", str(warehouse_path), "--format", "json"], standalone_mode=False)
        return json.loads(capsys.readouterr().out)

    return run


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("25x52x15", size(25, 52, 15)),
        ("24,9 × 52 * 15 mm", size(24.9, 52, 15)),
        ("25x", size(25)),
        ("x52x15", size(None, 52, 15)),
        ("25x?x15", size(25, None, 15)),
        ("20-25x47..52", size((20, 25), (47, 52))),
        ("20-x-52", size((20, inf), (0, 52))),
        ("1x2x0.5 in", size(25.4, 50.8, 12.7)),
        ("3/4x1-5/8x½", size(19.05, 41.275, 12.7)),
        ('1" x 52 mm', size(25.4, 52)),
        ("3/4-1 in", size((19.05, 25.4))),
    ],
)
def test_sizes_as_people_type_them(text, expected):
    assert read_size(text) == expected


@given(st.text("0123456789x-./, inm\"'½?", max_size=14))
def test_any_text_is_a_size_or_is_refused(text):
    try:
        spans = read_size(text)
    except InputError:
        return
    assert any(spans) and all(span.low_mm <= span.high_mm for span in spans if span)


def test_ranges_and_filters_give_what_sql_gives(find, db):
    rows = find("20-25x47-52", "--type", "deep groove ball", "--closure", "sealed", "--maker", "koyo,urb")
    expected = db.execute(
        """SELECT manufacturer, designation FROM bearing WHERE bore_mm BETWEEN 20 AND 25
        AND outside_diameter_mm BETWEEN 47 AND 52 AND bearing_type = 'deep_groove_ball' AND closure LIKE '%seal'
        AND manufacturer IN ('Koyo', 'URB')"""
    ).fetchall()
    assert sorted((row["manufacturer"], row["designation"]) for row in rows) == sorted(expected) != []


def test_a_calipers_reading_gives_the_nearest_size_first(find, db):
    rows = find("24.9x52x15")
    assert [rows[0][name] for name in ("bore_mm", "bearing_type", "off_by_mm")] == [25, "deep_groove_ball", 0.1]
    distances = [row["off_by_mm"] for row in rows]
    assert distances == pytest.approx(sorted(distances), abs=0.1)
    assert nearest_sizes(db, size(40.1, 89.9, 23))[0] == "40x90x23"
    assert size_advice(db, "24.9x52x15").startswith("the nearest sizes are 25x52x15, ")
    assert size_advice(db, "6205") is None


def test_options_and_swapped_diameters_find_the_same(find):
    assert find("25x52x15") == find("52x25x15") == find("--bore", "25", "--outside", "52", "--width", "15") != []


def test_a_size_far_from_any_gives_no_rows(find):
    assert find("25x5200x15") == []


@pytest.mark.parametrize("words", [[], ["6205-2RS"], ["25x", "--bore", "25"], ["25x", "--closure", "tight"]])
def test_mistakes_are_refused(find, words):
    with pytest.raises(InputError):
        find(*words)
