"""The worked cases under tests/cases, and the samples that the tests of every type run on."""

import json
import math
import re
import tomllib
from dataclasses import dataclass
from functools import cache, reduce
from pathlib import Path

from apps.engine.inputs.paths import with_path
from apps.engine.registry import all_types, example_projects, examples_of
from apps.engine.runner import calculate

CASES = Path(__file__).parent.parent / "cases"

# Written out here, so that a wrong factor in the product cannot hide in the expected values.
_KGF, _KIP = 9.80665, 4448.2216152605
FACTORS = {
    "mm": 1, "cm": 10, "m": 1000, "in": 25.4, "ft": 304.8, "N": 1, "kN": 1000, "kgf": _KGF, "tonf": 1000 * _KGF,
    "kip": _KIP, "lbf": _KIP / 1000, "MPa": 1, "kPa": 0.001, "ksi": _KIP / 25.4**2, "psf": _KIP / 1000 / 304.8**2,
    "s": 1, "rad": 1, "deg": math.pi / 180,
}  # fmt: skip
QUANTITY = re.compile(r"(-?[\d.]+(?:[eE][-+]?\d+)?) ((?:[*/]?(?:" + "|".join(FACTORS) + r")\d?)+)")


def factor(unit):
    parts = re.findall(r"([*/]?)([A-Za-z]+)([\d.]*)", unit)
    return math.prod(FACTORS[name] ** (float(power or 1) * (-1 if sign == "/" else 1)) for sign, name, power in parts)


def base_units(expected):
    match = isinstance(expected, str) and QUANTITY.fullmatch(expected)
    return float(match[1]) * factor(match[2]) if match else expected


@dataclass(frozen=True, eq=False)
class Sample:
    name: str
    type: str
    inputs: dict
    edition: str | None = None
    expect: dict | None = None

    def __str__(self):
        return self.name

    def result(self):
        return _result(self)


@cache
def _result(sample):
    return calculate(sample.type, sample.inputs, sample.edition)


@cache
def worked_case(name):
    """By its path under tests/cases, such as `steel/pipe-brace.toml`."""
    case = (json if name.endswith(".json") else tomllib).loads((CASES / name).read_text(encoding="utf-8"))
    return Sample(name, case["type"], case["inputs"], case.get("edition"), case["expect"])


def changed_case(name, changes=None):
    """A worked case's type, and its inputs with these dotted paths set."""
    case = worked_case(name)
    return case.type, reduce(lambda own, change: with_path(own, *change), (changes or {}).items(), case.inputs)


def worked_cases():
    return [worked_case(path.relative_to(CASES).as_posix()) for path in sorted(CASES.glob("*/*.*"))]


@cache
def examples():
    own = [
        Sample(f"{kind.name}/example/{edition.key}", kind.name, kind.example, edition.key)
        for kind in all_types()
        for edition in kind.editions
    ]
    return own + [
        Sample(f"{example.type.name}/{project.key}/{index}", example.type.name, example.inputs, example.edition)
        for project in example_projects()
        for index, example in enumerate(examples_of(project))
        if example.inputs is not None and example.claimed is None
    ]


def samples(type_name=None):
    """Every example and every worked case that is not refused."""
    accepted = [case for case in worked_cases() if case.expect.get("status") != "refused"]
    return [sample for sample in [*examples(), *accepted] if type_name in (None, sample.type)]


def leaves(raw, path=""):
    """Each plain value of the inputs, with its dotted path."""
    if isinstance(raw, dict | list):
        for key, member in raw.items() if isinstance(raw, dict) else enumerate(raw):
            yield from leaves(member, f"{path}.{key}" if path else str(key))
    else:
        yield path, raw
