"""What the members share in choosing their steel."""

from collections.abc import Sequence

from calc.norms import Norms
from calc.rules.materials import ConcreteValues, SteelValues
from calc.text import Text, _
from calc.units import MM2, MPA
from calc.worksheet import NumberField, Sheet, Value, maximum


def strength_field(key: str, label: Text, symbol: str = "f_yd") -> NumberField:
    rule = _("From the table of steel classes.")
    return NumberField(key=key, label=label, symbol=symbol, unit=MPA, low=100, high=600, help=rule)


def sizes_made(field: NumberField, steel: str, norms: Norms) -> list[float]:
    """The field's diameters that this class is made in."""
    return [size for size in norms.diameters(steel) if size in field.among]


def refuse_unmade(field: NumberField, diameter: Value, made: Sequence[float], steel: Text) -> None:
    if diameter.value not in made:
        cause = _("in class {steel}, choose one of {made:; }.", steel=steel, made=made)
        raise field.refuse(cause)


def least_steel(
    sheet: Sheet,
    b: Value,
    d: Value,
    concrete: ConcreteValues,
    steel: SteelValues,
    follows_code: bool,
) -> Value:
    ratio = maximum(0.26 * concrete.f_ctm / steel.f_yk, 0.0013) if follows_code else 0.0013
    return sheet.step("A_s_min", ratio * b * d, MM2, _("Least area of tension steel"))
