"""Reads the tables from their fixture files, with no database."""

import json
from functools import cache
from typing import Any

from calc.norms import Norms
from ribweb.paths import FIXTURES


def read_fixtures() -> list[dict[str, Any]]:
    return [json.loads(path.read_bytes()) for path in sorted(FIXTURES.glob("*.json"))]


@cache
def fixture_norms() -> Norms:
    return Norms({table["name"]: table["rows"] for table in read_fixtures()})
