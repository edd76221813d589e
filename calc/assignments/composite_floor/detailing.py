"""The detailing rules that need no calculation of strength."""

from calc.assignments.composite_floor.model import Connection, Floor, SteelBeam
from calc.assignments.composite_floor.sources import STUD_RULES, standard
from calc.text import Text, Words, _
from calc.units import MM
from calc.worksheet import Clause, Number, Sheet, Value, maximum, minimum

_THICKER = _("Take a thicker slab.")
_WIDER = _("Take wider flanges.")


def check_detailing(sheet: Sheet, floor: Floor, steel: SteelBeam, connection: Connection) -> None:
    sheet = sheet.chapter("detailing", _("Detailing and the slab’s mesh"))
    slab, deck, stud = floor.slab, floor.materials.deck, floor.materials.stud

    def require(
        name: str,
        lesser: Value,
        greater: Value,
        title: Words,
        remedy: Text,
        clause: Clause | None = None,
    ) -> None:
        sheet.check(name, lesser, greater, title, remedy=remedy, kind="detailing", clause=clause)

    def at_least(name: str, size: Value, least: float, remedy: Text, place: str) -> None:
        joint = "," if "_" in size.symbol else "_"
        limit = sheet.given(f"{name}_min", least, MM, size.title, symbol=f"{size.symbol}{joint}min")
        require(name, limit, size, size.title, remedy, standard(place))

    sheet.heading(_("The slab and its bearing"))
    sheet.say(
        _(
            "A slab that works with a beam has least thicknesses of its own, overall and above "
            "the deck."
        )
    )
    at_least("h", slab.h, 90, _THICKER, "9.1.2")
    at_least("h_c", slab.h_c, 50, _THICKER, "9.1.2")
    at_least("t", deck.t, 0.7, _("Take a thicker sheet."), "3.3.2")
    coarsest = sheet.step(
        "d_g_max",
        minimum(0.4 * slab.h_c, deck.b_0 / 3, 31.5),
        MM,
        _("Coarsest aggregate"),
        clause=standard("3.1.8"),
    )
    aggregate = floor.materials.aggregate
    require("aggregate", aggregate, coarsest, aggregate.title, _("Take a finer aggregate."))
    sheet.say(
        _(
            "The sheets of two spans meet at the middle of the flange, and the slab bears on all "
            "of it."
        )
    )
    l_bs = sheet.step("l_bs", steel.b_f / 2, MM, _("Bearing length of a sheet"))
    at_least("l_bs", l_bs, 50, _WIDER, "9.3.2")
    l_bc = sheet.step("l_bc", steel.b_f, MM, _("Bearing length of the slab"), shown=False)
    at_least("l_bc", l_bc, 75, _WIDER, "9.3.2")

    sheet.heading(_("The studs"))
    sheet.say(
        _(
            "The stud’s resistance holds for ribs that are at most 85 mm high and no narrower "
            "than they are high {source}.",
            source=sheet.cite(STUD_RULES.source, STUD_RULES.place),
        )
    )
    deepest = sheet.step("h_p_max", minimum(deck.b_0, 85), MM, _("Deepest deck for these studs"))
    require(
        "rib",
        deck.h_p,
        deepest,
        deck.h_p.title,
        _("Take a shallower deck, or one with wider ribs."),
    )
    require(
        "stud_top",
        stud.h_sc,
        slab.h,
        _("The studs stay within the slab"),
        _("Take a thicker slab or shorter studs."),
    )
    widest = sheet.step("s_max", minimum(6 * slab.h, 800), MM, _("Widest spacing of the studs"))
    require("stud_spacing", connection.s, widest, connection.s.title, _("Set the studs closer."))
    thinnest = sheet.step("t_f_min", stud.d / 2.5, MM, _("Thinnest flange under a stud"))
    require(
        "flange_thickness",
        thinnest,
        steel.t_f,
        steel.t_f.title,
        _("Take thicker flanges or thinner studs."),
    )
    narrowest = stud.d + 2 * Number(20)
    if connection.n_r > 1:
        narrowest = (maximum(4 * stud.d, 2 * stud.a) if stud.a else 4 * stud.d) + narrowest
    b_f_min = sheet.step(
        "b_f_min", narrowest, MM, _("Narrowest flange that leaves 20 mm beside a stud")
    )
    require("flange_width", b_f_min, steel.b_f, steel.b_f.title, _WIDER)
