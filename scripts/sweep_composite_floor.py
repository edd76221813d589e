#!/usr/bin/env python
"""Designs the composite floor's variants as suggested, and lists those with an unmet check.

python scripts/sweep_composite_floor.py [LETTERS]    all, or those of these surname letters
"""

import sys
from itertools import product
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from calc.assignments.composite_floor import ASSIGNMENT
from calc.variants import LETTERS
from calc.worksheet import Inputs
from ribweb.norms.fixtures import fixture_norms


def unmet_checks(variant: str) -> list[str]:
    inputs = Inputs(ASSIGNMENT.parse({"variant": variant}, fixture_norms()))
    checks = ASSIGNMENT.design(inputs, fixture_norms(), writes_note=False).checks
    return [check.key for check in checks if not check.ok]


def main(surnames: str = LETTERS) -> int:
    results = [(v, unmet_checks(v)) for v in map("".join, product(surnames, LETTERS, LETTERS))]
    failing = [f"{variant}: {', '.join(keys)}" for variant, keys in results if keys]
    print(*failing, f"{len(results) - len(failing)} of {len(results)} variants pass", sep="\n")
    return 1 if failing else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:2]))
