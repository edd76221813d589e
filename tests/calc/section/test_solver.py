"""The solver against closed forms, and at its limits."""

from dataclasses import replace

import pytest

from calc.section import (
    DIAGRAMS,
    Bilinear,
    Curvilinear,
    ElasticPlastic,
    Layer,
    NoEquilibriumError,
    PolynomialRow,
    Section,
    StressBlock,
    axial_range,
    capacity,
    interaction,
    moment_curvature,
    resists,
    stack,
    state_at,
)
from tests.calc.section.samples import GUIDE_RIB, random_section

STEEL = ElasticPlastic(365, 210_000, 0.025)
BEAM = Section(stack([(300, 300, 500)]), Bilinear(14.5, 0.00063, 0.0031), [Layer(1500, 450, STEEL)])


def test_the_guides_rib():
    result = capacity(GUIDE_RIB)
    assert result.moment == pytest.approx(91.46e6, rel=1e-4)
    assert result.neutral_axis == pytest.approx(31.93, rel=1e-4)
    assert result.governed_by == "concrete"


def test_the_block_is_the_simplified_method():
    depth = 365 * 1500 / (14.5 * 300)
    result = capacity(replace(BEAM, concrete=StressBlock(14.5, 0.0031)))
    assert result.moment == pytest.approx(365 * 1500 * (450 - depth / 2))
    assert result.neutral_axis == pytest.approx(depth / 0.8)
    assert result.concrete_resultant() == pytest.approx((365 * 1500, depth / 2))


def test_the_block_keeps_its_depth_when_the_steel_governs():
    light = Section(BEAM.outline, StressBlock(14.5, 0.0031), [Layer(100, 450, STEEL)])
    result = capacity(light)
    assert result.governed_by == "steel"
    assert result.moment == pytest.approx(36500 * (450 - 36500 / (14.5 * 300) / 2))


def test_a_small_moment_gives_the_cracked_elastic_section():
    ratio = 210_000 / (14.5 / 0.00063) * 1500 / (300 * 450)
    x = 450 * ((ratio**2 + 2 * ratio) ** 0.5 - ratio)
    state = state_at(BEAM, 50e6)
    assert state.neutral_axis == pytest.approx(x)
    assert state.bar_stress(BEAM.bars[0]) == pytest.approx(-50e6 / (1500 * (450 - x / 3)))
    assert state.concrete_stress(0) == pytest.approx(2 * 50e6 / (300 * x * (450 - x / 3)))
    assert state.concrete_stress(400) == 0


def test_a_hogging_moment_mirrors_a_sagging_one():
    sagging, hogging = state_at(BEAM, 50e6, 1e5), state_at(BEAM.flipped, -50e6, 1e5)
    assert hogging.strain(500) == pytest.approx(sagging.strain(0))
    assert hogging.curvature == pytest.approx(-sagging.curvature)
    assert hogging.concrete_stress(500) == pytest.approx(sagging.concrete_stress(0))


def test_a_prestress_at_the_centroid_squeezes_the_concrete_evenly():
    state = state_at(replace(BEAM, bars=[Layer(1500, 250, STEEL, -0.001)]), 0)
    steel, concrete = 210_000 * 1500, 14.5 / 0.00063 * 150_000
    assert state.strain(0) == pytest.approx(0.001 * steel / (steel + concrete))


def test_no_equilibrium_gives_no_number():
    tension, compression = axial_range(BEAM)
    assert (tension, compression) == pytest.approx((-365 * 1500, 365 * 1500 + 14.5 * 150_000))
    for axial in (1.001 * tension, 1.001 * compression, float("nan")):
        with pytest.raises(NoEquilibriumError):
            capacity(BEAM, axial)
        assert not resists(BEAM, axial, 0)
    for hogging in (False, True):
        with pytest.raises(NoEquilibriumError):
            state_at(BEAM, 1.001 * capacity(BEAM, hogging=hogging).moment)


def test_a_tie_with_bars_off_centre_needs_a_moment():
    assert not resists(BEAM, -500e3, 0)
    assert resists(BEAM, -500e3, 500e3 * 200)


def test_the_block_has_no_curve():
    with pytest.raises(TypeError, match="failure only"):
        moment_curvature(replace(BEAM, concrete=StressBlock(14.5, 0.0031)))


def test_empty_parts_are_refused():
    with pytest.raises(ValueError, match="positive size"):
        replace(BEAM, bars=[Layer(0, 450, STEEL)])
    with pytest.raises(ValueError, match="concrete and steel"):
        replace(BEAM, bars=[])


@pytest.mark.parametrize("k", [2.3, 2.45, 3.44, 30])
def test_gauss_points_follow_the_curvilinear_diagram(k):
    etas = [(index + 0.5) / 20_000 * 2.25 for index in range(20_000)]
    mean = sum((k * eta - eta**2) / (1 + (k - 2) * eta) for eta in etas) / len(etas)
    section = replace(BEAM, concrete=Curvilinear(10, 0.0016, 0.0036, k))
    force, _ = section.concrete_forces(0.0036, 0.0036 / 200)
    assert force == pytest.approx(10 * 300 * 200 * mean, rel=1e-5)


def test_every_polynomial_peaks_at_the_design_strength(norms):
    rows = norms.rows(PolynomialRow)
    assert [row.name for row in rows] == list(norms.concretes)
    for row in rows:
        a = (row.a1, row.a2, row.a3, row.a4, row.a5)
        assert sum(a) == pytest.approx(1, abs=0.001)
        assert sum(k * each for k, each in enumerate(a, 1)) == pytest.approx(0, abs=0.001)


@pytest.mark.parametrize("diagram", DIAGRAMS[1:])
@pytest.mark.parametrize("seed", range(10))
def test_curves_balance_stay_within_limits_and_hold_the_capacity(norms, seed, diagram):
    section = random_section(seed, diagram, norms)
    tension, compression = axial_range(section)
    axial = tension + (compression - tension) * (seed + 0.9) / 10
    curve = moment_curvature(section, axial)
    assert len(curve) == 50
    assert max(state.moment for state in curve) == pytest.approx(capacity(section, axial).moment)
    for state in curve:
        assert section.forces(state.top_strain, state.curvature)[0] == pytest.approx(axial, abs=0.1)
        assert state.top_strain <= section.concrete.eps_cu * (1 + 1e-9)
        assert all(-state.bar_strain(b) <= b.steel.eps_ud * (1 + 1e-9) for b in section.bars)


@pytest.mark.parametrize("diagram", DIAGRAMS)
def test_the_interaction_diagram_closes(norms, diagram):
    section = random_section(3, diagram, norms)
    points = interaction(section, 6)
    assert points[0] == pytest.approx(points[-1])
    assert points[6] == pytest.approx(points[7], rel=1e-3)
    for (axial, most), (_, least) in zip(points[1:6], points[-2:7:-1], strict=True):
        assert resists(section, axial, (least + most) / 2)
        assert not resists(section, axial, most + 0.01 * (most - least))
