import datetime
import json
import os
from decimal import Decimal

from hypothesis import given
from hypothesis import strategies as st

from bearingdb.options import Format
from bearingdb.output import SHORT_HEADINGS, print_rows, say, table_lines

ROW = {
    "designation": "6205 2RS",
    "speed_rpm": 120000.5,
    "differences": "rated at 12 000 rather than 9 500 " * 3 + "end",
}


def test_a_table_aligns_numbers_and_shows_text_as_it_is():
    rows = [{"a": "[bold]x", "n": 0.1 + 0.2}, {"a": "軸\x1b", "n": 25.0}, {"a": "p\nq", "n": None}]
    assert list(table_lines(rows, ["a", "n"], None)) == [
        "a          n",
        "-------  ---",
        "[bold]x  0.3",
        "軸\\x1b    25",
        "p q",
    ]


@given(st.integers(40, 200))
def test_a_table_fits_the_terminal_and_keeps_figures_whole(room):
    lines = list(table_lines([ROW], list(ROW), room))
    assert max(map(len, lines)) <= room
    text = "\n".join(lines)
    assert [text.count(part) for part in ("6205 2RS", "120000.5", "12 000", "9 500", "end")] == [1, 1, 3, 3, 1]


def test_a_pipe_gets_one_line_per_row(capsys):
    print_rows([ROW, ROW], list(ROW), Format.table)
    assert len(capsys.readouterr().out.splitlines()) == 4


def test_json_is_typed_and_valid(capsys):
    row = {"a": Decimal("1.50"), "b": [1, float("inf")], "c": datetime.datetime(2024, 5, 1, 8), "d": {"x": None}}
    print_rows([row], list(row), Format.json)
    assert json.loads(capsys.readouterr().out) == [
        {"a": 1.5, "b": [1, None], "c": "2024-05-01T08:00:00", "d": {"x": None}}
    ]


def test_no_rows_still_give_a_header_or_an_array(capsys):
    for form in Format:
        print_rows([], ["a"], form)
    assert capsys.readouterr().out == "a\n-\na\n[]\n"


SIZES = {"outside_diameter_mm": 52, "dynamic_rating_kn": 14.8, "static_rating_kn": 7.8, "grease_speed_rpm": 12000}


def test_headings_fold_before_a_row_takes_a_second_line():
    rows = [{"designation": f"62{code:02}", **SIZES} for code in range(20)]
    lines = list(table_lines(rows, list(rows[0]), 60))
    assert max(map(len, lines)) <= 60
    assert [line.split() for line in lines[-20:]] == [list(map(str, row.values())) for row in rows]


def test_prose_goes_under_its_row_when_there_is_no_room_beside_it():
    rows = [{"designation": "6205", **SIZES, "message": "the static rating is far from its neighbours"}] * 2
    lines = list(table_lines(rows, list(rows[0]), 60))
    assert lines[-2].split() == ["6205", "52", "14.8", "7.8", "12000"]
    assert lines[-1] == "    the static rating is far from its neighbours"


@given(st.integers(40, 120), st.integers(1, 40), st.integers(2, 5))
def test_any_number_of_columns_stays_a_table_and_loses_no_cell(room, width, height):
    rows = [{f"some_column_{place}": f"r{row}c{place}." for place in range(width)} for row in range(height)]
    lines = list(table_lines(rows, list(rows[0]), room))
    assert max(map(len, lines)) <= room
    for row in rows:
        first, *others = row.values()
        assert all(any(line.startswith(first) and cell in line for line in lines) for cell in others)


def test_short_headings_are_for_the_table_alone(capsys):
    for form in Format:
        print_rows([{"bore_mm": 5}], ["bore_mm"], form, SHORT_HEADINGS)
    assert capsys.readouterr().out == 'd\n-\n5\nbore_mm\n5\n[{"bore_mm": 5}]\n'


def test_prose_breaks_between_words_on_a_terminal(monkeypatch):
    monkeypatch.setenv("COLUMNS", "20")
    screen, device = os.openpty()
    with os.fdopen(device, "w") as terminal:
        say("  Koyo 6205 2RS is a deep groove ball bearing", terminal)
    assert os.read(screen, 200).decode().splitlines() == ["  Koyo 6205 2RS is a", "  deep groove ball", "  bearing"]
    os.close(screen)
