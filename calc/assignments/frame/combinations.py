"""Basic combinations of the loads, and the ones that govern each section."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import NamedTuple

from calc.assignments.frame.analysis import FORCE_UNITS
from calc.assignments.frame.model import SECTIONS, Forces, Frame, Response, section_name
from calc.assignments.frame.tables import LECTURES, clause
from calc.text import Text, _
from calc.units import KN, KN_M, ONE
from calc.worksheet import Column, Expr, Row, Sheet, Value


class Term(NamedTuple):
    response: Response
    sign: int = 1


@dataclass(frozen=True, eq=False)
class Combination:
    """The permanent load with these variable ones."""

    terms: tuple[Term, ...]
    psi: Value | None
    """None with one variable load or none."""

    @cached_property
    def has_cranes(self) -> bool:
        return any(term.response.case.kind == "crane" for term in self.terms)

    @property
    def label(self) -> Text:
        """`1 + 0.9·(2 + 3 − 8)`, by the numbers of the loads."""
        loads = " ".join(f"{'+' if sign > 0 else '−'} {each.number}" for each, sign in self.terms)
        if self.psi is None:
            return Text.of("{loads}", loads=f"1 {loads}".strip())
        return Text.of("1 + {psi}·({loads})", psi=self.psi.value, loads=loads.removeprefix("+ "))


class Effect(NamedTuple):
    """A combination in one section of a column, before its forces are put on the sheet."""

    combination: Combination
    section: int
    M: float
    N: float


@dataclass(frozen=True, slots=True)
class Combined:
    """One column under every combination."""

    index: int
    permanent: Response
    gamma_n: Value
    effects: dict[int, list[Effect]]
    """By section."""
    governing: dict[tuple[int, str, str], Effect]
    """By section, group and target."""

    def formula(self, effect: Effect, name: str) -> Expr:
        """Of M, N or V."""

        def force(response: Response) -> Value:
            return response.forces[self.index][effect.section][Forces._fields.index(name)]

        terms = [(force(each), sign) for each, sign in effect.combination.terms]
        terms = [(value, sign) for value, sign in terms if value.value]
        psi = effect.combination.psi
        formula: Expr = force(self.permanent)
        if psi and terms:
            first, sign = terms[0]
            formula += psi * _signed_sum(first if sign > 0 else -first, terms[1:])
        else:
            formula = _signed_sum(formula, terms)
        return formula if self.gamma_n.value == 1 else self.gamma_n * formula


TARGETS: dict[str, Callable[[Effect], tuple[float, float]]] = {
    "M_max": lambda each: (each.M, each.N),
    "M_min": lambda each: (-each.M, each.N),
    "N_max": lambda each: (each.N, abs(each.M)),
}
_GROUPS = {"one": _("one variable load"), "several": _("two or more variable loads")}


def combine(sheet: Sheet, frame: Frame, responses: list[Response]) -> list[Combined]:
    sheet = sheet.chapter("combination", _("Design combinations of forces"))
    psi = sheet.given("psi", 0.9, ONE, _("Combination factor for short-term loads"), symbol="ψ_2")
    gamma_n = frame.layout.task.gamma_n
    combinations = list(_all_combinations(responses[1:], psi))
    sheet.say(
        _(
            "Two kinds of basic combination are formed {source}: the permanent load with one "
            "variable load in full, and with two or more, each multiplied by {psi:eq}. The "
            "vertical and side forces of cranes count as one load. A side force acts only with "
            "the pressure of its own cranes, and in either direction.",
            source=sheet.cite(LECTURES, clause("2.3")),
            psi=psi,
        ),
        _("As in the lectures, the permanent load always has its greater load factors."),
        _("All forces are multiplied by the importance factor {gamma_n:eq}.", gamma_n=gamma_n)
        if gamma_n.value != 1
        else "",
    )
    sheet.say(
        _(
            "The number of possible combinations is {count}. For each section and each kind, "
            "three are picked: those with the greatest moment $M_max$, the least moment $M_min$ "
            "and the greatest axial force $N_max$. A combination is written with the numbers of "
            "its loads; a minus reverses the side force.",
            count=len(combinations),
        )
    )
    results = []
    for index in range(len(frame.columns)):
        effects = {
            section: _effects(combinations, responses, index, section, gamma_n.value)
            for section in SECTIONS
        }
        results.append(Combined(index, responses[0], gamma_n, effects, _governing(effects)))
        _table(sheet, frame, results[-1])
    return results


def _all_combinations(variable: Sequence[Response], psi: Value) -> Iterator[Combination]:
    def of_kind(kind: str) -> list[Response]:
        return [each for each in variable if each.case.kind == kind]

    cranes: list[tuple[Term, ...]] = []
    for crane in of_kind("crane"):
        sides = [each for each in of_kind("side") if each.case.rails[0] in crane.case.rails]
        cranes.append((Term(crane),))
        cranes += [(Term(crane), Term(side, sign)) for side in sides for sign in (1, -1)]
    snow, wind = ([(Term(each),) for each in of_kind(kind)] for kind in ("snow", "wind"))
    found = [
        [each for each in loads if each]
        for loads in product([(), *snow], [(), *cranes], [(), *wind])
    ]
    # The simplest come first, so that they win a tie.
    for loads in sorted(found, key=lambda each: sum(map(len, each))):
        terms = tuple(term for load in loads for term in load)
        yield Combination(terms, psi if len(loads) > 1 else None)


def _effects(
    combinations: list[Combination],
    responses: list[Response],
    index: int,
    section: int,
    gamma_n: float,
) -> list[Effect]:
    forces = {each.number: each.forces[index][section] for each in responses}
    effects = []
    for combination in combinations:
        psi = combination.psi.value if combination.psi else 1
        M, N = forces[1].M.value, forces[1].N.value
        for response, sign in combination.terms:
            M += psi * sign * forces[response.number].M.value
            N += psi * sign * forces[response.number].N.value
        effects.append(Effect(combination, section, round(gamma_n * M, 6), round(gamma_n * N, 6)))
    return effects


def _governing(effects: dict[int, list[Effect]]) -> dict[tuple[int, str, str], Effect]:
    governing = {}
    for section, group in product(SECTIONS, _GROUPS):
        among = [
            each for each in effects[section] if bool(each.combination.psi) == (group != "one")
        ]
        for target, rank in TARGETS.items():
            governing[section, group, target] = max(among, key=rank)
    return governing


def _signed_sum(start: Expr, terms: Sequence[tuple[Value, int]]) -> Expr:
    for value, sign in terms:
        start = start + value if sign > 0 else start - value
    return start


def _table(sheet: Sheet, frame: Frame, combined: Combined) -> None:
    column, rows = frame.columns[combined.index], []
    for (section, group, target), effect in combined.governing.items():
        place = _("Section {name}, {group}", name=section_name(section), group=_GROUPS[group])
        sought = Text.of(f"${target}$")
        title = _(
            "{column}. {place}: the combination for {target}",
            column=column.title,
            place=place,
            target=sought,
        )
        scope = sheet.scope(f"combination.{column.key}.{section}.{group}.{target}")
        if target == "M_max":
            rows.append(Row((place,), "group"))
        forces = [
            scope.step(name, combined.formula(effect, name), unit, title, shown=False)
            for name, unit in FORCE_UNITS.items()
        ]
        rows.append(Row((sought, effect.combination.label, *forces)))
    sheet.table(
        column.key,
        _("{column}: governing combinations", column=column.title),
        (
            Column(_("Sought"), 1.5),
            Column(_("Loads and factors"), 4),
            Column(Text.of("$M$, {unit}", unit=KN_M), 1.5),
            Column(Text.of("$N$, {unit}", unit=KN), 1.5),
            Column(Text.of("$V$, {unit}", unit=KN), 1.5),
        ),
        rows,
        intro=_(
            "{column}: the combinations that were picked are given in table {number}.",
            column=column.title,
        ),
    )
