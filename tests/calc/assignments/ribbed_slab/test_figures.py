import pytest

from calc.assignments.ribbed_slab import ASSIGNMENT
from calc.drawing import Dimension
from calc.text import plain

TYPED = {
    **ASSIGNMENT.example,
    "column_step_m": 5.4,
    "slab_height_mm": 350,
    "flange_thickness_mm": 55,
    "rib_width_mm": 80,
    "rib_top_width_mm": 115,
    "rib_a_mm": 35,
    "cross_rib_height_mm": 210,
    "cross_rib_width_mm": 90,
    "cross_rib_a_mm": 28,
}


@pytest.mark.parametrize(
    ("figure", "field", "length"),
    [
        ("layout.plan", "column_step_m", 5400),
        ("layout.plan", "span_m", 6000),
        ("layout.section", "floor_height_m", 3600),
        ("layout.section", "floors", 5 * 3600),
        *(("slab.sections", key, size) for key, size in TYPED.items() if key.endswith("_mm")),
        ("slab.plan", "cross_ribs", 5360),
        ("load.layers", "flange_thickness_mm", 55),
        ("rib.section", "rib_width_mm", 2 * 80),
    ],
)
def test_an_input_is_dimensioned_to_scale_under_its_key(norms, figure, field, length):
    drawing = ASSIGNMENT.run(TYPED, norms).figures[figure].drawing.get()
    tied = [
        shape
        for view in drawing.views
        for shape in view.shapes
        if isinstance(shape, Dimension) and shape.label.field == field
    ]
    assert tied
    for each in tied:
        assert abs(each.end[each.vertical] - each.start[each.vertical]) == pytest.approx(length)
        assert plain(each.label.text, "uk").endswith(str(length))
