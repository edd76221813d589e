"""`ribweb demo`: fills an empty installation with a made-up class."""

import secrets
from argparse import ArgumentParser, Namespace

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from ribweb.cli import CommandError, prepare_database

HELP = gettext_lazy("Fill an empty installation with a made-up class.")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--students", type=int, default=24, metavar="N", help=_("the size of the class (24)")
    )


def run(arguments: Namespace) -> int:
    from ribweb.accounts.models import User
    from ribweb.classroom.demo import filling
    from ribweb.practice import demo

    if not 1 <= arguments.students <= filling.MOST_STUDENTS:
        raise CommandError(_("--students takes a number from 1 to 1000."))
    prepare_database()
    if User.objects.exists():
        raise CommandError(
            _("This installation has accounts already. Set RIBWEB_DATA_DIR to a new folder.")
        )
    password = "-".join(secrets.token_hex(2) for _group in range(3))
    course = filling.fill(arguments.students, password)
    demo.fill(course)
    print(_("A made-up class is ready. Run `ribweb serve`, and sign in as:"))
    print(f"  {filling.TEACHER_LOGIN:10}{_('Teacher')}")
    statuses = {}
    for student in course.students.filter(user__isnull=False).order_by("-pk"):
        statuses[student.status] = student.user.username if student.user else ""
    for status, login in sorted(statuses.items(), key=lambda pair: pair[1]):
        print(f"  {login:10}{_('Student')}: {str(status.label).lower()}")
    print(_("The password of every account: %(password)s") % {"password": password})
    print(_("The code to join the class: %(code)s") % {"code": course.shown_code})
    return 0
