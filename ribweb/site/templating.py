"""Django's templates, with a page's data freed as soon as the page is written."""

from typing import Any

from django.http import HttpRequest
from django.template import Template as Compiled
from django.template.backends import django
from django.template.context import make_context
from django.utils.safestring import SafeString


class Template(django.Template):
    template: Compiled

    def render(self, context: Any = None, request: HttpRequest | None = None) -> SafeString:
        stack = make_context(context, request, autoescape=self.template.engine.autoescape)
        try:
            return self.template.render(stack)
        finally:
            # A context and its layers refer to each other, and would hold a whole design until the
            # cycle collector came by: a fifth of a page's time.
            stack.dicts.clear()


class Templates(django.DjangoTemplates):
    def get_template(self, template_name: str) -> Template:
        return Template(super().get_template(template_name).template, self)
