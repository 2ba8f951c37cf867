import random

import pytest

from extract.readers import read_lines
from schemas.errors import InputError


def cells_of(path, data):
    path.write_bytes(data)
    return [line.cells for line in read_lines(path)]


@pytest.mark.parametrize("control", ["\x00", "\x02", "\x1f", "\x03 \x03"])
@pytest.mark.parametrize(("name", "empty"), [("a.txt", "-"), ("a.tsv", "")])
def test_a_control_character_is_an_empty_cell(tmp_path, control, name, empty):
    text = f"6205\t{control}\t25\t{control}\t52\t15.0\n" * 50
    assert cells_of(tmp_path / name, text.encode())[0] == ("6205", empty, "25", empty, "52", "15.0")


def test_a_control_character_inside_a_figure_is_not_dropped(tmp_path):
    assert cells_of(tmp_path / "a.txt", b"6205\t1\x184\t25\n")[0] == ("6205", "1\x184", "25")


@pytest.mark.parametrize("name", ["a.txt", "a.tsv"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_text_and_sheets_know_the_same_forms_of_unicode(tmp_path, name, encoding):
    text = "Подшипник шариковый радиальный\tОбозначение\n6205\t25\n"
    assert cells_of(tmp_path / name, text.encode(encoding))[1] == ("6205", "25")


@pytest.mark.parametrize("data", [random.Random(1).randbytes(5000), bytes(5000), bytes(range(128)) * 40], ids="abc")
def test_binary_files_are_refused(tmp_path, data):
    with pytest.raises(InputError, match="binary"):
        cells_of(tmp_path / "a.txt", data)
