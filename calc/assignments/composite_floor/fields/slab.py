"""The slab: its concrete, thickness, props and reinforcement."""

from calc.assignments.assignment import Group, Page
from calc.norms import Norms
from calc.rules.materials import concrete_options, steel_options
from calc.text import _
from calc.units import MM
from calc.worksheet import ChoiceField, FlagField, NumberField, Option

DIAMETERS = (5, 6, 8, 10, 12, 14, 16)
_WEAKEST_CUBE = 25


def _concretes(norms: Norms) -> list[Option]:
    return [
        each
        for each in concrete_options(norms)
        if norms.concretes[each.value].f_ck_cube >= _WEAKEST_CUBE
    ]


CONCRETE = ChoiceField(
    key="concrete",
    label=_("Concrete of the slab"),
    choices=_concretes,
    default="C25/30",
    help=_("The standard allows C20/25 to C50/60."),
)
HEIGHT = NumberField(
    key="slab_height_mm",
    label=_("Overall thickness of the slab"),
    symbol="h",
    unit=MM,
    low=70,
    high=300,
    help=_("The thinnest slab, in steps of 10 mm, that covers the studs and passes its checks."),
)
PROPS = NumberField(
    key="props",
    label=_("Rows of props in a span"),
    symbol="n_p",
    low=0,
    high=3,
    among=(0, 1, 2, 3),
    help=_("The fewest with which the deck carries the wet concrete."),
)
ANCHORED = FlagField(
    key="end_anchorage",
    label=_("Studs anchor the ends of the sheets"),
    default=False,
    help=_("Every rib then has two studs on a beam, one through each sheet."),
)
EDGE = NumberField(
    key="stud_edge_mm",
    label=_("From a stud to the end of the sheet"),
    symbol="a",
    unit=MM,
    low=10,
    high=150,
    default=40,
    help=_("At least 1.5 diameters of the weld collar."),
)
SHEAR_METHOD = ChoiceField(
    key="shear_method",
    label=_("Method for longitudinal shear"),
    choices=(
        Option("m-k", _("The m–k method")),
        Option("partial", _("The partial connection method")),
    ),
    help=_("Only the partial connection method counts end anchorage. It needs a ductile bond."),
)
BAR_STEEL = ChoiceField(
    key="bar_steel",
    label=_("Class of the slab’s bars"),
    choices=steel_options("A400C", "A500C", "B500"),
    default="A400C",
    help=_("Ribbed bars, for the mesh and over the beams."),
)
MESH_DIAMETER = NumberField(
    key="mesh_diameter_mm",
    label=_("Diameter of the mesh’s bars"),
    symbol="Ø_m",
    unit=MM,
    low=5,
    high=16,
    among=DIAMETERS,
    help=_("The lightest square mesh that controls cracks and ties the slab over the beams."),
)
MESH_SPACING = NumberField(
    key="mesh_spacing_mm",
    label=_("Spacing of the mesh’s bars"),
    symbol="s_m",
    unit=MM,
    low=50,
    high=400,
    help=_("The same both ways; at most twice the slab’s thickness and 350 mm."),
)
TOP_DIAMETER = NumberField(
    key="top_bar_diameter_mm",
    label=_("Diameter of the bars over the beams"),
    symbol="Ø_s",
    unit=MM,
    low=5,
    high=16,
    among=DIAMETERS,
    help=_("The lightest bars that carry the hogging moment and control its cracks."),
)
TOP_SPACING = NumberField(
    key="top_bar_spacing_mm",
    label=_("Spacing of the bars over the beams"),
    symbol="s_s",
    unit=MM,
    low=50,
    high=400,
    help=_("Chosen together with the diameter."),
)
COVER = NumberField(
    key="cover_mm",
    label=_("Cover to the top bars"),
    symbol="c",
    unit=MM,
    low=10,
    high=40,
    default=20,
    help=_("For a dry, heated room."),
)
CRACK_WIDTH = NumberField(
    key="crack_width_mm",
    label=_("Allowed crack width"),
    symbol="w_k",
    unit=MM,
    low=0.2,
    high=0.4,
    among=(0.2, 0.3, 0.4),
    default=0.4,
    help=_("0.4 mm in a dry room, 0.3 mm in a humid one."),
)
AGGREGATE = NumberField(
    key="aggregate_mm",
    label=_("Size of the aggregate"),
    symbol="d_g",
    unit=MM,
    low=5,
    high=40,
    default=20,
    help=_("It must pass into the ribs and the concrete above them."),
)

PAGE = Page(
    "slab",
    _("Slab"),
    (
        Group(_("Concrete and props"), (CONCRETE, HEIGHT, PROPS)),
        Group(_("Longitudinal shear"), (ANCHORED, EDGE, SHEAR_METHOD)),
        Group(
            _("Bars of the slab"),
            (BAR_STEEL, MESH_DIAMETER, MESH_SPACING, TOP_DIAMETER, TOP_SPACING),
        ),
        Group(_("Cover, cracks and aggregate"), (COVER, CRACK_WIDTH, AGGREGATE), folded=True),
    ),
    ("mesh.section", "formwork.scheme"),
)
