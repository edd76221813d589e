"""Classes of concrete and steel, and towns: as choices of a form, and as values."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

from calc.norms import Concrete, Norms, Steel, Town
from calc.text import Text, _
from calc.units import GPA, MM2, MPA, ONE, PERMILLE, Unit
from calc.worksheet import PI, NumberField, Option, Sheet, Value

BAR_DIAMETERS = (3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40)
GAMMA_C = 1.3
_OTHER_SPELLINGS = {"Bp-I": ("Вр-1", "Vr-I", "Vr-1")}


def concrete_options(norms: Norms) -> list[Option]:
    return [Option(name, concrete_label(name)) for name in norms.concretes]


def concrete_label(name: str) -> Text:
    return Text.bilingual(name, name.replace("C", "С"))


def steel_options(*names: str) -> Callable[[Norms], list[Option]]:
    """These classes, or all of them."""

    def options(norms: Norms) -> list[Option]:
        known = names or dict.fromkeys(row.name for row in norms.rows(Steel))
        return [
            Option(name, norms.steel(name).label, _OTHER_SPELLINGS.get(name, ())) for name in known
        ]

    return options


@lru_cache(maxsize=4)
def town_options(norms: Norms) -> tuple[Option, ...]:
    return tuple(
        Option(
            town.name,
            town.label,
            (town.name_en, *town.other_names),
            Text.bilingual(town.region_en, town.region),
        )
        for town in norms.rows(Town)
    )


@dataclass(frozen=True, slots=True)
class ConcreteValues:
    row: Concrete
    f_ck: Value
    f_cd: Value
    f_ctm: Value
    f_ctk: Value
    E_cm: Value
    eps_cu3: Value
    gamma_c: Value

    @property
    def label(self) -> Text:
        return concrete_label(self.row.name)


@dataclass(frozen=True, slots=True)
class SteelValues:
    row: Steel
    f_yk: Value
    f_yd: Value
    E_s: Value
    eps_s0: Value

    @property
    def label(self) -> Text:
        return self.row.label


def concrete_values(sheet: Sheet, row: Concrete) -> ConcreteValues:
    def look_up(name: str, number: float, unit: Unit, title: Text, symbol: str = "") -> Value:
        return sheet.given(name, number, unit, title, symbol=symbol, origin="table")

    return ConcreteValues(
        row,
        look_up("f_ck", row.f_ck, MPA, _("Characteristic prism strength of concrete")),
        look_up("f_cd", row.f_cd, MPA, _("Design compressive strength of concrete")),
        look_up("f_ctm", row.f_ctm, MPA, _("Mean tensile strength of concrete")),
        look_up(
            "f_ctk", row.f_ctk_005, MPA, _("Characteristic tensile strength of concrete"), "f_ctk"
        ),
        look_up("E_cm", row.E_cm, GPA, _("Mean modulus of elasticity of concrete")),
        look_up("eps_cu3_cd", row.eps_cu3_cd, PERMILLE, _("Ultimate strain of concrete")),
        look_up("gamma_c", GAMMA_C, ONE, _("Partial factor for concrete")),
    )


def steel_values(sheet: Sheet, row: Steel, f_yd: NumberField | None = None) -> SteelValues:
    """With the field `f_yd`, a design may set its own strength in place of the table's."""
    return SteelValues(
        row,
        sheet.given("f_yk", row.f_yk, MPA, _("Characteristic yield strength"), origin="table"),
        sheet.take("f_yd", f_yd, row.f_yd, origin="table")
        if f_yd
        else sheet.given("f_yd", row.f_yd, MPA, _("Design yield strength"), origin="table"),
        sheet.given("E_s", row.E_s, MPA, _("Modulus of elasticity of steel"), origin="table"),
        sheet.given("eps_s0", row.eps_s0, PERMILLE, _("Yield strain of steel"), origin="table"),
    )


def bars_area(sheet: Sheet, name: str, count: Value, diameter: Value, title: Text) -> Value:
    return sheet.step(name, count * PI * diameter**2 / 4, MM2, title)


def bars_label(count: float, diameter: float, steel: Steel) -> Text:
    """`2Ø25 A400C`."""
    return Text.of("{count}Ø{size}\u00a0{steel}", count=count, size=diameter, steel=steel.label)
