import pytest

from schemas.relations.quality import UNCLAIMED
from warehouse.gate import Edition, losses, objections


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


def edition(*files):
    """A file is its name, whose it is, its checksum, its profile's checksum and its records by section."""
    sources = [
        {"manufacturer": "Acme", "source_file": name, "bundled": whose == "bundled", "checksum": checksum,
         "profile_checksum": profile}
        for name, whose, checksum, profile, _ in files
    ]  # fmt: skip
    sections = [
        row | {"source_file": name, "first_line": row["records"] or None}
        for name, *_, loaded in files
        for row in coverage(loaded)
    ]
    return Edition(sources, sections)


WHOLE, CUT = {"ball": 400, "roller": 20}, {"ball": 400, "roller": 0}
RECUT, RECUT_AND_CUT = {"ball": 100, "small ball": 300, "rollers": 20}, {"ball": 100, "small ball": 300, "rollers": 0}
SHIPPED = ("acme.txt", "bundled", "a", "1.0", WHOLE)
OWN = ("Acme.pdf", "own", "b", "1.0", WHOLE)
EXTRA = ("extra.csv", "own", "c", "mine", {"sheet": 50})


@pytest.mark.parametrize(
    ("earlier", "later"),
    [
        ([SHIPPED], [("acme.txt", "bundled", "z", "2.0", {"rollers": 5})]),
        ([SHIPPED, EXTRA], [("acme.txt", "bundled", "z", "2.0", RECUT), EXTRA]),
        ([SHIPPED], []),
        ([OWN], [("Acme.pdf", "own", "b", "2.0", RECUT_AND_CUT)]),
        ([OWN], [("Acme.pdf", "own", "new", "2.0", RECUT)]),
        ([SHIPPED], [("Acme.pdf", "own", "b", "2.0", RECUT)]),
        ([("Acme.pdf", "own", "b", "1.0", CUT)], [("Acme.pdf", "own", "new", "2.0", RECUT_AND_CUT)]),
    ],
    ids=["bundled", "beside a user's", "withdrawn", "user's file", "new edition", "replaced", "accepted excerpt"],
)
def test_a_release_that_recuts_its_sections_is_not_stopped(earlier, later):
    assert objections("Acme", edition(*earlier), edition(*later), bundled_profile=True) == []


@pytest.mark.parametrize(
    ("earlier", "later", "complaint"),
    [
        ([], [("acme.txt", "own", "b", "1.0", CUT)], "acme.txt lacks the section 'roller'"),
        ([SHIPPED], [("acme.txt", "own", "b", "1.0", CUT)], "lost the section 'roller'"),
        ([OWN], [("Acme.pdf", "own", "new", "2.0", RECUT_AND_CUT)], "lacks the section 'rollers'"),
        ([OWN], [("Acme.pdf", "own", "new", "2.0", RECUT | {"small ball": 100})], "records fell from 420 to 220"),
        ([SHIPPED, EXTRA], [SHIPPED, ("extra.csv", "own", "d", "mine", {"sheet": 9})], "'sheet' shrank"),
        ([SHIPPED, EXTRA], [SHIPPED], "extra.csv is not in the sources folder"),
        ([OWN, EXTRA], [SHIPPED, EXTRA], "Acme.pdf is not in the sources folder"),
    ],
)
def test_a_damaged_source_is_stopped_in_any_release(earlier, later, complaint):
    [found] = objections("Acme", edition(*earlier), edition(*later), bundled_profile=True)
    assert complaint in found


def test_a_loss_by_an_edit_of_the_users_own_profile_is_stopped():
    later = edition(("Acme.pdf", "own", "b", "edited", CUT))
    assert objections("Acme", edition(OWN), later, bundled_profile=False) == ["Acme lost the section 'roller'"]


def test_counts_with_no_recorded_source_are_no_baseline():
    earlier = Edition([], edition(SHIPPED).coverage)
    assert objections("Acme", earlier, edition(SHIPPED), bundled_profile=True) == []


FIRST, SECOND = ("acme.csv", "own", "a", "one", {"sheet": 60}), ("acme-2.csv", "own", "b", "two", {"sheet": 6})


@pytest.mark.parametrize(
    ("later", "complaint"),
    [
        ([FIRST], "Acme's catalogue acme-2.csv is not in the sources folder"),
        ([SECOND], "Acme's catalogue acme.csv is not in the sources folder"),
        ([FIRST, ("acme-2.csv", "own", "c", "two", {"sheet": 0})], "acme-2.csv lost the section 'sheet'"),
        ([FIRST, ("acme-3.csv", "own", "c", "three", {"sheet": 9})], "acme-2.csv is not in the sources folder"),
    ],
)
def test_one_file_does_not_hide_the_loss_of_another(later, complaint):
    [found] = objections("Acme", edition(FIRST, SECOND), edition(*later), bundled_profile=False)
    assert complaint in found


@pytest.mark.parametrize(
    "second",
    [
        ("leaflet.csv", "own", "b", "renamed", {"sheet": 6}),
        ("acme-2.pdf", "own", "new", "redrafted", {"balls": 3, "rollers": 4}),
    ],
)
def test_a_renamed_or_redrafted_file_is_not_gone(second):
    assert objections("Acme", edition(FIRST, SECOND), edition(FIRST, second), bundled_profile=False) == []


def test_a_replacement_may_become_a_supplement():
    later = edition(SHIPPED, ("excerpt.pdf", "own", "b", "drafted", {"bearings 1": 90}))
    assert objections("Acme", edition(OWN), later, bundled_profile=True) == []
