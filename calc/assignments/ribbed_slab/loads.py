"""The loads on a square metre of floor."""

from dataclasses import dataclass

from calc.assignments.ribbed_slab import figures
from calc.assignments.ribbed_slab.model import Layer, Loads, Slab, Task
from calc.rules.sources import DBN_LOADS
from calc.text import Text, Words, _
from calc.units import KG_PER_M3, KPA, MM, ONE, PA, M
from calc.worksheet import (
    ChoiceField,
    Column,
    NumberField,
    Option,
    Row,
    RowsField,
    Sheet,
    TextField,
    Value,
    Worked,
    maximum,
    total,
)
from calc.worksheet.fields import RowData

GRAVITY = 9.81
_FINISHES = {
    "tiles": _("Ceramic tiles"),
    "mortar": _("Cement and sand mortar"),
    "concrete": _("Concrete topping"),
    "asphalt": _("Asphalt concrete"),
    "waterproofing": _("Waterproofing"),
    "insulation": _("Insulation"),
    "other": _("Other layer"),
}
_THICKNESS = NumberField(
    key="thickness_mm", label=_("Thickness"), symbol="δ", unit=MM, low=0.5, high=400
)
_DENSITY = NumberField(
    key="density_kg_m3", label=_("Density"), symbol="ρ", unit=KG_PER_M3, low=10, high=8000
)
_GAMMA_F = NumberField(
    key="gamma_f", label=_("Load factor"), symbol="γ_f", low=1, high=1.5, default=1.3
)
LAYERS = RowsField(
    key="floor_layers",
    label=_("Layers of the floor, from the top"),
    columns=(
        ChoiceField(
            key="material",
            label=_("Material"),
            choices=[Option(*each) for each in _FINISHES.items()],
            default="other",
        ),
        TextField(key="name", label=_("Own name"), longest=80),
        _THICKNESS,
        _DENSITY,
        _GAMMA_F,
    ),
    optional=("name",),
    most=30,
    default=(
        {"material": "tiles", "thickness_mm": 13, "density_kg_m3": 1800, "gamma_f": 1.3},
        {"material": "mortar", "thickness_mm": 20, "density_kg_m3": 1800, "gamma_f": 1.3},
    ),
    help=_("As in the guide's example."),
)
OWN_THICKNESS = NumberField(
    key="slab_weight_thickness_mm",
    label=_("Thickness taken for the slab's weight"),
    symbol="δ_sl",
    unit=MM,
    low=50,
    high=400,
    help=_("100 mm, as in the guide; to the code, the real shape's if that is more."),
)
OWN_DENSITY = NumberField(
    key="concrete_density_kg_m3",
    label=_("Density of reinforced concrete"),
    symbol="ρ",
    unit=KG_PER_M3,
    low=2000,
    high=2800,
    default=2500,
    help=_("As in the guide."),
)
OWN_FACTOR = NumberField(
    key="slab_gamma_f",
    label=_("Load factor of the slab's weight"),
    symbol="γ_f",
    low=1,
    high=1.5,
    default=1.1,
    help=_("As in the guide."),
)
LIVE_FACTOR = NumberField(
    key="live_gamma_f",
    label=_("Load factor of the live load"),
    symbol="γ_f",
    low=1,
    high=1.6,
    default=1.2,
    help=_("As in the guide."),
)
GAMMA_N = NumberField(
    key="gamma_n",
    label=_("Importance factor"),
    symbol="γ_n",
    low=0.8,
    high=1.3,
    default=0.95,
    help=_("The guide's value. Current rules give up to 1.25, by the class of consequences."),
)


@dataclass(frozen=True, slots=True)
class _Weight:
    """A line of the table of loads."""

    label: Words
    characteristic: Value
    gamma_f: Value
    design: Value


def collect_loads(sheet: Sheet, task: Task, slab: Slab) -> Loads:
    sheet = sheet.scope("load")
    sheet.heading(_("Loads on the floor"))
    gamma_n = sheet.take("gamma_n", GAMMA_N)
    rows = sheet.ask(LAYERS)
    layers = tuple(
        Layer(row.get("name") or _FINISHES[row["material"]], row[_THICKNESS.key], row[_DENSITY.key])
        for row in rows
    )
    weights = [
        _finish(sheet, str(place), layer.name, row, gamma_n)
        for place, (layer, row) in enumerate(zip(layers, rows, strict=True), 1)
    ]
    sheet.say(
        _(
            "The floor carries its finishes, the slab's own weight and the live load. Each design "
            "value is the characteristic one times its load factor $γ_f$ {source} and the "
            "building's importance factor {gamma_n:eq}.",
            source=sheet.cite(DBN_LOADS),
            gamma_n=gamma_n,
        )
    )
    thickness = _own_thickness(sheet, slab, task.follows_code)
    density, gamma_f = sheet.take("rho_sl", OWN_DENSITY), sheet.take("gamma_f_sl", OWN_FACTOR)
    weights.append(_weigh(sheet, "sl", _("Ribbed slab"), thickness, density, gamma_f, gamma_n))

    characteristic = total(each.characteristic for each in weights)
    g_k = sheet.step("g_k", characteristic, KPA, _("Characteristic permanent load"), shown=False)
    design = total(each.design for each in weights)
    g = sheet.step("g", design, KPA, _("Design permanent load"), shown=False)
    gamma_f_v = sheet.take("gamma_f_v", LIVE_FACTOR)
    v = sheet.step(
        "v", task.live_load * gamma_f_v * gamma_n, KPA, _("Design live load"), shown=False
    )
    p = sheet.step("total", g + v, KPA, _("Whole design load"), symbol="p", shown=False)
    loads = Loads(layers, density, g_k, gamma_f, p)
    sheet.figure(
        "layers",
        _("Layers of the floor"),
        lambda: figures.floor_layers(loads, slab),
        intro=_("The layers of the floor are shown in figure {number}."),
    )
    live = _Weight(_("Live load"), task.live_load, gamma_f_v, v)
    _tabulate(sheet, weights, g_k, g, live, gamma_n, p)
    sheet.show(v)
    sheet.show(p)
    return loads


def _own_thickness(sheet: Sheet, slab: Slab, follows_code: bool) -> Value:
    real = sheet.step(
        "reduced_thickness",
        slab.volume / (slab.b_n.to(M) * slab.l_k.to(M)),
        MM,
        _("Thickness of the slab's concrete spread over its area"),
        computed_in=M,
        symbol="δ_red",
    )
    if follows_code:
        title = OWN_THICKNESS.label
        thickness = sheet.step("delta_sl", maximum(real, 100), MM, title, field=OWN_THICKNESS)
    else:
        thickness = sheet.take("delta_sl", OWN_THICKNESS, 100)
        sheet.say(
            _("The slab's weight is taken as that of a solid layer {t:eq} thick.", t=thickness),
            _("This is on the safe side.") if real <= thickness else "",
        )
    if real > thickness:
        sheet.check(
            "own_weight",
            real,
            thickness,
            _("The slab's weight as taken"),
            remedy=_("The slab is heavier: its weight should be taken for {real}.", real=real),
            required=follows_code,
            kind="detailing",
        )
    return thickness


def _finish(sheet: Sheet, index: str, name: Words, row: RowData, gamma_n: Value) -> _Weight:
    return _weigh(
        sheet,
        index,
        name,
        sheet.given(f"delta_{index}", row[_THICKNESS.key], MM, _THICKNESS.label),
        sheet.given(f"rho_{index}", row[_DENSITY.key], KG_PER_M3, _DENSITY.label),
        sheet.given(f"gamma_f_{index}", row[_GAMMA_F.key], ONE, _GAMMA_F.label),
        gamma_n,
    )


def _weigh(
    sheet: Sheet, index: str, name: Words, delta: Value, rho: Value, gamma_f: Value, gamma_n: Value
) -> _Weight:
    weight = delta.to(M) * rho * GRAVITY
    g_k = sheet.step(f"g_k_{index}", weight, KPA, name, computed_in=PA, shown=False)
    g = sheet.step(f"g_{index}", g_k * gamma_f * gamma_n, KPA, name, shown=False)
    label = Text.of("{name}, $δ$ = {delta}, $ρ$ = {rho}", name=name, delta=delta, rho=rho)
    return _Weight(label, g_k, gamma_f, g)


def _tabulate(
    sheet: Sheet,
    weights: list[_Weight],
    g_k: Value,
    g: Value,
    live: _Weight,
    gamma_n: Value,
    p: Value,
) -> None:
    title = _("Whole characteristic load")
    p_k = sheet.step("p_k", g_k + live.characteristic, KPA, title, shown=False)
    sheet.table(
        "table",
        _("Loads on 1 m² of the floor"),
        (
            Column(_("Load"), 3.2, "left"),
            Column(_("Characteristic value, kPa"), 3),
            Column(Text.of("$γ_f$"), 0.7),
            Column(Text.of("$γ_n$"), 0.8),
            Column(_("Design value, kPa"), 1.9),
        ),
        [
            *(
                Row((each.label, Worked(each.characteristic), each.gamma_f, gamma_n, each.design))
                for each in weights
            ),
            Row((_("Permanent load, $g_k$ and $g$"), g_k, None, None, g), "total"),
            Row(
                (
                    _("Live load, $V_0$ and $v$"),
                    live.characteristic,
                    live.gamma_f,
                    gamma_n,
                    live.design,
                )
            ),
            Row((_("Whole load, $p_k$ and $p$"), p_k, None, None, p), "total"),
        ],
        intro=_("The loads are collected in table {number}."),
    )
