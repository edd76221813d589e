"""Loads on the finished floor."""

from calc.assignments.composite_floor.model import Formwork, Loads, Task
from calc.rules.sources import DBN_LOADS
from calc.text import Text, Words, _
from calc.units import KPA, M
from calc.worksheet import Column, Row, Sheet, Value, Worked, total

STEEL_WEIGHT = 78.5
GAMMA_CONCRETE = 1.1
GAMMA_STEEL = 1.05
GAMMA_BUILDING = 1.3
GAMMA_POINT = 1.2
_GAMMA_FINISH = 1.3
_CONCRETE_WEIGHT = 25


def collect_loads(sheet: Sheet, task: Task, formwork: Formwork) -> Loads:
    sheet = sheet.scope("loads")
    sheet.heading(_("Loads in service"))
    sheet.say(
        _(
            "A design load is the characteristic one times its load factor {source}. Strength is "
            "checked under design loads, and deflections and cracks under characteristic ones. "
            "Hardened reinforced concrete weighs {weight} kN/m³.",
            source=sheet.cite(DBN_LOADS),
            weight=_CONCRETE_WEIGHT,
        )
    )
    g_c_k = sheet.step(
        "g_c_k", _CONCRETE_WEIGHT * formwork.h_red.to(M), KPA, _("Weight of the concrete")
    )
    g_slab_k = sheet.step(
        "g_slab_k",
        g_c_k + formwork.g_p_k,
        KPA,
        _("Weight of the slab with its deck"),
        symbol="g_s,k",
    )
    rows = []

    def factored(name: str, load: Value, gamma_f: float, label: Words = "") -> Value:
        design = sheet.step(name, load * gamma_f, KPA, load.title, shown=False)
        rows.append(Row((label or load.title, load, gamma_f, Worked(design))))
        return design

    permanent = [
        factored("g_c", g_c_k, GAMMA_CONCRETE),
        factored("g_p", formwork.g_p_k, GAMMA_STEEL),
        factored("g_f", task.g_f_k, _GAMMA_FINISH),
    ]
    g_k = sheet.step(
        "g_k", g_slab_k + task.g_f_k, KPA, _("Characteristic permanent load"), shown=False
    )
    g = sheet.step("g", total(permanent), KPA, _("Design permanent load"), shown=False)
    rows.append(Row((_("Permanent load $g$"), g_k, None, g), "total"))
    v = factored("v", task.v_k, 1.3 if task.v_k < 2 else 1.2, _("Distributed live load $v$"))
    p_k = sheet.step("p_k", g_k + task.v_k, KPA, _("Whole characteristic load"), shown=False)
    p = sheet.step("p", g + v, KPA, _("Whole design load"), shown=False)
    rows.append(Row((_("Whole load $g$ + $v$"), p_k, None, p), "total"))
    columns = (
        Column(_("Load"), 3.6, "left"),
        Column(_("Characteristic, kPa"), 2.6),
        Column(Text.of("$γ_fm$")),
        Column(_("Design, kPa"), 3.2),
    )
    sheet.table(
        "table",
        _("Loads on a square metre of the floor"),
        columns,
        rows,
        intro=_("The loads are summed in table {number}."),
    )
    return Loads(g_slab_k, g, v)
