import json
import random

import pytest

from calc.assignments.composite_floor import ASSIGNMENT
from calc.drawing import text_faults
from calc.text import LANGUAGES, plain
from calc.variants import LETTERS
from calc.worksheet import ChoiceField, FlagField, InputError, NumberField, SingleRowField
from calc.worksheet.record import Paragraph
from tests.calc.assignments.composite_floor.samples import BRANCHES, design, failures, numbers
from tests.printed import assert_lines_recompute


@pytest.fixture(scope="module", params=BRANCHES)
def worksheet(request, norms):
    return design(norms, BRANCHES[request.param])


def test_the_worked_case(norms):
    worksheet = design(norms)
    expected = {
        "slab.M_Rd": (29.37, "kN·m"),
        "slab.V_l_Rd": (27.5, "kN"),
        "beam.b_eff": (1875, "mm"),
        "beam.M_pl_Rd": (567.4, "kN·m"),
    }
    assert worksheet.ok
    for key, (number, unit) in expected.items():
        assert worksheet.values[key].value == pytest.approx(number, rel=1e-3)
        assert worksheet.values[key].unit.en == unit


def test_every_printed_line_recomputes(worksheet):
    assert_lines_recompute(worksheet)


def test_figures_charts_and_prose_can_be_read(worksheet):
    for figure in worksheet.figures.values():
        assert text_faults(figure.drawing.get()) == [], figure.key
    assert all(
        series.points for chart in worksheet.charts.values() for series in chart.get().series
    )
    for block in worksheet.blocks():
        if isinstance(block, Paragraph):
            assert len({plain(block.text, language) for language in LANGUAGES}) == 2


def test_the_resolved_inputs_give_the_same_result(worksheet, norms):
    resolved = {
        key: ASSIGNMENT.fields[key].to_json(each.value) for key, each in worksheet.inputs.items()
    }
    assert numbers(design(norms, json.loads(json.dumps(resolved)))) == numbers(worksheet)


def test_the_example_has_all_that_the_assignment_names(norms):
    worksheet = design(norms, ASSIGNMENT.example)
    assert all(check.ok for check in worksheet.checks)
    assert [key for key in worksheet.values if key in ASSIGNMENT.key_steps] == list(
        ASSIGNMENT.key_steps
    )
    assert set(ASSIGNMENT.comparison) <= set(worksheet.values)
    assert set(worksheet.inputs) == set(ASSIGNMENT.fields)
    assert {key for page in ASSIGNMENT.pages for key in page.figures} <= set(worksheet.figures)


def test_each_letter_sets_its_own_inputs(norms):
    inputs = design(norms, {"student": "Бондар Анна Василівна"}).inputs
    got = [inputs[key].value for key in ASSIGNMENT.variant_keys]
    assert got == [6.2, 270, 2.2, False, 2.4, 1.2, 8]


def test_a_sample_of_variants_passes_as_suggested(norms):
    rng = random.Random(7)
    corners = [a + b + c for a in "АЯ" for b in "АЮЯ" for c in "АЯ"]
    for variant in corners + ["".join(rng.choices(LETTERS, k=3)) for _ in range(24)]:
        worksheet = design(norms, {"variant": variant})
        assert [check.key for check in worksheet.checks if not check.ok] == [], variant


def test_a_suggestion_does_not_follow_its_own_override(norms):
    suggested = design(norms, {"variant": "ЯЯЯ"}).inputs
    for key, typed in {"slab_height_mm": 250, "props": 3, "beam_mm": [900, 300, 20, 14]}.items():
        resolved = design(norms, {"variant": "ЯЯЯ", key: typed}).inputs[key]
        assert resolved.overridden
        assert resolved.suggested == suggested[key].value


def test_an_alternative_turns_out_as_it_says(norms):
    inputs = {"variant": "ЯЮЯ"}
    offered = [
        each.alternatives.get() for each in design(norms, inputs).outcomes if each.alternatives
    ]
    assert [sum(each.current for each in group) for group in offered] == [1] * 4
    alternatives = [each for group in offered for each in group]
    assert {each.ok for each in alternatives} == {True, False}
    for each in alternatives:
        assert design(norms, inputs, **each.inputs).ok == each.ok


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"slab_height_mm": 105}, "detailing.h_c"),
        ({"deck_thickness_mm": 0.6}, "detailing.t"),
        ({"aggregate_mm": 30}, "detailing.aggregate"),
        ({"beam_mm": [400, 90, 13.5, 8.6]}, "detailing.l_bs"),
        ({"stud_height_mm": 140}, "detailing.stud_top"),
        ({"stud_height_mm": 90}, "stud.height"),
        ({"mesh_spacing_mm": 300}, "mesh.spacing_limit"),
        ({"mesh_diameter_mm": 16, "cover_mm": 40}, "mesh.fit"),
        ({"end_anchorage": True, "stud_edge_mm": 25}, "anchor.edge"),
        ({"beam_braces": 0}, "erection.buckling"),
        ({"beam_mm": [600, 180, 13.5, 6]}, "erection.web"),
        ({"live_load_kpa": 15}, "slab.longitudinal_shear"),
        ({"beam_span_m": 14}, "beam.bending"),
    ],
)
def test_a_failing_design_says_what_to_change(norms, changes, check):
    worksheet = design(norms, **changes)
    assert check in failures(worksheet)
    assert all(plain(each.remedy, "en").endswith(".") for each in worksheet.failures)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"slab_height_mm": 80, "deck_height_mm": 80}, "slab_height_mm"),
        ({"deck_centroid_mm": 60}, "deck_centroid_mm"),
        ({"deck_rib_top_mm": 200}, "deck_rib_top_mm"),
        ({"deck_inertia_cm4": 700}, "deck_inertia_cm4"),
        ({"stud_height_mm": 60}, "stud_height_mm"),
        ({"beam_mm": [120, 100, 40, 6]}, "beam_mm"),
        ({"beam_f_y_mpa": 220}, "beam_f_y_mpa"),
        ({"end_anchorage": True, "studs_per_rib": 1}, "studs_per_rib"),
        ({"bar_steel": "A500C", "mesh_diameter_mm": 6}, "mesh_diameter_mm"),
        ({"concrete": "C16/20"}, "concrete"),
    ],
)
def test_contradictory_inputs_are_refused(norms, changes, field):
    with pytest.raises(InputError) as refusal:
        design(norms, **changes)
    assert refusal.value.field == field


def draw(field, rng, norms):
    match field:
        case NumberField(among=()):
            return rng.choice([field.low, field.high, round(rng.uniform(field.low, field.high), 2)])
        case NumberField():
            return rng.choice(field.among)
        case ChoiceField():
            return rng.choice(field.options(norms)).value
        case FlagField():
            return rng.random() < 0.5
        case SingleRowField():
            return [draw(column, rng, norms) for column in field.columns]


def random_inputs(rng, norms):
    share = rng.choice([0.1, 0.3, 0.7])
    fields = [each for page in ASSIGNMENT.pages for group in page.groups for each in group.fields]
    return {each.key: draw(each, rng, norms) for each in fields if rng.random() < share}


def design_what_agrees(norms, inputs):
    """Drops each refused input, so that odd values reach the later chapters."""
    while True:
        try:
            return design(norms, inputs)
        except InputError as error:
            del inputs[error.field]


def test_nothing_crashes_over_the_ranges(norms):
    rng = random.Random(11)
    for _ in range(20):
        worksheet = design_what_agrees(norms, random_inputs(rng, norms))
        assert_lines_recompute(worksheet)
        assert all(each.drawing.get().width > 0 for each in worksheet.figures.values())
        assert all(each.get().series for each in worksheet.charts.values())


@pytest.mark.parametrize(
    ("typed", "key", "follows"),
    [
        ({"mesh_diameter_mm": 8}, "mesh_spacing_mm", 150),
        ({"mesh_spacing_mm": 200}, "mesh_diameter_mm", 10),
        ({"studs_per_rib": 2}, "stud_rib_step", 1),
    ],
)
def test_one_of_a_pair_follows_the_other(norms, typed, key, follows):
    # The mesh needs 280 mm² in a metre, and 0.4 of a full connection takes 20 paired studs.
    worksheet = design(norms, **typed)
    assert worksheet.ok
    assert worksheet.inputs[key].value == follows
