"""`ribweb restore`: makes the installation what it was when a backup was taken."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from ribweb.cli import CommandError, prepare_database

HELP = gettext_lazy("Load a file that `ribweb backup` has saved.")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, help=_("the backup"))
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument(
        "--replace", action="store_true", help=_("discard what the installation holds now")
    )
    mode.add_argument("--check", action="store_true", help=_("only check the file"))


def run(arguments: Namespace) -> int:
    from ribweb.server.backup import BackupError, checked_copy, holds_data, replace_with

    try:
        with checked_copy(arguments.file) as (manifest, copy):
            facts = {"time": manifest.created, "rows": sum(manifest.rows.values())}
            if arguments.check:
                print(_("The backup of %(time)s is whole. Records: %(rows)d.") % facts)
                return 0
            prepare_database()
            if holds_data() and not arguments.replace:
                raise BackupError(_("This installation holds data. To discard it, add --replace."))
            replace_with(copy)
    except BackupError as error:
        raise CommandError(f"{error} {_('Nothing was changed.')}") from error
    print(_("Restored the backup of %(time)s. Records: %(rows)d.") % facts)
    return 0
