"""What a student is shown of a step: the question, then hints by degrees.

Before the worked line, the only numbers are the task's data and the student's own answers.
"""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from itertools import islice, takewhile

from calc.marking.calculation import Calculation
from calc.marking.reworking import ingredients, is_choice
from calc.text import Language, Text, Words, _
from calc.worksheet import Expr, Number, NumberField, Value, Worksheet, typeset
from calc.worksheet.expression import Scaled
from calc.worksheet.typeset import EQUALS, Atoms, Sign, Symbol

WORKED_LINE = 3
"""The last degree of hint."""
_MOST_LINES = 6


@dataclass(frozen=True, slots=True)
class Line:
    words: Words = ""
    atoms: Atoms = ()


@dataclass(frozen=True, slots=True)
class Question:
    title: Words
    is_choice: bool
    options: tuple[float, ...]
    """The only numbers that a choice may take, if it is so limited."""
    formula: Atoms
    legend: Sequence[Line]
    hints: Sequence[Sequence[Line]]
    """The degrees that are open."""


def question(calculation: Calculation, key: str, degree: int, language: Language) -> Question:
    worksheet = calculation.own(key)
    value, assignment = worksheet.values[key], calculation.assignment
    answered = {mark.key for mark in calculation.before(key)}
    view = _View(value, worksheet, answered, assignment.key_steps, language)
    field = assignment.fields[value.field] if is_choice(value) else None
    if isinstance(field, NumberField):
        hints = view.rule(field.help), view.conditions(), view.usual_choice()
        return Question(value.title, True, field.among, (), view.context(), hints[:degree])
    hints = view.method(), view.numbers(), view.worked()
    return Question(value.title, False, (), view.in_symbols(value), view.legend(), hints[:degree])


def task_data(calculation: Calculation, key: str, language: Language) -> list[Line]:
    """The numbers that the variant sets."""
    values, fields = calculation.own(key).values.values(), calculation.assignment.variant_keys
    given = (each for each in values if each.field in fields and each.formula is None)
    return [Line(each.title, typeset.quantity(each, language)) for each in given]


@dataclass(frozen=True, slots=True)
class _View:
    value: Value
    worksheet: Worksheet
    answered: Collection[str]
    key_steps: Collection[str]
    language: Language

    def legend(self) -> list[Line]:
        uses = self.value.formula.uses() if self.value.formula is not None else ()
        return [self._entry(each) for each in dict.fromkeys(uses)]

    def context(self) -> list[Line]:
        """The member's earlier choices, and the answer that this one comes after."""
        scope = self.value.key.rpartition(".")[0]
        steps = takewhile(lambda key: key != self.value.key, self.key_steps)
        found = [key for key in steps if key in self.answered and key.startswith(f"{scope}.")]
        earlier = takewhile(lambda each: each is not self.value, self.worksheet.values.values())
        chosen = [each.key for each in earlier if is_choice(each) and self._is_known(each)]
        keys = dict.fromkeys([*(key for key in chosen if key.startswith(f"{scope}.")), *found[-2:]])
        values = map(self.worksheet.values.get, keys)
        return [self._entry(each) for each in values if each is not None]

    def method(self) -> list[Line]:
        lines = [Line(each.title, self.in_symbols(each)) for each in self._between()]
        return [*lines, Line(self._units())]

    def numbers(self) -> list[Line]:
        lines = [
            Line("", (Symbol(each.symbol), EQUALS, *self._with_numbers(each.formula)))
            for each in (*self._between(), self.value)
            # A formula that only repeats a number would be the answer itself.
            if each.formula is not None and not isinstance(_unscaled(each.formula), Value)
        ]
        return lines or [Line(_("This value comes straight from the data or from a solver."))]

    def worked(self) -> list[Line]:
        return [
            Line("", typeset.line(each, self.language)) for each in (*self._between(), self.value)
        ]

    def rule(self, rule: Words) -> list[Line]:
        return [Line(rule or _("Any value is right that passes the checks."))]

    def conditions(self) -> list[Line]:
        """The first checks that the choice goes into."""
        checks = (
            check
            for check in self.worksheet.checks
            if check.required
            and any(
                side is self.value or self.value in ingredients(side)
                for side in (check.demand, check.capacity)
            )
        )
        lines = [
            Line(each.title, (Symbol(each.demand.symbol), Sign("≤"), Symbol(each.capacity.symbol)))
            for each in islice(checks, 2)
        ]
        return [Line(_("The design must pass its checks with your choice.")), *lines]

    def usual_choice(self) -> list[Line]:
        return [Line(_("The usual choice"), typeset.quantity(self.value, self.language))]

    def in_symbols(self, value: Value) -> Atoms:
        if value.formula is None:
            return ()
        return (Symbol(value.symbol), EQUALS, *typeset.in_symbols(value.formula, self.language))

    def _is_known(self, value: Value) -> bool:
        is_data = value.origin not in ("computed", "solved") and value.key not in self.key_steps
        return is_data or value.key in self.answered

    def _entry(self, value: Value) -> Line:
        if self._is_known(value):
            return Line(value.title, typeset.quantity(value, self.language))
        return Line(value.title, (Symbol(value.symbol),))

    def _between(self) -> list[Value]:
        """The steps on the way that are not asked for, in the order of working."""
        found = ingredients(self.value, {*self.key_steps, *self.answered})
        unasked = (each for each in found if each.formula is not None)
        nearest = set(islice((v for v in unasked if v.key not in self.key_steps), _MOST_LINES))
        return [each for each in self.worksheet.values.values() if each in nearest]

    def _units(self) -> Text:
        uses = dict.fromkeys(self.value.formula.uses() if self.value.formula is not None else ())
        named = [
            _("{value:sym} in {unit}", value=each, unit=each.unit) for each in uses if each.unit.en
        ]
        if not named:
            return _("Keep four digits as you work.")
        return _("Mind the units, and convert them where they differ: {named}.", named=named)

    def _with_numbers(self, formula: Expr) -> Atoms:
        return typeset.in_symbols(self._filled(formula), self.language)

    def _filled(self, node: Expr) -> Expr:
        """Known values as bare numbers, and changes of unit as factors."""
        if isinstance(node, Value):
            return Number(node.value) if self._is_known(node) else node
        children = [self._filled(child) for child in node.children]
        if not isinstance(node, Scaled):
            return node.rebuilt(*children)
        if node.folded and isinstance(children[0], Number):
            return Number(node.value)
        return children[0] * Number(10) ** node.power


def _unscaled(node: Expr) -> Expr:
    return _unscaled(node.operand) if isinstance(node, Scaled) else node
