"""The `ribweb` command. Each public module of this package is one subcommand, and defines:

- `HELP`: one lazily translated line;
- `add_arguments(parser)`;
- `run(arguments) -> int`: the exit status.

Django is set up first, but no database is opened until a command calls `prepare_database`.
Every module is imported for `ribweb --help`, so it imports anything slow inside `run`.
"""

import argparse
import io
import os
import pkgutil
import sys
from collections.abc import Sequence
from importlib import import_module

import django
from django.core.exceptions import ImproperlyConfigured
from django.db import OperationalError
from django.utils import translation
from django.utils.translation import gettext as _

from ribweb import __version__

REFUSED = 2


class CommandError(Exception):
    """Printed as it is, with exit status 2."""


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        os.environ["DJANGO_SETTINGS_MODULE"] = "ribweb.settings"
        django.setup()
        with translation.override(_language(words)):
            arguments = _parser(words).parse_args(words)
            return int(arguments.run(arguments))
    except (CommandError, ImproperlyConfigured) as error:
        print(f"ribweb: {error}", file=sys.stderr)
        return REFUSED
    except OperationalError as error:
        with translation.override(_language(words)):
            print("ribweb:", _("The database cannot be used:"), error, file=sys.stderr)
        return REFUSED
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        # The reader has gone (`| head`); without this, Python complains again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141


def prepare_database() -> None:
    """Creates or upgrades the database and loads the normative tables."""
    from django.core.management import call_command

    from ribweb.norms.store import stored_tables
    from ribweb.site.locks import exclusive

    with exclusive("migrate"):
        call_command("migrate", verbosity=0, interactive=False)
    stored_tables()


def _language(words: Sequence[str]) -> str:
    """Of the messages: `--lang`, else English under an English locale, else Ukrainian."""
    early = argparse.ArgumentParser(add_help=False, allow_abbrev=False)
    early.add_argument("--lang", nargs="?")
    chosen = early.parse_known_args(words)[0].lang
    if chosen in ("uk", "en"):
        return str(chosen)
    locale = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), "")
    return "en" if locale.startswith("en") else "uk"


def _parser(words: Sequence[str]) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="ribweb", description=_("Course design of reinforced concrete structures.")
    )
    parser.add_argument("--version", action="version", version=__version__)
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    names = [found.name for found in pkgutil.iter_modules(__path__) if found.name[0] != "_"]
    for name in [name for name in names if name.replace("_", "-") in words[:1]] or names:
        module = import_module(f"{__name__}.{name}")
        summary = str(module.HELP)
        command = commands.add_parser(name.replace("_", "-"), help=summary, description=summary)
        module.add_arguments(command)
        command.add_argument(
            "--lang", choices=("uk", "en"), help=_("the language of messages and documents")
        )
        command.set_defaults(run=module.run)
    return parser
