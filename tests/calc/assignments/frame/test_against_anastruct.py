from itertools import pairwise
from random import Random

import pytest
from anastruct import SystemElements

from calc.assignments.frame import ASSIGNMENT
from tests.calc.assignments.frame.peer import STIFF, PeerFrame, load
from tests.calc.assignments.frame.samples import LECTURE, load_cases, numbers, random_building

TOLERANCE = 0.005


def random_frame(seed):
    random = Random(seed)
    typed = random_building(random) | {
        "spans": seed % 3 + 1,
        "column_type": "solid",
        "offset_mm": random.choice((0, 250, 500)),
        "concrete": random.choice(("C12/15", "C20/25", "C35/45")),
        "base_depth_m": random.choice((0.15, 0.5, 1)),
        "wall_level_m": random.choice((1.2, 2.4)),
        "wall_thickness_mm": random.choice((160, 300)),
    }
    for column in ("outer", "middle"):
        upper = random.randrange(380, 800, 20)
        typed[f"{column}_width_mm"] = random.choice((400, 500, 600))
        typed[f"{column}_upper_depth_mm"] = upper
        typed[f"{column}_lower_depth_mm"] = upper + random.randrange(0, 600, 100)
    return typed


def help_of_the_block(values, blocks_of):
    """The block's other frames as a spring: a rigid roof on equal frames, pushed at the second."""
    pushed = PeerFrame(values)
    pushed.push(pushed.axes[0][0], pushed.top, Fx=100)
    pushed.solve()
    steps = round(values["task.L_b"] / values["task.B"])
    count = steps // -int(-values["task.L_b"] // blocks_of) + 1
    places = [index - (count - 1) / 2 for index in range(count)]
    share = 1 / count + places[1] ** 2 / sum(place**2 for place in places)
    return 100 / pushed.sway() * (1 / share - 1)


@pytest.mark.parametrize("seed", range(12))
def test_forces_in_every_section_under_every_load(seed, norms):
    typed = random_frame(seed)
    values = numbers(ASSIGNMENT.run(typed, norms))
    cases = load_cases(values)
    assert len(cases) == {1: 8, 2: 12, 3: 11}[typed["spans"]]
    spring = help_of_the_block(values, 72 if typed["heated"] else 48)
    for case in cases:
        frame = PeerFrame(values)
        if case.startswith(("crane", "side", "four")):
            if frame.spans == 3:
                frame.system.add_support_roll(frame.roof_node, direction="y")
            else:
                frame.system.add_support_spring(frame.roof_node, 1, spring, roll=True)
        load(frame, case)
        frame.solve()
        for index, column in enumerate(("outer", "middle")[: min(frame.spans, 2)]):
            expected = zip(*(frame.section_forces(index, s) for s in range(1, 6)), strict=True)
            for force, theirs in zip("MNV", expected, strict=True):
                ours = [values[f"analysis.{case}.{column}.{force}_{s}"] for s in range(1, 6)]
                slack = TOLERANCE * max(map(abs, theirs)) + 0.02
                assert ours == pytest.approx(theirs, abs=slack), (case, column, force)


def ladder(values):
    """The outer two-branch column with both its branches, and stiff struts."""
    b, h_t, h_b, h_br = (values[f"layout.outer.{k}"] / 1000 for k in ("b", "h_t", "h_b", "h_br"))
    E, half = values["concrete.E_cm"] * 1e6, (h_b - h_br) / 2
    panels, H_b = int(values["layout.outer.n_p"]), values["layout.H_b"]
    system = SystemElements()
    branches = []
    for low, high in pairwise(H_b * index / panels for index in range(panels + 1)):
        for x in (-half, half):
            sizes = {"EA": E * b * h_br, "EI": E * b * h_br**3 / 12}
            branches.append(system.add_element([[x, low], [x, high]], **sizes))
            system.add_element([[x, high], [0, high]], **STIFF)
    upper = system.add_element([[0, H_b], [0, values["layout.H"]]], EA=1e12, EI=E * b * h_t**3 / 12)
    system.add_support_fixed([system.find_node_id([x, 0], tolerance=1e-4) for x in (-half, half)])
    return (
        system,
        system.find_node_id([0, values["layout.H"]], tolerance=1e-4),
        [upper, *branches[::2]],
    )


def test_equivalent_stiffness_is_close_to_that_of_two_real_branches(norms):
    """The formula leaves out the branches' own inertia, which is 2% of the section's."""
    values = numbers(ASSIGNMENT.run(LECTURE, norms))
    system, top, _windward = ladder(values)
    system.point_load(top, Fx=100)
    system.solve()
    stiffness = 100 / system.get_node_displacements(top)["ux"]
    assert values["analysis.outer.R_Delta"] == pytest.approx(stiffness, rel=0.025)

    system, top, windward = ladder(values)
    system.q_load(values["wind.w_1"], windward, direction="x")
    system.solve()
    held = -stiffness * system.get_node_displacements(top)["ux"]
    assert values["analysis.wind_left.R_p_1"] == pytest.approx(held, rel=0.01)
