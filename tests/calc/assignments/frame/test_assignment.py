from random import Random

import pytest

from calc.assignments.frame import ASSIGNMENT
from calc.drawing import labels, text_faults
from calc.text import LANGUAGES, plain
from calc.variants import LETTERS
from calc.worksheet import InputError, Inputs
from calc.worksheet.record import Paragraph
from calc.worksheet.storage import pack, unpack
from tests.calc.assignments.frame.samples import LECTURE, numbers, random_building, wild_design
from tests.printed import assert_lines_recompute


def prose(worksheet, language):
    paragraphs = (block for block in worksheet.blocks() if isinstance(block, Paragraph))
    return " ".join(plain(each.text, language) for each in paragraphs)


def test_a_sample_of_variants_passes_as_suggested(norms):
    random = Random(1)
    for letters in zip(*(random.sample(LETTERS, 28) for _ in range(3)), strict=True):
        worksheet = ASSIGNMENT.design(
            Inputs({"variant": "".join(letters)}), norms, writes_note=False
        )
        assert all(check.ok for check in worksheet.checks), letters
        assert not worksheet.notices
        assert {*ASSIGNMENT.key_steps, *ASSIGNMENT.comparison} <= set(worksheet.values)


def test_each_letter_of_a_name_sets_its_own_inputs(norms):
    def task(name):
        inputs = ASSIGNMENT.run({"student": name}, norms).inputs
        return {key: inputs[key].value for key in ASSIGNMENT.variant_keys}

    def changed(name):
        return {key for key, value in task(name).items() if value != first[key]}

    first = task("Андрієнко Анна Андріївна")
    assert changed("Бондар Анна Андріївна") == {"city", "building_length_m"}
    assert changed("Андрієнко Богдана Андріївна") == {"spans", "span_m"}
    assert changed("Андрієнко Анна Богданівна") <= {"column_step_m", "height_m", "crane"}
    assert changed("Андрієнко Анна Богданівна")


@pytest.mark.parametrize("seed", range(40))
def test_any_inputs_give_a_result_that_recomputes_and_repeats(seed, norms):
    worksheet = wild_design(Random(seed), norms)
    assert_lines_recompute(worksheet)
    resolved = {
        key: ASSIGNMENT.fields[key].to_json(each.value) for key, each in worksheet.inputs.items()
    }
    again = ASSIGNMENT.design(Inputs(ASSIGNMENT.parse(resolved, norms)), norms, writes_note=False)
    assert numbers(again) == numbers(worksheet)
    for language in LANGUAGES:
        assert prose(worksheet, language)
        assert all(plain(check.remedy, language) for check in worksheet.failures)
    if seed % 4 == 0:
        assert numbers(unpack(pack(worksheet))) == numbers(worksheet)


@pytest.mark.parametrize("seed", range(8))
def test_the_figures_can_be_read(seed, norms):
    solid = {"column_type": "solid"} if seed % 2 else {}
    worksheet = ASSIGNMENT.run(random_building(Random(seed)) | solid, norms)
    for key, figure in worksheet.figures.items():
        drawing = figure.drawing.get()
        assert (text_faults(drawing), drawing.width <= 175) == ([], True), key


def test_the_step_from_the_wall_is_labelled_in_the_moment_diagram(norms):
    worksheet = ASSIGNMENT.run({"variant": "САЯ"}, norms)
    figure = next(each for key, each in worksheet.figures.items() if key.endswith("outer_moments"))
    texts = {text for text, _box in labels(figure.drawing.get(), "en")}
    # 0.45 m below the corbel: -21.86 + 7.613·0.45 - 11.76.
    assert {"−21.86", "−30.19"} <= texts


def test_each_force_says_in_its_title_which_it_is(norms):
    values = ASSIGNMENT.run(ASSIGNMENT.example, norms).values
    for language in LANGUAGES:
        titles = {plain(values[f"analysis.snow.outer.{f}_4"].title, language) for f in "MNV"}
        assert len(titles) == 3


def test_the_pages_ask_every_input_and_show_figures_that_exist(norms):
    designs = [ASSIGNMENT.run(typed, norms) for typed in (ASSIGNMENT.example, LECTURE)]
    assert {key for each in designs for key in each.inputs} == set(ASSIGNMENT.fields)
    assert {key for page in ASSIGNMENT.pages for key in page.figures} <= set(designs[0].figures)


def test_the_charts_agree_with_the_tables(norms):
    worksheet = ASSIGNMENT.run(ASSIGNMENT.example, norms)
    values = numbers(worksheet)
    for case in ("permanent", "crane_1_left", "side_2", "wind_right"):
        chart = worksheet.charts[f"analysis.{case}"].get()
        for column, series in zip(("outer", "middle"), chart.series, strict=True):
            ends = series.points[1][0], series.points[-2][0]
            assert ends == tuple(values[f"analysis.{case}.{column}.M_{s}"] for s in (1, 4))
    at_base = [each.points[-2][0] for each in worksheet.charts["combination.outer"].get().series]
    assert min(at_base) == pytest.approx(values["combination.outer.4.several.M_min.M"], rel=1e-3)


def test_two_branch_columns_get_forces_and_no_bars(norms):
    worksheet = ASSIGNMENT.run(LECTURE, norms)
    assert worksheet.ok
    assert worksheet.inputs["column_type"].value == "two-branch"
    assert "combination.middle.4.several.N_max.N" in worksheet.values
    assert not any(key.startswith("reinforcement") for key in worksheet.values)
    assert "is not designed" in prose(worksheet, "en")


def test_a_building_wider_than_a_block_gets_advice(norms):
    worksheet = ASSIGNMENT.run({"spans": 3, "span_m": 30}, norms)
    assert [check.key for check in worksheet.advice] == ["layout.block_width"]


@pytest.mark.parametrize(
    ("typed", "field"),
    [
        ({"building_length_m": 66}, "building_length_m"),
        ({"girder": "arch"}, "girder"),
        ({"height_m": 7.2, "upper_height_m": 6}, "upper_height_m"),
        ({"height_m": 7.2, "crane": "500/50", "crane_beam_depth_m": 2}, "height_m"),
        ({"wall_level_m": 8}, "wall_level_m"),
        ({"window_height_m": 6}, "window_height_m"),
        ({"wheel_load_kn": 300}, "wheel_load_kn"),
        ({"outer_lower_depth_mm": 500}, "outer_lower_depth_mm"),
        (LECTURE | {"middle_lower_depth_mm": 700}, "middle_lower_depth_mm"),
    ],
)
def test_contradictory_inputs_are_refused(typed, field, norms):
    with pytest.raises(InputError) as refusal:
        ASSIGNMENT.run(typed, norms)
    assert refusal.value.field == field
