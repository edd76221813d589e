"""`{% load controls %}`: the parts of a form, each written once for each state that it has.

Their templates are given no request, so they can show nothing that the cache's key doesn't hold.
"""

from collections.abc import Iterable
from functools import lru_cache

from django import template
from django.template.loader import render_to_string
from django.utils.safestring import SafeString, mark_safe

from calc.text import Language
from ribweb.documents.markup import current_language
from ribweb.wizard.controls import Control
from ribweb.wizard.steps import Stop

register = template.Library()


@register.simple_tag
def show_controls(controls: Iterable[Control], form_id: str = "") -> SafeString:
    """`form_id` is for controls that stand outside their form."""
    return mark_safe("".join([_control(control, form_id) for control in controls]))


@register.simple_tag
def stepper(stops: tuple[Stop, ...]) -> SafeString:
    return _stepper(stops, current_language())


@lru_cache(maxsize=2048)
def _control(control: Control, form_id: str) -> SafeString:
    context = {"control": control, "key": control.field.key, "box": control.box, "form_id": form_id}
    return render_to_string("wizard/control.html", context)


@lru_cache(maxsize=512)
def _stepper(stops: tuple[Stop, ...], _language: Language) -> SafeString:
    return render_to_string("wizard/stepper.html", {"stops": stops})
