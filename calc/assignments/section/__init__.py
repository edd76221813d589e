"""The section calculator: check a section by the deformation method, or find its steel."""

from calc.assignments.assignment import Assignment, Group, Page
from calc.assignments.section import inputs
from calc.assignments.section.design import calculate
from calc.text import _

_OUTLINE = (
    inputs.SHAPE,
    inputs.HEIGHT,
    inputs.WIDTH,
    inputs.TOP_WIDTH,
    inputs.BOTTOM_WIDTH,
    inputs.FLANGE_WIDTH,
    inputs.FLANGE_DEPTH,
    inputs.LOWER_FLANGE_WIDTH,
    inputs.LOWER_FLANGE_DEPTH,
    inputs.OUTLINE,
)
_STRENGTHS = (inputs.F_CD, inputs.F_YD, inputs.OLDER_STRESS_LIMIT)
_BARS = (inputs.TENSION_AXIS, inputs.COMPRESSION_AXIS, inputs.BARS)

ASSIGNMENT = Assignment(
    slug="section",
    title=_("Section in bending"),
    topic=_("Resistance of a reinforced concrete section to bending and axial force"),
    summary=_(
        "Check a section of any symmetric shape by the deformation method, or find the steel "
        "for a moment."
    ),
    order=40,
    pages=(
        Page(
            "section",
            _("Section and materials"),
            (
                Group(_("Sizes"), _OUTLINE),
                Group(_("Materials"), (inputs.CONCRETE, inputs.STEEL, inputs.DIAGRAM)),
                Group(_("Own strengths"), _STRENGTHS, folded=True),
            ),
            ("section.layout",),
        ),
        Page(
            "bars",
            _("Forces and bars"),
            (
                Group(_("Forces"), (inputs.TASK, inputs.MOMENT, inputs.AXIAL)),
                Group(_("Reinforcement"), _BARS),
            ),
            ("section.layout", "section.diagrams"),
        ),
        Page("results", _("Results"), (), ("section.layout", "section.diagrams")),
    ),
    calculate=calculate,
    example={
        "outline_mm": [[1432, 1432, 50], [140, 140, 250]],
        "bars": [{"count": 2, "diameter_mm": 25, "depth_mm": 270}],
        "concrete": "C12/15",
        "steel": "A400C",
        "moment_knm": 82.71,
    },
)
