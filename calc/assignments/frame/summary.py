"""The conclusions: what was adopted, what goes to the foundations, and what is left undone."""

from calc.assignments.frame.analysis import FORCE_UNITS
from calc.assignments.frame.combinations import Combined
from calc.assignments.frame.model import Column, Frame
from calc.assignments.frame.reinforcement import Reinforced
from calc.rules.summary import conclude
from calc.text import Text, _, round_significant
from calc.units import KG, KG_PER_M3, M2
from calc.worksheet import Check, Expr, Sheet, total


def summarise(
    sheet: Sheet, frame: Frame, combined: list[Combined], reinforced: list[Reinforced]
) -> None:
    sheet = sheet.chapter("summary", _("Conclusions"), numbered=False)
    task = frame.layout.task
    sheet.say(
        _(
            "A frame of {n:n} × {L} was laid out for a column step of {B}, a height of {H_0} and "
            "cranes of {crane} kN. Its columns, with the greatest moment at the foundation and "
            "the forces that go with it, are:",
            n=task.n,
            L=task.L,
            B=task.B,
            H_0=task.H_0,
            crane=task.crane.name,
        )
    )
    lines = []
    for column, each in zip(frame.columns, combined, strict=True):
        sizes, base = _sizes(column), _base_forces(each)
        sheet.outcome(column.key, column.title, sizes)
        sheet.outcome(
            f"{column.key}_base", _("{column}, at the foundation", column=column.title), base
        )
        lines.append(
            Text.of("{column}: {sizes}; {base}.", column=column.title, sizes=sizes, base=base)
        )
    sheet.bullets(lines)
    if reinforced:
        _reinforcement(sheet, frame, reinforced)
    else:
        left_out = _(
            "The reinforcement of two-branch columns is not designed here: the work ends with "
            "their forces, found with an equivalent stiffness."
        )
        sheet.say(left_out)
        sheet.notice(left_out)
        sheet.outcome("bars", _("Reinforcement"), _("Not designed for two-branch columns"))
    conclude(sheet)
    sheet.say(
        _(
            "The corbels, the columns’ shear strength, their transport and erection, the "
            "serviceability limit states and the foundations need calculations of their own."
        )
    )


def _sizes(column: Column) -> Text:
    upper, lower = (
        Text.of("{b:n}\u00a0×\u00a0{h}", b=column.b, h=h) for h in (column.h_t, column.h_b)
    )
    sizes = _("{upper} above the corbel, {lower} below it", upper=upper, lower=lower)
    if column.branches:
        return _("{sizes}, in two branches of {depth}", sizes=sizes, depth=column.branches.depth)
    return sizes


def _base_forces(combined: Combined) -> Text:
    effect = max(combined.effects[4], key=lambda each: (abs(each.M), each.M, each.N))
    forces = [
        Text.of(
            f"${name}$\u00a0=\u00a0{{force}}\u00a0{{unit}}",
            force=round_significant(combined.formula(effect, name).value),
            unit=unit,
        )
        for name, unit in FORCE_UNITS.items()
    ]
    return Text.of("{forces}", forces=forces)


def _reinforcement(sheet: Sheet, frame: Frame, reinforced: list[Reinforced]) -> None:
    sheet.say(_("The main bars at each of two faces are:"))
    sheet.bullets(
        Text.of("{part}: {bars}.", part=each.part.title, bars=each.label) for each in reinforced
    )
    in_plane, out_of_plane = (
        _greatest_use([each.in_plane for each in reinforced]),
        _greatest_use([each.out_of_plane for each in reinforced]),
    )
    sheet.say(
        _(
            "The greatest utilisation of a section is {in_plane} in the frame’s plane and "
            "{out_of_plane} out of it.",
            in_plane=in_plane,
            out_of_plane=out_of_plane,
        )
    )

    def in_column(parts: list[Reinforced]) -> Expr:
        return total(each.bars.A_s.to(M2) * each.part.height for each in parts)

    density = sheet.given("rho_s", 7850, KG_PER_M3, _("Density of steel"))
    volume = 2 * in_column(reinforced[:2])
    if frame.spans > 1:
        volume += (frame.layout.task.n - 1) * in_column(reinforced[2:])
    title = _("Mass of the main bars of one frame, without laps and anchorage")
    mass = sheet.step("steel_mass", 2 * density * volume, KG, title, symbol="m_s", shown=False)
    sheet.say(_("The main bars of one frame weigh {mass}, without laps and anchorage.", mass=mass))


def _greatest_use(checks: list[Check]) -> Text:
    known = [each.utilisation for each in checks if each.utilisation is not None]
    return Text.of("{ratio:.2f}", ratio=max(known)) if len(known) == len(checks) else Text.of("∞")
