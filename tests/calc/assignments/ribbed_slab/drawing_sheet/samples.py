"""Seeded inputs for the sheet and the figures: plain variants, and variants with odd overrides."""

import random

from calc.assignments.ribbed_slab import ASSIGNMENT
from calc.variants.letters import LETTERS
from calc.worksheet import InputError

LONG_NAME = "Ґалаґан-" * 8 + "Щ’юк " + "Ж" * 30 + " <b>Їжакевич</b> 😀 %%u"
EXTREMES = {
    "example": ASSIGNMENT.example,
    "largest": {"variant": "САЯ"},
    "smallest": {"variant": "АЕА"},
    "longest and narrowest": {"variant": "СЕЯ", "profile": "code"},
    "no cross ribs": {**ASSIGNMENT.example, "cross_ribs": 0},
    "two rows": {**ASSIGNMENT.example, "rib_bar_rows": 2},
    "nine metres": {"variant": "САЯ", "column_step_m": 9},
    "failing": {"variant": "САЯ", "column_step_m": 9, "slab_height_mm": 200, "live_load_kpa": 30},
    "long names": {
        "variant": "ШТГ",
        "student": LONG_NAME,
        "teacher": LONG_NAME,
        "group": "Ш" * 40,
        **dict.fromkeys(("university", "department", "course"), "Щоденник " * 22),
        "floor_layers": [["other", LONG_NAME[:80], 5, 1000, 1.3]] * 30,
    },
}
_SIZES = (
    "column_step_m span_m building_length_m floors floor_height_m live_load_kpa slabs_per_span "
    "slab_width_mm bays girder_height_mm girder_width_mm slab_height_mm flange_thickness_mm "
    "rib_width_mm rib_top_width_mm cross_ribs cross_rib_height_mm cross_rib_width_mm rib_a_mm "
    "cross_rib_a_mm flange_a_mm rib_span_m rib_bar_diameter_mm rib_bar_rows stirrup_diameter_mm "
    "stirrup_spacing_mm stirrup_middle_spacing_mm mesh_diameter_mm mesh_spacing_mm "
    "cross_rib_bar_diameter_mm cross_rib_stirrup_diameter_mm cross_rib_stirrup_spacing_mm "
    "top_bar_diameter_mm loop_diameter_mm loop_offset_mm"
)


def variants(count, seed=0):
    chance = random.Random(seed)
    for _ in range(count):
        yield _variant(chance)


def odd_inputs(count, norms, seed=0):
    """Up to eight overrides, half of them at an end of their range. Refused sets are left out."""
    chance = random.Random(seed)
    while count:
        typed = _variant(chance)
        for key in chance.sample(_SIZES.split(), chance.randint(1, 8)):
            typed[key] = _number(ASSIGNMENT.fields[key], chance)
        for key in ("steel", "stirrup_steel", "mesh_steel"):
            typed[key] = chance.choice(ASSIGNMENT.fields[key].options(norms)).value
        try:
            ASSIGNMENT.run(typed, norms)
        except InputError:
            continue
        count -= 1
        yield typed


def _variant(chance):
    letters = "".join(chance.choices(sorted(LETTERS), k=3))
    return {"variant": letters, "profile": chance.choice(("guide", "code"))}


def _number(field, chance):
    if field.among:
        return chance.choice(field.among)
    if chance.random() < 0.5:
        return chance.choice((field.low, field.high))
    decimals = 2 if field.key.endswith("_m") else 0
    return round(chance.uniform(field.low, field.high), decimals)
