"""The formulas of cracking against structuralcodes' Eurocode 2 functions."""

import random

import pytest
from structuralcodes.codes import ec2_2004 as peer

from calc.rules import cracking
from calc.rules.bending import Tee
from calc.units import KN_M, MM, MM2, MPA, ONE
from calc.worksheet import Sheet


def given(sheet, unit, **numbers):
    return [sheet.given(name, number, unit, name) for name, number in numbers.items()]


@pytest.mark.parametrize("seed", range(40))
def test_the_width_of_a_crack(seed):
    pick, sheet = random.Random(seed).uniform, Sheet.blank()
    h, b_w, area, stress = pick(200, 700), pick(100, 400), pick(150, 2500), pick(40, 350)
    d, x, cover, bar = h - pick(25, 90), pick(0.1, 0.6) * h, pick(15, 45), pick(10, 32)
    f_ctm, k_1 = pick(1.2, 3.5), (0.8, 1.6)[seed % 2]

    tee = Tee(*given(sheet, MM, b_eff=1400, b_w=b_w, h_f=50, d=d))
    sizes = given(sheet, MM, h=h, x=x, c=cover, bar=bar)
    rho = cracking.effective_ratio(sheet, tee, *sizes[:2], *given(sheet, MM2, A_s=area))
    sigma, tensile, modulus = given(sheet, MPA, sigma=stress, f_ctm=f_ctm, E_s=210_000)
    ratio, bond = given(sheet, ONE, alpha=7.5, k_1=k_1)
    strain = cracking.strain_difference(sheet, sigma, tensile, rho, ratio, modulus)
    spacing = cracking.crack_spacing(sheet, *sizes[2:], rho, bond)

    peer_rho = peer.rho_p_eff(area, 0, 0, b_w * peer.hc_eff(h, d, x))
    expected = peer.wk(
        peer.sr_max_close(cover, bar, peer_rho, k_1, 0.5),
        peer.eps_sm_eps_cm(stress, 7.5, peer_rho, 0.4, f_ctm, 210_000),
    )
    assert cracking.crack_width(sheet, spacing, strain).value == pytest.approx(expected, rel=2e-3)


def test_a_rectangle_has_the_textbook_properties():
    sheet = Sheet.blank()
    tee = Tee(*given(sheet, MM, b_eff=300, b_w=300, h_f=50, d=450))
    (h,), (area,) = given(sheet, MM, h=500), given(sheet, MM2, A_s=1350)
    none, ten = given(sheet, ONE, none=0, ten=10)
    plain = cracking.uncracked(sheet, tee, h, area, none, "I")
    moment = cracking.cracking_moment(sheet, *given(sheet, MPA, f_ctm=2), plain, h)
    assert moment.value == 2 * 300 * 500**2 / 6e6

    # With αρ = 0.1, k = √(2αρ + (αρ)²) − αρ and σ = M/(A·d·(1 − k/3)).
    k, section = 0.21**0.5 - 0.1, cracking.cracked(sheet, tee, area, ten)
    stress = cracking.steel_stress(sheet, *given(sheet, KN_M, M=100), section, tee.d, ten)
    assert section.x.value == pytest.approx(k * 450, rel=1e-3)
    assert stress.value == pytest.approx(100e6 / (1350 * 450 * (1 - k / 3)), rel=1e-3)
