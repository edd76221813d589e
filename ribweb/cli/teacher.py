"""`ribweb teacher`: a link that makes a teacher, or that sets an account's password."""

from argparse import ArgumentParser, Namespace

from django.conf import settings
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from ribweb.cli import CommandError, prepare_database

HELP = gettext_lazy("Print a link that makes a teacher, or one that sets a new password.")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("login", nargs="?", help=_("the account whose password is forgotten"))


def run(arguments: Namespace) -> int:
    from ribweb.accounts.invitations import invite
    from ribweb.accounts.models import User
    from ribweb.accounts.resets import reset_path

    prepare_database()
    if arguments.login is None:
        print(_("This link makes a teacher. It works once, for 7 days:"))
        path = invite()
    else:
        user = User.objects.filter(username=User.normalize_username(arguments.login)).first()
        if user is None:
            raise CommandError(_("No account has the login “%(login)s”.") % vars(arguments))
        print(_("This link sets a new password. It works once, for 3 days:"))
        path = reset_path(user)
    print((settings.PUBLIC_URL or "http://127.0.0.1:8000") + path)
    return 0
