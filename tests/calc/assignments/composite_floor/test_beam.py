import math

import numpy as np
import pytest

from tests.calc.assignments.composite_floor import fibres
from tests.calc.assignments.composite_floor.samples import BRANCHES, CASE, design, failures, numbers

BLOCK = 0.85 * 17


def parts(got, sizes):
    return fibres.fibres(0, got["slab.h_c"], got["beam.b_eff"]), fibres.i_section(
        got["slab.h"], *sizes
    )


def axis_of(got, scope, t_f):
    depth = got.get(f"{scope}.x_a")
    return "slab" if depth is None else "flange" if depth <= t_f else "web"


@pytest.mark.parametrize(
    ("axis", "sizes", "span"),
    [
        ("slab", [300, 150, 10, 6], 7.5),
        ("flange", [400, 180, 13.5, 8.6], 7.5),
        ("flange", [500, 240, 14, 8], 6),
        ("web", [900, 300, 20, 14], 5),
        ("web", [600, 200, 12, 10], 4),
    ],
)
def test_plastic_moment_agrees_with_fibres(norms, axis, sizes, span):
    got = numbers(design(norms, beam_mm=sizes, beam_span_m=span))
    concrete, steel = parts(got, sizes)
    assert axis_of(got, "beam", sizes[2]) == axis
    assert got["beam.M_pl_Rd"] == pytest.approx(
        fibres.plastic_moment(concrete, BLOCK, steel, 240), rel=1e-3
    )


@pytest.mark.parametrize(("axis", "step"), [("flange", 1), ("web", 2), ("web", 3)])
def test_partial_connection_agrees_with_fibres(norms, axis, step):
    got = numbers(design(norms, studs_per_rib=1, stud_rib_step=step))
    concrete, steel = parts(got, CASE["beam_mm"])
    force = 3750 // (200 * step) * got["stud.P_Rd_1"] * 1e3
    assert axis_of(got, "connection", 13.5) == axis
    assert got["beam.M_Rd"] == pytest.approx(
        fibres.plastic_moment(concrete, BLOCK, steel, 240, force), rel=1e-3
    )
    assert got["connection.M_lin_Rd"] < got["beam.M_Rd"] < got["beam.M_pl_Rd"]


def test_high_shear_weakens_the_web(norms):
    got = numbers(design(norms, BRANCHES["high shear"]))
    rho = (2 * got["beam.V_Ed_max"] / (268 * 5 * 0.24 / math.sqrt(3)) - 1) ** 2
    concrete, steel = parts(got, [300, 200, 16, 5 * (1 - rho)])
    expected = fibres.plastic_moment(concrete, BLOCK, steel, 240, got["interaction.N_c"] * 1e3)
    assert 0 < rho < 1
    assert got["interaction.M_pl"] == pytest.approx(expected, rel=2e-3)
    assert "interaction.rho" not in numbers(design(norms))


def test_studs_by_hand(norms):
    got = numbers(design(norms))
    # The concrete governs: 0.29·19²·√(22·32500)/1.25 = 70.82 kN, against 81.66 for the shank.
    assert got["stud.P_s"] == pytest.approx(81.66, rel=1e-3)
    assert got["stud.P_Rd_1"] == pytest.approx(70.82 * 0.7 * (100 / 60) * (100 / 60 - 1), rel=1e-3)
    assert got["stud.P_Rd_2"] == pytest.approx(got["stud.P_Rd_1"] / math.sqrt(2), rel=1e-3)
    assert got["connection.n_f"] == pytest.approx(1896.6 / 55.08, rel=1e-3)
    assert got["connection.eta_min"] == 0.4


@pytest.mark.parametrize(("thickness", "caps"), [(1, (0.85, 0.7)), (1.2, (1, 0.8))])
def test_the_rib_factor_is_capped(norms, thickness, caps):
    got = numbers(design(norms, deck_thickness_mm=thickness, stud_height_mm=130))
    assert (got["stud.k_t_1"], got["stud.k_t_2"]) == caps


def test_a_full_connection_has_all_its_studs(norms):
    worksheet = design(norms, BRANCHES["full connection"])
    got = numbers(worksheet)
    assert worksheet.ok
    assert got["connection.n"] >= got["connection.n_f"]
    assert got["beam.M_Rd"] == got["beam.M_pl_Rd"]
    assert "connection.degree" in failures(design(norms, connection="full"))


@pytest.mark.parametrize("sizes", [[200, 140, 8, 6], [400, 180, 13.5, 8.6]])
def test_stiffness_agrees_with_fibres(norms, sizes):
    got = numbers(design(norms, beam_mm=sizes))
    concrete, steel = parts(got, sizes)
    inertia = fibres.elastic_inertia(concrete, 2 * 206 / 32.5, steel)
    assert got["deflection.I_red"] == pytest.approx(inertia, rel=2e-3)
    assert got["deflection.f_2"] == pytest.approx(
        5 * 18 * 7500**4 / (384 * 206e3 * inertia * 1e4), rel=2e-3
    )
    assert ("deflection.f_cs" in got) == (7500 / (130 + sizes[0]) > 20)
    assert got["deflection.f_u"] == pytest.approx(35.5)


def test_slip_counts_below_half_a_connection(norms):
    assert "deflection.f_slip" not in numbers(design(norms, studs_per_rib=1, stud_rib_step=1))
    assert numbers(design(norms, studs_per_rib=1, stud_rib_step=2))["deflection.f_slip"] > 0


def test_deformation_method_agrees_with_fibres(norms):
    got = numbers(design(norms))
    (y_c, a_c), (y_s, a_s) = parts(got, CASE["beam_mm"])
    y_c, a_c, y_s, a_s = y_c[10::20], 20 * a_c[10::20], y_s[5::10], 10 * a_s[5::10]

    def forces(top, axis):
        eta = np.maximum(top * (1 - y_c / axis), 0) / 1.69e-3
        concrete = 17 * np.polyval([0.03295, -0.35004, 1.3416, -2.7649, 2.7404, 0], eta)
        return concrete * a_c, np.clip(206e3 * top * (1 - y_s / axis), -240, 240) * a_s

    def moment(top):
        axis = fibres.bisect(lambda x: sum(each.sum() for each in forces(top, x)), 1, 530)
        concrete, steel = forces(top, axis)
        within_limit = top * (530 / axis - 1) <= 0.025
        return -(concrete @ y_c + steel @ y_s) / 1e6 * within_limit

    assert got["deformation.M_Rd"] == pytest.approx(
        max(map(moment, np.linspace(1e-3, 3.28e-3, 40))), rel=2e-3
    )


def test_the_critical_moment_is_below_the_exact_one_for_a_uniform_moment(norms):
    got = numbers(design(norms, beam_braces=0))
    I_z, I_t = 13.5 * 180**3 / 6, (2 * 180 * 13.5**3 + 373 * 8.6**3) / 3
    warping = math.pi**2 * 206e3 * I_z * 386.5**2 / 4 / 7500**2
    exact = math.pi / 7500 * math.sqrt(206e3 * I_z * (79e3 * I_t + warping)) / 1e6
    assert 0.7 * exact < got["erection.M_cr"] < exact


@pytest.mark.parametrize(("thickness", "expected"), [(12, 1), (10.5, 2), (8, 3), (6, 4)])
def test_class_of_the_flange(norms, thickness, expected):
    worksheet = design(norms, beam_mm=[400, 200, thickness, 8], studs_per_rib=1, stud_rib_step=2)
    assert numbers(worksheet)["connection.section_class"] == expected
    assert ("connection.class" in failures(worksheet)) == (expected > 2)


def test_strong_steel_loses_up_to_15_percent(norms):
    got = numbers(design(norms, BRANCHES["strong steel"]))
    assert got["beam.beta"] == pytest.approx(
        np.interp(got["beam.xi_pl"], (0.15, 0.4), (1, 0.85)), rel=1e-3
    )
    assert got["beam.M_Rd"] < got["beam.beta"] * got["beam.M_pl_Rd"] * 1.001


def test_transverse_steel_by_hand(norms):
    got = numbers(design(norms))
    flow = 18 * 55.08e3 / 2 / 3750
    assert got["mesh.v_Ed"] == pytest.approx(flow / 70, rel=1e-3)
    assert got["mesh.A_sf_req"] == pytest.approx(1000 * flow / (365 * 2), rel=1e-3)
    assert got["mesh.v_Rd"] == pytest.approx(
        0.5472 * 17 * math.sin(2 * math.atan(0.5)) / 2, rel=1e-3
    )


def test_a_heavy_point_load_governs_the_beam(norms):
    without, under = (numbers(design(norms, live_load_kpa=0, point_load_kn=Q)) for Q in (0, 30))
    assert under["beam.M_Ed"] - without["beam.M_Ed"] == pytest.approx(1.2 * 30 * 7.5 / 4, rel=2e-3)


def test_a_beam_that_yields_in_service_fails_though_it_is_strong_enough(norms):
    worksheet = design(norms, live_load_kpa=15, studs_per_rib=2, stud_rib_step=1)
    got = numbers(worksheet)
    area = 2 * 180 * 13.5 + 373 * 8.6
    inertia = (180 * 400**3 - 171.4 * 373**3) / 12
    flange = 7500 / 4 * 70 * 16_250 / 206_000
    axis = (flange * 35 + area * 330) / (flange + area)
    whole = inertia + area * (330 - axis) ** 2 + flange * (70**2 / 12 + (axis - 35) ** 2)
    bare, later = (got[f"deflection.q_{stage}"] * 7500**2 / 8 for stage in (1, 2))
    stress = bare * 200 / inertia + later * (530 - axis) / whole
    assert got["deflection.sigma_a"] == pytest.approx(stress, rel=2e-3)
    assert "deflection.elastic" in failures(worksheet)
    assert "beam.bending" in {check.key for check in worksheet.checks if check.ok}
