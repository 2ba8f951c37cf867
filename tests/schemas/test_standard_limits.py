from schemas.standard_limits import LIMITS_FILE, Subject, standard_limits
from tests.limit_votes import render


def test_the_limits_are_current(db):
    is_current = LIMITS_FILE.read_text(encoding="utf-8") == render(db)
    assert is_current, "run `make sizes`"


def test_a_range_includes_its_upper_end():
    bore = Subject("tolerance", "radial", "dmp", tolerance_class="P0")
    assert standard_limits().limits_at(bore, 30) == {(0, -10)}
    assert standard_limits().limits_at(bore, 30.1) == {(0, -12)}
    assert standard_limits().has_consensus(bore, 30)
    assert bore in standard_limits().subjects_with((0, -10), 25)


def test_zones_that_no_maker_prints_follow_from_iso_286():
    assert standard_limits().limits_at(Subject("fit", "shaft", "f8"), 25) == {(-20, -53)}
    assert standard_limits().limits_at(Subject("fit", "housing", "E8"), 25) == {(73, 40)}
