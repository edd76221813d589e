"""The studs, and the beam's resistance with them."""

import math
from dataclasses import replace

from calc.assignments.composite_floor.beam import Beam
from calc.assignments.composite_floor.fields import beam as fields
from calc.assignments.composite_floor.figures import beam_section, stud_layout
from calc.assignments.composite_floor.model import Connection, Floor, Plastic
from calc.assignments.composite_floor.plastic import steel_alone
from calc.assignments.composite_floor.search import Pair
from calc.assignments.composite_floor.sources import EUROCODE_3, STANDARD, STUD_RULES, standard
from calc.rules.rounding import round_down
from calc.rules.statics import moment_chart, shear_chart
from calc.text import Text, _
from calc.units import KN, KN_M, MM, ONE, M
from calc.worksheet import Axis, Chart, Series, Sheet, Value, maximum, minimum

LAYOUT_FIELDS = (fields.STUDS_PER_RIB, fields.RIB_STEP)
LAYOUTS = ((1, 3), (1, 2), (1, 1), (2, 1))
"""Studs in a rib, and ribs from stud to stud; from the fewest studs."""
LAYOUT_OPTIONS = ((1, 2), (3, 2, 1))
ANCHORING = (2, 1)
_STRONGER = _("Set more studs, or take a deeper beam or larger flanges.")


def connect(sheet: Sheet, floor: Floor, beam: Beam, suggested: Pair) -> Connection:
    sheet = sheet.scope("connection")
    sheet.heading(_("Number of studs"))
    n_r, s, n, eta, N_c = _place_studs(sheet, floor, beam, suggested)

    sheet.heading(_("Resistance to bending"))
    state = beam.full
    if N_c < state.N_c:
        sheet.say(
            _(
                "The connection is partial: the studs limit the force in the concrete, and the "
                "steel gets a neutral axis of its own."
            )
        )
        state = beam.section.moment(
            sheet,
            N_c,
            "M_eta_Rd",
            _("Plastic moment with these studs"),
            standard("4.4.8"),
            "M_η,Rd",
        )
        line = beam.section.M_pl_a + (beam.full.moment - beam.section.M_pl_a) * eta
        sheet.step(
            "M_lin_Rd",
            line,
            KN_M,
            _("For comparison, the safe estimate by a straight line"),
            clause=standard("(4.18)"),
        )
    else:
        sheet.say(_("The connection is full, so the section develops its whole plastic moment."))
    _check_class(sheet, beam, state)
    M_Rd = _reduced(
        sheet.scope("beam"), "M_Rd", beam, state, _("Resistance of the beam to bending")
    )
    sheet.scope("beam").check(
        "bending", beam.forces.moment, M_Rd, _("Bending of the composite beam"), remedy=_STRONGER
    )
    if beam.full.moment > 2.5 * beam.section.M_pl_a:
        _check_quarter_span(sheet.scope("quarter"), beam, N_c)

    sheet.heading(_("Bending with shear"))
    _check_bending_with_shear(sheet.scope("interaction"), beam, N_c)
    connection = Connection(n_r, s, n, eta, N_c, M_Rd)
    steel = beam.erection.steel
    sheet.heading(_("Layout of the studs"))
    sheet.figure(
        "section",
        _("Section of the composite beam"),
        lambda: beam_section(floor, steel, beam.section.b_eff, n_r),
        intro=_("Figure {number} shows the section through a rib."),
    )
    sheet.figure(
        "layout",
        _("Studs on half of the beam"),
        lambda: stud_layout(floor, steel, connection),
        intro=_(
            "The studs are evenly spaced, and the same in both halves of the span (figure "
            "{number})."
        ),
    )
    _add_charts(sheet, beam, connection, state)
    return connection


def _place_studs(
    sheet: Sheet, floor: Floor, beam: Beam, suggested: Pair
) -> tuple[Value, Value, Value, Value, Value]:
    stud, L_b, N_cf = floor.materials.stud, floor.task.L_b, beam.full.N_c
    n_r = sheet.choose("n_r", fields.STUDS_PER_RIB, suggested[0])
    n_s = sheet.choose("n_s", fields.RIB_STEP, suggested[1])
    for field, value, needed in zip(LAYOUT_FIELDS, (n_r, n_s), ANCHORING, strict=True):
        if stud.a and value.value != needed:
            raise field.refuse(
                _("end anchorage needs two studs in every rib, one through each sheet.")
            )
    P_Rd = stud.P_Rd[int(n_r.value) - 1]
    sheet.say(
        _(
            "The studs between a support and midspan pass the whole force in the concrete. A rib "
            "that has studs has {n_r:eq}, and the spacing in ribs is {n_s:eq}.",
            n_r=n_r,
            n_s=n_s,
        )
    )
    n_f = sheet.step("n_f", N_cf / P_Rd, ONE, _("Studs in half the span for a full connection"))
    s = sheet.step("s", n_s * floor.materials.deck.b_s, MM, _("Spacing of the studs"))
    rows = sheet.given(
        "rows",
        round_down(L_b.to(MM).value / (2 * s.value)),
        ONE,
        _("Ribs with studs in half the span"),
        symbol="n_1/2",
    )
    sheet.say(
        _(
            "Half the span holds {rows:eq} whole spacings; a full connection needs {full} studs "
            "there.",
            rows=rows,
            full=math.ceil(n_f.value),
        )
    )
    n = sheet.step("n", n_r * rows, ONE, _("Studs in half the span"))
    N_c = sheet.step(
        "N_c", minimum(n * P_Rd, N_cf), KN, _("Force in the concrete with these studs")
    )
    eta = sheet.step(
        "eta", N_c / N_cf, ONE, _("Degree of shear connection"), clause=standard("4.4.8")
    )
    title = _("Least degree of connection")
    if sheet.ask(fields.CONNECTION) == "full":
        sheet.say(_("The task calls for a full connection."))
        least = sheet.given("eta_min", 1, ONE, title)
    else:
        sheet.say(
            _(
                "The fewer the studs, the more they slip, so their ductility limits how few there "
                "may be."
            )
        )
        least = sheet.step(
            "eta_min",
            maximum(1 - 355 / floor.materials.f_y * (0.75 - 0.03 * L_b), 0.4),
            ONE,
            title,
            clause=STUD_RULES,
        )
    sheet.check(
        "degree",
        least,
        eta,
        eta.title,
        remedy=_("Set more or taller studs, or take a deck with closer ribs."),
        kind="detailing",
    )
    return n_r, s, n, eta, N_c


def _check_class(sheet: Sheet, beam: Beam, state: Plastic) -> None:
    erection, steel, eps = beam.erection, beam.erection.steel, beam.erection.eps
    source = sheet.cite(EUROCODE_3)
    sheet.say(
        _(
            "The plastic method needs a section of class 1 or 2 {source}.",
            source=sheet.cite(STANDARD, "4.2.4"),
        )
    )
    found = 1
    if state.x_a is None:
        sheet.say(_("All the steel is in tension, so the section is of class 1."))
    else:
        limits = [9 * eps.value, 10 * eps.value, 14 * eps.value]
        found += sum(erection.flange_ratio > limit for limit in limits)
        sheet.say(
            _(
                "The compressed flange has {ratio:eq}. Classes 1 and 2 end at 9$ε$ = {first:.2f} "
                "and 10$ε$ = {second:.2f} {source}, so it is of class {found}.",
                ratio=erection.flange_ratio,
                first=limits[0],
                second=limits[1],
                source=source,
                found=found,
            )
        )
        if state.axis == "flange" or state.x_a <= steel.t_f:
            sheet.say(_("The web is all in tension."))
        else:
            alpha = sheet.step(
                "alpha", (state.x_a - steel.t_f) / steel.h_w, ONE, _("Compressed share of the web")
            )
            limits = [factor * eps.value / alpha.value for factor in (36, 41.5)]
            web = 1 + sum(erection.web_ratio > limit for limit in limits)
            sheet.say(
                _(
                    "The web has {ratio:eq}. Classes 1 and 2 end at 36$ε$/$α$ = {first:.1f} and "
                    "41.5$ε$/$α$ = {second:.1f}.",
                    ratio=erection.web_ratio,
                    first=limits[0],
                    second=limits[1],
                )
            )
            found = max(found, web)
    title = _("Class of the section")
    section_class = sheet.given("section_class", found, ONE, title, symbol="K", origin="table")
    most = sheet.given("section_class_max", 2, ONE, title, symbol="K_max")
    sheet.check(
        "class",
        section_class,
        most,
        title,
        remedy=_("Take thicker or narrower flanges, or a thicker web."),
        kind="detailing",
    )


def _reduced(sheet: Sheet, name: str, beam: Beam, state: Plastic, title: Text) -> Value:
    """The plastic moment as a resistance, which is lower in high-strength steel."""
    if beam.beta:
        return sheet.step(name, beam.beta * state.moment, KN_M, title)
    return sheet.step(name, state.moment, KN_M, title, shown=False)


def _check_quarter_span(sheet: Sheet, beam: Beam, N_c: Value) -> None:
    sheet.say(
        _(
            "The composite section is over 2.5 times as strong as the steel one, so evenly spaced "
            "studs are also checked at a quarter of the span {source}.",
            source=sheet.cite(STUD_RULES.source, STUD_RULES.place),
        )
    )
    M_Ed = sheet.step(
        "M_Ed", 0.75 * beam.forces.moment, KN_M, _("Moment in this section"), symbol="M_Ed,x"
    )
    force = sheet.step(
        "N_c", 0.5 * N_c, KN, _("Force that the studs up to this section pass"), symbol="N_c,x"
    )
    _check_section(
        sheet, beam, M_Ed, force, _("Bending at a quarter of the beam’s span"), _STRONGER
    )


def _check_bending_with_shear(sheet: Sheet, beam: Beam, N_c: Value) -> None:
    forces, V_Rd, section = beam.forces, beam.erection.V_Rd, beam.section
    source = sheet.cite(STANDARD, "4.5.1")
    half = sheet.step(
        "V_half", 0.5 * V_Rd, KN, _("Shear that does not yet weaken the section"), symbol="V_lim"
    )
    if forces.shear <= half:
        sheet.say(
            _(
                "Even at the support, {V_Ed:eq} does not exceed it, so shear does not lower the "
                "resistance to bending {source}.",
                V_Ed=forces.shear,
                source=source,
            )
        )
        return
    sheet.say(
        _(
            "Near the supports the shear is higher, and weakens the web {source}. To be safe, the "
            "web’s loss at the support is taken together with the moment at the far end of that "
            "length.",
            source=source,
        )
    )
    x = sheet.step("x_v", (forces.shear - half) / forces.q, M, _("Length with high shear"))
    M_Ed = sheet.step(
        "M_Ed",
        forces.q * x * (forces.l0 - x) / 2,
        KN_M,
        _("Moment in this section"),
        symbol="M_Ed,x",
    )
    rho = sheet.step(
        "rho",
        minimum((2 * forces.shear / V_Rd - 1) ** 2, 1),
        ONE,
        _("Share of the web lost to shear"),
        clause=standard("(4.19)"),
    )
    t_w = sheet.step(
        "t_w_red", (1 - rho) * section.t_w, MM, _("Thickness of the web left for bending")
    )
    N_a, M_pl_a = steel_alone(sheet, section.steel, t_w, section.f_yd)
    force = sheet.step(
        "N_c",
        minimum(2 * N_c * x / forces.l0, N_a),
        KN,
        _("Force that the studs up to this section pass"),
        symbol="N_c,x",
    )
    weakened = replace(beam, section=replace(section, t_w=t_w, N_a=N_a, M_pl_a=M_pl_a))
    _check_section(sheet, weakened, M_Ed, force, _("Bending with shear"), _("Take a thicker web."))


def _check_section(
    sheet: Sheet, beam: Beam, M_Ed: Value, N_c: Value, title: Text, remedy: Text
) -> None:
    state = beam.section.moment(
        sheet, N_c, "M_pl", _("Plastic moment of this section"), standard("4.4.8"), "M_Rd,x"
    )
    M_Rd = (
        _reduced(sheet, "M_Rd", beam, state, _("Resistance of this section"))
        if beam.beta
        else state.moment
    )
    sheet.check("bending", M_Ed, M_Rd, title, remedy=remedy)


def _add_charts(sheet: Sheet, beam: Beam, connection: Connection, state: Plastic) -> None:
    def level(name: Text, height: Value, length: float) -> Series:
        return Series(name, ((0, height.value), (length, height.value)), "limit")

    def moment_at(eta: float) -> float:
        scratch = Sheet.blank(writes_note=False)
        N_c = scratch.step("N_c", eta * beam.full.N_c, KN, connection.N_c.title)
        return beam.section.moment(scratch, N_c, "M", _("Bending moment"), STUD_RULES).moment.value

    def by_degree() -> Chart:
        ends = ((0, beam.section.M_pl_a.value), (1, beam.full.moment.value))
        series = (
            Series(_("Plastic moment"), tuple((i / 20, moment_at(i / 20)) for i in range(21))),
            Series(_("Straight-line estimate"), ends),
            level(_("Bending moment $M_Ed$"), beam.forces.moment, 1),
            Series(_("This design"), ((connection.eta.value, state.moment.value),), "marked"),
        )
        return Chart(
            _("The beam’s resistance by its degree of connection"),
            Axis(connection.eta.title, ONE),
            Axis(_("Bending moment"), KN_M),
            series,
        )

    span = beam.forces.l0.value
    sheet.chart(
        "moments",
        lambda: moment_chart(
            _("Moments in the beam"),
            beam.forces,
            level(_("Resistance at midspan"), connection.M_Rd, span),
        ),
    )
    sheet.chart(
        "shears",
        lambda: shear_chart(
            _("Shear forces in the beam"),
            beam.forces,
            level(_("Shear resistance of the web"), beam.erection.V_Rd, span),
        ),
    )
    sheet.chart("degree", by_degree)
