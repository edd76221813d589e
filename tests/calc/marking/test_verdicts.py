import pytest

from calc.worksheet import InputError
from tests.calc.marking.hand import EXAMPLE, ONE_SLIP, calculation, hint, marks, verdicts

# Section 4 of the guide, in the units of the worksheet.
PRINTED = {
    "slab": {
        "b_n": 1500,
        "b_k": 1490,
        "l_k": 5160,
        "h_rule": 258,
        "h": 300,
        "h_f": 50,
        "cross_ribs": 3,
        "cross_rib_pitch": 1290,
    },
    "load": {
        "g_k_1": 0.229,
        "g_1": 0.283,
        "g_k_2": 0.353,
        "g_2": 0.436,
        "g_k_sl": 2.45,
        "g_sl": 2.56,
        "g": 3.279,
        "v": 13.68,
        "total": 16.96,
    },
    "flange": {
        "l0": 1.36,
        "M_Ed": 0.65,
        "d": 35,
        "xi_R": 0.657,
        "alpha_m": 0.062,
        "zeta": 0.968,
        "xi": 0.08,
        "A_s_req": 52.6,
        "A_s_min": 45.5,
        "A_s_max": 1400,
        "bar_diameter": 4,
        "bar_spacing": 200,
        "A_s": 62.8,
        "mesh_width": 1440,
    },
    "rib": {
        "l0": 5.1,
        "q": 25.44,
        "M_Ed": 82.71,
        "V_Ed_max": 64.87,
        "b_w": 140,
        "b_eff_1": 646,
        "b_eff": 1430,
        "d": 270,
        "M_f": 149,
        "alpha_m": 0.093,
        "zeta": 0.952,
        "xi": 0.12,
        "xi_R": 0.657,
        "A_s_req": 881.6,
        "bar_count": 2,
        "bar_diameter": 25,
        "A_s": 982,
    },
    "shear": {
        "k": 1.86066,
        "rho_l": 0.02,
        "V_Rd_c": 27.3,
        "V_Rd_c_min": 11.1,
        "a_w": 1.48,
        "nu": 0.5736,
        "V_strut": 92.15,
        "cot_theta": 2.5,
        "z": 243,
        "V_Ed": 49.4,
        "V_Rd_max": 59.8,
        "intensity": 0.598,
        "intensity_min": 0.1548,
        "bar_diameter": 8,
        "A_sw": 100.6,
        "s_lim": 168.2,
        "s_max": 202.5,
        "spacing_support": 150,
        "spacing_middle": 200,
    },
    "cross_rib": {
        "l0": 1.4,
        "q": 21.88,
        "M_Ed": 3.57,
        "d": 175,
        "b_eff_1": 259,
        "b_eff": 620,
        "M_f": 39.5,
        "alpha_m": 0.022,
        "zeta": 0.988,
        "xi": 0.03,
        "A_s_req": 56.6,
        "bar_diameter": 10,
        "A_s": 78.5,
    },
}
GUIDE = {f"{scope}.{name}": x for scope, numbers in PRINTED.items() for name, x in numbers.items()}


def test_one_slip_costs_one_step(norms):
    found = marks(norms, {key: typed for key, (typed, _) in ONE_SLIP.items()})
    assert {key: mark.verdict for key, mark in found.items()} == {
        key: verdict for key, (_, verdict) in ONE_SLIP.items()
    }
    assert hint(found["load.v"]) == "The factor γ_n seems to be left out."


def test_the_guides_numbers_are_right_with_no_span_overrides(norms):
    found = marks(norms, GUIDE, EXAMPLE)
    assert {key: (m.verdict, hint(m)) for key, m in found.items()} == dict.fromkeys(
        GUIDE, ("right", "")
    )


def test_the_guides_key_steps_alone_are_right(norms):
    keys = [step.key for step in calculation(norms, EXAMPLE).steps()]
    assert verdicts(norms, {key: GUIDE[key] for key in keys}, EXAMPLE) == dict.fromkeys(
        keys, "right"
    )


def test_the_guides_thinner_stirrups_fail_at_its_spacing(norms):
    thinner = {"bar_diameter": 6, "A_sw": 56.6, "s_lim": 94.6, "spacing_support": 100}
    found = marks(norms, GUIDE | {f"shear.{key}": x for key, x in thinner.items()}, EXAMPLE)
    assert [key for key, mark in found.items() if mark.verdict != "right"] == [
        "shear.spacing_support"
    ]
    assert found["shear.spacing_support"].cause == "check"


@pytest.mark.parametrize(
    ("number", "tolerance", "verdict"),
    [
        (83.5, 0.01, "right"),
        (83.6, 0.01, "wrong"),
        (83.6, 0.02, "right"),
        (82.9, 0.001, "wrong"),
        (83, 0.001, "right"),
        (80, 0.01, "wrong"),
    ],
)
def test_the_tolerance_and_rounding_by_hand(norms, number, tolerance, verdict):
    assert verdicts(norms, {"rib.M_Ed": number}, tolerance=tolerance) == {"rib.M_Ed": verdict}


@pytest.mark.parametrize(("xi", "verdict"), [(0.03, "right"), (0.02, "wrong"), (0.04, "wrong")])
def test_only_the_nearest_row_of_the_table_is_right(norms, xi, verdict):
    assert verdicts(norms, {"cross_rib.xi": xi}) == {"cross_rib.xi": verdict}


def test_a_slip_is_followed_through_steps_that_were_not_answered(norms):
    # (3.283 + 14.4)·1.5·5.1²/8 = 86.24; α = 0.09719; ζ = 0.9488; A = 86.24e6/(365·0.9488·270).
    found = verdicts(norms, {"load.v": 14.4, "rib.A_s_req": 922.3})
    assert found == {"load.v": "wrong", "rib.A_s_req": "follows"}


def test_a_slip_is_followed_into_another_branch(norms):
    # 160 exceeds M_f = 149.1, so the web takes 160 − 134.5: 1504 + 305.5 mm².
    found = verdicts(norms, {"rib.M_Ed": 160, "rib.M_2": 25.5, "rib.A_s_req": 1810})
    assert found == {"rib.M_Ed": "wrong", "rib.M_2": "follows", "rib.A_s_req": "follows"}


def test_a_small_difference_may_carry_the_rounding_of_its_terms(norms):
    # With the shear at the support 28 kN and V_Rd,c rounded to 27.3: 0.7/25.44, not 0.71/25.44.
    assert verdicts(norms, {"rib.V_Ed_max": 28, "shear.a_w": 0.0275})["shear.a_w"] == "follows"


def test_a_second_slip_is_found(norms):
    found = verdicts(norms, {"load.v": 14.4, "rib.q": 29, "rib.M_Ed": "29·5,1²/8"})
    assert list(found.values()) == ["wrong", "wrong", "follows"]


@pytest.mark.parametrize("absurd", [0, 1, -13.68, 0.01368, 13680, 1e20])
def test_an_absurd_value_earns_nothing(norms, absurd):
    total = 3.283 + absurd
    answers = {"load.v": absurd, "load.total": total, "rib.q": total * 1.5}
    assert set(verdicts(norms, answers).values()) == {"wrong"}


def test_a_true_value_is_right_after_an_absurd_one(norms):
    assert verdicts(norms, {"load.v": 0, "rib.q": 25.44})["rib.q"] == "right"


def test_correcting_an_answer_marks_the_later_ones_again(norms):
    work = calculation(norms)
    assert work.answer({"load.v": 14.4, "rib.q": 26.52})["rib.q"].verdict == "follows"
    assert work.answer({"load.v": 13.68})["rib.q"].verdict == "wrong"


def test_a_step_that_the_design_lacks(norms):
    light = EXAMPLE | {"live_load_kpa": 0}
    assert "shear.cot_theta" not in [step.key for step in calculation(norms, light).steps()]
    assert marks(norms, {"shear.cot_theta": 2.5}, light)["shear.cot_theta"].cause == "absent"


def test_an_unknown_step_is_refused_with_the_nearest(norms):
    with pytest.raises(InputError, match=r"Did you mean rib\.M_Ed\?") as refusal:
        marks(norms, {"rib.MEd": 82})
    assert refusal.value.field == "rib.MEd"
