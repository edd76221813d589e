import pytest

from calc.assignments import get_assignment

EXAMPLE = {
    "city": "Харків",
    "column_step_m": 5.2,
    "span_m": 6.0,
    "building_length_m": 52,
    "floors": 5,
    "floor_height_m": 3.6,
    "live_load_kpa": 12,
}


@pytest.fixture(scope="session")
def slab():
    return get_assignment("ribbed-slab")


@pytest.fixture(scope="session")
def design(slab, norms):
    """Designs the guide's task, with its spans unrounded and with these changes."""
    return lambda **changes: slab.run(EXAMPLE | changes, norms)


@pytest.fixture(scope="session")
def example(design):
    return design(rib_span_m=5.1, cross_rib_span_m=1.4)
