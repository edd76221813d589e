"""What a step's form sends, and how it waits for a sign-in."""

import secrets
from dataclasses import asdict, dataclass

from django.http import HttpRequest, QueryDict

from ribweb.documents.design_file import read_design
from ribweb.wizard.drafts import as_typed, change_draft
from ribweb.wizard.entries import read_changes
from ribweb.wizard.extensions import Terms
from ribweb.wizard.models import Draft

_WAITING = "wizard.waiting_edit"


@dataclass(frozen=True)
class Edit:
    changes: dict[str, object]
    seen: int | None
    """The revision that the tab last saw."""
    writer: str

    @classmethod
    def blank(cls, draft: Draft) -> "Edit":
        return cls({}, draft.revision, secrets.token_hex(8))

    @classmethod
    def read(cls, draft: Draft, data: QueryDict) -> "Edit":
        if "discard" in data:
            return cls.blank(draft)
        changes = read_changes(draft.assignment.fields, data)
        if "adopt" in data:
            changes |= _adopted(draft, data.get("adopt", ""))
        # Asked about a conflict, the student answers with the revision to write over.
        seen = data.get("overwrite") or data.get("revision", "")
        writer = "".join(filter(str.isalnum, data.get("writer", "")))[:32]
        return cls(changes, int(seen) if seen.isdecimal() and len(seen) < 10 else None, writer)

    def save(self, draft: Draft, terms: Terms) -> None:
        """Locked inputs are passed over. Raises EditedElsewhere."""
        allowed = {key: entry for key, entry in self.changes.items() if key not in terms.locked}
        change_draft(draft, allowed, seen=self.seen, writer=self.writer)

    def keep_for_sign_in(self, request: HttpRequest, draft: Draft) -> None:
        request.session[_WAITING] = {"draft": str(draft.pk), "edit": asdict(self)}

    @classmethod
    def kept_for_sign_in(cls, request: HttpRequest, draft: Draft) -> "Edit | None":
        if request.session.get(_WAITING, {}).get("draft") != str(draft.pk):
            return None
        return cls(**request.session.pop(_WAITING)["edit"])


def _adopted(draft: Draft, choice: str) -> dict[str, object]:
    """The inputs of an alternative, from its button. Raises InputError."""
    inputs = read_design(choice.encode())
    resets = dict.fromkeys(draft.assignment.fields.keys() & inputs)
    return resets | as_typed(draft.assignment, inputs)
