"""Designs every variant, and confirms each design by the reference formulas.

python -m tests.calc.assignments.ribbed_slab.sweep [--profile code] [--every N]
"""

import argparse
import sys
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from itertools import product

from calc.assignments import get_assignment
from calc.text import plain
from calc.variants.letters import LETTERS
from ribweb.norms.fixtures import fixture_norms
from tests.calc.assignments.ribbed_slab import reference
from tests.printed import assert_lines_recompute

VARIANTS = ["".join(letters) for letters in product(LETTERS, repeat=3)]
# The note rounds each step to four digits, and the reference doesn't.
ROUNDING = 0.002
RECOMPUTED = set()


def confirm(variant, profile):
    """Raises AssertionError at a fault. Gives the traits of the design, to be counted."""
    worksheet = get_assignment().run({"variant": variant, "profile": profile}, fixture_norms())
    assert worksheet.ok, (variant, [check.key for check in worksheet.failures])
    assert_lines_recompute(worksheet, RECOMPUTED)

    given = {key: each.value for key, each in worksheet.inputs.items()}
    slab = reference.Slab(given)
    used = slab.strength() | (slab.service() if profile == "code" else {})
    assert max(used.values()) <= 1 + ROUNDING, (variant, used)

    count, width, height = reference.layout(given["column_step_m"], given["span_m"])
    assert (given["slabs_per_span"], given["slab_width_mm"]) == (count, width), variant
    thinner = [size for size in reference.BARS if size < slab.bar]
    if profile == "guide" and thinner:
        assert slab.rib_bending(thinner[-1]) > 1 - ROUNDING, variant
    if (given["concrete"], slab.h) != ("C12/15", height):
        assert "stirrups" not in plain(worksheet.inputs["concrete"].reason, "en"), variant
        assert "stirrups" not in plain(worksheet.inputs["slab_height_mm"].reason, "en"), variant
    for key, expected in zip(("crack.w_k", "deflection.f"), slab.in_service(), strict=True):
        assert abs(worksheet.values[key].value / expected - 1) < 2 * ROUNDING, (variant, key)
    return [
        given["concrete"],
        f"height +{slab.h - height:g} mm",
        f"bars Ø{slab.bar:g}",
        *(["cot θ under 2.5"] if given.get("cot_theta", 2.5) < 2.5 else []),
    ]


def traits_or_fault(profile, variant):
    try:
        return confirm(variant, profile)
    except AssertionError as fault:
        print("FAULT", variant, fault, flush=True)
        return ["FAULT"]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--profile", choices=("guide", "code"), default="guide")
    parser.add_argument("--every", type=int, default=1, metavar="N", help="take every Nth variant")
    parser.add_argument("--processes", type=int)
    options = parser.parse_args()
    variants, counts = VARIANTS[:: options.every], Counter()
    with ProcessPoolExecutor(options.processes) as pool:
        for traits in pool.map(partial(traits_or_fault, options.profile), variants, chunksize=100):
            counts.update(traits)
    for trait, count in sorted(counts.items()):
        print(f"{count:6} {trait}")
    print(f"{len(variants) - counts['FAULT']} of {len(variants)} variants confirmed")
    return int(bool(counts["FAULT"]))


if __name__ == "__main__":
    sys.exit(main())
