"""The figures of `khorjini.frame`: its arrangement, the sway chart and the laced column."""

import math

from apps.engine.canvas import Canvas
from apps.engine.figures import Drawing, Layer
from apps.engine.terms import Symbol
from apps.engine.text import _
from apps.engine.units import figures
from apps.khorjini.drawing.solids import X, Y, about, box, on_both_sides, prism
from apps.khorjini.drawing.view import ABOVE, LEFT, View
from apps.khorjini.inputs.frame import Lacing
from apps.khorjini.run import Run

_BARS = ("lacing_bar", "lacing_slenderness", "lacing_angle")
_G_MARKS = (0, 0.5, 1, 2, 3, 5, 10, 20, 50)
_K_MARKS = (1, 1.2, 1.5, 2, 3, 5)
_HEIGHT, _APART, _TICK = 100.0, 38.0, 1.5


def draw_arrangement(run: Run, beams: int) -> Drawing:
    canvas, failing = Canvas(), run.sheet.fails("two_sided")
    for y in (20, -20)[:beams]:
        canvas.box((0, y), 260, 10, Layer.STEEL, failing=failing, field="beams_per_column")
    for x in (-100, 0, 100):
        canvas.box((x, 0), 24, 30, Layer.CUT, failing=run.sheet.fails("column_ties"), field="column_ties")
    canvas.label((50, 20), _("Continuous beam"), (0, 2), leader=True, failing=failing)
    canvas.label((0, 0), _("Column"), (1.5, -3.5), leader=True)
    return canvas.drawing(_("Arrangement in plan, not to scale"))


def _level(G: float) -> float:
    """On this scale a straight line between the two ends reads the equation's K closely."""
    return _HEIGHT * G / (G + 3.8)


def _level_of_factor(K: float) -> float:
    """That of the G which gives this K when both ends have it."""
    x = math.pi / K
    return _level(6 / (x * math.tan(x / 2)))


def draw_sway_chart(G_A: Symbol, G_B: Symbol, K: Symbol) -> Drawing:
    canvas = Canvas()
    scales = (
        (-_APART, G_A, _level, _G_MARKS, -1, "top"),
        (0, K, _level_of_factor, _K_MARKS, 1, ""),
        (_APART, G_B, _level, _G_MARKS, 1, "bottom"),
    )
    for x, symbol, level, marks, side, field in scales:
        canvas.line([(x, 0), (x, _HEIGHT)])
        canvas.label((x, _HEIGHT), symbol.quantity(), (0, 0.6), symbol=symbol.name, field=field)
        for mark in marks:
            canvas.line([(x, level(mark)), (x + side * _TICK, level(mark))])
            canvas.label((x + side * _TICK, level(mark)), figures(mark), (0.2 * side, 0))
        canvas.circle((x, level(float(symbol))), 2, Layer.BOLT, field=field)
    canvas.line([(-_APART, _level(float(G_A))), (_APART, _level(float(G_B)))], Layer.LOAD)
    return canvas.drawing(_("Sway chart for the effective length factor"))


def draw_lacing(run: Run, lacing: Lacing, pitch: Symbol) -> Drawing:
    half, rise, width = (
        float(lacing.spacing) / 2,
        float(lacing.spacing) / math.tan(float(lacing.angle)),
        float(lacing.b),
    )
    thick, depth = width / math.sin(float(lacing.angle)) / 2, float(lacing.profile.h) / 2
    bars = []
    for panel in range(4):
        x, z = half * (-1) ** panel, panel * rise
        outline = [(-x, z - thick), (x, z + rise - thick), (x, z + rise + thick), (-x, z + thick)]
        bars.append(
            prism(Y, outline, (depth, depth + float(lacing.t)), field="lacing.b", failing=run.sheet.fails(*_BARS))
        )
    chord = box(
        about(lacing.profile.b, half),
        about(2 * depth),
        (-2 * thick, 4 * rise + 2 * thick),
        layer=Layer.STEEL,
        field="lacing.profile",
        failing=run.sheet.fails("chord"),
    )
    view = View(run, Y, [*on_both_sides([chord], X), *(on_both_sides(bars, X) if lacing.double else bars)])
    view.dimension(ABOVE, -half, half, 4 * rise, lacing.spacing)
    view.dimension(LEFT, 0, pitch, -half, pitch)
    view.name((half, 4 * rise), lacing.profile.name, None, "chord", field="lacing.profile")
    view.name((half / 3, 10 * rise / 3), _("Lacing bar"), lacing.t, *_BARS)
    view.state((half / 3, 8 * rise / 3), _("Width of a lacing bar"), lacing.b, *_BARS)
    view.state((half / 3, 4 * rise / 3), _("Angle to the column's axis"), lacing.angle, "lacing_angle")
    view.state((half, rise), _("Length of weld at each end of a bar"), lacing.L_w, "lacing_weld")
    view.fillet((half, rise - thick), "lacing.a", "lacing_weld", both_sides=False)
    return view.drawing(_("Laced column, in elevation"))
