import json

import pytest

from ribweb.cli import main
from tests.calc.marking.hand import ONE_SLIP, ROUNDED_EXAMPLE


@pytest.fixture
def check(tmp_path, capsys):
    def run(answers, *options, inputs=ROUNDED_EXAMPLE):
        files = tmp_path / "design.json", tmp_path / "answers.json"
        for path, content in zip(files, (inputs, answers), strict=True):
            path.write_text(content if isinstance(content, str) else json.dumps(content))
        status = main(["check", *map(str, files), "--lang", "en", *options])
        printed = capsys.readouterr().out
        return status, json.loads(printed) if "--json" in options else printed

    return run


def test_one_slip(check):
    status, result = check({key: typed for key, (typed, _) in ONE_SLIP.items()}, "--json")
    answers = result["answers"]
    assert {key: each["verdict"] for key, each in answers.items()} == {
        key: verdict for key, (_, verdict) in ONE_SLIP.items()
    }
    assert (status, answers["load.g"]["hint"]) == (1, None)
    assert "γ_n" in answers["load.v"]["hint"]


def test_any_value_may_be_answered(check):
    answers = {"rib.d": 270, "site.snow": "1,6", "slab.h_f": "50", "rib.l0": "5,1", "rib.q": None}
    status, printed = check(answers)
    assert (status, printed.splitlines()[-1]) == (0, "Right: 4; Follows: 0; Wrong: 0")


def test_the_tolerance(check):
    assert [check({"rib.M_Ed": 84.5}, "--tolerance", each)[0] for each in ("1", "2,5")] == [1, 0]


@pytest.mark.parametrize(
    ("answers", "options", "inputs", "field"),
    [
        ({"rib.M": 82}, (), {}, "rib.M"),
        ({"rib.M_Ed": "open('x')"}, (), {}, "rib.M_Ed"),
        ({"rib.M_Ed": [82]}, (), {}, "rib.M_Ed"),
        ("[82]", (), {}, ""),
        ("{", (), {}, ""),
        ({}, (), {"span_m": 5870}, "span_m"),
        ({}, ("--tolerance", "50"), {}, "--tolerance"),
    ],
)
def test_a_refusal_names_its_field(check, answers, options, inputs, field):
    status, result = check(answers, "--json", *options, inputs=inputs)
    assert (status, result["ok"], result["error"]["field"]) == (2, False, field)
