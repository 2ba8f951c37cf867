import pytest

from schemas.standard_sizes import VOTES_FILE, standard_size, standard_sizes
from tests.size_votes import render


def test_the_votes_are_current(db):
    is_current = VOTES_FILE.read_text(encoding="utf-8") == render(db)
    assert is_current, "run `make sizes`"


def test_a_number_has_its_type_sizes_and_ratings_on_the_iso_basis():
    size = standard_size("6205")
    assert size[1:5] == ("deep_groove_ball", 25, 52, 15)
    assert (size.dynamic_rating_kn, size.static_rating_kn) == pytest.approx((14, 7.8), rel=0.03)
    assert size.agreeing == len(size.votes) >= 3


def test_a_maker_can_be_left_out():
    assert "Koyo" in {vote.manufacturer for vote in standard_size("6205").votes}
    assert all(vote.manufacturer != "Koyo" for size in standard_sizes("Koyo") for vote in size.votes)


def test_a_number_that_nobody_lists_has_no_size():
    assert standard_size("6299") is None
