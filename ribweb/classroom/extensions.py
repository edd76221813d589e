"""How other apps add to a class's pages. Register in a module that `AppConfig.ready` imports."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeAlias

from django.http import HttpRequest
from django.utils.functional import Promise
from django.utils.safestring import SafeString
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from ribweb.classroom.models import Course, Student


@dataclass(frozen=True, slots=True)
class Tab:
    label: str | Promise
    route: str
    """The name of a route whose one argument is the class's id."""
    order: int
    is_shown: Callable[[Course], bool] = lambda course: True


CardSource: TypeAlias = Callable[[HttpRequest, Student, bool], SafeString | None]

_tabs = [
    Tab(_("Dashboard"), "classroom:dashboard", 10),
    Tab(_("Class list"), "classroom:students", 20),
    Tab(pgettext_lazy("tab", "Export"), "classroom:exports", 70),
    Tab(_("Course defaults"), "classroom:defaults", 80, lambda c: bool(c.assignment.course_keys)),
    Tab(_("Settings"), "classroom:settings", 90),
]
_cards: list[CardSource] = []


def register_tab(tab: Tab) -> None:
    """The tab's template extends classroom/course.html, which needs `course`."""
    _tabs.append(tab)


def register_card(source: CardSource) -> CardSource:
    """`source(request, student, teaches)` gives a card for a student's page, or None.

    The teacher and the student each have such a page; `teaches` tells which this is.
    """
    _cards.append(source)
    return source


def tabs_of(course: Course) -> list[Tab]:
    return sorted((tab for tab in _tabs if tab.is_shown(course)), key=lambda tab: tab.order)


def cards_of(request: HttpRequest, student: Student, *, teaches: bool) -> list[SafeString]:
    return [card for source in _cards if (card := source(request, student, teaches))]
