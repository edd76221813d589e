"""What a teacher writes on a version."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from ribweb.classroom.forms.fields import RemarkField
from ribweb.classroom.grades import HIGHEST


class CommentForm(forms.Form):
    text = RemarkField(label=_("Comment"))
    text.widget.attrs["autofocus"] = True


class VerdictForm(forms.Form):
    grade = forms.IntegerField(label=_("Grade"), min_value=0, max_value=HIGHEST, required=False)
    remark = RemarkField(label=_("Remark"), required=False)

    def clean(self) -> dict[str, Any]:
        if "return" in self.data:
            self.errors.pop("grade", None)
            self.cleaned_data["grade"] = None
        elif self.cleaned_data.get("grade", 0) is None:
            self.add_error("grade", _("Enter a grade from 0 to 100 to accept the work."))
        return self.cleaned_data
