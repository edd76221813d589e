import json

import pytest

from scripts.translations import main


@pytest.fixture
def project(tmp_path):
    for name, content in {
        "ribweb/shop/__init__.py": '_("Span %(length)s")',
        "templates/shop/page.html": '{% translate "Slab" %}',
    }.items():
        (tmp_path / name).parent.mkdir(parents=True)
        (tmp_path / name).write_text(content)
    return tmp_path


def fill(project, translations):
    (project / "given.json").write_text(json.dumps(translations))
    return main(["--fill", str(project / "given.json")], project)


def test_messages_of_code_and_templates_are_asked_for(project, capsys):
    assert main([], project) == 0
    assert json.loads(capsys.readouterr().out) == {"Span %(length)s": "", "Slab": ""}
    assert main(["--check"], project) == 1


def test_the_check_passes_until_a_message_goes_out_of_use(project, capsys):
    fill(project, {"Span %(length)s": "Проліт %(length)s", "Slab": "Плита"})
    assert main(["--check"], project) == 0
    (project / "templates/shop/page.html").unlink()
    assert main(["--check"], project) == 1
    assert "unused: 'Slab'" in capsys.readouterr().err


def test_a_lost_placeholder_is_a_fault(project, capsys):
    assert fill(project, {"Span %(length)s": "Проліт", "Slab": "Плита"}) == 1
    assert "placeholders" in capsys.readouterr().err
