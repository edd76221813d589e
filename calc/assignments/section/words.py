"""Wording that the chapters share."""

from calc.text import Text
from calc.worksheet import Value


def listed(*values: Value) -> list[Text]:
    return [Text.of("{value:eq}", value=each) for each in values]
