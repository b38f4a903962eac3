import json
from io import StringIO

import pytest
from django.core.management import call_command

from apps.engine.inputs.paths import field_at, with_path
from apps.engine.inputs.scalars import FlagField, QuantityField
from apps.engine.registry import all_types
from apps.engine.runner import calculate
from apps.engine.sizing import has_sizing
from apps.engine.units import FORCE, MOMENT, STRESS
from tests.support.cases import samples

SIZED = [kind for kind in all_types() if has_sizing(kind.name)]
MATERIALS = {"forces", "steel", "electrode", "grade", "weld_inspection"}


def size_file(tmp_path, sample):
    path = tmp_path / "case.json"
    path.write_text(json.dumps({"type": sample.type, "edition": sample.edition, "inputs": sample.inputs}))
    out, code = StringIO(), 0
    try:
        call_command("calculate", str(path), "--size", "--json", stdout=out)
    except SystemExit as stop:
        code = stop.code
    return code, json.loads(out.getvalue())


@pytest.mark.parametrize("kind", SIZED, ids=lambda kind: kind.name)
def test_a_failing_worked_case_is_sized_to_a_pass(kind, tmp_path):
    """Some cases fail on what no size mends, such as a weak column, so one that passes is enough."""
    failing = [sample for sample in samples(kind.name) if sample.expect and sample.result().status == "fail"]
    failing.sort(key=lambda sample: sample.result().ratio)
    answers = ((sample, *size_file(tmp_path, sample)) for sample in failing)
    sample, _code, sized = next((answer for answer in answers if answer[1] == 0), (None, None, None))

    assert sample is not None, f"none of {len(failing)} failing cases was sized to a pass"
    again = calculate(kind.name, sized["inputs"], sample.edition)
    assert (sized["status"], again.status, again.ratio) == ("pass", "pass", sized["ratio"])
    assert sized["sizing"]["weight_after"] > 0
    assert sized["inputs"].get("forces") == sample.inputs.get("forces")

    edited = sample.inputs
    for change in sized["sizing"]["changes"]:
        edited = with_path(edited, change["field"], change["after"])
        field = field_at(kind.inputs, change["field"])
        if change["before"] is not None and change["after"] is not None:
            assert not MATERIALS & set(change["field"].split("."))
            assert not (isinstance(field, QuantityField) and field.kind in (FORCE, MOMENT, STRESS))
            assert not isinstance(field, FlagField)
    assert without_empty_tables(edited) == without_empty_tables(sized["inputs"])


def without_empty_tables(raw):
    if not isinstance(raw, dict):
        return raw
    members = {name: without_empty_tables(member) for name, member in raw.items()}
    return {name: member for name, member in members.items() if member != {}}


def test_a_type_without_sizing_is_only_checked(tmp_path):
    sample = samples("steel.section")[0]
    code, answer = size_file(tmp_path, sample)
    assert (code, answer["inputs"], answer["sizing"]["changes"]) == (0, sample.inputs, [])
