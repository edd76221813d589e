"""The section calculator's inputs."""

from dataclasses import dataclass

from calc.norms import Norms
from calc.rules.materials import BAR_DIAMETERS, concrete_options, steel_options
from calc.text import Text, _
from calc.units import KN, KN_M, MM, MM2, MPA
from calc.worksheet import ChoiceField, NumberField, Option, RowsField


@dataclass(frozen=True, kw_only=True, eq=False)
class ForceField(NumberField):
    """Read to a newton or a newton-metre: less is below what the solver resolves."""

    def parse(self, typed: object, norms: Norms) -> float:
        return round(super().parse(typed, norms), 3) + 0.0


def _size(key: str, label: Text, symbol: str, low: float = 20, high: float = 10_000) -> NumberField:
    return NumberField(key=key, label=label, symbol=symbol, unit=MM, low=low, high=high)


SHAPE = ChoiceField(
    key="shape",
    label=_("Shape of the section"),
    choices=(
        Option("rectangle", _("Rectangle")),
        Option("tee", _("T-section"), ("T",)),
        Option("i-section", _("I-section"), ("I",)),
        Option("trapezoid", _("Trapezoid")),
        Option("outline", _("Own outline")),
    ),
)
HEIGHT = _size("height_mm", _("Height of the section"), "h", 40, 5000)
WIDTH = _size("width_mm", _("Width of the section or its web"), "b")
TOP_WIDTH = _size("top_width_mm", _("Width at the top"), "b_top")
BOTTOM_WIDTH = _size("bottom_width_mm", _("Width at the bottom"), "b_bot")
FLANGE_WIDTH = _size("flange_width_mm", _("Effective width of the top flange"), "b_eff")
FLANGE_DEPTH = _size("flange_depth_mm", _("Thickness of the top flange"), "h_f", 5, 2000)
LOWER_FLANGE_WIDTH = _size("bottom_flange_width_mm", _("Width of the bottom flange"), "b_f,bot")
LOWER_FLANGE_DEPTH = _size(
    "bottom_flange_depth_mm", _("Thickness of the bottom flange"), "h_f,bot", 5, 2000
)
OUTLINE = RowsField(
    key="outline_mm",
    label=_("Outline"),
    columns=(
        _size("top", _("Width at the top"), "", 0),
        _size("bottom", _("Width at the bottom"), "", 0),
        _size("height", _("Height"), "", 1, 5000),
    ),
    most=12,
    as_lists=True,
    default=(
        {"top": 600, "bottom": 600, "height": 80},
        {"top": 260, "bottom": 200, "height": 370},
    ),
    help=_("Symmetric trapezoids, stacked from the top down."),
)

TASK = ChoiceField(
    key="task",
    label=_("Task"),
    choices=(
        Option("check", _("Check the given bars")),
        Option("design", _("Find the steel for the moment")),
    ),
    default="check",
)
MOMENT = ForceField(
    key="moment_knm",
    label=_("Design bending moment"),
    symbol="M_Ed",
    unit=KN_M,
    low=-500_000,
    high=500_000,
    default=0,
    help=_("A positive moment compresses the top. With 0, only the resistance is found."),
)
AXIAL = ForceField(
    key="axial_kn",
    label=_("Axial force"),
    symbol="N_Ed",
    unit=KN,
    low=-500_000,
    high=500_000,
    default=0,
    help=_("Compression is positive. It acts at the centroid of the concrete."),
)
MOST_BARS = 200
BARS = RowsField(
    key="bars",
    label=_("Layers of bars"),
    columns=(
        NumberField(key="count", label=_("Number of bars"), low=1, high=MOST_BARS, whole=True),
        NumberField(
            key="diameter_mm", label=_("Diameter"), unit=MM, low=3, high=40, among=BAR_DIAMETERS
        ),
        _size("depth_mm", _("Depth from the top"), "", 2, 5000),
        NumberField(key="area_mm2", label=_("Or the area"), unit=MM2, low=1, high=1_000_000),
    ),
    most=12,
    optional=("count", "diameter_mm", "area_mm2"),
    help=_("Give each layer's depth, and either the number and diameter of its bars or its area."),
)
TENSION_AXIS = _size("a_mm", _("From the tension face to the centroid of its steel"), "a", 8, 1000)
COMPRESSION_AXIS = _size(
    "a_compression_mm", _("From the compressed face to the centroid of its steel"), "a′", 8, 1000
)

CONCRETE = ChoiceField(
    key="concrete", label=_("Class of concrete"), choices=concrete_options, default="C20/25"
)
STEEL = ChoiceField(key="steel", label=_("Class of bars"), choices=steel_options(), default="A400C")
DIAGRAM_NAMES = {
    "block": _("Stress block"),
    "bilinear": _("Bilinear"),
    "curvilinear": _("Curvilinear"),
    "polynomial": _("Polynomial"),
}
DIAGRAM = ChoiceField(
    key="diagram",
    label=_("Stress–strain diagram of concrete"),
    choices=[Option(*pair) for pair in DIAGRAM_NAMES.items()],
    default="bilinear",
    help=_("The slab's note uses the bilinear diagram."),
)
F_CD = NumberField(
    key="f_cd_mpa",
    label=_("Design compressive strength of concrete"),
    symbol="f_cd",
    unit=MPA,
    low=2,
    high=60,
    help=_("From the table of the class."),
)
F_YD = NumberField(
    key="f_yd_mpa",
    label=_("Design yield strength"),
    symbol="f_yd",
    unit=MPA,
    low=100,
    high=1000,
    help=_("From the table of the class, for the thickest bar."),
)
OLDER_STRESS_LIMIT = NumberField(
    key="sigma_s2_mpa",
    label=_("Limiting stress of compression steel in the older formula"),
    symbol="σ_s2",
    unit=MPA,
    low=400,
    high=500,
    among=(400, 500),
    default=400,
    help=_("500 MPa where the concrete's strength is reduced by $γ_b2$, else 400 MPa."),
)
