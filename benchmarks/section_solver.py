"""A capacity and a 50-point moment–curvature curve, here and in structuralcodes.

Run `python -m benchmarks.section_solver` with the test dependencies installed.
"""

import statistics
import sys
import time
from collections.abc import Callable
from dataclasses import replace

from calc.section import capacity, moment_curvature
from tests.calc.section.peer import peer_calculator
from tests.calc.section.samples import GUIDE_RIB

TARGET = 100


def ours() -> float:
    section = replace(GUIDE_RIB)  # a copy, with nothing cached
    moment_curvature(section, points=50)
    return capacity(section).moment


def peer() -> float:
    calculator = peer_calculator(GUIDE_RIB)
    calculator.calculate_moment_curvature(num_pre_yield=25, num_post_yield=25)
    return float(-calculator.calculate_bending_strength().m_y)


def seconds(run: Callable[[], float]) -> float:
    start = time.process_time()
    run()
    return time.process_time() - start


def main() -> int:
    print(f"Capacity of the guide's rib: {ours() / 1e6:.3f} and {peer() / 1e6:.3f} kN·m")
    rounds = [(seconds(ours), seconds(peer)) for _ in range(5)]
    here, there = (statistics.median(column) for column in zip(*rounds, strict=True))
    print(f"ribweb {here * 1000:.1f} ms, structuralcodes (exact integrator) {there * 1000:.0f} ms")
    print(f"{there / here:.0f} times faster; the target is {TARGET}")
    return 0 if there / here >= TARGET else 1


if __name__ == "__main__":
    sys.exit(main())
