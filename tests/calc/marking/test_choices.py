import pytest

from tests.calc.marking.hand import ROUNDED_EXAMPLE, hint, marks, verdicts


def test_later_steps_build_on_a_choice(norms):
    # 82.71e6 / (8.5·1432·320²)
    answers = {"slab.h": 350, "rib.d": 320, "rib.alpha_m": 0.06636}
    assert set(verdicts(norms, answers).values()) == {"right"}
    assert verdicts(norms, answers | {"rib.d": 270})["rib.d"] == "wrong"


@pytest.mark.parametrize(
    ("key", "number"),
    [
        ("rib.bar_diameter", 28),
        ("flange.bar_spacing", 100),
        ("shear.spacing_support", 100),
        ("shear.cot_theta", 1),
        ("slab.h", 500),
    ],
)
def test_an_uneconomical_choice_is_right_and_pointed_out(norms, key, number):
    mark = marks(norms, {key: number})[key]
    assert mark.verdict == "right"
    assert "uneconomical" in hint(mark)


@pytest.mark.parametrize(
    "overrides", [{}, {"rib_bar_diameter_mm": 22}, {"rib_bar_diameter_mm": 10}]
)
def test_a_choice_that_fails_is_wrong_whatever_the_inputs_set(norms, overrides):
    mark = marks(norms, {"rib.bar_diameter": 22}, ROUNDED_EXAMPLE | overrides)["rib.bar_diameter"]
    assert mark.verdict == "wrong"
    assert "Sufficiency of the steel" in hint(mark)


def test_a_later_choice_in_the_inputs_does_not_fail_an_earlier_one(norms):
    inputs = ROUNDED_EXAMPLE | {"stirrup_spacing_mm": 150}
    assert verdicts(norms, {"shear.bar_diameter": 6}, inputs) == {"shear.bar_diameter": "right"}


@pytest.mark.parametrize("slip", [{"rib.A_s_req": 740}, {"load.v": 10.8}])
def test_bars_for_the_students_own_area_follow(norms, slip):
    # 2Ø22 are 760 mm², and 2Ø20 are 628 mm².
    assert verdicts(norms, slip | {"rib.bar_diameter": 22})["rib.bar_diameter"] == "follows"
    assert verdicts(norms, slip | {"rib.bar_diameter": 20})["rib.bar_diameter"] == "wrong"


def test_bars_that_their_own_numbers_call_for_are_not_called_uneconomical(norms):
    mark = marks(norms, {"rib.M_Ed": 100, "rib.bar_diameter": 28})["rib.bar_diameter"]
    assert (mark.verdict, hint(mark)) == ("right", "")


def test_steps_follow_a_choice_that_failed(norms):
    found = verdicts(norms, {"rib.bar_diameter": 20, "rib.A_s": 628})
    assert found == {"rib.bar_diameter": "wrong", "rib.A_s": "follows"}


def test_a_choice_that_needs_stronger_concrete_says_so(norms):
    mark = marks(norms, {"slab.h": 200})["slab.h"]
    assert mark.verdict == "right"
    assert "Class of concrete: C16/20" in hint(mark)


@pytest.mark.parametrize(
    ("key", "number"),
    [("rib.bar_diameter", 27), ("slab.h", 0.3), ("slab.cross_ribs", 2.5), ("shear.cot_theta", 3)],
)
def test_a_choice_that_cannot_be_made(norms, key, number):
    mark = marks(norms, {key: number})[key]
    assert (mark.verdict, mark.cause, mark.is_built_on) == ("wrong", "choice", False)
