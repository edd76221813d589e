"""Form fields that several of the class's forms share."""

import re
from datetime import UTC, datetime
from typing import Any
from zoneinfo import ZoneInfo

from django import forms
from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

_UNSTORABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f\ud800-\udfff\ufffe\uffff]")
LONGEST_REMARK = 4000


class RemarkField(forms.CharField):
    """Several lines of printable text."""

    def __init__(self, **options: Any) -> None:
        super().__init__(max_length=LONGEST_REMARK, widget=forms.Textarea({"rows": 3}), **options)

    def to_python(self, value: Any) -> str:
        return _UNSTORABLE.sub("", super().to_python(value) or "")


class MomentField(forms.DateTimeField):
    """A date and time on the clocks of `zone`, which the form sets."""

    zone = ZoneInfo("UTC")

    def __init__(self, **options: Any) -> None:
        widget = forms.DateTimeInput({"type": "datetime-local"}, format="%Y-%m-%dT%H:%M")
        super().__init__(required=False, widget=widget, **options)

    def prepare_value(self, value: Any) -> Any:
        with timezone.override(self.zone):
            return super().prepare_value(value)

    def to_python(self, value: Any) -> datetime | None:
        with timezone.override(self.zone):
            moment: datetime | None = super().to_python(value)
        if moment and not 2000 <= moment.year <= 2100:
            raise ValidationError(_("Check the year."))
        return moment and moment.astimezone(UTC).replace(second=0, microsecond=0)
