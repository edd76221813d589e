"""Seeded random sections, within 0.3% of structuralcodes given our material values."""

import math

import numpy as np
import pytest

from calc.section import (
    Bilinear,
    ElasticPlastic,
    Layer,
    Plate,
    Section,
    axial_range,
    capacity,
    moment_curvature,
    stack,
    state_at,
)
from tests.calc.section.peer import peer_calculator
from tests.calc.section.samples import random_section

TOLERANCE = 0.003


def assert_same_capacity(section, axial, hogging=False):
    ours = capacity(section, axial, hogging=hogging)
    peer = peer_calculator(section).calculate_bending_strength(math.pi * hogging, -axial)
    assert ours.moment == pytest.approx(-peer.m_y, rel=TOLERANCE)
    assert ours.curvature == pytest.approx(-peer.chi_y, rel=TOLERANCE)
    return ours


@pytest.mark.parametrize("seed", range(12))
def test_light_sections_end_by_the_steels_strain(norms, seed):
    section = random_section(seed, "bilinear", norms, ratio=0.0004)
    assert assert_same_capacity(section, 0).governed_by == "steel"


@pytest.mark.parametrize("diagram", ["bilinear", "block"])
@pytest.mark.parametrize("seed", range(12, 24))
def test_heavy_sections_end_by_the_concretes_strain(norms, seed, diagram):
    section = random_section(seed, diagram, norms, ratio=0.04)
    assert assert_same_capacity(section, 0).governed_by == "concrete"


@pytest.mark.parametrize("share", [0.02, 0.3, 0.6, 0.93])
@pytest.mark.parametrize("seed", range(24, 30))
def test_axial_force_from_tension_to_near_squashing(norms, seed, share):
    section = random_section(seed, "bilinear", norms)
    tension, compression = axial_range(section)
    peer = peer_calculator(section)
    assert (tension, compression) == pytest.approx((-peer.n_max, -peer.n_min), rel=TOLERANCE)
    assert_same_capacity(section, tension + share * (compression - tension), hogging=seed % 2 == 1)


@pytest.mark.parametrize("diagram", ["bilinear", "curvilinear", "polynomial"])
@pytest.mark.parametrize("seed", range(30, 34))
def test_curve_and_its_peak(norms, seed, diagram):
    section = random_section(seed, diagram, norms)
    axial = axial_range(section)[1] * (0.3 if seed % 2 else 0)
    curve = moment_curvature(section, axial, 12)[2:-1]
    # The peer's exact integrator takes a curved law as ten chords; its fibres follow the curve.
    peer = peer_calculator(section, integrator="fiber", mesh_size=0.0001)
    chi = -np.array([state.curvature for state in curve])
    moments = -peer.calculate_moment_curvature(n=-axial, chi=chi).m_y
    ours = capacity(section, axial)
    assert [state.moment for state in curve] == pytest.approx(moments, abs=TOLERANCE * ours.moment)
    assert max(moments) <= ours.moment * (1 + TOLERANCE)


@pytest.mark.parametrize("seed", range(34, 40))
def test_strains_at_a_given_moment(norms, seed):
    section = random_section(seed, "bilinear", norms)
    axial = 0.1 * axial_range(section)[1]
    moment = 0.7 * capacity(section, axial).moment
    ours = state_at(section, moment, axial)
    peer = peer_calculator(section).calculate_strain_profile(-axial, -moment, 0)
    assert ours.curvature == pytest.approx(-peer.chi_y, rel=TOLERANCE)
    assert ours.strain(section.centroid) == pytest.approx(-peer.eps_a, rel=TOLERANCE)


@pytest.mark.parametrize("hogging", [False, True])
@pytest.mark.parametrize("width", [400, 2500])
def test_a_steel_beam_under_a_slab(width, hogging):
    steel = ElasticPlastic(235, 206_000, 0.02)
    section = Section(
        stack([(width, width, 80)]),
        Bilinear(14.5, 0.00063, 0.0031),
        [Layer(500, 30, ElasticPlastic(365, 210_000, 0.025))],
        [Plate(140, 152, 160, steel), Plate(152, 488, 7.5, steel), Plate(488, 500, 160, steel)],
    )
    assert_same_capacity(section, 0, hogging)
