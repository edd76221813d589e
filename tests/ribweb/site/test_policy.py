import re

import pytest
from django.contrib.staticfiles import finders

from ribweb.paths import TEMPLATES

INLINE_SCRIPT = re.compile(
    r"<script(?![^>]*(?:\bsrc=|application/json))|\son[a-z]+=[\"']|\bhx-on\b|javascript:"
)


@pytest.mark.django_db
@pytest.mark.parametrize("path", ["/tables/", "/no/such/page/", "/static/img/mark.svg"])
def test_every_answer_allows_only_our_own_scripts(client, path):
    policy = client.get(path)["Content-Security-Policy"].split("; ")
    assert {"default-src 'self'", "script-src 'self'", "frame-ancestors 'none'"} <= set(policy)


def test_no_template_holds_an_inline_script():
    templates = list(TEMPLATES.rglob("*.html"))
    assert templates
    assert [path for path in templates if INLINE_SCRIPT.search(path.read_text("utf-8"))] == []


def test_every_static_file_that_a_template_names_exists():
    """`ribweb serve` fails a page for a missing one, where the test server would let it pass."""
    named = {
        name
        for path in TEMPLATES.rglob("*.html")
        for name in re.findall(r"{% static ['\"](.+?)['\"]", path.read_text("utf-8"))
    }
    assert "css/site.css" in named
    assert [name for name in named if not finders.find(name)] == []
