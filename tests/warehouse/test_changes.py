import duckdb
from hypothesis import given, settings
from hypothesis import strategies as st

from schemas.relations.bearing import BEARING
from schemas.relations.history import DATA_CHANGE
from warehouse.build import load
from warehouse.changes import record_changes
from warehouse.ddl import create_table

PLACE = {"manufacturer": "Acme", "catalogue": "Acme Bearings", "source_file": "acme.txt"}


def fit(over=18.0, upper=11.0, **more):
    return {**PLACE, "seat": "shaft", "zone": "k5", "over_mm": over, "up_to_mm": over + 12, "upper_um": upper,
            "lower_um": 2.0, **more}  # fmt: skip


def changes(earlier, later):
    with duckdb.connect() as connection:
        for name, extraction in (("earlier", earlier), ("later", later)):
            connection.execute(f"ATTACH ':memory:' AS {name}; USE {name}")
            load(connection, [extraction])
            create_table(connection, BEARING)
        create_table(connection, DATA_CHANGE)
        record_changes(connection, "earlier", 2)
        return connection.execute("SELECT key, change, field, old_value, new_value FROM data_change").fetchall()


def test_table_values_are_added_removed_and_changed():
    assert changes({"fit": [fit(), fit(6.0)]}, {"fit": [fit(upper=12.0), fit(30.0)]}) == [
        ("shaft k5 over 18 up to 30", "changed", "upper_um", "11.0", "12.0"),
        ("shaft k5 over 30 up to 42", "added", None, None, "upper_um=11.0, lower_um=2.0"),
        ("shaft k5 over 6 up to 18", "removed", None, "upper_um=11.0, lower_um=2.0", None),
    ]


def test_a_value_that_goes_missing_is_a_change():
    limit = {**PLACE, "family": "radial", "tolerance_class": "P0", "symbol": "dmp", "over_mm": 0.0, "upper_um": 0.0}
    assert changes({"tolerance": [{**limit, "lower_um": -8.0}]}, {"tolerance": [limit]}) == [
        ("radial P0 dmp over 0", "changed", "lower_um", "-8.0", None)
    ]


def test_a_key_that_is_printed_twice_is_compared_as_a_whole():
    assert changes({"fit": [fit(), fit()]}, {"fit": [fit(upper=12.0), fit()]}) == [
        ("shaft k5 over 18 up to 30", "changed", "upper_um", "11.0", "11.0 | 12.0")
    ]


@settings(max_examples=5)
@given(st.permutations([(18.0, 11.0), (18.0, 12.0), (30.0, 13.0), (50.0, 15.0)]))
def test_moving_rows_and_doubting_them_changes_nothing(order):
    earlier = [fit(*values, source_line=line) for line, values in enumerate(sorted(order))]
    later = [fit(*values, source_line=line + 9, suspect=True, section="moved") for line, values in enumerate(order)]
    assert changes({"fit": earlier}, {"fit": later}) == []


def test_a_sleeve_has_a_history_under_its_number():
    sleeve = {**PLACE, "designation": "H316", "kind": "adapter_sleeve", "mass_kg": 0.95}
    assert changes({"accessory": [sleeve]}, {"accessory": [sleeve | {"mass_kg": 1.03}]}) == [
        ("H316", "changed", "mass_kg", "0.95", "1.03")
    ]
