"""Every step of the catalogues' worked examples, against its model-labelled recomputation. Linear bushings, slewing
rings and loose needles have no calculation here, and their steps are left out."""

import json
from pathlib import Path

import duckdb
import pytest


def read(name):
    return [json.loads(line) for line in Path(__file__).with_name(name).read_text(encoding="utf-8").splitlines()]


PAIR = "(pair_loads({fr_a_kn}, {fr_b_kn}, {y_a}, {y_b}, {ka_kn}, x := {x}))"
GREASE = "grease_life({dm_mm}, {rpm}, {p_kn}, {c_kn}, {temp_c}, method := 'urb')"
LOG_LIFE = f"log10({GREASE})"
# The terms of the grease formula show as the change that each of its inputs makes.
LOAD_TERM = f"({LOG_LIFE.replace('{p_kn}', '0.05 * {c_kn}')} - {LOG_LIFE})"
HEAT_TERM = f"({LOG_LIFE} - {LOG_LIFE.replace('{temp_c}', '{temp_c} + 1')}) * {{temp_c}}"
DEFAULTS = {"load_factor": 1, "belt_factor": 1, "x": 0.4}
SQL = {
    "a1": "a1({reliability_pct})",
    "a_iso": "a_iso({kappa}, 1, {ec_cu_over_p}, 1, '{element}')",
    "c_at_temperature": "rating_at_temperature({c_kn}, {temp_c}, 'ball', method := 'koyo')",
    "crb_axial_limit_koyo": "permissible_thrust_koyo({dm_mm}, {fp}, 3, duty := 'intermittent')",
    "crb_axial_limit_krw": "rib_thrust_limit({dm_mm}, {b_mm})",
    "deep_groove_e": "(deep_groove_factors({f0_fa_over_c0}, 1, 1)).e",
    "deep_groove_l10h": "l10h({c_kn}, deep_groove_load({fr_kn}, {fa_kn}, {c0_kn}, {f0}), {rpm}, 'ball')",
    "deep_groove_p": "deep_groove_load({fr_kn}, {fa_kn}, {c0_kn}, {f0})",
    "deep_groove_y": "(deep_groove_factors({f0_fa_over_c0}, 1, 1)).y",
    "dm": "mean_diameter({d_mm}, {od_mm})",
    "equivalent_load": "equivalent_load({fr_kn}, {fa_kn}, {x}, {y}, load_factor := {load_factor})",
    "fit_interference": "(interference('{seat}', {seat_upper_um}, {seat_lower_um}, 0, {ring_lower_um})).{which}_um",
    "friction_m0": "viscous_torque({f0_friction}, {nu_mm2s}, {rpm}, {dm_mm})",
    "friction_m1": "load_torque({f1_friction}, {p1_kn}, {dm_mm})",
    "friction_power": "friction_power({torque_nmm}, {rpm})",
    "gear_separating_force": "(gear_forces({kt_kn}, {pressure_angle_deg})).radial_kn",
    "grease_interval_urb": "relubrication_interval({d_mm}, 80, {rpm}, 'deep_groove_ball', type_factor := {k0})",
    "grease_life": GREASE,
    "grease_life_term log_life": LOG_LIFE,
    "grease_life_term m1": f"6.1 - {LOG_LIFE} - {LOAD_TERM} - {HEAT_TERM}",
    "grease_life_term m2": LOAD_TERM,
    "grease_life_term m3": HEAT_TERM,
    "grease_life_term sum": f"6.1 - {LOG_LIFE}",
    "heat_convection": "convection_heat({dm_mm}, {b_mm}, {temp_c}, ambient_c := {ambient_c}, kt := {kt})",
    "heat_flux_density": "convection_heat({dm_mm}, {b_mm}, 70) / (2e-3 * pi() * {dm_mm} * {b_mm})",
    "heat_oil": "oil_heat({oil_lpm}, {delta_t_c})",
    "heat_seat": "seat_heat(100, 180, 34, {temp_c}, ambient_c := {ambient_c}, kq_kw_m2k := {kq_kw_m2k})",
    "induced_axial_load": "induced_thrust({fr_kn}, {y})",
    "kappa": "viscosity_ratio({nu_mm2s}, pow(4500 / {nu1_mm2s}, 2) / 1000, 1000)",
    "l10": "l10({c_kn}, {p_kn}, '{element}')",
    "l10h": "l10h({c_kn}, {p_kn}, {rpm}, '{element}')",
    "l10h_from_fh": "l10h({fh}, 1, 100 / 3, '{element}')",
    "life_factor_fh": "life_factor(l10h({c_kn}, {p_kn}, 100 / 3 / pow({fn}, 3), 'ball'), 'ball')",
    "life_factor_fh_required": "life_factor({life_h}, '{element}')",
    "lnm": "modified_life({l10_mrev}, {a1}, {a_iso})",
    "lnmh": "modified_life({l10h_h}, {a1}, {a_iso})",
    "mounted_clearance": "mounted_clearance({initial_um}, 140, 300, 'roller', reduction_um := {reduction_um})",
    "ndm": "surface_speed({dm_mm}, {rpm}) * 60000 / pi()",
    "pair_axial_load": PAIR + ".fa_{bearing}_kn",
    "pair_equivalent_load": PAIR + ".p_{bearing}_kn",
    "peripheral_speed": "surface_speed({d_mm}, {rpm})",
    "rated_viscosity": "rated_viscosity({dm_mm}, {rpm})",
    "relative_axial_load": "(deep_groove_factors({fa_kn}, {c0_kn}, {f0})).relative_load",
    "required_c": "required_rating({p_kn}, {life_h}, {rpm}, '{element}')",
    "required_c0": "required_static_rating({p0_kn}, {s0})",
    "required_c_over_p": "required_rating(1, {life_h}, {rpm}, '{element}')",
    "resultant_force": "resultant_force({forces_kn})",
    "seat_area": "1000 * seat_heat({d_mm}, {od_mm}, {b_mm}, 21, kq_kw_m2k := 1)",
    "speed_factor_fn": "speed_factor({rpm}, '{element}')",
    "support_reaction": "support_reaction({forces_kn}, {arms_mm}, {span_mm}, load_factor := {load_factor})",
    "system_life": "system_life({lives_h}, '{element}')",
    "tangential_force": "tangential_force({power_kw}, {dp_mm}, {rpm}, load_factor := {load_factor} * {belt_factor})",
    "thermal_kl": "thermal_kl({ref_rpm}, {f0_friction}, {nu_mm2s}, {dm_mm}, {heat_w})",
    "thermal_kp": "thermal_kp({ref_rpm}, {f1_friction}, {p1_kn}, {dm_mm}, {heat_w})",
    "thermal_speed": "thermal_speed({ref_rpm}, {kl}, {kp}, method := 'closed_form')",
    "thermal_speed_ratio": "thermal_speed(1, {kl}, {kp}, method := 'closed_form')",
    "track_roller_rpm": "{speed_mm_s} / 1000 / surface_speed({od_mm}, 1)",
    "viscosity_at_temperature": "viscosity_at({nu40_mm2s}, {nu100_mm2s}, {temp_c})",
}
STEPS = read("worked_examples.jsonl")
INSIDE_A_FUNCTION = ("ec_cu_over_p", "heat_total", "drive_up_gauge")


def steps(*, among=None):
    chosen = [s for s in STEPS if (s["quantity"] == among if among else s["quantity"] not in INSIDE_A_FUNCTION)]
    return pytest.mark.parametrize("step", chosen, ids=lambda s: f"{s['manufacturer']}:{s['line']}:{s['quantity']}")


@steps()
def test_step(value, step):
    template = SQL[f"{step['quantity']} {step['inputs'].get('term', '')}".strip()]
    assert value(template.format(**DEFAULTS | step["inputs"])) == pytest.approx(step["recomputed"], rel=5e-4)


@steps(among="ec_cu_over_p")
def test_a_iso_depends_on_the_ratio_of_the_example(value, step):
    from_parts = value("a_iso(1, {ec}, {cu_kn}, {p_kn}, 'ball')".format(**step["inputs"]))
    assert from_parts == pytest.approx(value(f"a_iso(1, 1, {step['recomputed']}, 1, 'ball')"), rel=5e-4)


@steps(among="heat_total")
def test_the_heat_removed_balances_the_friction(value, step):
    if step["line"] == 3530:  # the speed example, whose KL is worked from this sum
        assert value(f"thermal_kl(3600, 2, 27, 140, {step['recomputed']})") == pytest.approx(0.52, abs=0.005)
        return
    temp_c = 20 + 10 * round(step["inputs"]["heats_w"][0] / 113)
    assert value(f"convection_heat(140, 34, {temp_c}) + oil_heat(0.5, 6)") == pytest.approx(step["recomputed"], abs=1)


@steps(among="drive_up_gauge")
def test_the_drive_up_of_the_example_is_in_its_makers_range(db, step):
    low, high = db.execute(
        """SELECT min(min_drive_up_mm), max(max_drive_up_mm) FROM bearing AS b, bearing_drive_up('URB', b.designation)
        WHERE b.manufacturer = 'URB' AND base_number = '22252'"""
    ).fetchone()
    assert low <= step["inputs"]["gap_mm"] - step["recomputed"] + 1e-9 <= high


@pytest.mark.parametrize("case", read("cases.jsonl"), ids=lambda case: case["sql"])
def test_case(db, case):
    if case["expect"] == "error":
        with pytest.raises(duckdb.InvalidInputException):
            db.execute(f"SELECT {case['sql']}")
    else:
        [(got,)] = db.execute(f"SELECT {case['sql']}").fetchall()
        assert got == pytest.approx(case["expect"], rel=case.get("tolerance", 0.002))
