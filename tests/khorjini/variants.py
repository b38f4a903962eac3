"""Worked cases with a few inputs changed. `__` in a keyword stands for the dot of a path."""

from apps.engine.inputs.paths import with_path
from apps.engine.runner import calculate
from tests.support.cases import worked_case

KGF = 9.80665

SOFT, STIFF = "simple-soft-seat", "simple-stiff-seat-braced"
TYPE_1, TYPE_2, COMPLETE = "type1-interior", "type2-interior", "type2-braced-orthogonal"
SWAY, CUSTOM = "frame-sway-laced", "frame-custom-stiff-storey"


def changed(case, **changes):
    sample = worked_case(f"khorjini/{case}.toml")
    inputs = sample.inputs
    for path, value in changes.items():
        inputs = with_path(inputs, path.replace("__", "."), value)
    return sample.type, inputs


def run(case, **changes):
    return calculate(*changed(case, **changes))


def figures(case, **changes):
    """Values and ratios, by name."""
    result = run(case, **changes)
    assert not result.errors
    return {name: value.value for name, value in result.values.items()} | {c.id: c.ratio for c in result.checks}
