import re

import pytest

from apps.engine.figures import Axis, Chart, Series
from apps.engine.units import UnitSystem
from apps.reports.chart_svg import chart_svg


@pytest.mark.parametrize("storeys", [1, 2, 13])
def test_storeys_are_marked_at_whole_numbers(storeys):
    line = Series("", ((0.0, 0.0), (1000.0, float(storeys))))
    svg = chart_svg(Chart("", Axis("V"), Axis("Storey", counted=True), (line,)), UnitSystem.SI)
    marks = [float(mark) for mark in re.findall(r">([\d.]+)</text>", svg)]
    assert all(mark.is_integer() for mark in marks)
    assert any(storeys <= mark < storeys + 3 for mark in marks)
