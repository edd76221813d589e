"""The worked example of the slab guide, against the values that the guide prints."""

import pytest

from calc.worksheet.arithmetic import arithmetic
from tests.printed import assert_lines_recompute

PRINTED = {
    "site.snow": (1.6, "kPa"),
    "layout.bays": (10, ""),
    "layout.slabs_per_span": (4, ""),
    "layout.tie_slab_width": (1500, "mm"),
    "layout.wall_slab_width": (750, "mm"),
    "slab.b_n": (1500, "mm"),
    "slab.b_k": (1490, "mm"),
    "slab.l_k": (5160, "mm"),
    "slab.h": (300, "mm"),
    "slab.h_f": (50, "mm"),
    "slab.cross_rib_pitch": (1290, "mm"),
    "load.g": (3.279, "kPa"),
    "load.v": (13.68, "kPa"),
    "load.total": (16.96, "kPa"),
    "flange.l0": (1.36, "m"),
    "flange.M_Ed": (0.65, "kN·m"),
    "flange.d": (35, "mm"),
    "flange.A_s_req": (52.6, "mm²"),
    "flange.A_s_min": (45.5, "mm²"),
    "flange.bar_diameter": (4, "mm"),
    "flange.bar_spacing": (200, "mm"),
    "flange.A_s": (62.8, "mm²"),
    "rib.l0": (5.1, "m"),
    "rib.q": (25.44, "kN/m"),
    "rib.M_Ed": (82.71, "kN·m"),
    "rib.V_Ed_max": (64.87, "kN"),
    "rib.b_w": (140, "mm"),
    "rib.b_eff": (1432, "mm"),
    "rib.d": (270, "mm"),
    "rib.M_f": (149, "kN·m"),
    "rib.alpha_m": (0.093, ""),
    "rib.zeta": (0.952, ""),
    "rib.xi_R": (0.657, ""),
    "rib.A_s_req": (881.6, "mm²"),
    "rib.bar_count": (2, ""),
    "rib.bar_diameter": (25, "mm"),
    "rib.A_s": (982, "mm²"),
    "shear.V_Rd_c": (27.3, "kN"),
    "shear.V_Rd_c_min": (11.1, "kN"),
    "shear.a_w": (1.48, "m"),
    "shear.V_strut": (92.15, "kN"),
    "shear.cot_theta": (2.5, ""),
    "shear.V_Ed": (49.4, "kN"),
    "shear.V_Rd_max": (59.8, "kN"),
    "shear.intensity": (0.598, "mm²/mm"),
    "shear.intensity_min": (0.1548, "mm²/mm"),
    "shear.bar_diameter": (8, "mm"),
    "shear.spacing_support": (150, "mm"),
    "shear.spacing_middle": (200, "mm"),
    "cross_rib.l0": (1.4, "m"),
    "cross_rib.q": (21.88, "kN/m"),
    "cross_rib.M_Ed": (3.57, "kN·m"),
    "cross_rib.d": (175, "mm"),
    "cross_rib.b_eff": (618, "mm"),
    "cross_rib.M_f": (39.5, "kN·m"),
    "cross_rib.A_s_req": (56.6, "mm²"),
    "cross_rib.bar_diameter": (10, "mm"),
}


@pytest.mark.parametrize("key", PRINTED)
def test_the_printed_value_is_met(example, key):
    expected, unit = PRINTED[key]
    value = example.values[key]
    assert (value.value, value.unit.en) == (pytest.approx(expected, rel=0.01), unit)


def test_it_passes_with_advice_on_its_cover(example):
    assert example.ok
    advice = {check.key: (check.demand.value, check.capacity.value) for check in example.advice}
    assert advice == {
        "cover_rib.bottom": (30, 17.5),
        "cover_rib.fit": (85, 70),
        "cover_mesh.face": (15, 11),
        "hogging.moment": (0.6535, 0.3131),
    }


def test_its_lines_are_the_guides(example):
    assert arithmetic(example.values["rib.M_Ed"].formula) == "25.44 * 5.1**2 / 8"
    assert_lines_recompute(example)


def test_the_guides_other_stirrups_are_five_percent_short(design):
    worksheet = design(rib_span_m=5.1, stirrup_diameter_mm=6, stirrup_spacing_mm=100)
    stirrups = next(check for check in worksheet.failures if check.key == "shear.stirrups")
    assert stirrups.utilisation == pytest.approx(100 / 94.6, abs=0.01)


def test_the_deformation_method_agrees_with_structuralcodes(example):
    assert example.values["deformation.M_Rd"].value == pytest.approx(91.46, rel=0.002)
    assert example.values["deformation.x"].value == pytest.approx(31.93, rel=0.002)
