"""A design's result as JSON data and as a short summary. docs/command-line.md is the contract."""

from django.utils.translation import gettext as _

from calc.assignments import get_assignment
from calc.text import Language, format_number, plain
from calc.worksheet import Check, InputError, Value, Worksheet, typeset
from calc.worksheet.arithmetic import arithmetic
from ribweb.documents.formula import spoken

FORMAT = 1


def result_json(worksheet: Worksheet, language: Language) -> dict[str, object]:
    fields = get_assignment(worksheet.assignment).fields
    inputs = {
        key: field.to_json(worksheet.inputs[key].value)
        for key, field in fields.items()
        if key in worksheet.inputs
    }
    return {
        "format": FORMAT,
        "ok": worksheet.ok,
        "inputs": {"assignment": worksheet.assignment, **inputs},
        "overrides": {
            key: each for key, each in inputs.items() if worksheet.inputs[key].overridden
        },
        "values": {key: _value_json(value) for key, value in worksheet.values.items()},
        "checks": [_check_json(check, language) for check in worksheet.checks],
        "notices": [plain(notice, language) for notice in worksheet.notices],
    }


def refusal_json(error: InputError, language: Language) -> dict[str, object]:
    return {"ok": False, "error": {"field": error.field, "message": plain(error.message, language)}}


def summary(worksheet: Worksheet, language: Language) -> str:
    variant = worksheet.variant and _("Variant %(letters)s") % {"letters": worksheet.variant}
    heading = (plain(worksheet.title, language), worksheet.title_page.student, variant)
    lines = [". ".join(filter(None, heading))]
    lines += [plain(notice, language) for notice in worksheet.notices]
    lines += [
        f"  {plain(outcome.label, language)}: {plain(outcome.text, language)}"
        for outcome in worksheet.outcomes
    ]
    for mark, checks in ((_("Not met"), worksheet.failures), (_("Advice"), worksheet.advice)):
        lines += [f"{mark}: {_unmet(check, language)}" for check in checks]
    lines.append(_verdict(worksheet, language))
    return "\n".join(lines)


def _unmet(check: Check, language: Language) -> str:
    condition = spoken(typeset.condition(check, language))
    return f"{plain(check.title, language)}: {condition}. {plain(check.remedy, language)}"


def _verdict(worksheet: Worksheet, language: Language) -> str:
    if not worksheet.ok:
        return _("Required checks that fail: %(count)d.") % {"count": len(worksheet.failures)}
    verdict, check = _("Every required check holds."), worksheet.governing
    if check is None or check.utilisation is None:
        return verdict
    highest = _("The highest utilisation is %(value)s (%(check)s).") % {
        "value": format_number(check.utilisation, language, 2),
        "check": plain(check.title, language),
    }
    return f"{verdict} {highest}"


def _value_json(value: Value) -> dict[str, object]:
    return {
        "value": _number(value.value),
        "unit": value.unit.en,
        "substitution": None if value.formula is None else arithmetic(value.formula),
    }


def _check_json(check: Check, language: Language) -> dict[str, object]:
    return {
        "key": check.key,
        "demand": _number(check.demand.value),
        "capacity": _number(check.capacity.value),
        "unit": check.demand.unit.en,
        "utilisation": check.utilisation,
        "required": check.required,
        "ok": check.ok,
        "remedy": None if check.ok else plain(check.remedy, language),
    }


def _number(number: float) -> float:
    return int(number) if float(number).is_integer() else number
