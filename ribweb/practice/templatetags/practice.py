from django import template
from django.utils.safestring import SafeString, mark_safe

from calc.text import format_number, round_significant
from calc.units import Unit
from calc.worksheet.typeset import Atoms
from ribweb.documents.formula import flowing_html
from ribweb.documents.markup import current_language

register = template.Library()


@register.filter
def formula(atoms: Atoms) -> SafeString:
    """Wraps to the width of a phone; a fraction that cannot wrap scrolls."""
    return mark_safe(flowing_html(atoms, "math flow"))


@register.filter
def by_hand(number: float) -> str:
    """An answer that was typed as arithmetic has digits without end."""
    return format_number(round_significant(number, 6), current_language())


@register.filter
def unit(measure: Unit) -> str:
    return measure.label(current_language())
