"""What stands beside the steps of a note: comments, former values and the way to comment."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

from django.template.loader import get_template
from django.urls import reverse
from django.utils.safestring import SafeString, mark_safe

from calc.worksheet import Value
from ribweb.classroom.changes import Changes
from ribweb.classroom.models import Comment, Submission
from ribweb.documents.markup import current_language
from ribweb.documents.outline import places


@dataclass
class Margins:
    version: Submission
    changes: Changes | None = None
    """With these come the comments on the version before, to see whether they were heeded."""
    teaches: bool = False

    @cached_property
    def places(self) -> dict[str, str]:
        """What can be commented on: labels by key, in the note's order."""
        return dict(places(self.version.worksheet, current_language()))

    def rendered(self) -> dict[str, SafeString]:
        """The note's annotations."""
        formers = [key for key in self._formers if key in self.places]
        keys = dict.fromkeys([*(self.places if self.teaches else formers), *self._comments])
        template = get_template("classroom/margin.html")
        return {key: mark_safe(template.render(self.context(key))) for key in keys}

    def context(self, key: str = "") -> dict[str, object]:
        return {
            "version": self.version,
            "course": self.version.student.course,
            "teaches": self.teaches,
            "url": self._url,
            "key": key,
            "comments": self._comments.get(key, ()),
            "former": self._formers.get(key),
        }

    def commented(self) -> list[tuple[str, Comment]]:
        """Each comment with the label of its place."""
        labels = self.places | {key: key for key in self._comments if key not in self.places}
        return [
            (label, each) for key, label in labels.items() for each in self._comments.get(key, ())
        ]

    @cached_property
    def _url(self) -> str:
        return reverse("classroom:comment", args=[self.version.pk])

    @cached_property
    def _comments(self) -> dict[str, list[Comment]]:
        versions = [self.version, *([self.changes.since] if self.changes else [])]
        found = defaultdict(list)
        for comment in Comment.objects.filter(submission__in=versions).select_related("author"):
            found[comment.key].append(comment)
        return dict(found)

    @cached_property
    def _formers(self) -> dict[str, Value]:
        return {old.key: old for old, _new in self.changes.values} if self.changes else {}
