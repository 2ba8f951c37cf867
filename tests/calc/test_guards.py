"""Each macro is called as in its example, with one argument spoilt at a time."""

import math
import re

import duckdb
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calc.compiler import read_arguments
from calc.parameters import parameters_of
from calc.reference import example_of, public_macros

SCALARS = [macro for macro in public_macros() if not macro.is_table]
TABLES = [macro for macro in public_macros() if macro.is_table]
BAD = {"DOUBLE": ["'nan'::DOUBLE", "'inf'::DOUBLE", "'-inf'::DOUBLE"], "DOUBLE[]": ["[]", "[1, 'nan'::DOUBLE]"]}


def each(macros):
    return pytest.mark.parametrize("macro", macros, ids=lambda macro: macro.name)


def call(macro, **changes):
    query = example_of(macro)[0]
    given_arguments, _ = read_arguments(query, query.index(f"{macro.name}(") + len(macro.name) + 1)
    required = [name for name, default in macro.defaults.items() if default is None]
    arguments = dict(zip(required, given_arguments, strict=False))
    arguments |= dict(text.split(" := ") for text in given_arguments[len(required) :]) | changes
    texts = (text if name in required else f"{name} := {text}" for name, text in arguments.items())
    return f"{'FROM' if macro.is_table else 'SELECT'} {macro.name}({', '.join(texts)})"


def bad_values(parameter):
    values = BAD.get(parameter.type, ["'nonsense'"] if parameter.accepts else [])
    if parameter.accepts == "a positive number":
        return [*values, "0", "-7"]
    return [*values, "-7"] if parameter.accepts == "zero or a positive number" else values


@each(SCALARS)
def test_a_bad_argument_is_refused_by_name(formulas, macro):
    for parameter in parameters_of(macro):
        for bad in bad_values(parameter):
            with pytest.raises(duckdb.InvalidInputException, match=f"{macro.name}: {parameter.name} must be .*; got ."):
                formulas.execute(call(macro, **{parameter.name: bad}))


@each(TABLES)
def test_a_table_macro_refuses_a_bad_argument_even_when_no_column_is_read(rows, macro):
    for parameter in parameters_of(macro)[:5]:
        for bad in bad_values(parameter)[-1:]:
            with pytest.raises(duckdb.InvalidInputException, match=f"{macro.name}: {parameter.name} must be"):
                rows(f"SELECT count(*) {call(macro, **{parameter.name: bad})}")


@each(SCALARS)
def test_null_gives_null(formulas, macro):
    for parameter in parameters_of(macro):
        if macro.defaults[parameter.name] != "NULL":
            for null in ["NULL", "[1, NULL]"][: 1 + parameter.type.endswith("[]")]:
                assert formulas.execute(call(macro, **{parameter.name: null})).fetchall() == [(None,)]


@each(TABLES)
def test_null_gives_a_row_of_nulls_or_no_row(rows, macro):
    for name in [name for name, default in macro.defaults.items() if default is None]:
        found = rows(call(macro, **{name: "NULL"}))
        assert len(found) <= 1
        assert {value for row in found for value in row.values()} <= {None}, name


def accepted(parameter):
    if parameter.type == "DOUBLE[]":
        return st.lists(st.sampled_from([0, 1e-30, 1, 1e30]), min_size=2, max_size=2).map(str)
    if ends := re.fullmatch(r"from (\S+) to (\S+)", parameter.accepts):
        low, high = map(float, ends.groups())
        return st.sampled_from([low, high]).map(repr) | st.floats(low, high).map(repr)
    return st.sampled_from(["0", "1e-30", "1e30", "1e-6", "1", "1e6", "-1"]) | st.floats(1e-3, 1e5).map(repr)


@each(SCALARS)
@settings(max_examples=15)
@given(data=st.data())
def test_no_input_gives_inf_or_nan(formulas, macro, data):
    numeric = {p.name: accepted(p) for p in parameters_of(macro) if p.type.startswith("DOUBLE")}
    changes = data.draw(st.fixed_dictionaries({}, optional=numeric))
    try:
        [(result,)] = formulas.execute(call(macro, **changes)).fetchall()
    except duckdb.InvalidInputException as error:
        assert f"{macro.name}: " in str(error)
    else:
        parts = result.values() if isinstance(result, dict) else [result]
        assert all(math.isfinite(part) for part in parts if not isinstance(part, str))


@pytest.mark.parametrize(
    ("sql", "message"),
    [
        ("l10h(50.9, -2.5, 800, 'ball')", "l10h: p_kn must be a positive number; got -2.5"),
        ("a1(96, edition := 2000)", "a1: edition must be one of 2007, 1990; got 2000"),
        ("a1(100)", "a1: reliability_pct must be from 90 to 99.95; got 100"),
        ("a_iso(0.05, 1, 1, 1, 'ball')", "a_iso: kappa must be from 0.1"),
        ("deep_groove_load(0, 0, 24, 13)", "deep_groove_load: fr_kn or fa_kn must be positive"),
        ("viscosity_at(8.5, 68, 70)", "viscosity_at: nu100_mm2s must be below nu40_mm2s; got 68"),
        ("system_life([1000, 0], 'ball')", "system_life: lives must be"),
        ("mean_load([1, 2], [100], [1, 1], 'ball')", "mean_load: loads_kn and rpms must be equally long"),
        ("mean_load([1, 0], [0, 100], [1, 1], 'ball')", "mean_load: some step must turn under load"),
        ("rating_at_temperature(10, 260, 'ball', method := 'koyo')", "the table of koyo ends at 250"),
        ("grease_life(65, 1000, 10, 40, 70)", "grease_life: the formula holds up to p_over_c 0.16; got 0.25"),
        ("relubrication_interval(200, 360, 3000, 'deep_groove_ball')", "too fast for grease"),
        ("relubrication_interval(40, 80, 900, 'spherical_roller')", "urb prints no factor for spherical_roller"),
        ("minimum_load(10, 'ball', method := 'urb')", "urb gives no minimum load for ball"),
        ("mounted_clearance(20, 40, 90, 'ball', shaft_bore_mm := 40)", "shaft_bore_mm must be below bore_mm"),
        ("mean_diameter(90, 40)", "outside_diameter_mm must exceed bore_mm"),
    ],
)
def test_message(value, sql, message):
    with pytest.raises(duckdb.InvalidInputException, match=re.escape(message)):
        value(sql)
