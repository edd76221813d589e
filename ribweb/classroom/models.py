"""A class, its students, and what they hand in."""

from datetime import datetime, timedelta
from typing import Any
from zoneinfo import ZoneInfo

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.functional import cached_property
from django.utils.translation import pgettext_lazy

from calc.assignments import Assignment, get_assignment
from calc.variants import FullName, read_letters
from calc.variants.letters import UnreadableName
from calc.worksheet import Worksheet
from calc.worksheet.storage import unpack
from ribweb.accounts.models import User
from ribweb.classroom.alphabet import alphabetical
from ribweb.classroom.codes import new_code, shown_code
from ribweb.classroom.grades import ects_letter
from ribweb.documents.models import Document
from ribweb.wizard.models import Draft

_BULKY = ("latest__packed", "latest__inputs", "latest__table_values")


class Course(models.Model):
    """A class: a group of students with one assignment."""

    name = models.CharField(max_length=100)
    slug = models.CharField(max_length=40)
    """The assignment's."""
    teachers = models.ManyToManyField(User, related_name="courses")
    title_page = models.JSONField(default=dict, blank=True)
    defaults = models.JSONField(default=dict, blank=True)
    """Inputs among the assignment's `course_keys`, as JSON."""
    language = models.CharField(max_length=2, default="uk")
    """Of the documents that are handed in."""
    deadline = models.DateTimeField(null=True, blank=True)
    time_zone = models.CharField(max_length=64, default=settings.TIME_ZONE)
    code = models.CharField(max_length=16, unique=True, default=new_code)
    admits_unlisted = models.BooleanField(default=True)
    calculate_first = models.BooleanField(default=False)
    """Results stay hidden from a student until they have calculated by hand."""
    tolerance_percent = models.FloatField(default=1.0)
    """Of a hand calculation's numbers."""
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ("-created_at",)

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("classroom:dashboard", args=[self.pk])

    @property
    def assignment(self) -> Assignment:
        return get_assignment(self.slug)

    @property
    def shown_code(self) -> str:
        return shown_code(self.code)

    @property
    def has_variants(self) -> bool:
        return bool(self.assignment.variant_keys)

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    def shown_time(self, moment: datetime | None) -> str:
        return f"{moment.astimezone(self.zone):%d.%m.%Y %H:%M}" if moment else "—"

    def lock(self) -> None:
        """Holds the class until the transaction ends, so that its list changes in turn."""
        Course.objects.select_for_update().get(pk=self.pk)

    def roll(self) -> list["Student"]:
        """The students in alphabetical order, with account, draft and last version: one query."""
        students = self.students.present().select_related("user", "draft", "latest")
        light = students.defer(*_BULKY)
        return sorted(light, key=lambda student: (alphabetical(str(student)), student.pk))


class Status(models.TextChoices):
    ABSENT = "absent", pgettext_lazy("status", "Not joined")
    JOINED = "joined", pgettext_lazy("status", "Not started")
    WORKING = "working", pgettext_lazy("status", "In progress")
    HANDED_IN = "handed_in", pgettext_lazy("status", "Awaits review")
    RETURNED = "returned", pgettext_lazy("status", "Returned")
    ACCEPTED = "accepted", pgettext_lazy("status", "Accepted")


class StudentQuerySet(models.QuerySet["Student"]):
    def present(self) -> "StudentQuerySet":
        return self.filter(is_removed=False)

    def with_work(self) -> "StudentQuerySet":
        return self.select_related("course", "user", "draft", "latest").defer(*_BULKY)

    def unreviewed(self) -> "StudentQuerySet":
        return self.present().filter(latest__isnull=False, verdict="")


class Student(models.Model):
    """A row of a class's list. It has an account once somebody has joined as this student."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="students")

    surname = models.CharField(max_length=200)
    name = models.CharField(max_length=200)
    patronymic = models.CharField(max_length=200, blank=True)
    has_no_patronymic = models.BooleanField(default=False)
    email = models.CharField(max_length=254, blank=True)
    listed_as = models.JSONField(default=list, blank=True)
    """The name's three parts as the teacher's list had them; empty for someone not on it."""
    given_variant = models.CharField(max_length=3, blank=True)
    """The teacher's choice, in place of the name's letters."""
    extension = models.DateTimeField(null=True, blank=True)

    user = models.ForeignKey(User, models.SET_NULL, null=True, blank=True, related_name="places")
    draft = models.OneToOneField(
        Draft, models.SET_NULL, null=True, blank=True, related_name="student"
    )
    draft_summary = models.JSONField(default=dict, blank=True)
    """A cache for the dashboard."""
    latest = models.OneToOneField(
        "Submission", models.SET_NULL, null=True, blank=True, related_name="+"
    )
    verdict = models.CharField(max_length=16, blank=True)
    """On the latest version: Status.RETURNED or Status.ACCEPTED."""
    grade = models.PositiveSmallIntegerField(null=True, blank=True)
    remark = models.TextField(blank=True)
    is_removed = models.BooleanField(default=False)

    objects = StudentQuerySet.as_manager()

    class Meta:
        constraints = (
            models.UniqueConstraint(fields=("course", "user"), name="one_place_in_a_class"),
        )

    def __str__(self) -> str:
        return str(self.full_name).replace("'", "’")

    def get_absolute_url(self) -> str:
        return reverse("classroom:student", args=[self.pk])

    @property
    def full_name(self) -> FullName:
        return FullName(self.surname, self.name, self.patronymic)

    @full_name.setter
    def full_name(self, full: FullName) -> None:
        self.surname, self.name, self.patronymic = full.surname, full.name, full.patronymic

    @property
    def variant(self) -> str:
        """Empty where the name gives none, as one in Latin letters doesn't."""
        if not self.course.has_variants:
            return ""
        try:
            return self.given_variant or str(read_letters(self.full_name))
        except UnreadableName:
            return ""

    @property
    def is_provisional(self) -> bool:
        """The variant may yet change, when the patronymic becomes known."""
        is_settled = self.patronymic or self.has_no_patronymic or self.given_variant
        return not is_settled and self.course.has_variants

    @property
    def deadline(self) -> datetime | None:
        return max(filter(None, (self.course.deadline, self.extension)), default=None)

    def is_late_at(self, moment: datetime) -> bool:
        # A deadline of 23:59 takes in that whole minute.
        return self.deadline is not None and moment >= self.deadline + timedelta(minutes=1)

    @property
    def is_overdue(self) -> bool:
        return self.latest_id is None and self.is_late_at(timezone.now())

    @property
    def status(self) -> Status:
        if self.latest_id is not None:
            return Status(self.verdict or Status.HANDED_IN)
        if self.user_id is None:
            return Status.ABSENT
        has_begun = self.draft is not None and (self.draft.reached or self.draft.revision)
        return Status.WORKING if has_begun else Status.JOINED

    @property
    def ects(self) -> str:
        return "" if self.grade is None else ects_letter(self.grade)

    @property
    def address(self) -> str:
        return self.email or (self.user.email if self.user else "")

    @property
    def may_be_reset(self) -> bool:
        """Whether the class's teacher may issue a link that sets this account's password."""
        return self.user is not None and not self.user.is_teacher and not self.is_removed

    def versions(self) -> list["Submission"]:
        return list(self.submissions.defer("packed", "inputs", "table_values"))

    def history(self) -> list["Event"]:
        return list(self.events.select_related("actor"))

    def lock(self) -> None:
        """Reads the row again and holds it until the transaction ends."""
        self.refresh_from_db(from_queryset=Student.objects.select_for_update())

    def log(self, kind: "Event.Kind", actor: User | None, **details: object) -> None:
        Event.objects.create(student=self, kind=kind, actor=actor, **details)


class Submission(models.Model):
    """A numbered version of a student's work. It never changes."""

    student = models.ForeignKey(Student, models.CASCADE, related_name="submissions")
    number = models.PositiveIntegerField()
    code = models.CharField(max_length=16, unique=True)
    created_at = models.DateTimeField()
    program_version = models.CharField(max_length=40)
    variant = models.CharField(max_length=3)
    inputs = models.JSONField()
    """Every input as resolved: a design file."""
    table_values = models.JSONField()
    summary = models.JSONField()
    fingerprint = models.CharField(max_length=64)
    packed = models.BinaryField()
    """The stored form of the worksheet, compressed."""
    note = models.ForeignKey(Document, models.PROTECT, related_name="+")
    sheet = models.ForeignKey(Document, models.PROTECT, null=True, blank=True, related_name="+")

    class Meta:
        ordering = ("-number",)
        constraints = (
            models.UniqueConstraint(fields=("student", "number"), name="one_version_a_number"),
        )

    def __str__(self) -> str:
        return self.shown_code

    def save(self, *args: Any, **options: Any) -> None:
        if not self._state.adding:
            raise TypeError("a submission never changes")
        super().save(*args, **options)

    def get_absolute_url(self) -> str:
        return reverse("classroom:version", args=[self.pk])

    @cached_property
    def worksheet(self) -> Worksheet:
        return unpack(self.packed)

    @property
    def shown_code(self) -> str:
        return shown_code(self.code)

    @property
    def is_late(self) -> bool:
        """Against the deadline as it stands, so that an extension given afterwards counts."""
        return self.student.is_late_at(self.created_at)


class Comment(models.Model):
    submission = models.ForeignKey(Submission, models.CASCADE, related_name="comments")
    key = models.CharField(max_length=100)
    """Of a step or a check."""
    text = models.TextField()
    author = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ("pk",)

    def __str__(self) -> str:
        return self.text


class Event(models.Model):
    """Who did what to a student's work, and when."""

    class Kind(models.TextChoices):
        JOINED = "joined", pgettext_lazy("event", "Joined the class")
        RENAMED = "renamed", pgettext_lazy("event", "Name changed")
        VARIANT = "variant", pgettext_lazy("event", "Variant changed")
        EXTENSION = "extension", pgettext_lazy("event", "Own deadline changed")
        MATCHED = "matched", pgettext_lazy("event", "Match with the list changed")
        REMOVED = "removed", pgettext_lazy("event", "Removed from the class")
        RESTORED = "restored", pgettext_lazy("event", "Put back in the class")
        RESET_LINK = "reset_link", pgettext_lazy("event", "Password link issued")
        ACCOUNT_DELETED = "account_deleted", pgettext_lazy("event", "Account deleted")
        HANDED_IN = "handed_in", pgettext_lazy("event", "Handed in")
        COMMENTED = "commented", pgettext_lazy("event", "Comment added")
        UNCOMMENTED = "uncommented", pgettext_lazy("event", "Comment withdrawn")
        RETURNED = "returned", pgettext_lazy("event", "Returned")
        ACCEPTED = "accepted", pgettext_lazy("event", "Accepted")

    student = models.ForeignKey(Student, models.CASCADE, related_name="events")
    kind = models.CharField(max_length=20, choices=Kind)
    actor = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    version = models.PositiveIntegerField(null=True, blank=True)
    grade = models.PositiveSmallIntegerField(null=True, blank=True)
    text = models.TextField(blank=True)
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ("-pk",)

    def __str__(self) -> str:
        return self.get_kind_display()


class Archive(models.Model):
    """The ZIP of a class's latest PDFs. It is in the database, so any server can hand it out."""

    course = models.OneToOneField(Course, models.CASCADE, related_name="archive")
    total = models.PositiveIntegerField()
    done = models.PositiveIntegerField(default=0)
    missing = models.JSONField(default=list, blank=True)
    """The names of files that could not be rendered."""
    size = models.PositiveBigIntegerField(null=True, blank=True)
    """Set when it is complete."""
    created_at = models.DateTimeField(default=timezone.now)
    advanced_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return f"{self.done}/{self.total}"

    @property
    def is_running(self) -> bool:
        """False also when its worker has died, so that the teacher can start it again."""
        return self.size is None and timezone.now() - self.advanced_at < timedelta(minutes=10)


class ArchivePart(models.Model):
    archive = models.ForeignKey(Archive, models.CASCADE, related_name="parts")
    content = models.BinaryField()

    class Meta:
        ordering = ("pk",)

    def __str__(self) -> str:
        return f"Part {self.pk}"
