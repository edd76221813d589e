"""Inputs that several tests start from."""

from calc.assignments.composite_floor import ASSIGNMENT

# A slab and its beam, worked separately by the plastic method.
CASE = {
    "concrete": "C25/30",
    "slab_span_m": 3.0,
    "slab_height_mm": 130,
    "deck_height_mm": 60,
    "deck_area_mm2": 1185,
    "deck_centroid_mm": 30,
    "deck_f_yd_mpa": 280,
    "deck_m_mpa": 184,
    "deck_k_mpa": 0.053,
    "beam_span_m": 7.5,
    "beam_mm": [400, 180, 13.5, 8.6],
    "beam_f_yd_mpa": 240,
    "live_load_kpa": 5,
}
# Between them, these reach every branch of the note.
BRANCHES = {
    "case": CASE,
    "example": ASSIGNMENT.example,
    "no props": {"variant": "ААА"},
    "heaviest": {"variant": "ЯЯЯ"},
    "axis in the deck": CASE | {"deck_area_mm2": 3200, "deck_f_yd_mpa": 350, "slab_height_mm": 110},
    "axis in the web": CASE | {"beam_mm": [900, 300, 20, 14], "beam_span_m": 5},
    "high shear": CASE | {"beam_mm": [300, 200, 16, 5], "beam_span_m": 4, "live_load_kpa": 14},
    "strong steel": CASE | {"beam_f_yd_mpa": 420, "beam_mm": [300, 160, 10, 6], "slab_span_m": 2},
    "quarter span": CASE | {"beam_mm": [160, 120, 8, 5], "slab_height_mm": 220},
    "ponding": CASE | {"props": 0, "slab_span_m": 2.8},
    "full connection": {"connection": "full", "point_load_kn": 0},
    "dovetail": {"deck_rib_top_mm": 110, "deck_rib_bottom_mm": 160, "deck_thickness_mm": 1.2},
    "overloaded": CASE | {"slab_span_m": 6, "live_load_kpa": 30, "slab_continuous": True},
}


def design(norms, inputs=CASE, **changes):
    return ASSIGNMENT.run({**inputs, **changes}, norms)


def numbers(worksheet):
    return {key: each.value for key, each in worksheet.values.items()}


def failures(worksheet):
    return {check.key for check in worksheet.failures}
