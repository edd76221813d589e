"""The rules that size stirrups. The calculator's tests hold the resistances to the same peer."""

import math

import pytest
from structuralcodes.codes import ec2_2004

from calc.rules import shear
from calc.units import KN, MM, MPA, ONE
from calc.worksheet import Sheet


@pytest.mark.parametrize("cot_theta", [1, 1.7, 2.5])
@pytest.mark.parametrize(("force", "z", "stress"), [(49.4, 243, 136), (800, 990, 300)])
def test_required_stirrups_agree_with_structuralcodes(force, z, stress, cot_theta):
    sheet = Sheet.blank()
    found = shear.required_intensity(
        sheet,
        sheet.given("V_Ed", force, KN, ""),
        sheet.given("z", z, MM, ""),
        sheet.given("f_ywd", stress, MPA, ""),
        sheet.given("cot_theta", cot_theta, ONE, ""),
    )
    theta = math.degrees(math.atan(1 / cot_theta))
    expected = ec2_2004.Asw_s_required(force * 1000, z, theta, stress)
    assert found.value == pytest.approx(expected, rel=0.0005)
