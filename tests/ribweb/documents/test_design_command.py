"""`ribweb design`. No test here may open the database, which pytest-django enforces."""

import json

import pytest

from calc.assignments import all_assignments, get_assignment
from ribweb.cli import main
from tests.printed import calculate

FAILING = {"slab_height_mm": 200, "column_step_m": 9, "live_load_kpa": 30}


@pytest.fixture
def design(tmp_path, capsys, monkeypatch):
    monkeypatch.setenv("DJANGO_SETTINGS_MODULE", "tests.settings")
    monkeypatch.chdir(tmp_path)

    def run(content, *options, name="in.json"):
        raw = content if isinstance(content, bytes) else json.dumps(content).encode()
        (tmp_path / name).write_bytes(raw)
        status = main(["design", name, "--lang", "en", *options])
        printed = capsys.readouterr()
        is_json = "--json" in options and name.endswith(".json")
        return status, json.loads(printed.out) if is_json else printed

    return run


def test_the_guides_example(design):
    status, result = design(dict(get_assignment().example), "--json")
    assert (status, result["format"], result["ok"]) == (0, 1, True)
    assert result["values"]["rib.M_Ed"] == {
        "value": 82.71,
        "unit": "kN·m",
        "substitution": "25.44 * 5.1**2 / 8",
    }
    assert result["values"]["rib.bar_diameter"] == {"value": 25, "unit": "mm", "substitution": None}
    strut = next(check for check in result["checks"] if check["key"] == "shear.strut")
    assert strut | {"demand": 64.87, "capacity": 92.15, "required": True, "ok": True} == strut


@pytest.mark.parametrize("assignment", all_assignments(), ids=lambda each: each.slug)
def test_resolved_inputs_give_the_same_result(design, assignment):
    _, first = design({**assignment.example, "assignment": assignment.slug}, "--json")
    _, second = design(first["inputs"], "--json")
    for key in ("ok", "inputs", "values", "checks"):
        assert second[key] == first[key]
    for each in first["values"].values():
        if each["substitution"]:
            assert calculate(each["substitution"]) == pytest.approx(each["value"], rel=5.1e-4)


def test_overrides_are_kept_apart_and_classes_come_back_in_latin(design):
    _, result = design({"concrete": "с20/25", "span_m": " 5,87 "}, "--json")
    assert result["overrides"] == {"concrete": "C20/25", "span_m": 5.87}
    assert result["inputs"]["steel"] == "A400C"


def test_a_name_alone_is_enough(capsys, monkeypatch):
    monkeypatch.setenv("DJANGO_SETTINGS_MODULE", "tests.settings")
    assert main(["design", "--name", "Шевченко Тарас Григорович", "--lang", "uk"]) == 0
    assert "Варіант ШТГ" in capsys.readouterr().out
    assert main(["design"]) == 2


def test_a_failed_check_is_status_1_with_what_to_change(design):
    status, printed = design(FAILING)
    assert status == 1
    assert "Not met: " in printed.out


@pytest.mark.parametrize(
    ("content", "field", "told"),
    [
        ({"span_m": 5870}, "span_m", "Did you mean 5.87"),
        ({"spann_m": 6}, "spann_m", "span_m"),
        ({"concrete": "C13/17"}, "concrete", "not known"),
        ({"assignment": "bridge"}, "assignment", "ribbed-slab"),
        ({"format": 2}, "format", "format 1"),
        (b'{"span_m": NaN}', "span_m", "not a number"),
        (b'{"span_m": ' + b"9" * 5000 + b"}", "span_m", "not a number"),
        (b'{"span_m": 6, "span_m": 7}', "span_m", "twice"),
        (b'{"span_m": 6,\n}', "", "line 2"),
        (b"[]", "", "one JSON object"),
        (b"", "", "not valid JSON"),
        (b"[" * 100_000, "", "nested"),
        (b" " * 300_000, "", "256 KB"),
        ('{"city": "Харків"}'.encode("cp1251"), "", "UTF-8"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_refusal_names_the_field_and_the_cause(design, content, field, told):
    status, result = design(content, "--json")
    assert (status, result["ok"], result["error"]["field"]) == (2, False, field)
    assert told in result["error"]["message"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_batch_goes_on_past_a_refusal_and_exits_with_the_worst(design, encoding):
    lines = ['{"city": "Львів"}', "{", "", json.dumps(FAILING), " " * 300_000 + "{}", "{}"]
    content = "\r\n".join(lines).encode(encoding)
    status, printed = design(content, "--json", name="in.jsonl")
    results = [json.loads(line) for line in printed.out.splitlines()]
    assert status == 2
    assert [(each["ok"], "error" in each) for each in results] == [
        (True, False),
        (False, True),
        (False, False),
        (False, True),
        (True, False),
    ]
    assert results[0]["inputs"]["city"] == "Львів"


def test_documents_are_written(design, tmp_path):
    assert design({}, "--sheet", "a.pdf", "--dxf", "a.dxf")[0] == 0
    assert design({"assignment": "shear"}, "--pdf", "b.pdf", "--docx", "b.docx")[0] in (0, 1)
    starts = [(tmp_path / name).read_bytes()[:2] for name in ("a.pdf", "b.pdf", "b.docx")]
    assert starts == [b"%P", b"%P", b"PK"]
    assert b"DIMENSION" in (tmp_path / "a.dxf").read_bytes()


@pytest.mark.parametrize(
    ("content", "options", "name", "told"),
    [
        ({"assignment": "shear"}, ["--sheet", "a.pdf"], "in.json", "no drawing sheet"),
        ({}, ["--pdf", "nowhere/a.pdf"], "in.json", "no such folder"),
        ({}, ["--pdf", "in.json"], "in.json", "named twice"),
        ({}, ["--pdf", "a.pdf"], "in.jsonl", "not for a batch"),
    ],
)
def test_a_document_that_cannot_be_written_is_refused(
    design, tmp_path, content, options, name, told
):
    status, printed = design(content, *options, name=name)
    assert status == 2
    assert told in printed.err
    assert [path.name for path in tmp_path.iterdir()] == [name]
