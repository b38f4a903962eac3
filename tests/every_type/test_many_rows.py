"""The fast paths for a great many rows give what the plain ones give."""

import numpy as np
import pytest

from apps.engine import screening
from apps.engine.errors import Refusal
from apps.engine.inputs import Place, force_rows
from apps.engine.registry import all_types
from apps.engine.runner import calculate
from benchmarks.sizing import many_rows

WITH_FORCES = [kind for kind in all_types() if kind.example.get("forces")]


@pytest.mark.parametrize("kind", WITH_FORCES, ids=lambda kind: kind.name)
def test_batches_give_the_verdicts_of_one_pass(kind, monkeypatch):
    inputs = {**kind.example, "forces": many_rows(kind.example["forces"])}
    whole = calculate(kind.name, inputs)
    monkeypatch.setattr(screening, "BATCH", 190)
    batched = calculate(kind.name, inputs)
    assert whole.checks
    assert [(own.id, own.row) for own in batched.checks] == [(own.id, own.row) for own in whole.checks]
    assert [own.ratio for own in batched.checks] == pytest.approx([own.ratio for own in whole.checks], rel=1e-9)
    assert batched.warnings == whole.warnings


def test_a_column_read_at_one_go_is_the_same_as_cell_by_cell():
    rows = [{"P": f"{P:.6f} tonf", "M3": f"{P:.2f} kip*ft"} for P in np.random.default_rng(1).uniform(-90, 90, 300)]
    at_one_go = force_rows().read(rows, Place())
    by_cell = force_rows().read([*rows, {"P": "۱ تن"}], Place())
    assert all(np.array_equal(column, by_cell.values[name][:-1]) for name, column in at_one_go.values.items())


@pytest.mark.parametrize("cell", ["1 m", "1", "1 tonf\n2 tonf", "99999999999999999999 tonf", 5])
def test_one_bad_cell_among_many_is_still_named(cell):
    with pytest.raises(Refusal) as refusal:
        force_rows().read([*[{"P": "1 tonf"}] * 200, {"P": cell}], Place())
    assert refusal.value.problems[0].field == "200.P"
