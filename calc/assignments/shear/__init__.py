"""The shear calculator: one section by the DBN with Eurocode 2, ACI 318-95 and SP 52-101."""

from calc.assignments.assignment import Assignment, Group, Page
from calc.assignments.shear import inputs
from calc.assignments.shear.design import calculate
from calc.text import _

_SIZES = (inputs.WIDTH, inputs.HEIGHT, inputs.DEPTH)
_STEEL = (inputs.TENSION_STEEL, inputs.STIRRUP_AREA, inputs.SPACING)
_AXIAL = (inputs.AXIAL, inputs.PRESTRESS, inputs.CONCRETE_AREA)
_STRENGTHS = (
    inputs.F_CD,
    inputs.F_YWD,
    inputs.CYLINDER_STRENGTH,
    inputs.ACI_STIRRUP_STRENGTH,
    inputs.F_CTD,
    inputs.SP_STIRRUP_STRENGTH,
)

ASSIGNMENT = Assignment(
    slug="shear",
    title=_("Shear by three codes"),
    topic=_("Shear resistance of a reinforced concrete member by three codes"),
    summary=_(
        "One section by the DBN with Eurocode 2, ACI 318-95 and SP 52-101, with the shares of "
        "the concrete and the stirrups apart."
    ),
    order=50,
    pages=(
        Page(
            "section",
            _("Section"),
            (Group(_("Sizes"), _SIZES), Group(_("Reinforcement"), _STEEL)),
            ("data.beam",),
        ),
        Page(
            "materials",
            _("Materials and forces"),
            (
                Group(_("Materials"), (inputs.CONCRETE, inputs.STIRRUP_STEEL)),
                Group(_("Forces"), (inputs.SHEAR, inputs.MOMENT)),
                Group(_("Truss model"), (inputs.STIRRUP_STRESS, inputs.COT_THETA)),
                Group(_("Axial force and prestress"), _AXIAL, folded=True),
                Group(_("Own strengths"), _STRENGTHS, folded=True),
            ),
            ("data.beam", "comparison.spacing"),
        ),
        Page("results", _("Results"), (), ("data.beam",)),
    ),
    calculate=calculate,
    example={
        "concrete": "C16/20",
        "b_w_mm": 200,
        "h_mm": 400,
        "d_mm": 360,
        "A_s_mm2": 628,
        "A_sw_mm2": 100.5,
        "spacing_mm": 150,
        "shear_kn": 80,
        "moment_knm": 45,
    },
    key_steps=(
        "dbn.V_Rd_c",
        "dbn.V_Rd_s",
        "dbn.V_Rd_max",
        "aci.V_c",
        "aci.V_s",
        "sp52.c",
        "sp52.Q_b",
        "sp52.Q_sw",
    ),
)
