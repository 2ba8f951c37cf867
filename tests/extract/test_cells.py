import pytest
from hypothesis import given
from hypothesis import strategies as st

from extract.cells import clean, number


@pytest.mark.parametrize(
    ("printed", "plain"),
    [("<b>6205</b>", "6205"), ("2,5<sup>1)</sup>", "2,5"), ("HK2030 ¹⁾", "HK2030"), ("$3/8$", "3/8"), ("−8", "-8")],
)
def test_markup_and_footnote_marks_go(printed, plain):
    assert clean(printed) == plain


@given(st.integers(0, 10**8))
def test_a_number_reads_back_in_each_notation(hundredths):
    value = hundredths / 100
    assert number(f"{value:.2f}".replace(".", ",")) == value
    assert number(f"{value:,.2f}", "comma_thousands") == value
    assert number(f"{value:,.2f}".replace(",", " "), "space_thousands") == value


@pytest.mark.parametrize("text", ["", "-", "12 000", "1.2.3", "19,", "nan", "1e5", "6205Z"])
def test_anything_else_is_no_number(text):
    assert number(text) is None
