"""Making and changing drafts."""

from collections.abc import Mapping

from django.db import transaction
from django.http import HttpRequest
from django.utils import timezone

from calc.assignments import Assignment
from ribweb.norms.store import current_norms
from ribweb.wizard.models import Draft
from ribweb.wizard.owners import drafts_of, guest_of

MOST_DRAFTS = 100


class TooManyDrafts(Exception):
    pass


class EditedElsewhere(Exception):
    """Another tab has changed the draft since this one last saw it."""


def start_draft(request: HttpRequest, slug: str, typed: Mapping[str, object]) -> Draft:
    """A new draft of whoever asks. Raises TooManyDrafts."""
    if drafts_of(request).count() >= MOST_DRAFTS:
        raise TooManyDrafts
    guest = "" if request.user.is_authenticated else guest_of(request)
    return Draft.objects.create(user_id=request.user.pk, guest=guest, slug=slug, typed=dict(typed))


def change_draft(
    draft: Draft, changes: Mapping[str, object], *, seen: int | None = None, writer: str = ""
) -> None:
    """Set these inputs, and reset those given as None. `draft` is brought up to date.

    With `seen`, the revision that the tab `writer` last saw, raises EditedElsewhere in place of
    writing over work that the tab doesn't know of.
    """
    # Nearly always the draft is as it was read, and one statement with no lock will do.
    typed = with_changes(draft.typed, changes)
    if seen == draft.revision and typed != draft.typed and _write(draft, typed, writer):
        return
    with transaction.atomic():
        draft.refresh_from_db(from_queryset=Draft.objects.select_for_update())
        typed = with_changes(draft.typed, changes)
        if typed == draft.typed:
            return
        if seen is not None and is_behind(draft, seen, writer):
            raise EditedElsewhere
        _write(draft, typed, writer)


def _write(draft: Draft, typed: dict[str, object], writer: str) -> bool:
    """False, with nothing written, if the stored draft has changed since this one was read."""
    now, revision = timezone.now(), draft.revision + 1
    unchanged = Draft.objects.filter(pk=draft.pk, revision=draft.revision)
    if not unchanged.update(typed=typed, writer=writer, updated=now, revision=revision):
        return False
    draft.typed, draft.writer, draft.updated, draft.revision = typed, writer, now, revision
    return True


def is_behind(draft: Draft, seen: int, writer: str) -> bool:
    # A tab whose own save went through, but whose answer was lost, is not behind.
    return seen != draft.revision and not (writer and writer == draft.writer)


def with_changes(typed: Mapping[str, object], changes: Mapping[str, object]) -> dict[str, object]:
    return {key: entry for key, entry in {**typed, **changes}.items() if entry is not None}


def as_typed(assignment: Assignment, inputs: Mapping[str, object]) -> dict[str, object]:
    """JSON inputs as a draft keeps them, less the blank ones. Raises InputError."""
    parsed = assignment.parse(inputs, current_norms())
    return {key: assignment.fields[key].to_json(value) for key, value in parsed.items()}


def record_visit(draft: Draft, page: str, number: int) -> None:
    if draft.page != page or draft.reached < number:
        draft.page, draft.reached = page, max(draft.reached, number)
        Draft.objects.filter(pk=draft.pk).update(page=draft.page, reached=draft.reached)
