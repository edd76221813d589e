"""Keeps passwords, and links that sign someone in or enrol them, out of the log."""

import logging
import re

_SECRETS = re.compile(
    r"""
    (/(?:invitation|reset|join)/) [^\s'"]+
    | (://[^:/@\s]*:) [^@\s]+ (?=@)
    | (password=) \S+
    | (pbkdf2_sha256\$) [^\s,]+
    """,
    re.VERBOSE,
)


class DiscreetFormatter(logging.Formatter):
    """Works on the finished text, so tracebacks are covered too."""

    def format(self, record: logging.LogRecord) -> str:
        return _SECRETS.sub(
            lambda found: f"{found[found.lastindex or 0]}***", super().format(record)
        )
