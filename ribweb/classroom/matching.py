"""Tells whether two spellings name the same student."""

from calc.variants import FullName
from ribweb.classroom.models import Student
from ribweb.classroom.roster.names import name_key


def spellings(student: Student) -> list[FullName]:
    """As the student is called now, and as the teacher's list had it."""
    listed = [FullName(*student.listed_as)] if student.listed_as else []
    return [student.full_name, *listed]


def is_same(one: FullName, other: FullName) -> bool:
    return name_key(one) == name_key(other)


def may_be_same(one: FullName, other: FullName) -> bool:
    """An initial agrees with a whole word, and a missing patronymic with any."""
    (surname, *parts), (other_surname, *other_parts) = name_key(one), name_key(other)
    return surname == other_surname and all(map(_agree, parts, other_parts))


def completed(known: FullName, offered: FullName) -> FullName:
    """`known`, with what it lacks or has only the initial of taken from `offered`."""
    return FullName(
        known.surname,
        _fuller(known.name, offered.name),
        _fuller(known.patronymic, offered.patronymic),
    )


def _agree(one: str, other: str) -> bool:
    shorter, longer = sorted((one, other), key=len)
    return one == other or (len(shorter) <= 1 and longer.startswith(shorter))


def _fuller(known: str, offered: str) -> str:
    stem = known.rstrip(".")
    is_start = len(stem) <= 1 and offered.lower().startswith(stem.lower())
    return offered if is_start and len(offered.rstrip(".")) > len(stem) else known
