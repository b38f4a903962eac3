"""A chart as SVG, and the key to its lines."""

import math
import re

from apps.engine.figures import Axis, Chart, Point, Series, Trace
from apps.engine.text import say
from apps.engine.units import UnitSystem, figures, pretty, unit
from apps.reports.svg import ACCENT, FAILING, INK, MUTED, Surface

ROOM, WIDE_ROOM = (290, 220), (600, 220)
_COLOURS = (ACCENT, "#1d7a46", "#9a5b00", "#7b3fa0", "#00798c", INK, "#c2185b", MUTED)
# Lines differ in their dashes as well as their colour.
_DASHES = ("", "", "9 3 2 3", "2 2", "12 3", "5 2 1 2 1 2")


def chart_svg(chart: Chart, units: UnitSystem) -> str:
    surface = Surface()
    width, height = WIDE_ROOM if chart.wide else ROOM
    factors = [unit(axis.kind.unit_in(units)).factor for axis in (chart.x, chart.y)]
    lines = [
        [(x / factors[0], y / factors[1]) for x, y in series.points if math.isfinite(x + y)] for series in chart.series
    ]
    xs, ys = (
        _ticks([point[index] for line in lines for point in line], count, axis.counted)
        for index, count, axis in ((0, width // 55, chart.x), (1, 6, chart.y))
    )

    def at(x: float, y: float) -> Point:
        return (x - xs[0]) / (xs[-1] - xs[0]) * width, (ys[-1] - y) / (ys[-1] - ys[0]) * height

    for x in xs:
        surface.line(at(x, ys[0]), at(x, ys[-1]), colour=MUTED if x == 0 else "#dde2e7", width=0.6)
        surface.text((at(x, 0)[0], height + 10), figures(x), colour=MUTED)
    for y in ys:
        surface.line(at(xs[0], y), at(xs[-1], y), colour=MUTED if y == 0 else "#dde2e7", width=0.6)
        surface.text((-4, at(0, y)[1]), figures(y), anchor="end", colour=MUTED)
    _title(surface, chart.x, units, (width / 2, height + 26), 0)
    _title(surface, chart.y, units, (-16 - 6.2 * max(len(figures(y)) for y in ys), height / 2), -90)
    for index, (series, line) in enumerate(zip(chart.series, lines, strict=True)):
        placed = [at(*point) for point in line]
        _trace(surface, series, index, placed)
        for (x, y), name in zip(placed, series.names, strict=False):
            surface.text((x + 5, y - 7), "", name, "start")
    return surface.svg(say(chart.title, units))


def key_svg(series: Series, index: int) -> str:
    surface = Surface()
    surface.cover([(0, -1), (22, 1)])
    _trace(surface, series, index, [(11, 0)] if series.trace in (Trace.DOTS, Trace.FAILING) else [(0, 0), (22, 0)])
    return surface.svg("")


def _trace(surface: Surface, series: Series, index: int, points: list[Point]) -> None:
    colour = _COLOURS[index % len(_COLOURS)]
    if series.trace is Trace.DOTS:
        for point in points:
            surface.circle(point, 2.6, f'fill="{colour}"')
    elif series.trace is Trace.FAILING:
        crosses = [[(x - 3, y - 3 * side), (x + 3, y + 3 * side)] for x, y in points for side in (1, -1)]
        surface.path(crosses, f'stroke="{FAILING}" stroke-width="1.4"')
    else:
        dashes = {Trace.LINE: _DASHES[index % len(_DASHES)], Trace.DASHED: "5 3", Trace.LIMIT: "7 3"}[series.trace]
        style = f'fill="none" stroke="{FAILING if series.trace is Trace.LIMIT else colour}" stroke-width="1.4"'
        surface.path([points], style + (f' stroke-dasharray="{dashes}"' if dashes else ""))


def _title(surface: Surface, axis: Axis, units: UnitSystem, at: Point, angle: float) -> None:
    spelling = pretty(axis.kind.unit_in(units))
    if isinstance(axis.label, str) and re.fullmatch(r"\w+", axis.label):
        surface.text(at, f"({spelling})" if spelling else "", axis.label, angle=angle, joint="\u00a0")
    else:
        surface.text(at, say(axis.label, units) + (f" ({spelling})" if spelling else ""), angle=angle)


def _ticks(values: list[float], count: int, counted: bool) -> list[float]:
    """Round numbers that span the values and zero."""
    low, high = min([0.0, *values]), max([0.0, *values])
    rough = ((high - low) or 1) / count
    power = 10 ** math.floor(math.log10(rough))
    step = next(multiple * power for multiple in (1, 2, 2.5, 5, 10) if multiple * power >= rough * 0.999)
    step = max(math.floor(step), 1) if counted else step
    first = math.floor(low / step + 1e-9)
    return [index * step for index in range(first, max(math.ceil(high / step - 1e-9), first + 1) + 1)]
