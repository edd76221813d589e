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
    opened = {
        link.assignment: numbers(get_assignment(link.assignment).run(link.inputs, norms))
        for link in slab.links
    }
    in_note = numbers(slab)
    assert opened["section"]["section.M_Rd"] == in_note["deformation.M_Rd"]
    for name in ("V_Rd_c", "V_Rd_s", "V_Rd_max"):
        assert opened["shear"][f"dbn.{name}"] == in_note[f"shear.{name}"]
