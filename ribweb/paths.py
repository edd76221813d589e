"""Where the templates, static files and fixtures are: in a checkout, or inside a wheel."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_PACKED = _PACKAGE / "resources"
RESOURCES = _PACKED if _PACKED.is_dir() else _PACKAGE.parent

FIXTURES = RESOURCES / "fixtures"
STATIC = RESOURCES / "static"
TEMPLATES = RESOURCES / "templates"
