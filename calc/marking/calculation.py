"""A student's hand calculation, marked step by step."""

from collections.abc import Iterable, Mapping
from difflib import get_close_matches

from calc.assignments import Assignment
from calc.marking.causes import explain
from calc.marking.choices import mark_choice
from calc.marking.closeness import agrees, is_absurd
from calc.marking.marks import Mark
from calc.marking.reading import read_answer
from calc.marking.reworking import Reworking, ingredients, is_choice
from calc.norms import Norms
from calc.text import Text, _
from calc.text.spelling import tidy
from calc.units import ONE
from calc.worksheet import InputError, Inputs, Value, Worksheet
from calc.worksheet.fields import is_blank

TOLERANCE = 0.01
_NEAR = 0.05


class Calculation:
    """An answer is judged by the answers before it alone, so a later one never changes its mark."""

    def __init__(
        self,
        assignment: Assignment,
        inputs: Inputs,
        norms: Norms,
        tolerance: float = TOLERANCE,
        design: Worksheet | None = None,
    ) -> None:
        """`design` is that of the inputs, if it is at hand. Raises InputError for refused ones."""
        self.assignment, self.tolerance = assignment, tolerance
        design = design or assignment.design(inputs, norms, writes_note=False)
        self._work = Reworking(assignment, inputs, norms, design)
        self._places = _places(assignment, design)
        self.marks: dict[str, Mark] = {}

    def steps(self) -> list[Value]:
        """The key steps that the design has with the student's sound choices, in order."""
        values = self._exact(self._in_order()).values
        keys = sorted(self.assignment.key_steps, key=self.place)
        return [values[key] for key in keys if key in values]

    def own(self, key: str) -> Worksheet:
        """The worksheet that asks for this value: by the student's numbers, if they lead to it."""
        value = self._work.original.values.get(key)
        free = [value.field] if value is not None and is_choice(value) else []
        worksheet = self._work.run(self.before(key), free).worksheet
        return worksheet if key in worksheet.values else self._exact(self._in_order(), key)

    def before(self, key: str) -> list[Mark]:
        """The answers that this step may build on."""
        return [mark for mark in self._in_order(key) if mark.is_built_on]

    def read(self, typed: Mapping[str, object]) -> dict[str, float]:
        """The numbers of typed or JSON answers; a blank one is left out. Raises InputError."""
        values = self._work.original.values
        return {
            key: read_answer(entry, key, values[key].unit if key in values else ONE)
            for key, entry in typed.items()
            if not is_blank(entry)
        }

    def answer(self, numbers: Mapping[str, float]) -> dict[str, Mark]:
        """Marks these, and again the answers after them. Raises InputError for an unknown key."""
        first = min(map(self.place, numbers), default=None)
        later = {
            key: mark.number
            for key, mark in self.marks.items()
            if first is not None and self.place(key) >= first
        }
        pending = later | dict(numbers)
        self.marks = {key: mark for key, mark in self.marks.items() if key not in pending}
        for key in sorted(pending, key=self.place):
            self.marks[key] = self._mark(key, pending[key])
        return {mark.key: mark for mark in self._in_order()}

    def place(self, key: str) -> tuple[int, int]:
        """Sorts keys in the order of marking."""
        return self._places.get(key, (len(self._places), 0))

    def _in_order(self, before: str = "") -> list[Mark]:
        keys = sorted(self.marks, key=self.place)
        kept = (key for key in keys if not before or self.place(key) < self.place(before))
        return [self.marks[key] for key in kept]

    def _exact(self, marks: Iterable[Mark], but: str = "") -> Worksheet:
        """No number of the student's, but their sound choices."""
        sound = (each for each in marks if each.field and each.verdict == "right")
        return self._work.run(each for each in sound if each.key != but).worksheet

    def _mark(self, key: str, number: float) -> Mark:
        earlier = self.before(key)
        exact = self._exact(earlier)
        value = exact.values.get(key) or self._work.run(earlier).worksheet.values.get(key)
        if value is None:
            return self._mark_absent(key, number)
        if is_choice(value):
            return mark_choice(self._work, value, number, earlier)
        if agrees(number, key, exact, self.tolerance):
            return Mark(key, number, "right")
        # A span rounded by hand is right, and so is what is rightly built on it.
        rounded = self._work.run(each for each in earlier if each.verdict == "right").worksheet
        if agrees(number, key, rounded, self.tolerance):
            return Mark(key, number, "right")
        own = self._work.run(earlier).worksheet
        if agrees(number, key, own, self.tolerance):
            return Mark(key, number, "follows")
        return self._mark_wrong(key, number, [each for each in (own, exact) if key in each.values])

    def _mark_wrong(self, key: str, number: float, worksheets: list[Worksheet]) -> Mark:
        value, answered = worksheets[0].values[key], {each.key for each in self.before(key)}
        absurd = {each.key for each in self._in_order(key)} - answered
        root = next((each for each in ingredients(value, answered) if each.key in absurd), None)
        is_built_on = root is None and not is_absurd(number, value)
        for worksheet in worksheets:
            found = worksheet.values[key]
            if slip := explain(number, found, worksheet, answered, self.assignment.misprints):
                return Mark(key, number, "wrong", slip.cause, slip.hint, is_built_on=is_built_on)
        if root is not None:
            hint = _("Your {root:sym} is too far off to build on. Correct it first.", root=root)
            return Mark(key, number, "wrong", "carried", hint, is_built_on=False)
        hint = _bearing(number, value.value)
        return Mark(key, number, "wrong", "unknown", hint, is_built_on=is_built_on)

    def _mark_absent(self, key: str, number: float) -> Mark:
        if key not in self._places:
            shown = tidy(key[:60])
            near = get_close_matches(shown, self._places, n=1, cutoff=0)[0]
            message = _("Unknown step “{key}”. Did you mean {near}?", key=shown, near=near)
            raise InputError(shown, message)
        hint = _("This design doesn't need this step.")
        return Mark(key, number, "wrong", "absent", hint, is_built_on=False)


def _places(assignment: Assignment, worksheet: Worksheet) -> dict[str, tuple[int, int]]:
    """The worksheet's order, but a choice waits for the key steps that it is made by."""
    places = {key: (place, 0) for place, key in enumerate(worksheet.values)}
    last = (-1, 0)
    for key in assignment.key_steps:
        if key not in places or (is_choice(worksheet.values[key]) and places[key] < last):
            places[key] = (last[0], last[1] + 1)
        last = max(last, places[key])
    return places


def _bearing(number: float, expected: float) -> Text:
    if abs(number - expected) <= _NEAR * abs(expected):
        return _("Close. Keep four digits as you work, and check each number that you put in.")
    if number > expected:
        return _("Your number is too high. Check each number that you put in, and its unit.")
    return _("Your number is too low. Check each number that you put in, and its unit.")
