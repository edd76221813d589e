"""The inputs of the task, the layout and the loads. Those of a column are in `column_fields`."""

from calc.assignments.frame.tables import Crane, Member
from calc.norms import Norms
from calc.rules.materials import concrete_options, steel_options, town_options
from calc.text import Text, _
from calc.units import KN, KN_PER_M, KPA, MM, ONE, YEARS, M, Unit
from calc.worksheet import ChoiceField, FlagField, NumberField, Option, RowsField

GIRDER_KINDS = (
    "segmental-truss",
    "pitched-beam",
    "arch",
    "lattice-beam",
    "parallel-beam",
    "parallel-truss",
    "vierendeel-truss",
)
"""In the order that they are suggested in."""
ROOF_LAYER_NAMES = {
    "membrane": _("Waterproofing membrane"),
    "screed": _("Levelling screed"),
    "insulation": _("Thermal insulation"),
    "vapour-barrier": _("Vapour barrier"),
    "other": _("Other layer"),
}


def number(
    key: str,
    label: Text,
    symbol: str,
    limits: tuple[float, float],
    unit: Unit = ONE,
    default: float | None = None,
    help: Text | str = "",
    *,
    whole: bool = False,
    among: tuple[float, ...] = (),
) -> NumberField:
    return NumberField(
        key=key,
        label=label,
        symbol=symbol,
        low=limits[0],
        high=limits[1],
        unit=unit,
        default=default,
        help=help,
        whole=whole,
        among=among,
    )


def _crane_options(norms: Norms) -> list[Option]:
    names = dict.fromkeys(row.name for row in norms.rows(Crane))
    return [Option(name, Text.of("{name} {unit}", name=name, unit=KN)) for name in names]


def _girder_options(norms: Norms) -> list[Option]:
    labels = {row.kind: row.label for row in norms.rows(Member)}
    return [Option(kind, labels[kind]) for kind in GIRDER_KINDS]


_LECTURES = _("As in the lectures.")
_ASSUMED = _("A usual value: the lectures give none.")

# The task
CITY = ChoiceField(key="city", label=_("Town"), choices=town_options, default="Луцьк")
LENGTH = number("building_length_m", _("Length of the building"), "L_b", (24, 240), M, 60)
SPANS = number("spans", _("Number of spans"), "n", (1, 3), ONE, 2, among=(1, 2, 3))
SPAN = number("span_m", _("Span"), "L", (12, 30), M, 24, among=(12, 18, 24, 30))
STEP = number("column_step_m", _("Column step"), "B", (6, 12), M, 12, among=(6, 12))
HEIGHT = number("height_m", _("Height to the underside of the girders"), "H_0", (7.2, 18), M, 10.8)
CRANE = ChoiceField(
    key="crane", label=_("Capacity of the cranes"), choices=_crane_options, default="200/50"
)
HEATED = FlagField(
    key="heated",
    label=_("The building is heated"),
    default=True,
    help=_("A temperature block is up to 72 m long in a heated building, and 48 m in any other."),
)
RETURN_PERIOD = number(
    "return_period_years",
    _("Return period of snow and wind"),
    "T",
    (5, 500),
    YEARS,
    50,
    _("Equal to the building’s design life."),
)
GAMMA_N = number(
    "gamma_n",
    _("Importance factor"),
    "γ_n",
    (0.9, 1.25),
    ONE,
    1,
    _("It multiplies the forces of every combination. The lectures leave it out."),
)

# The layout
OFFSET = number(
    "offset_mm", _("Offset of the outer columns"), "a_0", (0, 500), MM, among=(0, 250, 500)
)
CRANE_BEAM_DEPTH = number("crane_beam_depth_m", _("Depth of the crane beam"), "h_cb", (0.6, 2), M)
UPPER_HEIGHT = number("upper_height_m", _("Height of the column’s upper part"), "H_t", (2.5, 7), M)
BASE_DEPTH = number(
    "base_depth_m", _("Top of the foundation below the floor"), "h_f", (0, 1.5), M, 0.15, _ASSUMED
)
BEARING = number(
    "bearing_mm", _("Girder’s reaction from the grid axis"), "a_g", (100, 250), MM, 150, _LECTURES
)
COLUMN_TYPE = ChoiceField(
    key="column_type",
    label=_("Lower part of the columns"),
    choices=(Option("solid", _("Solid")), Option("two-branch", _("Two-branch"))),
)
CONCRETE = ChoiceField(
    key="concrete",
    label=_("Concrete class"),
    choices=concrete_options,
    default="C20/25",
    help=_("The stronger of the two classes that the lectures name for columns."),
)

# Permanent loads
ROOF_LAYERS = RowsField(
    key="roof_layers",
    label=_("Roof layers"),
    columns=(
        ChoiceField(
            key="layer",
            label=_("Layer"),
            choices=[Option(*each) for each in ROOF_LAYER_NAMES.items()],
            default="other",
        ),
        number("load_kpa", _("Characteristic load"), "g_k", (0.001, 3), KPA),
        number("gamma_f", _("Load factor"), "γ_f", (1, 1.5), ONE, 1.3),
    ),
    most=10,
    default=(
        {"layer": "membrane", "load_kpa": 0.08, "gamma_f": 1.3},
        {"layer": "screed", "load_kpa": 0.4, "gamma_f": 1.3},
        {"layer": "insulation", "load_kpa": 0.38, "gamma_f": 1.2},
        {"layer": "vapour-barrier", "load_kpa": 0.03, "gamma_f": 1.3},
    ),
    help=_("The roof of the lectures’ example. The slab is added to these layers."),
)
SLAB_WEIGHT = number("slab_weight_kn", _("Weight of a roof slab 3 m wide"), "G_sl", (5, 150), KN)
GIRDER = ChoiceField(key="girder", label=_("Roof girder"), choices=_girder_options)
GIRDER_WEIGHT = number("girder_weight_kn", _("Weight of the girder"), "G_g", (10, 500), KN)
GIRDER_DEPTH = number("girder_depth_m", _("Depth of the girder at midspan"), "h_g", (0.5, 9), M)
LANTERN_WEIGHT = number(
    "lantern_weight_kn",
    _("Weight of a lantern on the girder"),
    "G_l",
    (0, 200),
    KN,
    0,
    _("None. A standard lantern weighs 73 kN; add its height to the depth of the girder."),
)
CRANE_BEAM_WEIGHT = number(
    "crane_beam_weight_kn", _("Weight of the crane beam"), "G_beam", (5, 250), KN
)
RAIL_WEIGHT = number(
    "rail_weight_kn_m",
    _("Weight of the rail and its fixings"),
    "g_r",
    (0.3, 4),
    KN_PER_M,
    1.5,
    _LECTURES,
)
WALL_LEVEL = number("wall_level_m", _("Level of the lintel panel"), "z_w", (0, 15.5), M)
WINDOW_HEIGHT = number(
    "window_height_m", _("Height of the upper windows"), "h_win", (0, 12), M, 1.8, _ASSUMED
)
PARAPET = number(
    "parapet_m", _("Height of the wall above the columns"), "h_p", (0, 4.8), M, 1.8, _ASSUMED
)
WALL_THICKNESS = number(
    "wall_thickness_mm", _("Thickness of the wall"), "t_w", (70, 500), MM, 300, _ASSUMED
)
WALL_LOAD = number(
    "wall_load_kpa", _("Design weight of wall panels"), "g_w", (0.1, 8), KPA, 2.22, _LECTURES
)
WINDOW_LOAD = number(
    "window_load_kpa", _("Design weight of glazing"), "g_win", (0.1, 2), KPA, 0.5, _LECTURES
)

# Snow and wind
SNOW = number("snow_kpa", _("Characteristic snow load"), "S_0", (0.3, 4), KPA)
WIND = number("wind_kpa", _("Characteristic wind pressure"), "W_0", (0.2, 1.2), KPA)
ALTITUDE = number(
    "altitude_m",
    _("Altitude of the site"),
    "H_alt",
    (0, 1500),
    M,
    0,
    _("It raises the loads only above 500 m."),
)
MU = number(
    "snow_shape",
    _("Shape factor of the roof"),
    "μ",
    (0.5, 3),
    ONE,
    1,
    _("Even snow on a shallow roof."),
)
C_E = number(
    "snow_exposure",
    _("Factor for the roof’s operating conditions"),
    "C_e",
    (0.8, 1),
    ONE,
    1,
    _("0.8 only for a drained, uninsulated roof over a hot shop."),
)
C_H = number("wind_height_factor", _("Height factor at the top of the columns"), "C_h", (0.4, 3.5))
C_H_ROOF = number(
    "wind_roof_height_factor", _("Height factor at the top of the roof"), "C_h,r", (0.4, 3.5)
)
C_REL = number(
    "wind_relief_factor",
    _("Relief factor"),
    "C_rel",
    (1, 2),
    ONE,
    1,
    _("Above 1 only on a hill or a slope."),
)
C_D = number("wind_dynamic_factor", _("Dynamic factor"), "C_d", (0.8, 1.2), ONE, 0.9, _LECTURES)

# Cranes
WHEEL_LOAD = number("wheel_load_kn", _("Largest wheel load"), "F_max", (50, 700), KN)
CRANE_GAMMA = number(
    "crane_load_factor",
    _("Load factor for cranes"),
    "γ_fm",
    (1, 1.3),
    ONE,
    1.1,
    _("For a design life of 50 years."),
)
CRANE_PSI = number(
    "crane_combination_factor",
    _("Combination factor for two cranes"),
    "ψ",
    (0.85, 1),
    ONE,
    0.85,
    _("For duty groups 1K to 6K."),
)
DRIVE = ChoiceField(
    key="crane_drive",
    label=_("Drive of the crane bridge"),
    choices=(
        Option("central", _("One central motor")),
        Option("separate", _("A motor on each side")),
    ),
    default="central",
    help=_("A central drive skews the bridge more, and so gives the larger side force."),
)
FOUR_CRANES = FlagField(
    key="four_cranes",
    label=_("Also load a middle column with four cranes"),
    default=True,
    help=_("Two cranes in each adjoining span give the column its largest axial force."),
)
SPATIAL_FACTOR = number("spatial_factor", _("Factor of spatial work"), "c", (1, 10))

# Reinforcement
STEEL = ChoiceField(
    key="steel",
    label=_("Class of the main bars"),
    choices=steel_options("A400C", "A500C"),
    default="A400C",
    help=_LECTURES,
)
BAR_AXIS = number(
    "bar_axis_mm",
    _("Axis of the bars from the face"),
    "a",
    (30, 80),
    MM,
    50,
    _("It leaves enough cover for bars up to Ø28."),
)
CREEP = number(
    "creep",
    _("Creep coefficient"),
    "φ",
    (0, 6),
    ONE,
)
MU_UPPER_CRANE = number(
    "length_factor_upper_crane",
    _("Upper part, with crane loads"),
    "μ_0",
    (0.5, 3),
    ONE,
    2,
    _ASSUMED,
)
MU_LOWER_CRANE = number(
    "length_factor_lower_crane",
    _("Lower part, with crane loads"),
    "μ_0",
    (0.5, 3),
    ONE,
    1.5,
    _ASSUMED,
)
MU_UPPER = number(
    "length_factor_upper", _("Upper part, without crane loads"), "μ_0", (0.5, 3), ONE, 2.5, _ASSUMED
)
MU_LOWER = number("length_factor_lower", _("Lower part, without crane loads"), "μ_0", (0.5, 3))
MU_UPPER_OUT = number(
    "length_factor_upper_out",
    _("Upper part, out of the frame’s plane"),
    "μ_0",
    (0.5, 3),
    ONE,
    1.5,
    _ASSUMED,
)
MU_LOWER_OUT = number(
    "length_factor_lower_out",
    _("Lower part, out of the frame’s plane"),
    "μ_0",
    (0.5, 3),
    ONE,
    0.8,
    _("For a row of columns with vertical bracing."),
)
