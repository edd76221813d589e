"""The wizard's steps."""

from calc.assignments.assignment import Group, Page
from calc.assignments.frame import fields as f
from calc.assignments.frame.column_fields import MIDDLE, OUTER
from calc.text import _

_BUILDING = Page(
    "building",
    _("Building"),
    (
        Group(_("Plan"), (f.CITY, f.SPANS, f.SPAN, f.STEP, f.LENGTH, f.HEATED)),
        Group(_("Cross-section"), (f.HEIGHT, f.CRANE, f.GIRDER)),
        Group(
            _("Heights in detail"),
            (f.GIRDER_DEPTH, f.CRANE_BEAM_DEPTH, f.UPPER_HEIGHT, f.BASE_DEPTH),
            folded=True,
        ),
    ),
    ("layout.section", "layout.plan"),
)
_COLUMNS = Page(
    "columns",
    _("Columns"),
    (
        Group(_("All columns"), (f.COLUMN_TYPE, f.CONCRETE, f.OFFSET, f.BEARING)),
        *(Group(each.title, each.sizes) for each in (OUTER, MIDDLE)),
    ),
    ("layout.columns",),
)
_PERMANENT = Page(
    "permanent",
    _("Permanent loads"),
    (
        Group(_("Roof"), (f.ROOF_LAYERS,)),
        Group(_("Walls"), (f.WALL_LEVEL, f.WINDOW_HEIGHT, f.PARAPET, f.WALL_THICKNESS)),
        Group(
            _("Weights of members"),
            (
                f.SLAB_WEIGHT,
                f.GIRDER_WEIGHT,
                f.LANTERN_WEIGHT,
                f.CRANE_BEAM_WEIGHT,
                f.RAIL_WEIGHT,
                f.WALL_LOAD,
                f.WINDOW_LOAD,
            ),
            folded=True,
        ),
    ),
    ("permanent.loads",),
)
_VARIABLE = Page(
    "variable",
    _("Variable loads"),
    (
        Group(_("Snow and wind"), (f.RETURN_PERIOD, f.SNOW, f.WIND, f.C_H, f.C_H_ROOF)),
        Group(_("Cranes"), (f.WHEEL_LOAD, f.DRIVE, f.FOUR_CRANES)),
        Group(
            _("Factors for snow and wind"), (f.ALTITUDE, f.MU, f.C_E, f.C_REL, f.C_D), folded=True
        ),
        Group(
            _("Other factors"),
            (f.CRANE_GAMMA, f.CRANE_PSI, f.SPATIAL_FACTOR, f.GAMMA_N),
            folded=True,
        ),
    ),
    ("wind.scheme", "crane.influence"),
)
_RESULTS = Page(
    "results",
    _("Results"),
    (
        Group(_("Materials"), (f.STEEL, f.BAR_AXIS, f.CREEP), folded=True),
        *(
            Group(_("{column}: bars", column=each.title), each.bars, folded=True)
            for each in (OUTER, MIDDLE)
        ),
        Group(
            _("Factors of effective length"),
            (
                f.MU_UPPER_CRANE,
                f.MU_UPPER,
                f.MU_UPPER_OUT,
                f.MU_LOWER_CRANE,
                f.MU_LOWER,
                f.MU_LOWER_OUT,
            ),
            folded=True,
        ),
    ),
    ("reinforcement.sections",),
)
PAGES = (_BUILDING, _COLUMNS, _PERMANENT, _VARIABLE, _RESULTS)
