"""The tabs of a class's pages, to which other apps may add."""

from collections.abc import Callable
from dataclasses import dataclass

from django.utils.functional import Promise
from django.utils.translation import gettext_lazy as _

from ribweb.classroom.models import Course


@dataclass(frozen=True, slots=True)
class Tab:
    label: str | Promise
    route: str
    """The name of a route whose one argument is the class's id."""
    order: int
    is_shown: Callable[[Course], bool] = lambda course: True


_tabs = [
    Tab(_("Dashboard"), "classroom:dashboard", 10),
    Tab(_("Students"), "classroom:students", 20),
    Tab(_("Export"), "classroom:exports", 70),
    Tab(_("Defaults"), "classroom:defaults", 80, lambda c: bool(c.assignment.course_keys)),
    Tab(_("Settings"), "classroom:settings", 90),
]


def register_tab(tab: Tab) -> None:
    """Call it from `AppConfig.ready`. The tab's template extends classroom/course.html."""
    _tabs.append(tab)


def tabs_of(course: Course) -> list[Tab]:
    return sorted((tab for tab in _tabs if tab.is_shown(course)), key=lambda tab: tab.order)
