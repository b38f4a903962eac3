import contextlib
import io
import json

import jsonschema
import pytest
from django.core.management import call_command

from apps.api import limits
from apps.api.endpoints.types import example_file
from apps.api.input_schema import input_schema, plain_data
from apps.engine.inputs import Inputs, choice, count, list_of, number, quantity
from apps.engine.registry import all_types, get_type
from apps.engine.units import LENGTH
from apps.projects.models import Calculation, Run
from tests.support.cases import CASES, examples

MEMBER = example_file(get_type("steel.member"))


def command_line(path, *options):
    with contextlib.suppress(SystemExit):
        call_command("calculate", str(path), "--json", *options, stdout=(out := io.StringIO()))
    return json.loads(out.getvalue())


@pytest.mark.parametrize(
    ("file", "sized", "status", "key"),
    [
        (MEMBER, False, 200, "checks"),
        (MEMBER | {"claimed": {"compression": 0.01}}, False, 200, "discrepancies"),
        (MEMBER | {"inputs": MEMBER["inputs"] | {"L": "3"}}, False, 400, "errors"),
        (MEMBER | {"type": "steel.membr"}, False, 400, "errors"),
        (example_file(get_type("composite_columns.filled")), True, 200, "sizing"),
    ],
)
def test_it_answers_as_the_command_line_does(api, tmp_path, file, sized, status, key):
    (path := tmp_path / "file.json").write_text(json.dumps(file))
    response = api.send("POST", f"calculate/?size={sized}", file)
    assert (response.status_code, response.json()) == (status, command_line(path, *["--size"] * sized))
    assert response.json()[key]
    assert not Calculation.objects.exists()
    assert not Run.objects.exists()


def test_it_takes_toml_and_answers_in_persian(api):
    path = CASES / "steel/ipe300-elastic-buckling.toml"
    answer = api.post("calculate/", path.read_bytes(), type="application/toml", **{"Accept-Language": "fa"})
    assert answer["status"] == "fail"
    assert answer == command_line(path, "--language", "fa")


def test_long_work_is_refused_with_its_limit(api, monkeypatch):
    rows = MEMBER | {"inputs": MEMBER["inputs"] | {"forces": [{"P": "1 tonf"}] * 50_001}}
    assert "50000" in api.refused(400, "POST", "calculate/", rows)["forces"]
    rows["inputs"]["forces"].pop()
    assert api.post("calculate/", rows)["status"] == "pass"
    assert "job" in api.refused(400, "POST", "calculate/", example_file(get_type("stmf.verification")))["type"]
    monkeypatch.setattr(limits, "SIZING_SECONDS", -1)
    assert (
        "job"
        in api.refused(400, "POST", "calculate/?size=true", example_file(get_type("composite_columns.filled")))["size"]
    )


def test_every_type_has_a_schema_that_its_examples_meet(api):
    assert [own["name"] for own in api.rows("types/?page_size=200")] == [kind.name for kind in all_types()]
    for kind in all_types():
        described = api.get(f"types/{kind.name}/")
        jsonschema.Draft202012Validator.check_schema(described["input_schema"])
        validator = jsonschema.Draft202012Validator(described["input_schema"])
        for inputs in [described["example"]["inputs"], *(own.inputs for own in examples() if own.type == kind.name)]:
            validator.validate(plain_data(inputs))
        assert not validator.is_valid(described["example"]["inputs"] | {"misspelt": 1})


def test_a_schema_says_what_is_declared():
    class Declared(Inputs):
        L = quantity("Length", LENGTH, at_most="2 m", help="Clear", editions=("1401",))
        k = number("Factor", default=1, at_least=0.5, below=3)
        grade = choice("Grade", {"a": "First"}, default="a", advanced=True)
        bolts = list_of("Bolts", count("Row", at_most=9), default=(2,), most=4)

    schema = input_schema(Declared)
    assert schema["required"] == ["L"]
    assert schema["properties"] == {
        "L": {
            "title": "Length",
            "description": "Clear",
            "type": "string",
            "x-editions": ["1401"],
            "x-quantity": {
                "kind": "length",
                "units": {"kgf-cm": "cm", "SI": "mm", "US": "in"},
                "base_unit": "mm",
                "exclusiveMinimum": 0,
                "maximum": 2000,
            },
        },
        "k": {"title": "Factor", "type": "number", "minimum": 0.5, "exclusiveMaximum": 3, "default": 1},
        "grade": {"title": "Grade", "enum": ["a"], "x-labels": ["First"], "default": "a", "x-advanced": True},
        "bolts": {
            "title": "Bolts",
            "type": "array",
            "items": {"title": "Row", "type": "integer", "minimum": 1, "maximum": 9},
            "minItems": 0,
            "maxItems": 4,
            "default": [2],
        },
    }
