"""Permanent loads: the roof, the walls, the crane beams and the columns."""

from dataclasses import dataclass

from calc.assignments.frame import fields
from calc.assignments.frame.figures.columns import permanent_loads
from calc.assignments.frame.model import Column, ColumnLoads, Frame, Layout, LoadCase, PointLoad
from calc.assignments.frame.tables import LECTURES, members
from calc.norms import Norms
from calc.text import Text, Words, _
from calc.units import KN, KN_M, KN_PER_M3, KPA, MM, ONE, M
from calc.worksheet import Column as TableColumn
from calc.worksheet import Expr, Row, Sheet, Value, Worked, total

_SLAB_WIDTH_M = 3
_TOP_PANEL_M = 0.6
"""The top belt of wall starts this far below the top of the column."""
_STRUT_DEPTH_M = 0.4
_ANNEX_A = _("From the table of standard precast members.")


@dataclass(frozen=True, slots=True)
class Walls:
    t_w: Value
    upper: Value
    lower: Value


def permanent_case(sheet: Sheet, frame: Frame, norms: Norms) -> LoadCase:
    sheet, layout = sheet.scope("permanent"), frame.layout
    sheet.heading(_("Permanent loads"))
    gamma_f = sheet.given("gamma_f", 1.1, ONE, _("Load factor for the weight of concrete"))
    N_g = _roof(sheet, layout, gamma_f, norms)
    G_cb = _crane_beam(sheet, layout, gamma_f, norms)
    walls = _walls(sheet, layout)
    density = sheet.given("gamma", 25, KN_PER_M3, _("Unit weight of reinforced concrete"))
    sheet.say(
        _(
            "Each part of a column weighs on its own axis, at {density:eq}. The corbels are "
            "small and are left out.",
            density=density,
        )
    )
    weights = [
        _own_weight(sheet.scope(f"permanent.{each.key}"), layout, each, gamma_f * density)
        for each in frame.columns
    ]
    loads = {0: _on_outer(sheet.scope("permanent.outer"), frame, N_g, G_cb, walls, *weights[0])}
    if frame.spans > 1:
        sheet.say(_("On a middle column the loads of the two spans balance, and give no moment."))
        G_t, G_b = weights[1]
        loads[1] = ColumnLoads(
            PointLoad(2 * N_g), PointLoad(2 * G_cb), upper_weight=G_t, lower_weight=G_b
        )
    sheet.figure(
        "loads",
        _("Permanent loads on the outer column"),
        lambda: permanent_loads(frame, N_g, G_cb, walls.upper, walls.lower, walls.t_w),
        intro=_("Figure {number} shows where these loads act."),
    )
    return LoadCase("permanent", _("Permanent load"), "permanent", loads, symmetric=True)


def _roof(sheet: Sheet, layout: Layout, gamma_f: Value, norms: Norms) -> Value:
    L, B = layout.task.L, layout.task.B
    slab = members(norms, B.value, B.value)["ribbed-slab"]
    G_sl = sheet.take("G_sl", fields.SLAB_WEIGHT, slab.weight, _ANNEX_A, origin="table")
    G_g = sheet.take("G_g", fields.GIRDER_WEIGHT, layout.girder.weight, _ANNEX_A, origin="table")
    G_l = sheet.take("G_l", fields.LANTERN_WEIGHT)
    sheet.say(
        _(
            "A roof slab of 3 × {B:n} m weighs {G_sl:eq}, and the girder {G_g:eq}.",
            B=B,
            G_sl=G_sl,
            G_g=G_g,
        ),
        _("The lantern adds {G_l:eq} to each girder.", G_l=G_l) if G_l > 0 else "",
        _(
            "Standard weights are listed in {source}; their load factor is {gamma_f:eq}.",
            source=sheet.cite(LECTURES, _("annex A")),
            gamma_f=gamma_f,
        ),
    )
    g_sl = sheet.step(
        "g_sl", G_sl / (_SLAB_WIDTH_M * B), KPA, _("Weight of the slabs per square metre")
    )
    layers: list[tuple[Words, Value, Value]] = []
    for index, row in enumerate(sheet.ask(fields.ROOF_LAYERS), 1):
        name = fields.ROOF_LAYER_NAMES[row["layer"]]
        load = sheet.given(f"g_k_{index}", row["load_kpa"], KPA, name)
        factor = sheet.given(f"gamma_f_{index}", row["gamma_f"], ONE, _("Load factor"))
        layers.append((name, load, factor))
    layers.append((_("Roof slab"), g_sl, gamma_f))
    design = [
        sheet.step(f"g_{index}", load * factor, KPA, name, shown=False)
        for index, (name, load, factor) in enumerate(layers, 1)
    ]
    g_k = sheet.step(
        "g_k",
        total(each[1] for each in layers),
        KPA,
        _("Characteristic weight of the roof"),
        shown=False,
    )
    g = sheet.step("g", total(design), KPA, _("Design weight of the roof"), shown=False)
    sheet.table(
        "roof",
        _("Load from the roof"),
        (
            TableColumn(_("Layer"), 3, "left"),
            TableColumn(_("Characteristic load, kPa"), 2.4),
            TableColumn(Text.of("$γ_f$")),
            TableColumn(_("Design load, kPa"), 3),
        ),
        [
            *(Row((*layer, Worked(load))) for layer, load in zip(layers, design, strict=True)),
            Row((_("Total"), g_k, "", Text.of("{g:sym} = {g:n}", g=g)), "total"),
        ],
        intro=_("The weight of the roof is collected in table {number}."),
    )
    girder = G_g + G_l if G_l > 0 else G_g
    title = _("Reaction of one girder under the permanent load")
    return sheet.step("N_g", g * B * L / 2 + gamma_f * girder / 2, KN, title)


def _crane_beam(sheet: Sheet, layout: Layout, gamma_f: Value, norms: Norms) -> Value:
    B = layout.task.B
    beam = members(norms, B.value, B.value)["crane-beam"]
    G_b = sheet.take("G_beam", fields.CRANE_BEAM_WEIGHT, beam.weight, _ANNEX_A, origin="table")
    g_r = sheet.take("g_r", fields.RAIL_WEIGHT)
    if layout.task.crane.capacity > 300 and fields.CRANE_BEAM_WEIGHT.key not in sheet.inputs:
        sheet.notice(
            _("Concrete crane beams serve cranes up to 300 kN: enter the weight of yours.")
        )
    sheet.say(
        _(
            "The crane beam, {G_b:eq}, and its rail, {g_r:eq}, bear on the corbel along the axis "
            "of the rail.",
            G_b=G_b,
            g_r=g_r,
        )
    )
    return sheet.step(
        "G_cb", gamma_f * (G_b + g_r * B), KN, _("Load from a crane beam and its rail")
    )


def _walls(sheet: Sheet, layout: Layout) -> Walls:
    H_0, B, z_w = layout.task.H_0, layout.task.B, layout.z_w
    h_win, h_p = sheet.take("h_win", fields.WINDOW_HEIGHT), sheet.take("h_p", fields.PARAPET)
    g_w, g_win = sheet.take("g_w", fields.WALL_LOAD), sheet.take("g_win", fields.WINDOW_LOAD)
    t_w = sheet.take("t_w", fields.WALL_THICKNESS)
    sheet.say(
        _(
            "Below the level {z_w:eq} the wall stands on the ground beam. The rest hangs on the "
            "outer column in two belts. The lower belt rests at that level and holds windows "
            "{h_win:eq} high. The upper one starts {top} m below the top of the column, rises "
            "{h_p:eq} above it, and is applied at the top. The panels are {t_w:eq} thick; their "
            "design weight is {g_w:eq}, and that of the glazing {g_win:eq}.",
            z_w=z_w,
            h_win=h_win,
            top=_TOP_PANEL_M,
            h_p=h_p,
            t_w=t_w,
            g_w=g_w,
            g_win=g_win,
        )
    )
    h_w = sheet.step("h_w", H_0 - _TOP_PANEL_M - z_w, M, _("Height of the lower belt"))
    if h_win > h_w:
        raise fields.WINDOW_HEIGHT.refuse(
            _("the belt of wall that holds them is only {h_w} high.", h_w=h_w)
        )
    lower = sheet.step(
        "G_w_b", (g_w * (h_w - h_win) + g_win * h_win) * B, KN, _("Load from the lower belt")
    )
    upper = sheet.step("G_w_t", g_w * (_TOP_PANEL_M + h_p) * B, KN, _("Load from the upper belt"))
    return Walls(t_w, upper, lower)


def _own_weight(sheet: Sheet, layout: Layout, column: Column, density: Expr) -> tuple[Value, Value]:
    b, h_t, h_b = column.b.to(M), column.h_t.to(M), column.h_b.to(M)
    title = _("{column}. Weight of the upper part", column=column.title)
    G_t = sheet.step("G_t", density * b * h_t * layout.H_t, KN, title)
    if column.branches:
        h_br, panels = column.branches.depth.to(M), column.branches.panels
        face = 2 * h_br * layout.H_b + panels * _STRUT_DEPTH_M * (h_b - 2 * h_br)
        title = _("{column}. Weight of the branches and of struts 0.4 m deep", column=column.title)
    else:
        face = h_b * layout.H_b
        title = _("{column}. Weight of the lower part", column=column.title)
    return G_t, sheet.step("G_b", density * b * face, KN, title)


def _on_outer(
    sheet: Sheet, frame: Frame, N_g: Value, G_cb: Value, walls: Walls, G_t: Value, G_b: Value
) -> ColumnLoads:
    column = frame.columns[0]
    assert column.e_2 is not None
    e_1, e_2, e_3 = column.e_1.to(M), column.e_2.to(M), column.e_3.to(M)
    sheet.say(
        _(
            "The eccentric loads bend the outer column. Here and below the left column is "
            "considered, and clockwise moments are positive."
        )
    )
    e_w_t = sheet.step(
        "e_w_t", (walls.t_w + column.h_t) / 2, MM, _("Eccentricity of the upper belt")
    )
    e_w_b = sheet.step(
        "e_w_b", (walls.t_w + column.h_b) / 2, MM, _("Eccentricity of the lower belt")
    )
    M_t = sheet.step(
        "M_t", N_g * e_1 - walls.upper * e_w_t.to(M), KN_M, _("Moment at the top of the column")
    )
    M_s = sheet.step(
        "M_s",
        G_cb * e_3 - (N_g + walls.upper + G_t) * e_2,
        KN_M,
        _("Moment of the permanent load at the corbel"),
    )
    M_w = sheet.step("M_w", -walls.lower * e_w_b.to(M), KN_M, _("Moment at the lintel panel"))
    return ColumnLoads(
        top=PointLoad(N_g + walls.upper, M_t),
        step=PointLoad(G_cb, M_s),
        wall=PointLoad(walls.lower, M_w),
        upper_weight=G_t,
        lower_weight=G_b,
    )
