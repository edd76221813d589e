"""Combinations and reinforcement, against a second calculation in plain numbers."""

import math
from itertools import product
from random import Random

import pytest

from calc.assignments.frame import ASSIGNMENT
from calc.variants import LETTERS
from tests.calc.assignments.frame.samples import LECTURE, numbers

DESIGNS = [
    ASSIGNMENT.example,
    {"spans": 1, "column_step_m": 6, "crane": "150", "gamma_n": 1.1},
    {"spans": 3, "span_m": 30, "concrete": "C8/10", "steel": "A500C"},
    LECTURE | {"column_type": "solid", "four_cranes": False},
    *({"variant": "".join(Random(seed).choices(LETTERS, k=3))} for seed in range(4)),
]


def columns_of(values):
    return ("outer", "middle")[: min(int(values["task.n"]), 2)]


def all_combinations(values, column, section):
    """M, N, whether cranes act, and the number of variable loads."""

    def forces(case):
        return complex(*(values[f"analysis.{case}.{column}.{force}_{section}"] for force in "MN"))

    def present(case):
        return f"analysis.{case}.{column}.M_1" in values

    rails = {f"crane_{s}_{side}": (s, s + 1) for s in (1, 2) for side in ("left", "right")}
    cranes = []
    for case, columns in (rails | {"four_cranes": (2,)}).items():
        if present(case):
            sides = [forces(f"side_{each}") for each in columns if present(f"side_{each}")]
            cranes += [forces(case) + side for side in (0, *sides, *(-each for each in sides))]
    winds = [None, forces("wind_left"), forces("wind_right")]
    for loads in product([None, forces("snow")], [None, *cranes], winds):
        acting = [each for each in loads if each is not None]
        both = forces("permanent") + (0.9 if len(acting) > 1 else 1) * sum(acting)
        both *= values["task.gamma_n"]
        yield both.real, both.imag, loads[1] is not None, len(acting)


@pytest.mark.parametrize("typed", [*DESIGNS[:4], LECTURE])
def test_the_table_holds_the_extremes(typed, norms):
    values = numbers(ASSIGNMENT.run(typed, norms))
    for column, section, group in product(columns_of(values), range(1, 6), ("one", "several")):
        found = all_combinations(values, column, section)
        M, N = zip(*(e[:2] for e in found if (e[3] > 1) == (group == "several")), strict=True)
        place = f"combination.{column}.{section}.{group}"
        tabled = [values[f"{place}.{key}"] for key in ("M_max.M", "M_min.M", "N_max.N")]
        assert tabled == pytest.approx([max(M), min(M), max(N)], rel=1e-3, abs=1e-6)


def resistance(N, b, h, layers, concrete, f_yd, E_s):
    """By 100 strips, with the compressed face at its ultimate strain. In kN and kN·m."""

    def forces(x):
        fibres = [((i + 0.5) * min(x, h) / 100, b * min(x, h) / 100) for i in range(100)]
        parts = [
            (
                y,
                area
                * concrete.f_cd
                * min(concrete.eps_cu3_cd * (1 - y / x) / concrete.eps_c3_cd, 1),
            )
            for y, area in fibres
        ]
        for y, area in layers:
            stress = E_s * concrete.eps_cu3_cd / 1000 * (1 - y / x)
            parts.append((y, area * max(-f_yd, min(stress, f_yd))))
        return sum(f for _y, f in parts) / 1e3, sum(f * (h / 2 - y) for y, f in parts) / 1e6

    low, high = 1e-3, 10 * h
    for _ in range(22):
        middle = (low + high) / 2
        low, high = (middle, high) if forces(middle)[0] < N else (low, middle)
    return forces(low)[1]


def design_moment(M, N, M_g, N_g, l_0, b, h, d, values):
    """Eurocode 2's nominal curvature method with K_r = 1."""
    e_i = max(l_0 / 400, h / 30, 20) / 1000
    M_0, slenderness = abs(M) + N * e_i, l_0 / (h / math.sqrt(12))
    if slenderness <= 10.78 / math.sqrt(1e3 * N / (b * h * values["concrete.f_cd"])):
        return M_0
    phi_ef = values["reinforcement.phi"] * min((abs(M_g) + N_g * e_i) / M_0, 1)
    K_phi = max(1 + (0.35 + values["concrete.f_ck"] / 200 - slenderness / 150) * phi_ef, 1)
    curvature = K_phi * values["reinforcement.f_yd"] / values["reinforcement.E_s"] / (0.45 * d)
    return M_0 + N * curvature * l_0**2 / 10 / 1000


@pytest.mark.parametrize("typed", DESIGNS)
def test_the_checked_combination_is_the_worst_of_all(typed, norms):
    worksheet = ASSIGNMENT.run(typed, norms)
    v, checks = numbers(worksheet), {check.key: check for check in worksheet.checks}
    concrete = norms.concretes[worksheet.inputs["concrete"].value]
    materials = concrete, v["reinforcement.f_yd"], v["reinforcement.E_s"]
    H, H_t, H_b = (1000 * v[f"layout.{key}"] for key in ("H", "H_t", "H_b"))
    parts = {
        "upper": ("h_t", (1, 5, 2), (2.5 * H_t, 2 * H_t, 1.5 * H_t)),
        "lower": ("h_b", (3, 4), ((1.5 if v["task.n"] == 1 else 1.2) * H, 1.5 * H_b, 0.8 * H_b)),
    }
    for column, (part, (depth, sections, lengths)) in product(columns_of(v), parts.items()):
        key = f"reinforcement.{column}.{part}"
        b, h, count = v[f"layout.{column}.b"], v[f"layout.{column}.{depth}"], int(v[f"{key}.n_s"])
        bar, demands = math.pi * v[f"{key}.diameter"] ** 2 / 4, {}
        for section in sections:
            M_g, N_g = (v[f"analysis.permanent.{column}.{force}_{section}"] for force in "MN")
            for M, N, has_cranes, _count in all_combinations(v, column, section):
                M_Ed = design_moment(M, N, M_g, N_g, lengths[has_cranes], b, h, h - 50, v)
                demands[N] = max(demands.get(N, 0), M_Ed)
        rows = [(50, count * bar), (h - 50, count * bar)]
        worst = max(M / resistance(N, b, h, rows, *materials) for N, M in demands.items())
        check = checks[f"{key}.strength"]
        assert check.demand.value / check.capacity.value == pytest.approx(worst, rel=0.005), key

        depths = [50 + (b - 100) * index / (count - 1) for index in range(count)]
        d = b / 2 + math.sqrt(sum((y - b / 2) ** 2 for y in depths) / count)
        N, check = max(demands), checks[f"{key}.out_of_plane.strength"]
        expected = (
            design_moment(0, N, 0, N_g, lengths[2], h, b, d, v),
            resistance(N, h, b, [(y, 2 * bar) for y in depths], *materials),
        )
        assert (check.demand.value, check.capacity.value) == pytest.approx(expected, rel=0.005), key


def test_small_eccentricity_needs_the_area_at_which_the_section_just_holds(norms):
    v = numbers(ASSIGNMENT.run(DESIGNS[2] | {"middle_width_mm": 400}, norms))
    key, h = "reinforcement.middle.lower", v["layout.middle.h_b"]
    assert v[f"{key}.xi"] > v["reinforcement.xi_R"]
    rows = [(y, v[f"{key}.A_s_req"]) for y in (50, h - 50)]
    resisted = resistance(v[f"{key}.N"], 400, h, rows, norms.concretes["C8/10"], 417, 200_000)
    assert resisted == pytest.approx(v[f"{key}.M_Ed"], rel=0.005)


def test_the_head_of_the_rail_can_govern_the_upper_part(norms):
    v = numbers(ASSIGNMENT.run({"spans": 3, "span_m": 18, "column_step_m": 6}, norms))
    tabled = [
        abs(v[f"combination.outer.{section}.{group}.{target}.M"])
        for section, group, target in product((1, 2), ("one", "several"), ("M_max", "M_min"))
    ]
    assert abs(v["reinforcement.outer.upper.M"]) > 1.1 * max(tabled)


def test_every_alternative_passes_when_adopted(norms):
    outcomes = [each for each in ASSIGNMENT.run({}, norms).outcomes if each.alternatives]
    assert len(outcomes) == 4
    for outcome in outcomes:
        alternatives = outcome.alternatives.get()
        assert [each.current for each in alternatives] == [True] + [False] * 5
        assert ASSIGNMENT.run(alternatives[-1].inputs, norms).ok


def test_the_diameter_follows_a_count_that_was_set(norms):
    worksheet = ASSIGNMENT.run({"outer_lower_bar_count": 2}, norms)
    assert worksheet.ok
    assert worksheet.inputs["outer_lower_bar_diameter_mm"].value == 28


@pytest.mark.parametrize(
    ("typed", "failing"),
    [
        ({"outer_lower_bar_count": 3, "outer_lower_bar_diameter_mm": 16}, "outer.lower.strength"),
        ({"middle_lower_bar_count": 2, "middle_lower_bar_diameter_mm": 12}, "lower.least_steel"),
        ({"outer_upper_bar_count": 8, "outer_upper_bar_diameter_mm": 28}, "upper.most_steel"),
        (
            {"outer_width_mm": 400, "outer_upper_bar_count": 8, "outer_upper_bar_diameter_mm": 20},
            "clear_gap",
        ),
        ({"outer_width_mm": 600, "outer_upper_bar_count": 2}, "upper.pitch"),
        ({"outer_upper_bar_diameter_mm": 32}, "upper.cover"),
        ({"middle_width_mm": 300, "length_factor_lower_out": 3}, "out_of_plane.strength"),
        ({"upper_height_m": 3.5}, "layout.headroom"),
        ({"offset_mm": 0, "outer_upper_depth_mm": 600}, "crane_passage"),
        ({"middle_upper_depth_mm": 400}, "girder_bearing"),
    ],
)
def test_each_check_can_fail(typed, failing, norms):
    assert any(check.key.endswith(failing) for check in ASSIGNMENT.run(typed, norms).failures)


def test_a_crushed_section_resists_no_moment(norms):
    sizes = {"middle_width_mm": 300, "middle_upper_depth_mm": 300, "middle_lower_depth_mm": 400}
    worksheet = ASSIGNMENT.run(sizes | {"concrete": "C8/10"}, norms)
    check = next(each for each in worksheet.failures if each.key.endswith("middle.lower.strength"))
    assert (check.capacity.value, check.utilisation) == (0, None)
