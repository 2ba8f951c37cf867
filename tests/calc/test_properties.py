import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

loads = st.floats(0.01, 5000)
speeds = st.floats(1, 50000)
elements = st.sampled_from(["'ball'", "'roller'"])
growth = st.floats(1.01, 5)
few = settings(max_examples=40)


@few
@given(loads, loads, speeds, elements, growth)
def test_life_falls_as_load_or_speed_rises(value, c, p, rpm, element, more):
    life = value(f"l10h({c}, {p}, {rpm}, {element})")
    assert value(f"l10h({c}, {p * more}, {rpm}, {element})") < value(f"l10h({c}, {p}, {rpm * more}, {element})") < life


@few
@given(loads, loads, speeds, elements)
def test_required_rating_inverts_l10h(value, c, p, rpm, element):
    assert value(f"required_rating({p}, l10h({c}, {p}, {rpm}, {element}), {rpm}, {element})") == pytest.approx(c)


@few
@given(st.floats(0.1, 6), st.floats(0.001, 10), elements, growth)
def test_a_iso_is_bounded_and_rises_with_film_and_fatigue_limit(value, kappa, cu, element, more):
    factor = value(f"a_iso({kappa}, 0.5, {cu}, 1, {element})")
    assert 0.1 <= factor <= 50
    assert value(f"a_iso({kappa * more * 1.01}, 0.5, {cu}, 1, {element})") >= factor
    assert value(f"a_iso({kappa}, 0.5, {cu * more}, 1, {element})") >= factor
    assert value(f"a_iso({kappa}, 0.5, {cu}, 1, {element}, ep_additives := true)") >= factor
    divisor = 3 if element == "'ball'" else 2.5
    assert value(f"a_iso({kappa}, 0.5, {cu * divisor}, 1, {element}, thrust := true)") == pytest.approx(factor)


def test_a_iso_at_its_limits(value):
    assert value("a_iso(9, 0.5, 1, 10, 'roller')") == value("a_iso(4, 0.5, 1, 10, 'roller')")
    assert value("a_iso(4, 1, 100, 1, 'ball')") == 50
    assert value("a_iso(1, 0, 1, 1, 'ball')") == pytest.approx(0.1)
    assert value("a_iso(0.3, 0.5, 1, 1, 'ball', ep_additives := true)") == 3
    assert value("a_iso(0.3, 0.1, 1, 1, 'ball', ep_additives := true)") == value("a_iso(0.3, 0.1, 1, 1, 'ball')")


@pytest.mark.parametrize(
    ("edition", "table"),
    [
        (2007, {90: 1, 95: 0.64, 96: 0.55, 97: 0.47, 98: 0.37, 99: 0.25, 99.6: 0.16, 99.9: 0.09, 99.95: 0.08}),
        (1990, {90: 1, 95: 0.62, 96: 0.53, 97: 0.44, 98: 0.33, 99: 0.21}),
    ],
)
def test_a1_rounds_to_the_printed_tables(value, edition, table):
    assert {pct: round(value(f"a1({pct}, edition := {edition})"), 2) for pct in table} == table


@few
@given(loads, st.floats(0, 5000), loads, growth)
def test_deep_groove_load_is_at_least_fr_and_rises_with_thrust(value, fr, fa, c0, more):
    p = value(f"deep_groove_load({fr}, {fa}, {c0}, 13)")
    assert p >= fr * (1 - 1e-12)
    assert value(f"deep_groove_load({fr}, {fa * more}, {c0}, 13)") >= p * (1 - 1e-12)


@few
@given(loads, loads, st.floats(0.5, 3), st.floats(0.5, 3), st.floats(-5000, 5000))
def test_a_pair_is_in_balance_and_mirrors(value, fr_a, fr_b, y_a, y_b, ka):
    pair = value(f"pair_loads({fr_a}, {fr_b}, {y_a}, {y_b}, {ka})")
    mirror = value(f"pair_loads({fr_b}, {fr_a}, {y_b}, {y_a}, {-ka})")
    assert pair["fa_b_kn"] - pair["fa_a_kn"] == pytest.approx(ka, abs=1e-6)
    assert pair["p_a_kn"] == pytest.approx(mirror["p_b_kn"])


@few
@given(st.lists(st.floats(1, 1e7), min_size=2, max_size=5))
def test_a_system_lives_less_than_its_weakest_bearing(value, lives):
    ball, mixed, roller = (value(f"system_life({lives}, '{element}')") for element in ("ball", "mixed", "roller"))
    assert min(lives) / len(lives) < ball < mixed < roller < min(lives)


@few
@given(st.lists(st.tuples(loads, speeds, st.floats(0.01, 100)), min_size=1, max_size=4), elements)
def test_mean_load_agrees_with_summed_damage(value, cycle, element):
    ps, rpms, shares = map(list, zip(*cycle, strict=True))
    lives = ", ".join(f"l10h(100, {p}, {rpm}, {element})" for p, rpm, _ in cycle)
    by_mean = value(f"l10h(100, mean_load({ps}, {rpms}, {shares}, {element}), mean_speed({rpms}, {shares}), {element})")
    assert by_mean == pytest.approx(value(f"duty_life([{lives}], {shares})"))


@few
@given(st.floats(2, 50), st.floats(2, 20), st.floats(-20, 200))
def test_viscosity_meets_its_data_sheet_and_falls_with_heat(value, nu100, ratio, temp):
    oil = f"{nu100 * ratio}, {nu100}"
    assert value(f"[viscosity_at({oil}, 40), viscosity_at({oil}, 100)]") == pytest.approx([nu100 * ratio, nu100])
    assert value(f"viscosity_at({oil}, {temp + 1}) < viscosity_at({oil}, {temp})")


@few
@given(st.floats(1e-3, 1e3), st.floats(0, 1e3))
def test_thermal_speed_solves_the_heat_balance(value, kl, kp):
    ratio = value(f"thermal_speed(1, {kl}, {kp})")
    assert kl * ratio ** (5 / 3) + kp * ratio == pytest.approx(1, rel=1e-9)


@few
@given(st.floats(200, 4000), st.floats(0, 3000))
def test_heat_is_in_balance_at_the_operating_temperature(value, rpm, torque):
    temp = value(f"operating_temperature(140, 34, {rpm}, 100, 11, 2, {torque})")
    made = value(f"friction_power(viscous_torque(2, viscosity_at(100, 11, {temp}), {rpm}, 140) + {torque}, {rpm})")
    assert made == pytest.approx(value(f"convection_heat(140, 34, {temp})"), rel=1e-3)


@pytest.mark.parametrize(
    ("sql", "expected"),
    [
        ("thermal_speed(3600, 0.1, 0.1, limiting_rpm := 4000)", 4000),
        ("l10(rating_at_temperature(1, 250, 'roller', method := 'krw'), 1, 'roller')", 0.72),
        ("l10(rating_at_temperature(1, 200, 'ball', method := 'urb'), 1, 'ball')", 0.73),
        ("required_static_rating(10, 1.5, temp_c := 300)", 20),
        ("(deep_groove_factors(7, 100, 13, method := 'fv', clearance_group := 'C3')).y", 1.46),
        ("(deep_groove_factors(0.86, 10, 10, method := 'krw', clearance_group := 'C4')).x", 0.44),
        ("deep_groove_load(0, 100, 24, 13)", 100),
        ("equivalent_load(10, 1, 0.67, 2.9, e := 0.35, y1 := 1.9)", 11.9),
        ("(pair_loads(10, 1, 0.57, 0.57, 0, x := 0.35, method := 'urb_40')).fa_b_kn", 11.4),
        ("(pair_loads(0, 5, 1.6, 1.6, 2)).p_b_kn", 5.2),
        ("(pair_loads(0, 5, 1.6, 1.6, 2)).p_a_kn", 0),
        ("mounted_clearance(40, 40, 90, 'ball', inner_um := 10, outer_um := 10, method := 'nfb')", 26),
        ("mounted_clearance(40, 40, 90, 'ball', inner_um := -10, outer_um := 9)", 32),
        ("mounted_clearance(40, 40, 90, 'ball', inner_um := 14, shaft_bore_mm := 20)", 30),
        ("mounted_clearance(40, 40, 90, 'ball', outer_um := 9, housing_diameter_mm := 100)", 40 - 8 * 0.19 / 0.36),
        ("required_interference(10, 24, 40, 20, finish := 'turned')", 10.75),
        ("minimum_thrust(2000, 100, 'spherical_roller_thrust', fr_kn := 10)", 18.00532),
        ("relubrication_interval(40, 60, 1000, 'tapered_roller', temp_c := 85, method := 'krw')", 3500),
        ("grease_life(50, 4000, 0.1, 1, 100)", 10 ** (6.1 - 0.88 - 0.1875 - 1.74)),
        ("(gear_forces(10, 20, helix_angle_deg := 45)).axial_kn", 10),
        ("(gear_forces(10, 45, cone_angle_deg := 30)).axial_kn", 5),
        ("viscous_torque(1, 10, 100, 100)", 16),
        ("system_life([(SELECT 5000)], (SELECT 'ball')) + thermal_speed((SELECT 1), (SELECT 1), (SELECT 0))", 5001),
        ("l10h(2000000000::INTEGER, 2000000000::INTEGER, 1::TINYINT, 'ball')", 1e6 / 60),
    ],
)
def test_other_branches(value, sql, expected):
    assert value(sql) == pytest.approx(expected)
