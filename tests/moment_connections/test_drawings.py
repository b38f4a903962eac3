import pytest

from apps.engine.figures import Dimension, Layer, Outline, WeldSymbol
from tests.moment_connections.joints import KERMAN, RBS, WFP_BOX, WFP_IPB, WUF_W, run


def shapes(result, kind):
    return [shape for figure in result.figures for shape in figure.shapes if isinstance(shape, kind)]


def marked(result):
    return {shape.field for shape in shapes(result, Outline | WeldSymbol) if shape.failing}


@pytest.mark.parametrize(
    ("joint", "lengths"),
    [
        (WFP_IPB, {"top.b": 160, "top.b_end": 112, "top.L_w": 320, "bottom.L": 445, "web.h": 200, "gap": 15}),
        (RBS, {"cut.a": 110, "cut.b": 300, "cut.c": 40, "continuity.b": 120}),
        (WUF_W, {"web.h": 300}),
    ],
)
def test_dimensions_measure_their_inputs(joint, lengths):
    drawn = {shape.field: shape.length.value for shape in shapes(run(joint), Dimension)}
    assert {field: drawn[field] for field in lengths} == pytest.approx(lengths)


def test_only_failing_parts_are_marked():
    assert not marked(run(WFP_BOX))
    assert marked(run(WFP_BOX, {"continuity.t": "20 mm"})) == {"continuity", "continuity.t"}
    assert marked(run(WFP_BOX, {"bottom.a": "11 mm"})) == {"bottom.a"}
    assert {"top", "top.a", "web.a_beam", "column"} <= marked(run(KERMAN))


def test_the_cut_is_an_arc_of_the_given_depth():
    plan = run(RBS, {"sides": 1}).figures[1]
    edge = next(shape for shape in plan.shapes if isinstance(shape, Outline) and shape.field == "cut").points
    assert [*edge[0], *edge[len(edge) // 2], *edge[-1]] == pytest.approx([110, 90, 260, 50, 410, 90])


def test_the_protected_zone_is_hatched_on_both_beams():
    zones = [shape for shape in run(RBS).figures[0].shapes if isinstance(shape, Outline) and shape.layer is Layer.ZONE]
    assert {x for zone in zones for x, _y in zone.points} == {0, 410, -400, -810}
