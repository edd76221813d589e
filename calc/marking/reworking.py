"""An assignment worked again with a student's choices and numbers."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass

from calc.assignments import Assignment
from calc.marking.marks import Mark
from calc.norms import Norms
from calc.worksheet import Inputs, Sheet, Value, Worksheet
from calc.worksheet.fields import is_blank


@dataclass(frozen=True, slots=True)
class Run:
    worksheet: Worksheet
    is_whole: bool
    """False where the student's numbers stopped it; it then has the steps up to that point."""


class Reworking:
    """Each set of choices and numbers is worked once."""

    def __init__(
        self, assignment: Assignment, inputs: Inputs, norms: Norms, original: Worksheet
    ) -> None:
        self.assignment, self.inputs, self.norms, self.original = (
            assignment,
            inputs,
            norms,
            original,
        )
        self._runs: dict[object, Run] = {((), (), ()): Run(self.original, True)}

    def run(self, marks: Iterable[Mark], free: Collection[str] = ()) -> Run:
        """With these answers in place. The `free` inputs go back to their suggestions."""
        answers = tuple(marks)
        choices = tuple((each.field, each.number) for each in answers if each.field)
        numbers = tuple((each.key, each.number) for each in answers if not each.field)
        reset = tuple(key for key in free if key in self.inputs.overrides)
        if (known := (choices, numbers, reset)) not in self._runs:
            data = self._data(self.run((m for m in answers if m.field), free)) if numbers else {}
            overrides = {**data, **self.inputs.without(reset).overrides, **dict(choices)}
            self._runs[known] = self._work(Inputs(overrides, self.inputs.presets), dict(numbers))
        return self._runs[known]

    def _data(self, run: Run) -> dict[str, object]:
        """The suggestions that a student works from, which their slips must not move."""
        theirs = {
            value.field
            for value in run.worksheet.values.values()
            if value.origin == "computed" or value.key in self.assignment.key_steps
        }
        return {
            key: taken.value
            for key, taken in run.worksheet.inputs.items()
            if key not in theirs and not is_blank(taken.value)
        }

    def _work(self, inputs: Inputs, numbers: dict[str, float]) -> Run:
        sheet, is_whole = Sheet.blank(inputs, writes_note=False, replaced=numbers), True
        try:
            self.assignment.calculate(sheet, self.norms)
        except (ValueError, ArithmeticError):
            is_whole = False
        return Run(sheet.finish(self.assignment.slug, self.assignment.topic), is_whole)


def is_choice(value: Value) -> bool:
    return value.origin == "chosen" and bool(value.field)


def ingredients(value: Value, stop_at: Collection[str] = ()) -> Iterator[Value]:
    """Every value that goes into this one, the nearest first. Those in `stop_at` stay closed."""
    queue, seen = [value], {value.key}
    for each in queue:
        if each.formula is not None and (each is value or each.key not in stop_at):
            for operand in each.formula.uses():
                if operand.key not in seen:
                    seen.add(operand.key)
                    queue.append(operand)
                    yield operand
