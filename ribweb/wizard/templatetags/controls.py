"""`{% load controls %}`: a field's markup, made once for each state that it is seen in.

A keystroke changes few of a step's controls, and classmates share most of theirs.
"""

from dataclasses import replace
from functools import lru_cache

from django import template
from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from calc.text import Language
from ribweb.documents.markup import current_language, words_html
from ribweb.wizard.controls import Control

register = template.Library()


@register.simple_tag
def show_control(control: Control, form_id: str) -> SafeString:
    language = current_language()
    reason = SafeString(words_html(control.reason, language))
    error = SafeString(words_html(control.error, language))
    return _markup(replace(control, reason=reason, error=error), form_id, language)


@lru_cache(maxsize=2048)
def _markup(control: Control, form_id: str, language: Language) -> SafeString:
    """The template is given no request, so it can show nothing that these arguments don't."""
    context = {"control": control, "key": control.field.key, "box": control.box, "form_id": form_id}
    return render_to_string("wizard/control.html", context)
