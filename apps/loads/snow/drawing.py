"""The roof's section with each snow case on it."""

import math
from typing import NamedTuple

from apps.engine.canvas import Canvas
from apps.engine.figures import Drawing, Layer
from apps.engine.terms import Symbol
from apps.engine.text import Words, _
from apps.loads.snow.inputs import SnowInputs, Step
from apps.loads.snow.uniform import Snow

_NOMINAL_RUN = 8000.0  # For a roof whose size is not given.


class Drift(NamedTuple):
    h_d: Symbol
    w_d: Symbol
    P_d: Symbol
    P_peak: Symbol


class Unbalanced(NamedTuple):
    P_windward: Symbol
    P_leeward: Symbol
    P_ridge: Symbol
    w_ridge: Symbol


def _roof(canvas: Canvas, roof: SnowInputs) -> tuple[float, float]:
    """Draws the roof, and gives its span and the level for the load diagram."""
    run = _NOMINAL_RUN if roof.W is None else float(roof.W)
    rise, span = run * math.tan(float(roof.slope)), 2 * run if roof.gable else run
    ridge = [(run, rise), (span, 0.0)] if roof.gable else [(run, rise)]
    canvas.polygon([(0, -span / 8), (0, 0), *ridge, (span, -span / 8)], Layer.CONCRETE, field=roof.slope.field)
    if roof.W is not None:
        canvas.dimension((0, -span / 8), (run, -span / 8), -1.5, of=roof.W)
    return span, rise + span / 25


def _block(canvas: Canvas, start: float, end: float, base: float, height: float, load: Symbol) -> None:
    if height > 0:
        canvas.rectangle((start, base), (end, base + height), Layer.LOAD)
    canvas.label(((start + end) / 2, base + height), load.quantity(), (0, 0.2), symbol=load.name)


def draw_uniform(roof: SnowInputs, snow: Snow) -> Drawing:
    canvas = Canvas()
    span, base = _roof(canvas, roof)
    _block(canvas, 0, span, base, span / 12 if float(snow.P_uniform) else 0, snow.P_uniform)
    return canvas.drawing(_("Uniform snow load"))


def draw_unbalanced(roof: SnowInputs, loads: Unbalanced) -> Drawing:
    canvas = Canvas()
    span, base = _roof(canvas, roof)
    ridge, per_load = span / 2, span / 4 / (float(loads.P_leeward) + float(loads.P_ridge))
    top, reach = base + per_load * float(loads.P_leeward), ridge + float(loads.w_ridge)
    peak = top + per_load * float(loads.P_ridge)
    _block(canvas, 0, ridge, base, per_load * float(loads.P_windward), loads.P_windward)
    canvas.rectangle((ridge, base), (span, top), Layer.LOAD)
    canvas.label((0.75 * span, (base + top) / 2), loads.P_leeward.quantity(), symbol="P_leeward")
    canvas.rectangle((ridge, top), (reach, peak), Layer.LOAD)
    canvas.label((reach, (top + peak) / 2), loads.P_ridge.quantity(), (0.3, 0), symbol="P_ridge")
    canvas.dimension((ridge, peak), (reach, peak), 1, of=loads.w_ridge)
    canvas.arrow((0, peak), (span / 6, peak))
    canvas.label((span / 12, peak), _("Wind"), (0, 0.3))
    return canvas.drawing(_("Unbalanced snow"))


def draw_drift(title: Words, snow: Snow, step: Step, drift: Drift) -> Drawing:
    """The snow at its true depth, over as much of the roof as the drift needs."""
    canvas = Canvas()
    height, h_b, h_d, w_d = map(float, (step.height, snow.h_b, drift.h_d, drift.w_d))
    length = min(float(step.roof_length), max(1.6 * w_d, 2.5 * height))
    slab, behind = length / 30, length / (25 if step.upper_length is None else 5)
    outline = [(-behind, -slab), (-behind, height), (0, height), (0, 0), (length, 0), (length, -slab)]
    canvas.polygon(outline, Layer.CONCRETE, field=step.height.field)
    canvas.rectangle((0, 0), (length, h_b), Layer.LOAD)
    canvas.label((length, h_b), snow.P_r.quantity(), (-0.1, 0.8), symbol="P_r")
    canvas.dimension((-behind, 0), (-behind, height), 1, of=step.height)
    canvas.dimension((length, 0), (length, h_b), -1.5, of=snow.h_b)
    if h_d > 0:
        end = min(w_d, length)
        canvas.polygon([(0, h_b), (0, h_b + h_d), (end, h_b + h_d * (1 - end / w_d)), (end, h_b)], Layer.LOAD)
        canvas.label((0, h_b + h_d), drift.P_peak.quantity(), (2, 1.5), leader=True, symbol="P_peak")
        canvas.dimension((0, -slab), (end, -slab), -1.5, of=drift.w_d if end == w_d else step.roof_length)
    return canvas.drawing(title)
