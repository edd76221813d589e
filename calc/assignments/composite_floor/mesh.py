"""The slab's mesh: against cracks, against splitting along a beam, and under a point load."""

import math

from calc.assignments.composite_floor.bars import (
    bar_moment,
    check_spacing,
    place_bars,
    suggest_bars,
)
from calc.assignments.composite_floor.fields import beam as beam_fields
from calc.assignments.composite_floor.fields import slab as fields
from calc.assignments.composite_floor.figures import slab_section
from calc.assignments.composite_floor.model import Bars, Connection, Floor, Hogging
from calc.assignments.composite_floor.search import Pair
from calc.assignments.composite_floor.sources import STANDARD, standard
from calc.rules.rounding import round_down
from calc.rules.shear import strength_reduction
from calc.text import _
from calc.units import KN_M, MM, MM2, MPA, N
from calc.worksheet import Sheet, Value, maximum, sqrt

_CUT_OFF_FACTORS = (0.005, 0.05)
"""Where the top bars end, the least sagging from the permanent load, and the greatest hogging from
the live load, over the load times L²."""
_FIELDS = (fields.MESH_DIAMETER, fields.MESH_SPACING)
_HEAVIER = _("Take a heavier mesh.")


def design_mesh(sheet: Sheet, floor: Floor, connection: Connection) -> Bars:
    sheet = sheet.scope("mesh")
    materials, slab = floor.materials, floor.slab
    sheet.heading(_("Transverse steel over the beam"))
    A_sf = _transverse_steel(sheet, floor, connection)
    sheet.heading(_("Steel against cracks"))
    if floor.formwork.props.value:
        ratio, reason = (
            0.004,
            _(
                "The slab is cast on props, so the mesh must be at least 0.4% of the concrete "
                "above the deck."
            ),
        )
    else:
        ratio, reason = (
            0.002,
            _(
                "The slab is cast with no props, so the mesh must be at least 0.2% of the "
                "concrete above the deck."
            ),
        )
    sheet.say(
        reason,
        _(
            "It is never less than 80 mm² in a metre, either way {source}.",
            source=sheet.cite(STANDARD, "9.1.4"),
        ),
    )
    A_cr = sheet.step(
        "A_s_min",
        maximum(ratio * materials.deck.b * slab.h_c, 80),
        MM2,
        _("Steel against cracks"),
        clause=standard("8.2.1.2"),
    )
    sheet.heading(_("Choice of the mesh"))

    def reinforce(on: Sheet, layout: Pair) -> Bars:
        mesh = place_bars(
            on,
            materials,
            _FIELDS,
            layout,
            _(
                "The welded mesh has {bars} both ways, with the bars along the ribs on top, under "
                "a cover {c:eq}."
            ),
            "A_s,m",
        )
        on.check(
            "transverse_steel",
            A_sf,
            mesh.area,
            _("Transverse steel over the beam"),
            remedy=_HEAVIER,
        )
        on.check("crack_steel", A_cr, mesh.area, A_cr.title, remedy=_HEAVIER, kind="detailing")
        check_spacing(on, mesh, slab)
        hogging = floor.strip.hogging
        upper = maximum(mesh.diameter, hogging.bars.diameter) if hogging else mesh.diameter
        depth = on.step(
            "h_s",
            materials.cover + upper + mesh.diameter,
            MM,
            _("Depth that the bars take with their cover"),
        )
        on.check(
            "fit",
            depth,
            slab.h_c,
            _("The bars lie above the deck"),
            remedy=_("Take a thicker slab or thinner bars."),
            kind="detailing",
            clause=standard("9.1.3"),
        )
        if hogging:
            _check_past_top_bars(on.scope("mesh_hogging"), floor, mesh, hogging)
        if floor.m_t:
            d_t = on.step(
                "d_t",
                materials.cover + 1.5 * mesh.diameter,
                MM,
                _("Effective depth of the bars across the ribs"),
            )
            M_Rd = bar_moment(
                on,
                materials,
                mesh,
                materials.deck.b,
                d_t,
                _("Resistance to bending across the ribs"),
                "M_t,Rd",
            )
            on.check(
                "across_ribs",
                floor.m_t,
                M_Rd,
                _("Bending across the ribs under the point load"),
                remedy=_HEAVIER,
            )
        return mesh

    least_area = max(A_sf.value, A_cr.value)
    mesh = reinforce(sheet, suggest_bars(sheet, materials, _FIELDS, least_area, reinforce))
    sheet.figure(
        "section",
        _("Section of the slab across its ribs"),
        lambda: slab_section(floor, mesh),
        intro=_("Figure {number} shows the slab with its mesh."),
    )
    return mesh


def _check_past_top_bars(sheet: Sheet, floor: Floor, mesh: Bars, hogging: Hogging) -> None:
    materials, strip, (relief, on_worst) = floor.materials, floor.strip, _CUT_OFF_FACTORS
    sheet.say(
        _(
            "An inner span with no live load hogs even past the ends of the top bars, if "
            "the spans beside it are loaded. There the mesh alone is in tension."
        )
    )
    M_Ed = sheet.step(
        "M_Ed",
        maximum(on_worst * strip.v - relief * strip.g, 0) * floor.task.L**2,
        KN_M,
        _("Hogging moment where the top bars end"),
        symbol="M_Ed,m",
    )
    depth = floor.slab.h - materials.cover - mesh.diameter / 2
    d_m = sheet.step("d_m", depth, MM, _("Effective depth of the mesh along the ribs"))
    title = _("Resistance of the slab with the mesh alone")
    sheet.check(
        "bending",
        M_Ed,
        bar_moment(sheet, materials, mesh, hogging.b_c, d_m, title, "M_Rd,m"),
        _("Bending of the slab past the top bars"),
        remedy=_HEAVIER,
    )


def _transverse_steel(sheet: Sheet, floor: Floor, connection: Connection) -> Value:
    """What a metre of the beam needs across it."""
    concrete, bars, h_c = floor.materials.concrete, floor.materials.bars, floor.slab.h_c
    b = floor.materials.deck.b
    sheet.say(
        _(
            "The force from the studs spreads into the slab through two vertical planes above the "
            "deck, one on each side of the beam. Each takes half of it over half the span, as a "
            "truss of concrete struts and the mesh’s bars {source}. The sheets end on the beam "
            "and are not counted.",
            source=sheet.cite(STANDARD, "5.2.4"),
        )
    )
    v_Ed = sheet.step(
        "v_Ed",
        0.5 * connection.N_c.to(N) / (h_c * 0.5 * floor.task.L_b.to(MM)),
        MPA,
        _("Longitudinal shear stress in a plane"),
        clause=standard("(5.1)"),
    )
    nu = strength_reduction(sheet, concrete.f_ck)
    cot = sheet.choose(
        "cot_theta",
        beam_fields.COT_THETA,
        _flattest_struts(v_Ed.value / (nu * concrete.f_cd).value),
    )
    sheet.say(_("The struts are taken at {cot:eq}.", cot=cot))
    v_Rd = sheet.step(
        "v_Rd",
        nu * concrete.f_cd * cot / (1 + cot**2),
        MPA,
        _("Shear stress that crushes the struts"),
        clause=standard("5.2.13"),
    )
    sheet.check(
        "struts",
        v_Ed,
        v_Rd,
        _("Struts in the slab along the beam"),
        remedy=_("Take a thicker slab, stronger concrete or steeper struts."),
    )
    ties = sheet.step(
        "A_sf_req",
        v_Ed * h_c * b / (bars.f_yd * cot),
        MM2,
        _("Steel of the ties in a metre"),
        clause=standard("(5.4)"),
    )
    least = sheet.step(
        "A_sf_min",
        0.08 * b * h_c * sqrt(concrete.f_ck) / bars.f_yk,
        MM2,
        _("Least transverse steel"),
        clause=standard("5.2.14"),
    )
    return sheet.step("A_sf", maximum(ties, least), MM2, _("Required transverse steel"))


def _flattest_struts(share: float) -> float:
    """The greatest cot θ, in tenths from 1 to 2, for which sin θ·cos θ is at least `share`."""
    if share <= 0.4:
        return 2
    if share >= 0.5:
        return 1
    return round(round_down((1 + math.sqrt(1 - 4 * share**2)) / (2 * share), 0.1), 1)
