import math
import random

import pytest
from structuralcodes.codes import ec2_2004

from calc.assignments import get_assignment
from calc.worksheet import InputError
from tests.calc.assignments.calculators import assert_legible, assert_sound, failures, numbers

SHEAR = get_assignment("shear")
PAPER = {
    "concrete": "C16/20",
    "b_w_mm": 150,
    "d_mm": 180,
    "A_s_mm2": 628,
    "A_sw_mm2": 25.13,
    "spacing_mm": 150,
    "f_ywd_mpa": 290,
    "f_ctd_mpa": 0.9,
}
BEAM = {"concrete": "C25/30", "b_w_mm": 300, "h_mm": 600, "d_mm": 550, "A_s_mm2": 2000}
PSI = 0.00689476


def run(norms, *bases, **typed):
    return SHEAR.run({key: value for base in (*bases, typed) for key, value in base.items()}, norms)


def test_the_papers_beam(norms):
    worksheet = run(norms, PAPER)
    expected = {
        "dbn.V_Rd_c": 23.23,
        "dbn.V_Rd_s": 19.68,
        "aci.V_s": 8.745,
        "sp52.Q_b": 18.23,
        "sp52.Q_sw": 13.12,
    }
    assert {key: numbers(worksheet)[key] for key in expected} == pytest.approx(expected, rel=0.005)
    assert worksheet.ok
    assert [check.key for check in worksheet.advice] == ["dbn.least_stirrups", "dbn.spacing"]


def test_the_figures_of_the_papers_table_that_can_be_reproduced(norms):
    found = numbers(run(norms, PAPER, R_sw_mpa=265))
    printed = {"dbn.V_Rd_s": 19.62, "aci.V_s": 8.77, "sp52.Q_b": 18.25, "sp52.Q_sw": 11.97}
    assert {key: found[key] for key in printed} == pytest.approx(printed, rel=0.004)


def test_the_guides_rib_with_its_reduced_stress(norms):
    rib = {"concrete": "C12/15", "b_w_mm": 140, "d_mm": 270, "A_s_mm2": 980, "cot_theta": 2.5}
    found = numbers(run(norms, rib, A_sw_mm2=56.6, spacing_mm=94.6, stirrup_stress="reduced"))
    printed = {"V_Rd_c": 27.287, "V_strut": 92.149, "V_Rd_max": 59.828, "V_Rd_s": 49.4}
    assert {key: found[f"dbn.{key}"] for key in printed} == pytest.approx(printed, rel=0.001)


def random_beam(seed, norms):
    draw = random.Random(seed)
    concrete = draw.choice(list(norms.concretes.values()))
    b, d = draw.randrange(100, 600, 10), draw.randrange(100, 1200, 10)
    area = b * (d + 40)
    force = round(draw.uniform(0.02, 0.9) * concrete.f_cd * area / 1000)
    beam = {
        "concrete": concrete.name,
        "b_w_mm": b,
        "d_mm": d,
        "A_s_mm2": round(b * d * 10 ** draw.uniform(-3.6, -1.4)),
        "A_sw_mm2": draw.choice([25.13, 56.55, 157.1, 452.4]),
        "spacing_mm": draw.randrange(50, 400, 25),
        "stirrup_steel": draw.choice(["A240C", "A400C", "A500C"]),
        "stirrup_stress": draw.choice(["full", "reduced"]),
        "shear_kn": draw.randrange(10, 500),
        "moment_knm": draw.randrange(0, 500),
    }
    return (
        beam
        | [{}, {"prestress_kn": force}, {"axial_kn": force}, {"axial_kn": -force // 5}][seed % 4]
    )


@pytest.mark.parametrize("seed", range(60))
def test_the_dbn_agrees_with_structuralcodes(norms, seed):
    beam = random_beam(seed, norms)
    worksheet = run(norms, beam)
    found, concrete = numbers(worksheet), norms.concretes[beam["concrete"]]
    b, d, f_ck, f_cd = beam["b_w_mm"], beam["d_mm"], concrete.f_ck, concrete.f_cd
    axial, area = 1000 * beam.get("axial_kn", beam.get("prestress_kn", 0)), b * (d + 40)
    reduced = beam["stirrup_stress"] == "reduced"
    stress = norms.steel(beam["stirrup_steel"]).f_ywd * (0.8 if reduced else 1)
    # Without prestress, compression counts only where it weakens the struts.
    on_struts = axial if "prestress_kn" in beam or axial > 0.6 * f_cd * area else 0

    def truss(cot_theta):
        theta = math.degrees(math.atan(1 / cot_theta))
        return (
            ec2_2004.VRds(beam["A_sw_mm2"], beam["spacing_mm"], 0.9 * d, theta, stress, gamma_s=1),
            ec2_2004.VRdmax(b, 0.9 * d, f_ck, theta, on_struts, area, f_cd, limit_fyd=reduced),
        )

    V_Rd_c = ec2_2004.VRdc(f_ck, d, beam["A_s_mm2"], b, axial, area, f_cd, gamma_c=1.3)
    assert found["dbn.V_Rd_c"] * 1000 == pytest.approx(V_Rd_c, rel=0.002, abs=0.001 * b * d)
    ours = found["dbn.V_Rd_s"] * 1000, found["dbn.V_Rd_max"] * 1000
    assert ours == pytest.approx(truss(found["dbn.cot_theta"]), rel=0.003)
    strut = ec2_2004.VEdmax_unreinf(b, d, f_ck, f_cd)
    assert found["dbn.V_strut"] * 1000 == pytest.approx(strut, rel=0.001)
    best = max(min(truss(1 + step / 200)) for step in range(301))
    assert found["dbn.V_Rd"] * 1000 == pytest.approx(max(V_Rd_c, best), rel=0.005)
    assert_sound(SHEAR, worksheet, norms)


@pytest.mark.parametrize(
    ("forces", "psi"),
    [
        ({}, lambda root: 1.9 * root),
        ({"moment_knm": 220}, lambda root: 1.9 * root + 2500 * 2000 / 165_000 * 0.5),
        ({"moment_knm": 10}, lambda root: 1.9 * root + 2500 * 2000 / 165_000),
        ({"moment_knm": 10, "A_s_mm2": 9000}, lambda root: 3.5 * root),
        ({"axial_kn": 900}, lambda root: 2 * root * (1 + 5 / PSI / 2000)),
        ({"axial_kn": -180}, lambda root: 2 * root * (1 - 1 / PSI / 500)),
        ({"axial_kn": -900}, lambda root: 0),
        ({"prestress_kn": 500, "moment_knm": 440}, lambda root: 0.6 * root + 700 * 0.25),
        ({"prestress_kn": 500, "moment_knm": 4400}, lambda root: 2 * root),
        ({"prestress_kn": 500, "moment_knm": 44}, lambda root: 5 * root),
    ],
)
def test_aci_agrees_with_its_formulas_in_psi(norms, forces, psi):
    found = numbers(run(norms, BEAM, forces, shear_kn=200))
    V_c = psi(math.sqrt(25 / PSI)) * PSI * 165
    assert found["aci.V_c"] == pytest.approx(V_c, rel=0.006)
    assert found["aci.V_d"] == pytest.approx(0.85 * (V_c + 100.5 * 170 * 0.55 / 150), rel=0.006)


def test_aci_caps_the_stirrups_share(norms):
    found = numbers(run(norms, BEAM, A_sw_mm2=900, spacing_mm=50))
    assert found["aci.V_s"] == pytest.approx(0.66 * 5 * 165)


@pytest.mark.parametrize("area", [100.5, 226.2, 452.4])
def test_sp52_takes_the_worst_of_all_cracks(norms, area):
    found = numbers(run(norms, BEAM, A_sw_mm2=area))
    sums = [1.5 * 1.2 * 300 * 550**2 / c + 0.75 * 170 * area / 150 * c for c in range(330, 1101)]
    assert found["sp52.Q_ult"] * 1000 == pytest.approx(min(sums), rel=0.001)


def test_sp52_drops_weak_stirrups_and_caps_strong_ones(norms):
    assert numbers(run(norms, BEAM, A_sw_mm2=25))["sp52.Q_ult"] == pytest.approx(0.75 * 1.2 * 165)
    strong = numbers(run(norms, BEAM, A_sw_mm2=2000, spacing_mm=50))
    assert strong["sp52.Q_ult"] == pytest.approx(0.3 * 17 * 165)


@pytest.mark.parametrize(
    ("typed", "failed"),
    [
        ({"shear_kn": 20}, []),
        ({"shear_kn": 24}, ["dbn.resistance", "dbn.least_stirrups", "dbn.spacing"]),
        ({"shear_kn": 24, "A_sw_mm2": 0}, ["dbn.resistance"]),
        ({"shear_kn": 24, "A_sw_mm2": 57}, ["dbn.spacing"]),
        ({"shear_kn": 24, "spacing_mm": 100}, []),
        ({"shear_kn": 99_999, "spacing_mm": 100}, ["dbn.resistance"]),
    ],
)
def test_the_verdict_is_the_dbns(norms, typed, failed):
    assert failures(run(norms, PAPER, typed)) == failed


def test_the_chart_shows_what_each_spacing_gives(norms):
    series = run(norms, SHEAR.example).charts["comparison.spacing"].get().series
    at_100 = numbers(run(norms, SHEAR.example, spacing_mm=100))
    shown = [dict(each.points)[100] for each in series[:3]]
    assert shown == [at_100["dbn.V_Rd"], at_100["aci.V_d"], at_100["sp52.Q_ult"]]


@pytest.mark.parametrize(
    "typed",
    [
        {},
        PAPER,
        SHEAR.example,
        {"A_sw_mm2": 0, "A_s_mm2": 0},
        {"b_w_mm": 1000, "h_mm": 120, "d_mm": 95, "spacing_mm": 70},
        {"b_w_mm": 80, "h_mm": 2000, "shear_kn": 900},
    ],
)
def test_figures_are_legible(norms, typed):
    assert_legible(run(norms, typed))


@pytest.mark.parametrize(
    ("typed", "field"),
    [
        ({"d_mm": 400, "h_mm": 400}, "d_mm"),
        ({"d_mm": 0.27}, "d_mm"),
        ({"cot_theta": 2.6}, "cot_theta"),
        ({"spacing_mm": 0}, "spacing_mm"),
        ({"A_sw_mm2": 1e-300}, "A_sw_mm2"),
        ({"A_s_mm2": 400_000}, "A_s_mm2"),
        ({"axial_kn": 5000}, "axial_kn"),
        ({"prestress_kn": 5000}, "prestress_kn"),
        ({"shear_kn": "NaN"}, "shear_kn"),
        ({"concrete": "B25"}, "concrete"),
    ],
)
def test_refusals_name_their_field(norms, typed, field):
    with pytest.raises(InputError) as refusal:
        run(norms, typed)
    assert refusal.value.field == field


def test_the_ends_of_every_range_give_a_refusal_or_a_sound_worksheet(norms):
    draw, designed = random.Random(1), 0
    ranged = [field for field in SHEAR.fields.values() if hasattr(field, "low")]
    for _ in range(150):
        typed = {each.key: draw.choice([each.low, each.high]) for each in draw.sample(ranged, 4)}
        try:
            worksheet = run(norms, typed)
        except InputError:
            continue
        assert_sound(SHEAR, worksheet, norms)
        assert worksheet.figures["data.beam"].drawing.get().width < 200
        designed += 1
    assert designed > 50
