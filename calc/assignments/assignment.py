"""What an assignment gives to the wizard, the command line and the classroom."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cached_property
from typing import Any

from calc.assignments import title_page
from calc.assignments.options import Options
from calc.norms import Norms
from calc.text import Text, _
from calc.text.spelling import tidy
from calc.variants import STUDENT, VARIANT
from calc.worksheet import Field, InputError, Inputs, Sheet, Worksheet
from calc.worksheet.fields import is_blank


@dataclass(frozen=True, slots=True)
class Group:
    """Fields under one legend. A `folded` group holds those that few students change."""

    title: Text
    fields: tuple[Field[Any], ...]
    folded: bool = False


@dataclass(frozen=True, slots=True)
class Page:
    """A wizard step, with the keys of the figures beside its form.

    The last page is the results. A field or a figure that a design never reached is not shown.
    """

    key: str
    title: Text
    groups: tuple[Group, ...]
    figures: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Misprint:
    """A wrong number in the publication that students work from."""

    symbol: str
    printed: float
    right: float
    place: Text


@dataclass(frozen=True, kw_only=True)
class Assignment:
    slug: str
    title: Text
    """Short, for menus."""
    topic: Text
    """For the title page."""
    summary: Text
    order: int
    """Its place in menus."""
    pages: tuple[Page, ...]
    calculate: Callable[[Sheet, Norms], object]
    example: Mapping[str, object]
    """Inputs of the worked example, as JSON."""
    variant_keys: tuple[str, ...] = ()
    """The inputs that the variant sets. A calculator has none, and needs no name."""
    course_keys: tuple[str, ...] = ()
    """The inputs that a teacher may preset for a class."""
    key_steps: tuple[str, ...] = ()
    """The values that a hand calculation is marked on, in order."""
    misprints: tuple[Misprint, ...] = ()
    amounts: tuple[str, ...] = ()
    """The values that measure its materials, by which a choice is found uneconomical."""
    comparison: tuple[str, str] | None = None
    """Two values, a load and what it costs, to plot a class's designs by."""
    search: Callable[[Inputs, Norms], Options] | None = None
    """Finds other passing designs for the same task. Raises InputError as `design` does."""

    @cached_property
    def fields(self) -> Mapping[str, Field[Any]]:
        named = (STUDENT, VARIANT) if self.variant_keys else (STUDENT,)
        paged = [each for page in self.pages for group in page.groups for each in group.fields]
        return {each.key: each for each in (*named, *paged, *title_page.FIELDS)}

    def parse(self, typed: Mapping[str, object], norms: Norms) -> dict[str, object]:
        """Values of typed or JSON inputs; a blank one is left out. Raises InputError."""
        parsed = {}
        for key, entry in typed.items():
            if key == "assignment":
                continue
            if key not in self.fields:
                shown = tidy(key[:60])
                nearest = get_close_matches(shown, self.fields, n=1, cutoff=0)[0]
                message = _("Unknown input “{key}”. Did you mean {near}?", key=shown, near=nearest)
                raise InputError(shown, message)
            if not is_blank(entry):
                parsed[key] = self.fields[key].parse(entry, norms)
        return parsed

    def design(
        self,
        inputs: Inputs,
        norms: Norms,
        *,
        writes_note: bool = True,
        replaced: Mapping[str, float] | None = None,
    ) -> Worksheet:
        """A failed check is a result. Inputs that contradict each other raise InputError."""
        sheet = Sheet.blank(inputs, writes_note=writes_note, replaced=replaced)
        self.calculate(sheet, norms)
        return sheet.finish(self.slug, self.topic, title_page.fill(sheet))

    def preview(self, inputs: Inputs, norms: Norms, page: Page) -> Worksheet:
        """As much of the design as a step's form shows. It refuses and fails as the whole does."""
        keys = [field.key for group in page.groups for field in group.fields]
        sheet = Sheet.blank(inputs, writes_note=False, wanted=(*keys, *page.figures))
        self.calculate(sheet, norms)
        return sheet.finish(self.slug, self.topic)

    def run(self, typed: Mapping[str, object], norms: Norms) -> Worksheet:
        """Parse, then design."""
        return self.design(Inputs(self.parse(typed, norms)), norms)
