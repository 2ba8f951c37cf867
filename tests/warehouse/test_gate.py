import pytest

from schemas.relations.quality import UNCLAIMED
from warehouse.gate import losses


def coverage(loaded, rejected=None):
    return [
        {
            "section": section,
            "relation": None if section == UNCLAIMED else "listing",
            "records": rows,
            "rows_loaded": rows,
            "rows_rejected": (rejected or {}).get(section, 0),
        }
        for section, rows in loaded.items()
    ]


EARLIER = {"ball": 400, "roller": 200, "thrust": 3, "empty": 0, UNCLAIMED: 0}


@pytest.mark.parametrize(
    ("loaded", "rejected", "complaint"),
    [
        ({"thrust": 0}, {}, "Acme lost the section 'thrust'"),
        ({"roller": 140}, {}, "Acme's section 'roller' shrank from 200 to 140 records"),
        ({"ball": 330}, {}, "Acme's listing records fell from 603 to 533, most in 'ball'"),
        ({"roller": 175}, {"roller": 25}, "rejected rows in Acme's section 'roller' rose from 0 to 25"),
        ({}, {UNCLAIMED: 70}, "rejected rows in Acme's section '(unclaimed)' rose from 0 to 70"),
    ],
)
def test_a_sharp_loss_is_named(loaded, rejected, complaint):
    assert losses("Acme", coverage(EARLIER), coverage(EARLIER | loaded, rejected)) == [complaint]


@pytest.mark.parametrize(
    ("loaded", "rejected"),
    [
        ({}, {}),
        ({"ball": 380}, {"ball": 4}),
        ({"thrust": 1}, {"thrust": 2}),
        ({"ball": 900, "new": 5}, {UNCLAIMED: 40}),
    ],
)
def test_an_ordinary_new_edition_passes(loaded, rejected):
    assert losses("Acme", coverage(EARLIER), coverage(EARLIER | loaded, rejected)) == []


def test_a_new_maker_has_nothing_to_lose():
    assert losses("Acme", [], coverage(EARLIER, {UNCLAIMED: 5000})) == []
