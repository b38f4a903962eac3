"""Where the longitudinal bars lie, and how far they are from each other and from the core."""

import math

import numpy as np

from apps.composite_columns.inputs import Bars
from apps.engine.errors import Refusal
from apps.engine.terms import Array
from apps.engine.text import _
from apps.steel.sections import Section

TOUCHING = -1e-6  # In mm. Parts that only touch do not overlap, in whatever units they were typed.

LEAVES_CONCRETE = _("The bars do not fit within the concrete.")


def place_bars(bars: Bars, section: Section, width: float, depth: float) -> Array:
    """The bars' centres, in concrete of that width and depth."""
    d, edge = float(bars.d), float(bars.edge)
    x, y = width / 2 - edge, depth / 2 - edge
    rounding = float(section.t_w) if section.shape == "hss" else 0
    in_corner = rounding > edge and math.sqrt(2) * (rounding - edge) + d / 2 > rounding
    if min(x, y) <= 0 or edge - d / 2 < TOUCHING or in_corner:
        raise Refusal("bars", LEAVES_CONCRETE)
    centres = _on_circle(bars, x) if section.shape == "pipe" else _on_rectangle(bars, x, y)
    if least_gap(centres, d) < TOUCHING:
        raise Refusal("bars", _("The bars overlap each other."))
    return centres


def _on_circle(bars: Bars, radius: float) -> Array:
    if bars.n is None or int(bars.n) % 4:
        raise Refusal("bars.n", _("Give the number of bars in a pipe, as a multiple of 4."))
    for name, used in (("n_b", bars.n_b > 2), ("n_h", bars.n_h > 2), ("corner_s", bars.corner_s is not None)):
        if used:
            raise Refusal(f"bars.{name}", _("A pipe has no faces or corners. Give only the number of bars round it."))
    angles = np.linspace(0, math.tau, int(bars.n), endpoint=False)
    return radius * np.column_stack([np.cos(angles), np.sin(angles)])


def _on_rectangle(bars: Bars, x: float, y: float) -> Array:
    if bars.n is not None:
        raise Refusal("bars.n", _("This is for a pipe only. Give the bars on each face instead."))
    along_b, along_h = list(np.linspace(-x, x, int(bars.n_b))), list(np.linspace(-y, y, int(bars.n_h))[1:-1])
    if bars.corner_s is not None:
        s = float(bars.corner_s)
        if s > 2 * min(x, y):
            raise Refusal("bars", LEAVES_CONCRETE)
        along_b += [s - x, x - s]
        along_h += [s - y, y - s]
    return np.array(
        [(at, side) for at in along_b for side in (y, -y)] + [(side, at) for at in along_h for side in (x, -x)]
    )


def least_gap(centres: Array, d: float) -> float:
    distances = np.linalg.norm(centres[:, None] - centres, axis=2)
    return float(distances[np.triu_indices(len(centres), 1)].min()) - d


def core_clearance(centres: Array, d: float, core: Section) -> float:
    """The least clear distance from a bar to the core's flanges and webs, taken as rectangles."""
    one = core.profile or core
    h, b, t_w, t_f = (float(size) for size in (one.h, one.b, one.t_w, one.t_f))
    x, y = np.abs(np.abs(centres[:, 0]) - float(core.e or 0) / 2), np.abs(centres[:, 1])
    to_web = np.hypot(np.maximum(x - t_w / 2, 0), np.maximum(y - h / 2, 0))
    to_flange = np.hypot(np.maximum(x - b / 2, 0), np.maximum(np.abs(y - (h - t_f) / 2) - t_f / 2, 0))
    return float(min(to_web.min(), to_flange.min())) - d / 2
