"""`ribweb serve`: prepares the database, then serves pages and renders documents."""

import argparse
import os
import socket
import sys
from ipaddress import ip_address

from django.conf import settings
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from ribweb.cli import CommandError, prepare_database

HELP = gettext_lazy("Run the application.")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--port", type=_port, default=8000, help=_("the port (8000)"))
    parser.add_argument(
        "--host", type=ip_address, default="127.0.0.1", help=_("the address (127.0.0.1)")
    )


def run(arguments: argparse.Namespace) -> int:
    from ribweb.server.assets import collect_assets
    from ribweb.server.housekeeping import Housekeeper
    from ribweb.server.processes import serve

    host, port = str(arguments.host), arguments.port
    if not arguments.host.is_loopback and not settings.PUBLIC_URL:
        raise CommandError(
            _("To serve other computers, set RIBWEB_URL to the address that they will open.")
        )
    _require_free(host, port)
    prepare_database()
    os.environ["RIBWEB_STATIC_ROOT"] = str(collect_assets())
    url = settings.PUBLIC_URL or f"http://{f'[{host}]' if ':' in host else host}:{port}"
    greeting = _greeting(url)
    serve(host, port, Housekeeper().do_what_is_due, lambda: print(greeting, flush=True))
    return 0


def _port(typed: str) -> int:
    if not (typed.isdecimal() and 0 < int(typed) < 65536):
        raise argparse.ArgumentTypeError(_("a port is a number from 1 to 65535"))
    return int(typed)


def _require_free(host: str, port: int) -> None:
    """Granian shares a port that another copy of it holds, and would say nothing."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        socket.create_server((host, port), family=family).close()
    except OSError as error:
        raise CommandError(
            _("Cannot listen on %(host)s, port %(port)d (%(cause)s). Choose another with --port.")
            % {"host": host, "port": port, "cause": os.strerror(error.errno or 0)}
        ) from None


def _greeting(url: str) -> str:
    from ribweb.accounts.invitations import first_teacher_path

    lines = [
        _("ribweb is running at %(url)s (Ctrl+C stops it).") % {"url": f"{url}/"},
        _("Data folder: %(folder)s") % {"folder": settings.DATA_DIR},
    ]
    # A deployed server's output goes to a log, which is no place for a link that makes a teacher.
    if (sys.stdout.isatty() or not settings.PUBLIC_URL) and (path := first_teacher_path()):
        lines.append(
            _("Become the first teacher (the link works once): %(url)s") % {"url": url + path}
        )
    return "\n".join(lines)
