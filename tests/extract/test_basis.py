import pytest

from extract.infer.basis import check_stated_bases, measure_bases
from extract.ledger import Ledger
from schemas.standard_sizes import standard_size

BALLS = [f"62{code:02}" for code in range(4, 16)]
SELF_ALIGNING = [f"12{code:02}" for code in range(4, 12)]


def listings(numbers, factors, section="table", static=1.0):
    for place, number in enumerate(numbers):
        size = standard_size(number)._asdict()
        yield size | {
            "designation": number,
            "section": section,
            "dynamic_rating_kn": size["dynamic_rating_kn"] * factors[place % len(factors)],
            "static_rating_kn": size["static_rating_kn"] * static,
        }


@pytest.mark.parametrize(
    ("factors", "basis", "said"),
    [
        ([1.0, 1.05], None, None),
        ([0.9], None, None),
        ([1.1], "iso_281_x1.1", "1.10 times"),
        ([1.12, 1.17, 1.15], None, "high but no known factor"),
        ([1.25], "iso_281_x1.25", "1.25 times"),
        ([1.0, 1.25], "unknown", "mixed"),
        ([1.0, 1.0, 1.25], "unknown", "mixed"),
        ([1.6], "unknown", "no known factor"),
    ],
)
def test_the_basis_follows_the_ratio(factors, basis, said):
    measured = measure_bases(listings(BALLS, factors), "Acme")["table"]
    assert measured.keys.get("rating_basis") == basis
    assert [said in notice for notice in measured.notices] == ([True] if said else [])
    assert "times the other makers'" in measured.comment


def test_types_of_one_section_are_measured_apart():
    measured = measure_bases([*listings(BALLS, [1.25]), *listings(SELF_ALIGNING, [1.0])], "Acme")["table"]
    assert measured.keys == {"by_type": {"deep_groove_ball": {"rating_basis": "iso_281_x1.25"}}}


def test_a_stronger_design_is_no_evidence_of_a_factor():
    assert measure_bases(listings(BALLS, [1.25], static=1.3), "Acme")["table"].keys == {"rating_basis": "unknown"}


def test_a_short_section_is_judged_with_the_rest_of_its_type():
    measured = measure_bases([*listings(BALLS, [1.25]), *listings(["6308"], [1.25], "short")], "Acme")
    assert (measured["short"].keys, measured["short"].notices) == ({"rating_basis": "iso_281_x1.25"}, [])


def test_an_older_edition_does_not_inherit_the_factor_of_the_bundled_one():
    assert measure_bases(listings(BALLS, [1.0]), "Koyo")["table"].keys == {}


@pytest.mark.parametrize(("factor", "bases"), [(1.25, ["iso_281_x1.25"] * 2), (1.0, ["iso_281", "unknown"])])
def test_a_bundled_profile_s_factor_is_checked_in_another_edition(factor, bases):
    numbers = [f"6{series}{code:02}" for series in (0, 2, 3) for code in range(4, 16)]
    ledgers = [Ledger("Koyo", "Book", section, "koyo.txt", "listing") for section in ("measurable", "short")]
    for ledger, own in zip(ledgers, (numbers, numbers[:2]), strict=True):
        for listing in listings(own, [factor]):
            ledger.load("listing", listing | {"rating_basis": "iso_281_x1.25"}, [])
    check_stated_bases(ledgers, "Koyo")
    assert [ledger.entries[0].record["rating_basis"] for ledger in ledgers] == bases
    assert [len(ledger.findings) for ledger in ledgers] == [factor == 1.0] * 2
