"""Real exports, which belong to others and lie outside the project."""

import json
from pathlib import Path

import pytest

from apps.etabs.reader import read_path

FOLDER = Path(__file__).parents[3] / "shared" / "samples" / "etabs"
EXPECTED = json.loads((FOLDER / "expected.json").read_text(encoding="utf-8")) if FOLDER.is_dir() else {}


@pytest.mark.skipif(not EXPECTED, reason="the samples are not here")
@pytest.mark.parametrize("name", EXPECTED)
def test_sample(name):
    wanted = EXPECTED[name]["tables"]
    tables = [table for table in read_path(FOLDER / name).tables if table.kind in {own["table"] for own in wanted}]
    for table, expected in zip(tables, wanted, strict=True):
        rows = table.records()
        assert (table.kind, len(rows)) == (expected["table"], expected["count"])
        for index, probe in expected["probes"].items():
            for key, value in probe.items():
                assert rows[int(index)][key] == (pytest.approx(value) if isinstance(value, float) else value)
