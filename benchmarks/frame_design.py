"""A whole frame design, against anaStruct solving that frame's load cases and nothing else."""

import time
from collections.abc import Callable
from statistics import median

from calc.assignments.frame import ASSIGNMENT
from ribweb.norms.fixtures import fixture_norms
from tests.calc.assignments.frame.peer import PeerFrame, load
from tests.calc.assignments.frame.samples import load_cases, numbers


def milliseconds(work: Callable[[], object]) -> float:
    """The median CPU time of seven runs."""
    times = []
    for _ in range(7):
        start = time.process_time()
        work()
        times.append(1000 * (time.process_time() - start))
    return median(times)


def main() -> None:
    norms = fixture_norms()
    values = numbers(ASSIGNMENT.run(ASSIGNMENT.example, norms))

    def solve_in_anastruct() -> None:
        for case in load_cases(values):
            frame = PeerFrame(values)
            load(frame, case)
            frame.solve()

    ours = milliseconds(lambda: ASSIGNMENT.run(ASSIGNMENT.example, norms))
    theirs = milliseconds(solve_in_anastruct)
    print(f"design {ours:.0f} ms, anaStruct's statics {theirs:.0f} ms: {theirs / ours:.1f} times")


if __name__ == "__main__":
    main()
