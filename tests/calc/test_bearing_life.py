import duckdb
import pytest

KOYO = "'Koyo', '6308', 3.5, 1, 800"


@pytest.mark.parametrize(
    ("call", "p", "p0"),
    [
        ("'Koyo', '6308', 3.5, 1", 3.7831, 3.5),
        ("'Koyo', '6308', 3.5, 0.5", 3.5, 3.5),
        ("'Koyo', '6308', 0, 24", 24, 12),
        ("'Koyo', '6308', 3.5, 1, load_factor := 2", 7.5662, 7),
        ("'FV', '6308 C3', 1, 6, method := 'fv'", 0.46 + 1.14 * 6, 3.6),
        ("'URB', '208', 10, 2", 12, 11),
        ("'URB', '1208', 10, 2", 15.8, 16),
        ("'URB', '1208', 10, 3", 20, 19),
        ("'Koyo', '7208C', 1, 1.25", 0.44 + 1.3 * 1.25, 1.075),
        ("'Koyo', '7208CDB', 1, 1.25", 0.72 + 2.11 * 1.25, 2.15),
        ("'Koyo', '7208CDB', 10, 1.25", 10 + 1.46 * 1.25, 11.15),
        ("'Koyo', '7208B', 10, 10", 10, 10),
        ("'Koyo', '7208B', 10, 20", 14.9, 10.2),
        ("'Koyo', '7208BDT', 10, 20", 14.9, 10.2),
        ("'Koyo', '7208BDB', 10, 10", 15.5, 15.2),
        ("'Koyo', '3208', 10, 10", 17.9, 16.3),
        ("'URB', 'QJ208', 10, 20", 27.4, 21.6),
        ("'KRW', 'Q220', 10, 20", 36.8, 25.8),
        ("'KRW', 'NJ220E', 30, 6", 32.04, 30),
        ("'URB', 'NJ220E', 30, 6", 30, 30),
        ("'URB', 'NJ220E', 30, 6, method := 'krw'", 32.04, 30),
        ("'Koyo', '30208', 10, 3", 10, 10),
        ("'Koyo', '30208', 10, 10", 20, 13.8),
        ("'FV', '352208', 10, 3", 15.4, 15.4),
        ("'KRW', '23220', 30, 19, load_factor := 1.2", 90.24, 79.32),
        ("'FV', '22220', 10, 5", 6.7 + 5 * 4.02, 10 + 5 * 2.64),
        ("'KRW', '20220', 10, 1", 19.5, 15),
        ("'Koyo', '51208', 0, 10", 10, 10),
        ("'FV', '29420', 10, 100", 112, 127),
    ],
)
def test_equivalent_loads_of_each_type(row, call, p, p0):
    found = row(f"bearing_load({call})")
    assert (found["p_kn"], found["p0_kn"]) == pytest.approx((p, p0), rel=1e-4)


def test_a_plain_case_gives_both_lives_and_no_warning(row):
    found = row("bearing_life(' koyo', '63-08', 3.5, 1, 800)")
    assert found["l10h_h"] == pytest.approx(50742.1, rel=1e-4)
    assert found["iso_l10h_h"] == pytest.approx(50742.1 / 1.25**3, rel=1e-4)
    assert (found["designation"], found["lnmh_h"], found["warnings"]) == ("6308", None, "")


def test_a_iso_goes_on_the_iso_basis_unless_the_makers_method_is_asked_for(row):
    oil = "reliability_pct := 96, nu40_mm2s := 68, nu100_mm2s := 8.5, temp_c := 70, ec := 0.5"
    iso, koyo = (row(f"bearing_life({KOYO}, {oil}, method := '{method}')") for method in ("iso", "koyo"))
    assert koyo["lnmh_h"] == pytest.approx(216000, rel=0.03)  # as Koyo's own example prints it
    assert "aISO is applied on top of a rating raised" in koyo["warnings"]
    assert iso["lnmh_h"] == pytest.approx(koyo["lnmh_h"] / 1.25**3)
    assert "aISO on the ISO-basis rating" in iso["method"]


def test_urbs_method_uses_a23_and_the_old_a1(row):
    found = row("bearing_life('URB', '6308', 3.5, 0, 800, reliability_pct := 99, nu_mm2s := 200, method := 'urb')")
    assert found["lnmh_h"] == pytest.approx(0.21 * 2.5 * found["l10h_h"], rel=0.01)
    assert "a1 of 1990 and a23" in found["method"]


def test_heat_takes_the_own_makers_factor(row):
    cold, hot = (row(f"bearing_life('KRW', '6220', 10, 0, 800, temp_c := {temp})") for temp in (20, 250))
    assert hot["l10h_h"] == pytest.approx(0.72 * cold["l10h_h"])


def test_a_track_roller_is_rated_as_a_wheel(row):
    assert row("bearing_life('Koyo', 'KRV30', 4.45, 0, 388)")["l10h_h"] == pytest.approx(607.12, rel=1e-4)


@pytest.mark.parametrize(
    ("call", "warning"),
    [
        ("'URB', '6308', 21, 0, 800", "P is above C/2"),
        ("'URB', '1208', 7, 0, 800", "P is above C0"),
        ("'Koyo', 'K40X45X17', 8, 0, 800", "P is above C/3"),
        ("'URB', '6308', 0.3, 0, 800", "below the minimum of 0.408 kN, by a rule borrowed"),
        ("'Koyo', '51208', 0, 1, 5000", "below the minimum of 1.225 kN"),
        ("'Koyo', '6308', 3, 0, 9500", "above the limit of 9200 rpm"),
        ("'Koyo', '6308', 3, 0, 8000", "above the limit with grease"),
        ("'Koyo', '6308', 3, 0, 8000, lubricant := 'grease'", "above the limit of 7700 rpm"),
        ("'KRW', 'NJ220E', 30, 0, 4000", "above the thermal reference speed"),
        ("'URB', 'NU208', 5, 1, 800", "cannot take thrust"),
        ("'URB', 'NJ220E', 30, 13, 800", "the ribs cannot take this thrust: KRW's rule allows 12"),
        ("'URB', '208', 1, 1, 800", "cannot take thrust above 0.6 Fr"),
        ("'Koyo', '51208', 1, 10, 800", "cannot take a radial load"),
        ("'FV', '29420', 60, 100, 100", "cannot take a radial load above 0.55 Fa"),
        ("'URB', 'QJ208', 5, 1, 800", "too little thrust"),
        ("'URB', 'NU210', 5, 0, 800", "NU210 is taken as NU 210 EM"),
        ("'NFB', '6308', 3, 0, 800", "suspect source figures"),
        ("'URB', '6308', 3, 1, 800", "f0 = 13.2 is borrowed from Koyo 6308"),
        ("'KRW', '6220', 10, 5, 800", "f0 = 14.4 is borrowed from KRW's table"),
        ("'NFB', '30208', 5, 5, 800", "e = 0.37 and with it Y are borrowed from Koyo 30208"),
        ("'FV', '22320', 50, 5, 800", "the printed e and Y do not fit each other"),
        ("'FV', '22220', 50, 5, 800", "derived from the others"),
        ("'URB', '6308', 3, 0, 800, nu_mm2s := 20", "fatigue load limit is not printed"),
        (f"{KOYO}, nu_mm2s := 20", "ec = 0.5 is assumed"),
        (f"{KOYO}, nu_mm2s := 1", "kappa is below 0.1"),
        (f"{KOYO}, ec := 0.5", "needs a viscosity"),
        (f"{KOYO}, temp_c := 300", "beyond the table of koyo"),
        ("'NFB', '30208', 5, 0, 800, temp_c := 200", "temperature factor is borrowed from FV"),
    ],
)
def test_warning(row, call, warning):
    assert warning in row(f"bearing_life({call})")["warnings"]


def test_a_maker_with_few_figures_gets_a_life_and_a_warning_for_each_gap(row):
    found = row("bearing_life('Acme', 'A1', 3, 1, 800)")
    assert found["p_kn"] == pytest.approx(0.56 * 3 + 2.3)
    assert found["l10h_h"] > 0
    assert (found["iso_l10h_h"], found["static_safety"]) == (None, None)
    for gap in ("f0 = 12 is assumed", "basis is unknown", "no static rating", "no speed limit"):
        assert gap in found["warnings"]


@pytest.mark.parametrize(
    ("call", "warning"),
    [
        ("'Acme', 'A2', 3, 1, 800", "an axial load cannot be counted"),
        ("'Acme', 'A3', 3, 0, 800", "no dynamic rating"),
        ("'URB', 'NU208', 0, 1, 800", "cannot take thrust"),
        ("'Koyo', '51208', 1, 0, 800", "cannot take a radial load"),
    ],
)
def test_a_life_that_cannot_be_known_is_null_with_its_reason(row, call, warning):
    found = row(f"bearing_life({call}, nu_mm2s := 20)")
    assert (found["l10h_h"], found["lnmh_h"]) == (None, None)
    assert warning in found["warnings"]


def test_a_radial_load_needs_no_axial_factor(row):
    found = row("bearing_life('Acme', 'A2', 3, 0, 800)")
    assert (found["p_kn"], found["p0_kn"]) == (3, 3)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        ("'Koyo', '9999', 1, 0, 800", "no bearing 9999 of maker Koyo"),
        ("'Nobody', '6308', 1, 0, 800", "no bearing 6308 of maker Nobody"),
        ("'Koyo', '', 1, 0, 800", "no bearing"),
        ("'FV', 'GE40ES', 1, 0, 800", "ISO 281 does not cover FV GE40ES, a plain bearing"),
        ("'Koyo', '6308', 0, 0, 800", "fr_kn or fa_kn must be positive"),
        (f"{KOYO}, nu40_mm2s := 68", "nu40_mm2s, nu100_mm2s and temp_c go together"),
        (f"{KOYO}, shaft_zone := 'h7'", "shaft_zone lowers only"),
        ("'Koyo', '7208BDB', 1, 0, 800, bearings := 2", "7208BDB is a set already"),
        (f"{KOYO}, nu40_mm2s := 8, nu100_mm2s := 68, temp_c := 70", "nu100_mm2s must be below nu40_mm2s"),
    ],
)
def test_error(rows, call, message):
    with pytest.raises(duckdb.InvalidInputException, match=f"bearing_life: {message}"):
        rows(f"SELECT count(*) FROM bearing_life({call})")


def test_a_lateral_join_keeps_each_case_whatever_its_columns_are_called(rows, row):
    found = rows(
        """SELECT l10h_h FROM (VALUES
            (1, 'Koyo', '6308', 3.5, 1, 800), (2, 'URB', 'NU208', 5, 0, 100), (3, 'URB', NULL, 5, 0, 100),
            (4, 'Koyo', '6308', 3.5, 1, 800)) AS cases(id, manufacturer, designation, c_kn, e, rpm),
        bearing_life(manufacturer, designation, c_kn, e, rpm) ORDER BY id"""
    )
    koyo, urb = (row(f"bearing_life({call})")["l10h_h"] for call in (KOYO, "'URB', 'NU208', 5, 0, 100"))
    assert [case["l10h_h"] for case in found] == [koyo, urb, None, koyo]


def test_every_listed_bearing_gets_a_finite_life_or_a_reason(db):
    [(total, answered, unsound)] = db.execute(
        """SELECT count(*), count(l10h_h), count(*) FILTER (CASE WHEN l10h_h IS NULL THEN warnings = ''
            ELSE NOT isfinite(l10h_h + coalesce(lnmh_h, 0)) OR life.designation <> listed.designation END)
        FROM (FROM bearing_factor WHERE element IS NOT NULL) AS listed,
        bearing_life(listed.manufacturer, listed.designation, 2, 1, 500, nu_mm2s := 100) AS life"""
    ).fetchall()
    assert unsound == 0
    assert answered > 0.95 * total


def test_a_tiny_minimum_load_is_not_shown_as_zero(db):
    [(warnings,)] = db.execute("SELECT warnings FROM bearing_life('Koyo', '51110', 1, 0, 100)").fetchall()
    assert "minimum of 0.0002899 kN" in warnings


def test_a_bearing_of_a_pair_has_the_load_of_pair_loads_just_below_its_printed_e(db):
    [(ratio, by_pair, alone)] = db.execute(
        """SELECT pair.fa_a_kn / 19.703 / e, pair.p_a_kn, p_kn
        FROM (SELECT pair_loads(19.703, 23.971, 1.74, 1.74, 0) AS pair),
        bearing_life('Koyo', '32309JR', 19.703, pair.fa_a_kn, 1000)"""
    ).fetchall()
    assert 0.99 < ratio < 1
    assert alone == pytest.approx(by_pair) == pytest.approx(19.867, rel=1e-4)


def test_equally_rated_bearings_have_one_modified_life_on_the_iso_basis(row):
    koyo, urb = (row(f"bearing_life('{maker}', '6308', 3.5, 0, 800, nu_mm2s := 20)") for maker in ("Koyo", "URB"))
    assert koyo["lnmh_h"] > 2 * urb["lnmh_h"]
    assert koyo["iso_lnmh_h"] == pytest.approx(urb["iso_lnmh_h"], rel=0.01) == pytest.approx(urb["lnmh_h"], rel=0.01)


@pytest.mark.parametrize(
    ("single", "listed"),
    [
        ("'7208B', 3, 4, 100, arrangement := 'DB'", "'7208BDB', 3, 4, 100"),
        ("'7208B', 3, 4, 100, arrangement := 'DT'", "'7208BDT', 3, 4, 100"),
        ("'7208C', 1, 1.25, 100, bearings := 2", "'7208CDB', 1, 1.25, 100"),
    ],
)
def test_a_set_of_single_bearings_is_rated_as_the_listed_set(row, single, listed):
    made, printed = (row(f"bearing_life('Koyo', {call})") for call in (single, listed))
    for name in ("c_kn", "c0_kn", "p_kn", "p0_kn"):
        assert made[name] == pytest.approx(printed[name], rel=0.01)


def test_two_opposed_tapered_bearings_have_the_factors_of_two_rows(row):
    found = row("bearing_life('Koyo', '30208', 10, 3, 100, arrangement := 'DF')")
    assert (found["p_kn"], found["c_kn"]) == pytest.approx((15.4, 78 * 2 ** (7 / 9)), rel=0.01)


def test_a_soft_raceway_lowers_both_ratings(row):
    found = row("bearing_life('Koyo', 'K40X45X17', 3, 0, 100, hardness_hrc := 50)")
    assert (found["c_kn"], found["c0_kn"]) == pytest.approx((0.5 * 20, 0.61 * 40))


@pytest.mark.parametrize(
    ("own", "listed"),
    [
        ("'deep_groove_ball', 40.72, {}, c0_kn := 24, f0 := 13.2", "'Koyo', '6308', {}"),
        ("'tapered_roller', 78, {}, c0_kn := 69, e := 0.37, y := 1.6, y0 := 0.88", "'Koyo', '30208', {}"),
        (
            "'angular_contact_ball', 52, {}, c0_kn := 42, contact_angle_deg := 40, row_count := 2",
            "'Koyo', '7208BDB', {}",
        ),
        ("'spherical_roller', 400, {}, c0_kn := 480, e := 0.25", "'FV', '22220', {}"),
    ],
)
def test_own_ratings_give_the_life_of_a_listed_bearing_that_has_them(row, own, listed):
    mine, theirs = row(f"rated_life({own.format('3, 4, 800')})"), row(f"bearing_life({listed.format('3, 4, 800')})")
    for name in ("p_kn", "iso_l10h_h", "static_safety"):
        assert mine[name] == pytest.approx(theirs[name])


def test_own_ratings_replace_those_of_a_listed_bearing(row):
    found = row("bearing_life('NFB', '6308', 4, 0, 1000, c_kn := 48, c0_kn := 20)")
    assert (found["l10h_h"], found["static_safety"], found["warnings"]) == (pytest.approx(28800), 5, "")


def test_at_rest_there_is_a_static_safety_and_no_life(row):
    found = row("bearing_life('URB', '6308', 30, 0, 0, viscosity_grade := 68, temp_c := 40)")
    assert (found["static_safety"], found["l10h_h"], found["lnmh_h"], found["warnings"]) == (0.8, None, None, "")


def test_dirtier_or_unfiltered_oil_has_a_lower_contamination_factor(rows):
    codes = "[('12/9', true), ('-/13/10', true), ('16/14/11', true), ('-/15/12', true), ('-/15/12', false)]"
    found = rows(
        f"""SELECT ec FROM (SELECT unnest({codes}) AS oil, unnest(range(5)) AS place),
        bearing_life({KOYO}, nu_mm2s := 21.737, iso_4406 := oil[1], filtered := oil[2]) ORDER BY place"""
    )
    assert [case["ec"] for case in found] == pytest.approx([0.7374, 0.7374, 0.3225, 0.3225, 0.2049], rel=1e-3)


def test_an_unknown_number_can_keep_its_row_with_the_reason(rows):
    found = rows(
        """SELECT n, l10h_h, warnings FROM (VALUES ('6308'), ('99999'), ('GE40ES')) AS parts(n),
        bearing_life('FV', n, 2, 0, 1500, keep_unknown := true) ORDER BY n"""
    )
    assert [case["l10h_h"] is None for case in found] == [False, True, True]
    assert found[1]["warnings"].startswith("no bearing 99999") and "does not cover" in found[2]["warnings"]
