from datetime import datetime

from django import template

from ribweb.classroom.extensions import tabs_of
from ribweb.classroom.grades import ects_letter
from ribweb.classroom.models import Course, Status

register = template.Library()
register.filter("tabs", tabs_of)
register.filter("ects", ects_letter)

_TONES = {
    Status.WORKING: "neutral",
    Status.HANDED_IN: "info",
    Status.RETURNED: "warning",
    Status.ACCEPTED: "success",
}


@register.filter
def moment(time: datetime | None, course: Course) -> str:
    """On the clocks of the class."""
    return course.shown_time(time)


@register.filter
def tone(status: Status) -> str:
    return _TONES.get(status, "")
