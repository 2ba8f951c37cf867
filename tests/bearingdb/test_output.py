import datetime
import json
from decimal import Decimal

from hypothesis import given
from hypothesis import strategies as st

from bearingdb.options import Format
from bearingdb.output import print_rows, table_lines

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
