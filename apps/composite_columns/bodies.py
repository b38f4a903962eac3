"""The area and moments of the part of a material that lies above a level."""

from collections.abc import Callable, Sequence

import numpy as np

from apps.engine.terms import Array
from apps.steel.sections.outlines import Region

# For a level, ∫dA, ∫y dA and ∫y² dA above it. y runs from the section's centre toward the compressed face.
Body = Callable[[float], Array]

_GAUSS = (1 + np.array([[-1.0], [1.0]]) / np.sqrt(3)) / 2  # Two points integrate a cubic exactly.


def polygons(regions: Sequence[Region], axis: str) -> Body:
    """By Green's theorem, each edge adds ∫x·yᵏ dy over its stretch above the level."""
    rings = [np.array(ring) for region in regions for ring in (region.outer, *(hole[::-1] for hole in region.holes))]
    start, end = np.concatenate(rings), np.concatenate([np.roll(ring, -1, axis=0) for ring in rings])
    if axis == "2":
        start, end = start[:, ::-1] * (-1, 1), end[:, ::-1] * (-1, 1)
    rising = start[:, 1] != end[:, 1]
    (x_0, y_0), (x_1, y_1) = start[rising].T, end[rising].T
    slope = (x_1 - x_0) / (y_1 - y_0)

    def above(level: float) -> Array:
        low = np.maximum(y_0, level)
        rise = np.maximum(y_1, level) - low
        y = low + rise * _GAUSS
        dA = (x_0 + slope * (y - y_0)) * rise / 2
        return np.array([dA.sum(), (dA * y).sum(), (dA * y * y).sum()])

    return above


def discs(centres: Array, diameter: float, axis: str) -> Body:
    y, radius = centres[:, 1 if axis == "3" else 0], diameter / 2

    def above(level: float) -> Array:
        half_angle = np.arccos(np.clip((level - y) / radius, -1, 1))
        area = radius**2 * (half_angle - np.sin(2 * half_angle) / 2)
        first = 2 * (radius * np.sin(half_angle)) ** 3 / 3
        second = radius**4 * (half_angle - np.sin(4 * half_angle) / 4) / 4
        return np.array([area.sum(), (first + area * y).sum(), (second + 2 * first * y + area * y**2).sum()])

    return above


def without(whole: Body, *parts: Body) -> Body:
    return lambda level: whole(level) - sum(part(level) for part in parts)
