"""How other apps take part in the wizard, which imports none of them.

Call each `register_*`, or decorate with it, in a module that `AppConfig.ready` imports.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import TypeAlias

from django.http import HttpRequest
from django.utils.safestring import SafeString, mark_safe

from ribweb.wizard.models import Draft, DraftQuerySet


@dataclass(frozen=True, kw_only=True)
class Terms:
    """What a class lays down for a draft. Inputs are given as text or JSON."""

    locked: Mapping[str, object] = field(default_factory=dict)
    """Inputs that the student cannot set, each with its value, or None for its suggestion."""
    presets: Mapping[str, object] = field(default_factory=dict)
    """The course's suggestions, which the student may override."""
    deletable: bool = True
    hidden: bool = False
    """Nothing computed may reach the student."""
    label: str = ""
    """Shown beside the draft's title: the name of the class."""

    def __or__(self, other: "Terms") -> "Terms":
        return Terms(
            locked={**self.locked, **other.locked},
            presets={**self.presets, **other.presets},
            deletable=self.deletable and other.deletable,
            hidden=self.hidden or other.hidden,
            label=self.label or other.label,
        )


TermsSource: TypeAlias = Callable[[Draft], Terms | None]
PanelSource: TypeAlias = Callable[[HttpRequest, Draft, bool], SafeString | None]
AnnotationSource: TypeAlias = Callable[[HttpRequest, Draft], Mapping[str, SafeString]]

_terms: list[TermsSource] = []
_panels: list[PanelSource] = []
_annotations: list[AnnotationSource] = []
_relations: list[str] = []


def register_relation(path: str) -> None:
    """Rows that terms depend on, to be read in the draft's own query, as by `select_related`."""
    _relations.append(path)


def with_relations(drafts: DraftQuerySet) -> DraftQuerySet:
    return drafts.select_related(*_relations) if _relations else drafts


def register_terms(source: TermsSource) -> TermsSource:
    """`source(draft)` gives its terms, or None. Of several sources, the stricter wins."""
    _terms.append(source)
    return source


def register_panel(source: PanelSource) -> PanelSource:
    """`source(request, draft, ready)` gives a card for the results step, or None.

    `ready` is false while an input is refused or the results are hidden.
    """
    _panels.append(source)
    return source


def register_annotations(source: AnnotationSource) -> AnnotationSource:
    """`source(request, draft)` gives HTML to show in the note, by the key of a step or check."""
    _annotations.append(source)
    return source


def terms_of(draft: Draft) -> Terms:
    terms = Terms()
    for source in _terms:
        terms |= source(draft) or Terms()
    return terms


def panels_of(request: HttpRequest, draft: Draft, *, ready: bool) -> list[SafeString]:
    return [panel for source in _panels if (panel := source(request, draft, ready))]


def annotations_of(request: HttpRequest, draft: Draft) -> dict[str, SafeString]:
    merged: dict[str, SafeString] = {}
    for source in _annotations:
        for key, html in source(request, draft).items():
            merged[key] = merged.get(key, mark_safe("")) + html
    return merged
