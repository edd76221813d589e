"""The inputs of the ribs' reinforcement."""

from calc.assignments.ribbed_slab.bars import BarFields
from calc.assignments.ribbed_slab.choices import strength_field
from calc.assignments.ribbed_slab.stirrups import StirrupRules
from calc.rules.materials import BAR_DIAMETERS
from calc.rules.shear import COT_THETA_RANGE
from calc.text import Text, _
from calc.units import MM
from calc.worksheet import NumberField

_MAIN_RULE = _("The thinnest from Ø10 that serves.")


def _diameter(key: str, label: Text, symbol: str, low: int, high: int, rule: Text) -> NumberField:
    among = tuple(size for size in BAR_DIAMETERS if low <= size <= high)
    return NumberField(
        key=key, label=label, symbol=symbol, unit=MM, low=low, high=high, among=among, help=rule
    )


def _spacing(key: str, label: Text, symbol: str, module: int) -> NumberField:
    rule = _("The widest allowed, rounded down to {module} mm.", module=module)
    return NumberField(key=key, label=label, symbol=symbol, unit=MM, low=50, high=500, help=rule)


def _slope(key: str, label: Text) -> NumberField:
    low, high = COT_THETA_RANGE
    rule = _("The greatest, in steps of 0.1, at which the struts don't crush.")
    return NumberField(key=key, label=label, symbol="cot θ", low=low, high=high, help=rule)


_STIRRUP_RULE = _("The thinnest that can be welded to the main bar and spaced at 100 mm or more.")

BAR_ROWS = NumberField(
    key="rib_bar_rows",
    label=_("Bars in each rib"),
    symbol="n_r",
    low=1,
    high=2,
    among=(1, 2),
    help=_("One; two, one above the other, where one bar cannot do."),
)
RIB_BARS = BarFields(
    diameter=_diameter("rib_bar_diameter_mm", _("Diameter of the bars"), "Ø", 10, 40, _MAIN_RULE),
    f_yd=strength_field("rib_f_yd_mpa", _("Design strength of the longitudinal ribs' bars")),
    rows=BAR_ROWS,
)
RIB_STIRRUPS = StirrupRules(
    legs=2,
    module=50,
    diameter=_diameter(
        "stirrup_diameter_mm", _("Diameter of the stirrups"), "Ø_w", 4, 12, _STIRRUP_RULE
    ),
    spacing=_spacing("stirrup_spacing_mm", _("Spacing of stirrups near the supports"), "s_1", 50),
    cot_theta=_slope("cot_theta", _("Slope of the struts")),
    f_ywd=strength_field(
        "rib_f_ywd_mpa", _("Design strength of the longitudinal ribs' stirrups"), "f_ywd"
    ),
    middle_spacing=_spacing(
        "stirrup_middle_spacing_mm", _("Spacing of stirrups in the middle"), "s_2", 50
    ),
)
CROSS_BARS = BarFields(
    diameter=_diameter(
        "cross_rib_bar_diameter_mm", _("Diameter of a cross rib's bar"), "Ø", 10, 28, _MAIN_RULE
    ),
    f_yd=strength_field("cross_rib_f_yd_mpa", _("Design strength of the cross ribs' bars")),
)
CROSS_STIRRUPS = StirrupRules(
    legs=1,
    module=25,
    diameter=_diameter(
        "cross_rib_stirrup_diameter_mm",
        _("Diameter of a cross rib's stirrups"),
        "Ø_w",
        4,
        12,
        _STIRRUP_RULE,
    ),
    spacing=_spacing(
        "cross_rib_stirrup_spacing_mm", _("Spacing of a cross rib's stirrups"), "s", 25
    ),
    cot_theta=_slope("cross_rib_cot_theta", _("Slope of a cross rib's struts")),
    f_ywd=strength_field(
        "cross_rib_f_ywd_mpa", _("Design strength of the cross ribs' stirrups"), "f_ywd"
    ),
)
