"""Outlines as polygons, and their exact integrals. x runs along axis 3 and y along axis 2."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from apps.engine.canvas import arc
from apps.engine.figures import Point

Corner = tuple[float, float, float]  # x, y and the radius that rounds it.
Ring = list[Point]  # Anticlockwise.


class Region(NamedTuple):
    outer: Ring
    holes: Sequence[Ring] = ()


def rounded(corners: Sequence[Corner], pieces: int) -> Ring:
    ring: Ring = []
    for index, (x, y, radius) in enumerate(corners):
        if radius <= 0:
            ring.append((x, y))
            continue
        before, after = corners[index - 1], corners[(index + 1) % len(corners)]
        heading = math.atan2(y - before[1], x - before[0])
        turn = math.remainder(math.atan2(after[1] - y, after[0] - x) - heading, math.tau)
        back = radius * math.tan(abs(turn) / 2)
        inward = heading + math.copysign(math.pi / 2, turn)
        centre = (
            x - back * math.cos(heading) + radius * math.cos(inward),
            y - back * math.sin(heading) + radius * math.sin(inward),
        )
        ring += arc(centre, radius, inward + math.pi, inward + math.pi + turn, pieces)
    return ring


def rectangle(b: float, h: float, radius: float = 0, pieces: int = 1) -> Ring:
    return rounded([(sx * b / 2, sy * h / 2, radius) for sx, sy in ((1, -1), (1, 1), (-1, 1), (-1, -1))], pieces)


def moved(ring: Ring, dx: float, dy: float = 0, mirrored: bool = False) -> Ring:
    return [(dx - x, dy + y) for x, y in reversed(ring)] if mirrored else [(dx + x, dy + y) for x, y in ring]


class Integrals(NamedTuple):
    A: float
    x_bar: float
    I_3: float
    I_2: float
    I_23: float
    Z_3: float
    Z_2: float


def integrate(ring: Ring) -> Integrals:
    x, y = np.array(ring).T
    x_1, y_1 = np.roll(x, -1), np.roll(y, -1)
    cross = x * y_1 - x_1 * y
    A = cross.sum() / 2
    x_bar, y_bar = (cross * (x + x_1)).sum() / (6 * A), (cross * (y + y_1)).sum() / (6 * A)
    I_3 = (cross * (y**2 + y * y_1 + y_1**2)).sum() / 12 - A * y_bar**2
    I_2 = (cross * (x**2 + x * x_1 + x_1**2)).sum() / 12 - A * x_bar**2
    I_23 = (cross * (x * y_1 + 2 * x * y + 2 * x_1 * y_1 + x_1 * y)).sum() / 24 - A * x_bar * y_bar
    Z_3, Z_2 = _plastic_modulus(ring), _plastic_modulus([(-y, x) for x, y in ring])
    return Integrals(*map(float, (A, x_bar, I_3, I_2, I_23, Z_3, Z_2)))


def part_below(ring: Ring, level: float) -> tuple[float, float]:
    """The area of a ring below y = level, and its first moment about y = 0."""
    x, y = np.array(ring).T
    x_1, y_1 = np.roll(x, -1), np.roll(y, -1)
    slope = np.divide(x_1 - x, y_1 - y, out=np.zeros_like(x), where=y_1 != y)
    a, b = np.minimum(y, level), np.minimum(y_1, level)
    x_a, x_b = x + slope * (a - y), x + slope * (b - y)
    area = ((b - a) * (x_a + x_b)).sum() / 2
    moment = ((b - a) * (x_a * (2 * a + b) + x_b * (a + 2 * b))).sum() / 6
    return float(area), float(moment)


def _plastic_modulus(ring: Ring) -> float:
    low, high = min(y for _x, y in ring), max(y for _x, y in ring)
    area, moment = part_below(ring, high)
    for _ in range(40):
        level = (low + high) / 2
        below, moment_below = part_below(ring, level)
        if math.isclose(below, area / 2, rel_tol=1e-10):
            break
        low, high = (level, high) if below < area / 2 else (low, level)
    return moment - 2 * moment_below - level * (area - 2 * below)
