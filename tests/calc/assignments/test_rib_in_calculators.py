"""The slab's rib shows the same resistances in the calculators as in its note."""

import pytest

from calc.assignments import get_assignment
from tests.calc.assignments.calculators import numbers

SLAB = get_assignment("ribbed-slab")


@pytest.mark.parametrize(
    "typed",
    [
        SLAB.example,
        {"variant": "СЕЯ"},
        {"variant": "АЕА"},
        {"variant": "САЯ", "profile": "code"},
        {"variant": "КМО", "rib_bar_rows": 2},
        {"variant": "АЕА", "slab_height_mm": 200, "column_step_m": 9, "live_load_kpa": 30},
    ],
)
def test_the_same_resistances(norms, typed):
    slab = SLAB.run(typed, norms)
    print({k: v for k, v in numbers(slab).items() if "_Rd" in k})
    for link in slab.links:
        print({k: v for k, v in numbers(get_assignment(link.assignment).run(link.inputs, norms)).items() if "_Rd" in k})
    assert 0
