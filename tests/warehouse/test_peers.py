import duckdb
import pytest

from schemas.standard_sizes import standard_size
from tests.small_warehouse import listing
from warehouse.build import load
from warehouse.peers import mark_high_ratings
from warehouse.resolve import resolve

LIGHT, MEDIUM = ([f"{series}{code:02}" for code in range(4, 11)] for series in (62, 63))


def marked(factors, static=1.0, **stated):
    """Of a maker who rates each number that many times as high as another maker does."""
    listings = []
    for number, factor in factors.items():
        *sizes, dynamic_kn, static_kn = standard_size(number)[2:7]
        listings.append(listing("Plain", 1, number, (*sizes, dynamic_kn, static_kn)))
        listings.append(listing("High", 1, number, (*sizes, dynamic_kn * factor, static_kn * static), **stated))
    connection = duckdb.connect()
    load(connection, [{"listing": listings}])
    resolve(connection)
    mark_high_ratings(connection)
    query = "SELECT manufacturer || ' ' || designation, rating_above_peers FROM bearing WHERE rating_above_peers > 0"
    return dict(connection.execute(query).fetchall())


def test_only_the_series_that_rates_high_is_marked():
    assert marked(dict.fromkeys(LIGHT, 1.0) | dict.fromkeys(MEDIUM, 1.2)) == {f"High {one}": 1.2 for one in MEDIUM}


@pytest.mark.parametrize(
    ("factor", "others"), [(1.06, {}), (1.25, {"rating_basis": "iso_281_x1.25"}), (1.2, {"static": 1.25})]
)
def test_a_slight_lead_a_stated_factor_and_a_stronger_design_are_not(factor, others):
    assert marked(dict.fromkeys(LIGHT, factor), **others) == {}


def test_the_bundled_range_that_rates_high_is_marked_and_ordinary_ones_are_not(db):
    query = "SELECT avg((rating_above_peers IS NOT NULL)::INT) FROM bearing WHERE manufacturer = ? AND section = ?"
    assert db.execute(query, ["FV", "spherical roller"]).fetchone()[0] > 0.9
    assert db.execute(query, ["NFB", "spherical roller"]).fetchone()[0] == 0
