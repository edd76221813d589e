"""Splits a typed name into surname, given name and patronymic."""

import re
from dataclasses import dataclass

from calc.text.spelling import tidy

_PATRONYMIC = re.compile(r"(ович|евич|йович|івна|ївна|овна|евна|ічна|ич|іч)$", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class FullName:
    surname: str
    name: str = ""
    patronymic: str = ""

    def __str__(self) -> str:
        return " ".join(part for part in (self.surname, self.name, self.patronymic) if part)


def read_name(typed: str) -> FullName:
    """Surname first, as class lists have it; initials may also stand before it."""
    text = re.sub(r"\s*[-‐‑–—]\s*", "-", tidy(typed))
    words = [word for word in re.findall(r"[^\s.,]+\.?", text) if any(map(str.isalpha, word))]
    if len(words) in (2, 3) and all(map(_is_initial, words[:-1])) and not _is_initial(words[-1]):
        words = [words[-1], *words[:-1]]
    if len(words) > 3 and (_PATRONYMIC.search(words[-1]) or _is_initial(words[-1])):
        # A double surname written with a space.
        words = [" ".join(words[:-2]), *words[-2:]]
    surname, name, *rest = [*words, "", ""]
    return FullName(surname, name, " ".join(rest).strip())


def _is_initial(word: str) -> bool:
    return len(word.rstrip(".")) == 1
