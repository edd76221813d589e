"""The note as a Word file, with native equations."""

from ribweb.documents.word.writer import write_note

__all__ = ["write_note"]
