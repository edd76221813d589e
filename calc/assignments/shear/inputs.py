"""The shear calculator's inputs."""

from calc.rules.materials import concrete_options, steel_options
from calc.rules.shear import COT_THETA_RANGE
from calc.text import _
from calc.units import KN, KN_M, MM, MM2, MPA
from calc.worksheet import ChoiceField, NumberField, Option

WIDTH = NumberField(
    key="b_w_mm",
    label=_("Width of the web or rib"),
    symbol="b_w",
    unit=MM,
    low=30,
    high=5000,
    default=200,
)
HEIGHT = NumberField(
    key="h_mm", label=_("Height of the section"), symbol="h", unit=MM, low=40, high=5000
)
DEPTH = NumberField(
    key="d_mm",
    label=_("Effective depth"),
    symbol="d",
    unit=MM,
    low=30,
    high=4960,
    help=_("From the compressed face to the centroid of the tension steel."),
)
TENSION_STEEL = NumberField(
    key="A_s_mm2",
    label=_("Area of tension steel"),
    symbol="A_s",
    unit=MM2,
    low=0,
    high=500_000,
    default=628,
    help=_("Count only the bars that are anchored beyond the section."),
)
STIRRUP_AREA = NumberField(
    key="A_sw_mm2",
    label=_("Area of one stirrup's legs"),
    symbol="A_sw",
    unit=MM2,
    low=0,
    high=10_000,
    default=100.5,
    help=_("2Ø6 give 56.55 mm², 2Ø8 give 100.5 and 2Ø10 give 157.1. Enter 0 for no stirrups."),
)
SPACING = NumberField(
    key="spacing_mm",
    label=_("Spacing of stirrups"),
    symbol="s",
    unit=MM,
    low=20,
    high=1000,
    default=150,
)

CONCRETE = ChoiceField(
    key="concrete", label=_("Class of concrete"), choices=concrete_options, default="C20/25"
)
STIRRUP_STEEL = ChoiceField(
    key="stirrup_steel", label=_("Class of stirrups"), choices=steel_options(), default="A240C"
)
_FROM_CLASS = _("From the table of the class.")
F_CD = NumberField(
    key="f_cd_mpa",
    label=_("Design compressive strength of concrete"),
    symbol="f_cd",
    unit=MPA,
    low=2,
    high=60,
    help=_FROM_CLASS,
)
F_CTD = NumberField(
    key="f_ctd_mpa",
    label=_("Design tensile strength of concrete"),
    symbol="R_bt",
    unit=MPA,
    low=0.2,
    high=4,
    help=_("$f_ctk$ divided by 1.5. Only SP 52-101 uses it."),
)
F_YWD = NumberField(
    key="f_ywd_mpa",
    label=_("Design strength of stirrups"),
    symbol="f_ywd",
    unit=MPA,
    low=50,
    high=600,
    help=_FROM_CLASS,
)
CYLINDER_STRENGTH = NumberField(
    key="aci_f_c_mpa",
    label=_("Cylinder strength of concrete for ACI 318-95"),
    symbol="f′_c",
    unit=MPA,
    low=5,
    high=69,
    help=_("The first number in the name of the class."),
)
ACI_STIRRUP_STRENGTH = NumberField(
    key="aci_f_y_mpa",
    label=_("Strength of stirrups for ACI 318-95"),
    symbol="f_y",
    unit=MPA,
    low=50,
    high=600,
    help=_("$f_ywd$, so that the codes are compared alike. ACI itself takes the yield strength."),
)
SP_STIRRUP_STRENGTH = NumberField(
    key="R_sw_mpa",
    label=_("Strength of stirrups for SP 52-101"),
    symbol="R_sw",
    unit=MPA,
    low=50,
    high=600,
    help=_("$f_ywd$, so that the codes are compared alike."),
)

SHEAR = NumberField(
    key="shear_kn",
    label=_("Design shear force"),
    symbol="V_Ed",
    unit=KN,
    low=0,
    high=100_000,
    default=0,
    help=_("With 0, only the resistances are found."),
)
MOMENT = NumberField(
    key="moment_knm",
    label=_("Bending moment at the same section"),
    symbol="M_Ed",
    unit=KN_M,
    low=0,
    high=500_000,
    default=0,
    help=_("Only ACI 318-95 uses it. With 0 its term is left out, which is on the safe side."),
)
AXIAL = NumberField(
    key="axial_kn",
    label=_("Axial force"),
    symbol="N_Ed",
    unit=KN,
    low=-500_000,
    high=500_000,
    default=0,
    help=_("Compression is positive, tension negative."),
)
PRESTRESS = NumberField(
    key="prestress_kn",
    label=_("Prestressing force after losses"),
    symbol="P",
    unit=KN,
    low=0,
    high=500_000,
    default=0,
)
CONCRETE_AREA = NumberField(
    key="A_c_mm2",
    label=_("Area of the concrete section"),
    symbol="A_c",
    unit=MM2,
    low=1000,
    high=100_000_000,
    help=_("That of the web. Add the flanges where there are any."),
)
COT_THETA = NumberField(
    key="cot_theta",
    label=_("Cotangent of the struts' angle"),
    symbol="cot θ",
    low=COT_THETA_RANGE[0],
    high=COT_THETA_RANGE[1],
    help=_("The value from 1 to 2.5 that gives the greatest resistance."),
)
STIRRUP_STRESS = ChoiceField(
    key="stirrup_stress",
    label=_("Stress in the stirrups"),
    choices=(
        Option("full", _("Full design strength")),
        Option("reduced", _("80% of it, with ν₁ = 0.6 (the slab guide)")),
    ),
    default="full",
    help=_("The slab's note takes 0.8·$f_ywd$, which allows $ν_1$ = 0.6."),
)
