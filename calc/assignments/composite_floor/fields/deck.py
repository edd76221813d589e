"""The profiled deck. Its properties are for a metre of width."""

from calc.assignments.assignment import Group, Page
from calc.assignments.composite_floor.tables import SampleDeck
from calc.norms import Norms
from calc.text import _
from calc.units import CM3, CM4, KN, MM, MM2, MPA
from calc.worksheet import ChoiceField, NumberField, Option


def _samples(norms: Norms) -> list[Option]:
    return [
        Option(
            row.name,
            _(
                "Example: {height} × {thickness} mm",
                height=row.height,
                thickness=row.thickness,
            ),
        )
        for row in norms.rows(SampleDeck)
    ]


SAMPLE = ChoiceField(
    key="deck",
    label=_("Sample deck"),
    choices=_samples,
    help=_("A made-up example that fills in the fields below. Replace them with the maker’s data."),
)
HEIGHT = NumberField(
    key="deck_height_mm", label=_("Height of the deck"), symbol="h_p", unit=MM, low=30, high=120
)
THICKNESS = NumberField(
    key="deck_thickness_mm", label=_("Thickness of the sheet"), symbol="t", unit=MM, low=0.5, high=2
)
PITCH = NumberField(
    key="deck_pitch_mm",
    label=_("Pitch of the concrete ribs"),
    symbol="b_s",
    unit=MM,
    low=100,
    high=400,
)
RIB_TOP = NumberField(
    key="deck_rib_top_mm",
    label=_("Width of a rib at its top"),
    symbol="b_t",
    unit=MM,
    low=30,
    high=350,
)
RIB_BOTTOM = NumberField(
    key="deck_rib_bottom_mm",
    label=_("Width of a rib at its bottom"),
    symbol="b_b",
    unit=MM,
    low=30,
    high=350,
)
AREA = NumberField(
    key="deck_area_mm2",
    label=_("Effective area of the deck"),
    symbol="A_pe",
    unit=MM2,
    low=400,
    high=5000,
)
CENTROID = NumberField(
    key="deck_centroid_mm",
    label=_("Height of the deck’s centroid"),
    symbol="e",
    unit=MM,
    low=5,
    high=100,
)
PLASTIC_AXIS = NumberField(
    key="deck_plastic_axis_mm",
    label=_("Height of the deck’s plastic axis"),
    symbol="e_p",
    unit=MM,
    low=1,
    high=120,
)
INERTIA = NumberField(
    key="deck_inertia_cm4",
    label=_("Second moment of area of the deck"),
    symbol="I_p",
    unit=CM4,
    low=2,
    high=2000,
)
MODULUS = NumberField(
    key="deck_modulus_cm3",
    label=_("Effective section modulus of the deck"),
    symbol="W_p",
    unit=CM3,
    low=1,
    high=300,
)
PLASTIC_MODULUS = NumberField(
    key="deck_plastic_modulus_cm3",
    label=_("Plastic section modulus of the deck"),
    symbol="W_p,pl",
    unit=CM3,
    low=1,
    high=300,
)
REACTION = NumberField(
    key="deck_reaction_kn",
    label=_("Resistance of the deck’s webs at a support"),
    symbol="R_w,Rd",
    unit=KN,
    low=1,
    high=200,
)
F_YD = NumberField(
    key="deck_f_yd_mpa",
    label=_("Design strength of the deck"),
    symbol="f_yp,d",
    unit=MPA,
    low=180,
    high=550,
)
FACTOR_M = NumberField(
    key="deck_m_mpa", label=_("Slope of the m–k line"), symbol="m", unit=MPA, low=10, high=500
)
FACTOR_K = NumberField(
    key="deck_k_mpa", label=_("Intercept of the m–k line"), symbol="k", unit=MPA, low=-0.1, high=1
)
TAU = NumberField(
    key="deck_tau_mpa",
    label=_("Design shear strength of the bond"),
    symbol="τ_u,Rd",
    unit=MPA,
    low=0.01,
    high=1,
)

SHAPE = (HEIGHT, THICKNESS, PITCH, RIB_TOP, RIB_BOTTOM)
SECTION = (AREA, CENTROID, PLASTIC_AXIS, INERTIA, MODULUS, PLASTIC_MODULUS, REACTION, F_YD)
BOND = (FACTOR_M, FACTOR_K, TAU)
PROPERTIES = (*SHAPE, *SECTION, *BOND)

PAGE = Page(
    "deck",
    _("Deck"),
    (
        Group(_("Profile"), (SAMPLE, *SHAPE)),
        Group(_("Bond with the concrete, from slab tests"), BOND),
        Group(_("Properties for a metre of width"), SECTION, folded=True),
    ),
    ("materials.deck",),
)
