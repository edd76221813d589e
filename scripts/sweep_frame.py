#!/usr/bin/env python
"""Designs every distinct variant of the cross frame as suggested, and fails if one doesn't pass."""

import sys
import time
from itertools import product
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from calc.assignments.frame import ASSIGNMENT
from calc.assignments.frame.tables import Variant
from calc.assignments.frame.task import VARIANT_FIELDS
from calc.norms import Norms
from calc.worksheet import Inputs
from ribweb.norms.fixtures import fixture_norms


def distinct_variants(norms: Norms) -> list[str]:
    """One set of three letters for each different building."""
    letters = []
    for place in range(3):
        columns = [column for _field, each, column in VARIANT_FIELDS if each == place]
        rows = {tuple(getattr(row, c) for c in columns): row.letter for row in norms.rows(Variant)}
        letters.append(rows.values())
    return ["".join(each) for each in product(*letters)]


def main() -> int:
    norms, failed, start = fixture_norms(), 0, time.process_time()
    variants = distinct_variants(norms)
    for variant in variants:
        worksheet = ASSIGNMENT.design(Inputs({"variant": variant}), norms, writes_note=False)
        if unmet := [check.key for check in worksheet.checks if not check.ok]:
            failed += 1
            print(variant, *unmet)
    each = 1000 * (time.process_time() - start) / len(variants)
    print(f"{len(variants) - failed} of {len(variants)} variants pass; {each:.0f} ms of CPU each")
    return int(failed > 0)


if __name__ == "__main__":
    raise SystemExit(main())
