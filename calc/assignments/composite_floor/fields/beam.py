"""The welded beam and its studs."""

from calc.assignments.assignment import Group, Page
from calc.text import _
from calc.units import MM, MPA, PERMILLE
from calc.worksheet import ChoiceField, NumberField, Option, SingleRowField

PLATES = (
    NumberField(
        key="height", label=_("Height of the beam"), symbol="h_a", unit=MM, low=120, high=1500
    ),
    NumberField(
        key="flange_width", label=_("Width of a flange"), symbol="b_f", unit=MM, low=60, high=600
    ),
    NumberField(
        key="flange_thickness",
        label=_("Thickness of a flange"),
        symbol="t_f",
        unit=MM,
        low=5,
        high=50,
    ),
    NumberField(
        key="web_thickness", label=_("Thickness of the web"), symbol="t_w", unit=MM, low=4, high=40
    ),
)
SIZES = SingleRowField(
    key="beam_mm",
    label=_("Welded I-section"),
    columns=PLATES,
    help=_("The lightest section of usual plates that passes at erection and in service."),
)
F_YD = NumberField(
    key="beam_f_yd_mpa",
    label=_("Design strength of the beam’s steel"),
    symbol="f_yd",
    unit=MPA,
    low=200,
    high=440,
    default=240,
)
F_Y = NumberField(
    key="beam_f_y_mpa",
    label=_("Yield strength of the beam’s steel"),
    symbol="f_y",
    unit=MPA,
    low=200,
    high=440,
    help=_("About 1.025 times the design strength. The standard goes up to 440 MPa."),
)
BRACES = NumberField(
    key="beam_braces",
    label=_("Braces of the top flange at erection"),
    symbol="n_b",
    low=0,
    high=5,
    among=(0, 1, 2, 3, 4, 5),
    help=_("The fewest, evenly spaced, that keep the bare beam from buckling sideways."),
)
CONNECTION = ChoiceField(
    key="connection",
    label=_("Shear connection"),
    choices=(Option("partial", _("May be partial")), Option("full", _("Must be full"))),
    default="partial",
    help=_("The ribs seldom have room for all the studs of a full connection."),
)
STUDS_PER_RIB = NumberField(
    key="studs_per_rib",
    label=_("Studs in a rib"),
    symbol="n_r",
    low=1,
    high=2,
    among=(1, 2),
    help=_("The fewest studs with which the beam passes."),
)
RIB_STEP = NumberField(
    key="stud_rib_step",
    label=_("Spacing of the studs, in ribs"),
    symbol="n_s",
    low=1,
    high=3,
    among=(1, 2, 3),
    help=_("1 puts studs in every rib, 2 in every second one."),
)
STUD_DIAMETER = NumberField(
    key="stud_diameter_mm",
    label=_("Diameter of a stud"),
    symbol="d",
    unit=MM,
    low=16,
    high=19,
    among=(16, 19),
    default=19,
    help=_("Studs welded through the sheet are at most 20 mm thick."),
)
STUD_HEIGHT = NumberField(
    key="stud_height_mm",
    label=_("Height of a stud"),
    symbol="h_sc",
    unit=MM,
    low=50,
    high=200,
    help=_("At least four diameters, and two diameters above the deck."),
)
STUD_F_U = NumberField(
    key="stud_f_u_mpa",
    label=_("Tensile strength of a stud"),
    symbol="f_u,sc",
    unit=MPA,
    low=300,
    high=450,
    default=450,
    help=_("No more than 450 MPa counts in a rib across the beam."),
)
COT_THETA = NumberField(
    key="cot_theta",
    label=_("Slope of the struts in the slab"),
    symbol="cot θ",
    low=1,
    high=2,
    help=_("The flattest struts that do not crush: they need the least steel."),
)
EPS_AU = NumberField(
    key="beam_strain_permille",
    label=_("Ultimate strain of the beam’s steel"),
    symbol="ε_au",
    unit=PERMILLE,
    low=5,
    high=50,
    default=25,
    help=_("For the deformation method; taken as for hot-rolled bars."),
)

PAGE = Page(
    "beam",
    _("Beam and studs"),
    (
        Group(_("Steel beam"), (F_YD, SIZES, BRACES)),
        Group(_("Studs"), (CONNECTION, STUDS_PER_RIB, RIB_STEP, STUD_DIAMETER, STUD_HEIGHT)),
        Group(_("More about the beam"), (F_Y, STUD_F_U, COT_THETA, EPS_AU), folded=True),
    ),
    ("connection.section", "connection.layout"),
)
