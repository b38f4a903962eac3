"""The parts that each joint type lists for ordering."""

import pytest

from apps.engine.registry import get_type
from apps.engine.runner import calculate
from apps.reports.calculation import part_size
from tests.support.cases import samples

BASE = {
    "plate": {"B": "70 cm", "D": "60 cm", "t": "35 mm"},
    "anchors": {"d": "30 mm", "n_B": 4, "n_D": 3, "edge": "7 cm", "h_ef": "70 cm"},
    "shear_lug": {"b": "300 mm", "h": "100 mm", "t": "30 mm", "a": "10 mm", "grout": "40 mm"},
}
BOLTED = {
    "flange_plate": {"b": "180 mm", "t": "20 mm"},
    "web_plate": {"h": "300 mm", "t": "8 mm", "n": 2},
    "bolts": {"grade": "10.9", "d": "20 mm"},
    "flange_bolts": {"rows": 3, "pitch": "70 mm", "gauge": "100 mm", "end": "40 mm"},
    "web_bolts": {"rows": 4, "columns": 2, "pitch": "70 mm", "gauge": "65 mm", "end": "45 mm"},
    "gap": "10 mm",
}
ENCASED = {
    "L": "3 m",
    "concrete": {"b": "500 mm", "h": "600 mm"},
    "bars": {"d": "20 mm", "edge": "60 mm", "n_b": 2, "n_h": 3},
    "ties": {"d": "10 mm", "s": "140 mm"},
}
TWO_SIDED = {
    "sides": 2,
    "top": {"b": "200 mm", "b_end": "130 mm", "t": "30 mm", "L": "450 mm", "L_w": "300 mm", "a": "10 mm"},
}


def order(name, changes):
    result = calculate(name, {**get_type(name).example, **changes})
    assert not result.errors
    return [(part.count, part_size(part, "SI")) for part in result.parts]


def test_a_base_plate_with_ribs_a_lug_and_hooked_rods():
    # A rod: 700 + 40 + 35 + 90 straight, less 150 for the bend's corner, plus 212 of arc and a tail of 360.
    ribs = [(4, "PL 250×225×15"), (4, "PL 250×175×15")]
    assert order("base_plates.column_base", BASE) == [
        (1, "PL 700×600×35"),
        *ribs,
        (2, "PL 300×140×30"),
        (10, "Ø30×1290"),
    ]


def test_a_bolted_splice():
    # Flange: 2 × (40 + 2 × 70 + 40) + 10. Web: 2 × (45 + 65 + 45) + 10.
    assert order("splices.beam", BOLTED) == [(2, "PL 450×180×20"), (2, "PL 320×300×8"), (24, "Ø20"), (16, "Ø20")]


def test_the_bars_and_ties_of_an_encased_column():
    # 22 spaces. A tie's centre line is 410 by 510, and it has two hooks of 100.
    assert order("composite_columns.encased", ENCASED)[1:] == [(6, "Ø20×3000"), (23, "Ø10×2040")]


def test_each_beam_at_a_joint_has_its_own_flange_plates():
    assert order("moment_connections.wfp", TWO_SIDED)[0] == (2, "PL 450×200×30")


@pytest.mark.parametrize(
    "name",
    [
        "bracing.gusset",
        "splices.column_welded",
        "khorjini.simple",
        "khorjini.rigid_type1",
        "khorjini.rigid_type2",
        "moment_connections.wuf_w",
        "composite_columns.filled",
    ],
)
def test_every_design_lists_parts_of_positive_size(name):
    for result in (sample.result() for sample in samples(name)):
        assert result.parts or result.errors
        for part in result.parts:
            sizes = (part.count, part.length, part.width, part.thickness, part.diameter, part.weight)
            assert all(size > 0 for size in sizes if size is not None)
