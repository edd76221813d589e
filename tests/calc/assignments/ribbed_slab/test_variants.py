import random

import pytest

from calc.text import plain
from tests.calc.assignments.ribbed_slab.reference import layout
from tests.calc.assignments.ribbed_slab.sweep import VARIANTS, confirm

# The narrowest slab, the heaviest ones, and one whose bars put the neutral axis in the web.
EXTREMES = ["АЕА", "СЕЯ", "САЯ", "НАЮ"]
SAMPLE = EXTREMES + random.Random(98).sample(VARIANTS, 40)


@pytest.mark.parametrize("profile", ["guide", "code"])
@pytest.mark.parametrize("variant", SAMPLE)
def test_the_suggested_design_is_confirmed_by_the_reference(variant, profile):
    assert confirm(variant, profile)


def test_each_letter_gives_its_columns_of_the_table(slab, norms):
    inputs = slab.run({"student": "Шевченко Тарас Григорович"}, norms).inputs
    assert {key: inputs[key].value for key in slab.variant_keys} == {
        "city": "Ужгород",
        "column_step_m": 5.0,
        "span_m": 6.1,
        "floors": 4,
        "floor_height_m": 3.3,
        "live_load_kpa": 6.6,
        "building_length_m": 70,
    }


@pytest.mark.parametrize(("variant", "city"), [("ЗАА", "Чорноморськ"), ("КАА", "Кропивницький")])
def test_a_renamed_town_goes_by_its_present_name(slab, norms, variant, city):
    assert slab.run({"variant": variant}, norms).inputs["city"].value == city


def test_the_tie_slab_takes_what_rounding_leaves(design):
    values = design(span_m=5.3).values
    widths = ("slab.b_n", "layout.tie_slab_width", "layout.wall_slab_width")
    assert [values[key].value for key in widths] == [1100, 900, 450]


def test_a_long_building_is_advised_a_joint(design):
    def notices(length):
        return " ".join(plain(each, "en") for each in design(building_length_m=length).notices)

    assert "movement joint" in notices(80)
    assert "movement joint" not in notices(68)


def test_a_crushed_strut_raises_the_class_and_says_why(slab, norms):
    worksheet = slab.run({"variant": "САЯ", "slab_height_mm": 300}, norms)
    concrete = worksheet.inputs["concrete"]
    assert worksheet.ok
    assert concrete.value != "C12/15"
    assert [chapter.key for chapter in worksheet.chapters].count("rib") == 1
    assert "strut" in plain(concrete.reason, "en")
    weak = slab.run({"variant": "САЯ", "slab_height_mm": 300, "concrete": "C12/15"}, norms)
    assert "shear.strut" in [check.key for check in weak.failures]


@pytest.mark.parametrize("variant", ["НТЮ", "АКХ", "АБР", "ПЄШ"])
def test_a_spacing_at_its_very_limit_is_closed_up_and_changes_no_size(slab, norms, variant):
    worksheet = slab.run({"variant": variant}, norms)
    given = {key: each.value for key, each in worksheet.inputs.items()}
    height = layout(given["column_step_m"], given["span_m"])[2]
    assert (worksheet.ok, given["concrete"], given["slab_height_mm"]) == (True, "C12/15", height)


def test_the_note_says_when_the_task_departs_from_the_variant(slab, norms):
    def opening(**changes):
        worksheet = slab.run({"variant": "ШТГ", **changes}, norms)
        return plain(worksheet.chapters[1].blocks[0].text, "en")

    assert "depart" in opening(live_load_kpa=3)
    assert "depart" not in opening(live_load_kpa=6.6)
