"""What every registered type must do with any input."""

import json
import math
import re

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from apps.engine.inputs.paths import field_at, get_path, with_path
from apps.engine.inputs.scalars import QuantityField, StringField
from apps.engine.registry import all_types
from apps.engine.results import Status
from apps.engine.runner import calculate
from apps.engine.units import UnitSystem
from apps.reports.pdf import Book, book_html
from tests.support.calculator import mistakes
from tests.support.cases import QUANTITY, factor, leaves, samples

EVERY_TYPE = pytest.mark.parametrize("kind", all_types(), ids=lambda kind: kind.name)
SYSTEMS = [
    ("N", "mm", "MPa", "rad"),
    ("tonf", "m", "kPa", "deg"),
    ("kip", "ft", "ksi", "deg"),
    ("kgf", "cm", "MPa", "rad"),
]
FAMILIES = [("N", "kN", "kgf", "tonf", "kip"), ("mm", "cm", "m", "in", "ft"), ("MPa", "kPa", "ksi"), ("deg", "rad")]


def for_samples(kind, check, examples=25):
    """Long analyses get few tries, and only on the type's example."""
    chosen = samples(kind.name)[:1] if kind.analyses else samples(kind.name)

    @settings(max_examples=2 if kind.analyses else examples)
    @given(st.sampled_from(chosen), st.data())
    def run(sample, data):
        check(sample, data)

    run()


def in_system(raw, system):
    if isinstance(raw, dict):
        return {key: member if key == "name" else in_system(member, system) for key, member in raw.items()}
    if isinstance(raw, list):
        return [in_system(member, system) for member in raw]
    match = isinstance(raw, str) and QUANTITY.fullmatch(raw)
    if not match:
        return raw
    names = {name: own for family, own in zip(FAMILIES, system, strict=True) for name in family}
    unit = re.sub("[A-Za-z]+", lambda name: names.get(name[0], name[0]), match[2])
    return f"{float(match[1]) * factor(match[2]) / factor(unit)!r} {unit}"


def figures_of(result):
    data = result.as_json()
    values = {name: value["value"] for name, value in data["values"].items()}
    return dict(
        leaves({"status": data["status"], "values": values, "ratios": {c["id"]: c["ratio"] for c in data["checks"]}})
    )


def assert_same(result, original):
    assert not result.errors
    assert figures_of(result) == {
        name: pytest.approx(value, rel=1e-6, abs=1e-6) if isinstance(value, float) else value
        for name, value in figures_of(original).items()
    }


@EVERY_TYPE
def test_the_unit_system_changes_nothing(kind):
    def check(sample, data):
        inputs = in_system(dict(sample.inputs), data.draw(st.sampled_from(SYSTEMS)))
        assert_same(calculate(sample.type, inputs, sample.edition), sample.result())

    for_samples(kind, check)


@pytest.mark.parametrize(
    "kind", [kind for kind in all_types() if "forces" in kind.inputs.fields], ids=lambda kind: kind.name
)
def test_the_order_of_force_rows_changes_nothing(kind):
    def check(sample, data):
        assume(isinstance(sample.inputs.get("forces"), list))
        inputs = {**sample.inputs, "forces": data.draw(st.permutations(sample.inputs["forces"]))}
        assert_same(calculate(sample.type, inputs, sample.edition), sample.result())

    for_samples(kind, check)


@EVERY_TYPE
def test_an_invalid_input_is_refused_by_its_field(kind):
    def check(sample, data):
        path, value = data.draw(st.sampled_from(list(leaves(dict(sample.inputs)))))
        field = field_at(kind.inputs, path)
        assume(not isinstance(field, StringField))
        spoiled = ["rubbish", "nan", math.nan, math.inf, [[1]], {"no such key": 1}, "1e999 mm"]
        if match := isinstance(value, str) and QUANTITY.fullmatch(value):
            spoiled += [float(match[1]), match[1], f"{value}*s", f"1,250 {match[2]}"]
            if isinstance(field, QuantityField) and not field.signed:
                spoiled.append(f"-1 {match[2]}")
        result = calculate(
            sample.type, with_path(dict(sample.inputs), path, data.draw(st.sampled_from(spoiled))), sample.edition
        )
        assert result.status is Status.REFUSED
        assert any(
            f"{error.field}.".startswith(f"{path}.") or path.startswith(f"{error.field}.") for error in result.errors
        )

    for_samples(kind, check, 60)


@EVERY_TYPE
def test_odd_inputs_are_refused_or_checked_and_printed_truly(kind):
    """Sizes are scaled, zeroed or left out. A fault in the calculation or in a figure raises here."""

    def check(sample, data):
        inputs = dict(sample.inputs)
        for path, _value in data.draw(st.lists(st.sampled_from(list(leaves(inputs))), min_size=1, max_size=3)):
            value, scale = (
                get_path(inputs, path),
                data.draw(st.sampled_from([0.5, 2, 0.9, 1.3, 0.1, 7, 0.002, 300, 0, -1, None])),
            )
            if scale is None:
                inputs = with_path(inputs, path, None)
            elif match := isinstance(value, str) and QUANTITY.fullmatch(value):
                inputs = with_path(inputs, path, f"{float(match[1]) * scale!r} {match[2]}")
            elif isinstance(value, int | float):
                inputs = with_path(inputs, path, not value if isinstance(value, bool) else value * scale)
        result = calculate(sample.type, inputs, sample.edition)
        json.dumps(result.as_json(), allow_nan=False)
        assert all(error.field for error in result.errors)
        assert all(math.isfinite(check.ratio) and check.ratio >= 0 for check in result.checks)
        assert book_html(Book("", [result]))
        assert not mistakes(result, UnitSystem.KGF_CM)[0]

    for_samples(kind, check, 60)


@EVERY_TYPE
def test_the_design_method_is_an_input_of_every_edition(kind):
    """Left out under another edition, it would let service loads be checked as factored ones."""
    methods = [field for field in kind.inputs.fields.values() if "ASD" in getattr(field, "options", ())]
    assert not any(field.editions for field in methods)
