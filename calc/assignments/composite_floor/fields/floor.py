"""The task: spans and loads."""

from calc.assignments.assignment import Group, Page
from calc.text import _
from calc.units import KN, KPA, MM, M
from calc.worksheet import FlagField, NumberField

BEAM_SPAN = NumberField(
    key="beam_span_m",
    label=_("Span of the beam"),
    symbol="L_b",
    unit=M,
    low=3,
    high=18,
    default=7.5,
)
SLAB_SPAN = NumberField(
    key="slab_span_m",
    label=_("Span of the slab"),
    symbol="L",
    unit=M,
    low=1,
    high=6,
    default=3,
    help=_("The beams stand one slab span apart."),
)
CONTINUOUS = FlagField(
    key="slab_continuous",
    label=_("Continuous slab"),
    default=False,
    help=_("A continuous slab has three or more equal spans and top bars over the beams."),
)
LIVE_LOAD = NumberField(
    key="live_load_kpa",
    label=_("Distributed live load"),
    symbol="v_k",
    unit=KPA,
    low=0,
    high=30,
    default=4,
    help=_("The characteristic value, with light partitions."),
)
FINISH_LOAD = NumberField(
    key="finish_load_kpa",
    label=_("Weight of the floor finish"),
    symbol="g_f,k",
    unit=KPA,
    low=0,
    high=10,
    default=1,
    help=_("The characteristic value, with the ceiling and services."),
)
POINT_LOAD = NumberField(
    key="point_load_kn",
    label=_("Point load"),
    symbol="Q_k",
    unit=KN,
    low=0,
    high=50,
    default=5,
    help=_("The characteristic value. It acts in place of the distributed live load."),
)
PATCH = NumberField(
    key="point_load_side_mm",
    label=_("Side of the loaded square"),
    symbol="b_p",
    unit=MM,
    low=25,
    high=500,
    default=100,
    help=_("The foot of a rack or a wheel."),
)
SCREED = NumberField(
    key="screed_mm",
    label=_("Thickness of the screed"),
    symbol="h_f",
    unit=MM,
    low=0,
    high=150,
    default=30,
    help=_("It spreads the point load. Its weight is part of the floor finish."),
)
BUILDING_LOAD = NumberField(
    key="construction_load_kpa",
    label=_("Construction load"),
    symbol="v_m,k",
    unit=KPA,
    low=0,
    high=5,
    default=1.5,
    help=_("Workers, tools and heaped concrete, taken over the whole span."),
)
GAMMA_N = NumberField(
    key="gamma_n",
    label=_("Importance factor"),
    symbol="γ_n",
    low=0.9,
    high=1.3,
    default=1,
    help=_("By the building’s consequence class. It multiplies the design loads."),
)

PAGE = Page(
    "floor",
    _("Floor and loads"),
    (
        Group(_("Spans"), (BEAM_SPAN, SLAB_SPAN, CONTINUOUS)),
        Group(_("Loads on the floor"), (LIVE_LOAD, FINISH_LOAD, POINT_LOAD)),
        Group(_("More about the loads"), (PATCH, SCREED, BUILDING_LOAD, GAMMA_N), folded=True),
    ),
    ("task.plan",),
)
