"""Parts of a joint as prisms. x runs along the beams, y across them, and z up from their underside."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any, SupportsFloat

from apps.engine.canvas import Place
from apps.engine.figures import Layer, Point

X, Y, Z = range(3)
Range = tuple[SupportsFloat, SupportsFloat]


def plane(axis: int) -> list[int]:
    """The two axes that are seen when looking along this one."""
    return [other for other in (X, Y, Z) if other != axis]


@dataclass(frozen=True)
class Solid:
    axis: int
    outline: tuple[Point, ...]
    span: Point  # Along the axis.
    layer: Layer = Layer.PLATE
    field: str = ""
    failing: bool = False
    cut_along: int | None = None  # A view along this axis cuts through it.

    def extent(self, axis: int) -> Point:
        values = self.span if axis == self.axis else [point[plane(self.axis).index(axis)] for point in self.outline]
        return min(values), max(values)

    def seen_along(self, axis: int) -> tuple[Point, ...]:
        return self.outline if axis == self.axis else _corners(*map(self.extent, plane(axis)))

    def mirrored(self, axis: int) -> "Solid":
        if axis == self.axis:
            return replace(self, span=(-self.span[1], -self.span[0]))
        across = plane(self.axis).index(axis) == 0
        return replace(self, outline=tuple((-u, v) if across else (u, -v) for u, v in self.outline))


def _corners(u: Range, v: Range) -> tuple[Point, ...]:
    return tuple((float(u[i]), float(v[j])) for i, j in ((0, 0), (1, 0), (1, 1), (0, 1)))


def about(size: SupportsFloat, centre: SupportsFloat = 0) -> Point:
    return float(centre) - float(size) / 2, float(centre) + float(size) / 2


def prism(axis: int, outline: Iterable[Place], span: Range, **marks: Any) -> Solid:
    return Solid(axis, tuple((float(u), float(v)) for u, v in outline), (float(span[0]), float(span[1])), **marks)


def box(x: Range, y: Range, z: Range, **marks: Any) -> Solid:
    return prism(X, _corners(y, z), x, **marks)


def on_both_sides(solids: Sequence[Solid], *axes: int) -> list[Solid]:
    found = list(solids)
    for axis in axes:
        found += [solid.mirrored(axis) for solid in found]
    return found
