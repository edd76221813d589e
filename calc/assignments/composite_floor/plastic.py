"""The plastic moment of a composite section, for any force in its slab."""

from dataclasses import dataclass

from calc.assignments.composite_floor.model import Plastic, Slab, SteelBeam
from calc.text import Text, _, round_significant
from calc.units import KN, KN_M, MM, MM2, N_MM, M, N
from calc.worksheet import Clause, Expr, Sheet, Value


@dataclass(frozen=True, slots=True)
class PlasticSection:
    """Steel at ±f_yd under a slab at 0.85·f_cd. Neither the deck nor the ribs count."""

    steel: SteelBeam
    t_w: Value
    """The web's thickness that works in bending."""
    N_a: Value
    M_pl_a: Value
    f_yd: Value
    slab: Slab
    b_eff: Value
    f_cd: Value

    def moment(
        self, sheet: Sheet, N_c: Value, name: str, title: Text, clause: Clause, symbol: str = ""
    ) -> Plastic:
        """`N_c` is at most `N_a`. What it leaves unbalanced compresses the top of the steel."""
        steel, N_a, f_yd, h = self.steel, self.N_a, self.f_yd, self.slab.h
        block = 0.85 * self.f_cd * self.b_eff
        if N_c >= round_significant((block * self.slab.h_c).value / 1000):
            sheet.say(_("The concrete is compressed over its whole thickness above the deck."))
            x_c = self.slab.h_c
        else:
            x_c = sheet.step("x_c", N_c.to(N) / block, MM, _("Depth of the compressed concrete"))
        z = sheet.step(
            "z",
            0.5 * steel.h_a + h - 0.5 * x_c,
            MM,
            _("From the steel’s centroid to the force in the concrete"),
        )

        def result(formula: Expr) -> Value:
            return sheet.step(name, formula, KN_M, title, symbol=symbol, clause=clause)

        if N_c >= N_a:
            sheet.say(
                _(
                    "The concrete balances the whole steel section, so the neutral axis lies in "
                    "the slab."
                )
            )
            return Plastic("slab", N_c, x_c, None, result(N_a * z.to(M)))

        depth = _("Compressed depth of the steel")
        N_w = sheet.step(
            "N_w", steel.h_w * self.t_w * f_yd, KN, _("Yield force of the web"), computed_in=N
        )
        if N_c >= N_w:
            sheet.say(
                _(
                    "The force in the concrete is less than the steel’s yield force but not less "
                    "than the web’s, so the steel’s neutral axis lies in the top flange."
                )
            )
            x_a = sheet.step("x_a", (N_a.to(N) - N_c.to(N)) / (2 * steel.b_f * f_yd), MM, depth)
            moment = N_c * z.to(M) + (N_a - N_c) * (steel.h_a.to(M) - x_a.to(M)) / 2
            return Plastic("flange", N_c, x_c, x_a, result(moment))

        sheet.say(
            _(
                "The force in the concrete is less than the web’s yield force, so the steel’s "
                "neutral axis lies in the web."
            )
        )
        z_w = sheet.step(
            "z_w",
            N_c.to(N) / (2 * self.t_w * f_yd),
            MM,
            _("Height of that axis above the steel’s centroid"),
        )
        x_a = sheet.step("x_a", 0.5 * steel.h_a - z_w, MM, depth)
        moment = self.M_pl_a + N_c * (z.to(M) - 0.5 * z_w.to(M))
        return Plastic("web", N_c, x_c, x_a, result(moment))


def steel_alone(sheet: Sheet, steel: SteelBeam, t_w: Value, f_yd: Value) -> tuple[Value, Value]:
    """The steel section's yield force and plastic moment, with a web of this thickness."""
    area = steel.A_a
    if t_w is not steel.t_w:
        area = sheet.step(
            "A_a_red",
            2 * steel.b_f * steel.t_f + steel.h_w * t_w,
            MM2,
            _("Area of the steel that works in bending"),
        )
    N_a = sheet.step("N_a", area * f_yd, KN, _("Yield force of the steel section"), computed_in=N)
    modulus = steel.b_f * steel.t_f * (steel.h_a - steel.t_f) + t_w * steel.h_w**2 / 4
    return N_a, sheet.step(
        "M_pl_a_Rd",
        modulus * f_yd,
        KN_M,
        _("Plastic moment of the steel section alone"),
        computed_in=N_MM,
    )
