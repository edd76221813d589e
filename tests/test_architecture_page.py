import re
from pathlib import Path

import pytest

from ribweb.documents.note import screen_html

PAGE = Path(__file__).parents[1] / "docs" / "architecture.md"


def test_its_example_assignment_runs(norms):
    names = {}
    exec("\n".join(re.findall(r"```python\n(.*?)```", PAGE.read_text("utf-8"), re.S)), names)
    lintel = names["ASSIGNMENT"]
    worksheet = lintel.run(lintel.example, norms)
    assert worksheet.values["lintel.sigma_t"].value == pytest.approx(12e6 / 250 / 220**2, rel=1e-3)
    assert worksheet.ok
    assert not lintel.run({"height_mm": 150}, norms).ok
    assert "Stress at the soffit" in screen_html(worksheet, "en", {})
