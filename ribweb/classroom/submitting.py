"""Handing in. One transaction records the version and queues its PDFs, or nothing happens."""

from typing import cast

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from calc.text import Language
from calc.worksheet import Worksheet
from calc.worksheet.storage import pack
from ribweb import __version__
from ribweb.classroom.codes import new_code, shown_code
from ribweb.classroom.inputs import resolved_inputs
from ribweb.classroom.models import Event, Status, Student, Submission
from ribweb.classroom.summary import digest, summaries
from ribweb.documents import store


class Closed(Exception):
    """The student cannot hand in now. The message tells them why."""


def fingerprint(student: Student, worksheet: Worksheet) -> str:
    """Equal for two designs with the same inputs and results."""
    values = {key: value.value for key, value in worksheet.values.items()}
    return digest([resolved_inputs(student.course.assignment, worksheet), values])


def require_open(student: Student) -> None:
    if student.is_removed:
        raise Closed(_("You were removed from this class. Ask your teacher."))
    if student.verdict == Status.ACCEPTED:
        raise Closed(_("Your work is accepted. To change it, ask your teacher to return it."))
    if student.is_provisional:
        raise Closed(_("Settle your patronymic before you hand in: it may change the variant."))


def hand_in(student: Student, worksheet: Worksheet, *, after: int) -> Submission:
    """`after` is the number of the last version that the student's page knew of.

    A request that is repeated gets the version that it made the first time. Raises Closed.
    """
    assignment = student.course.assignment
    # All that is slow comes before the lock, which on SQLite holds up every writer.
    packed = pack(worksheet)
    version = Submission(
        student=student,
        code=new_code(),
        created_at=timezone.now(),
        program_version=__version__,
        variant=worksheet.variant,
        inputs=resolved_inputs(assignment, worksheet),
        table_values={
            key: {"value": value.value, "unit": value.unit.en}
            for key, value in worksheet.values.items()
            if value.origin == "table"
        },
        summary=summaries(assignment, worksheet),
        fingerprint=fingerprint(student, worksheet),
        packed=packed,
    )
    language, code = cast(Language, student.course.language), shown_code(version.code)
    with transaction.atomic():
        student.lock()
        # While the last version awaits review, the same design again adds nothing to it.
        last = student.latest.number if student.latest else 0
        unseen_from = min(after + 1, last + bool(student.verdict))
        repeats = student.submissions.filter(fingerprint=version.fingerprint)
        if repeated := repeats.filter(number__gte=unseen_from).first():
            return repeated
        require_open(student)
        version.number = last + 1
        version.note = store.keep(worksheet, "pdf", language, code, packed=packed)
        if worksheet.drawing_sheet:
            version.sheet = store.keep(worksheet, "sheet", language, code, packed=packed)
        version.save()
        student.latest, student.verdict, student.remark = version, "", ""
        student.save(update_fields=["latest", "verdict", "remark"])
        student.log(Event.Kind.HANDED_IN, student.user, version=version.number)
    return version
