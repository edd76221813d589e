"""`ribweb backup`: everything that people have made, in one file."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from ribweb.cli import CommandError

HELP = gettext_lazy("Save accounts, classes, designs and documents to a file.")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, help=_("a new file, such as backup.zip"))


def run(arguments: Namespace) -> int:
    from ribweb.server.backup import BackupError, back_up

    try:
        manifest = back_up(arguments.file)
    except BackupError as error:
        raise CommandError(error) from error
    print(
        _("Saved to %(file)s. Records: %(rows)d.")
        % {"file": arguments.file, "rows": sum(manifest.rows.values())}
    )
    return 0
