import pytest
from hypothesis import given
from hypothesis import strategies as st

from bearingdb.options import read_bearing_type
from bearingdb.quantities import read_length_mm, read_load_kn, read_number
from schemas.errors import InputError


@pytest.mark.parametrize("text", ["3.5", "3,5", "3.500", "3500N", "3.5kN", "3,5 kN", "3 500 N", "350daN", "3,500.0 N"])
def test_a_load_is_read_in_any_usual_spelling(text):
    assert read_load_kn(text) == 3.5


@pytest.mark.parametrize("text", ["3,500", "3,500N", "3.500N", "3,500 kN"])
def test_one_group_of_three_digits_is_ambiguous(text):
    with pytest.raises(InputError, match=r"can mean 3\.5 or 3500"):
        read_load_kn(text)


@pytest.mark.parametrize("text", ["", "kN", "3,5,5", "3.5 kg", "3..5", "1/0"])
def test_what_is_no_load_is_refused(text):
    with pytest.raises(InputError):
        read_load_kn(text)


@pytest.mark.parametrize(("text", "mm"), [("25,4", 25.4), ("0,750in", 19.05), ('3/4"', 19.05), ("1-1/4 in", 31.75)])
def test_lengths(text, mm):
    assert read_length_mm(text) == mm


@given(st.integers(-(10**9), 10**9), st.sampled_from([",.", ".,", " ,", "'."]))
def test_grouped_figures_with_decimals_come_back(hundredths, marks):
    text = f"{hundredths / 100:,.2f}".translate(str.maketrans(",.", marks))
    assert read_number(text) == hundredths / 100


def test_a_bearing_type_is_read_as_stored_and_as_printed():
    spellings = ["deep_groove_ball", "deep groove ball", "Deep-groove", "deep groove ball bearings"]
    assert set(map(read_bearing_type, spellings)) == {"deep_groove_ball"}
    with pytest.raises(InputError, match="choose from deep_groove_ball"):
        read_bearing_type("round")
