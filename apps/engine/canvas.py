"""Helpers that build drawings and charts."""

import math
from collections.abc import Iterable, Sequence
from typing import Any, SupportsFloat

import numpy as np

from apps.engine.figures import Arrow, Circle, Dimension, Drawing, Label, Layer, Outline, Point, Shape, WeldSymbol
from apps.engine.terms import Symbol, Term
from apps.engine.text import Words
from apps.engine.units import SIZE, Quantity

Place = tuple[SupportsFloat, SupportsFloat]  # Numbers in mm, or terms.

MOST_POINTS = 600


def _point(place: Place) -> Point:
    return float(place[0]), float(place[1])


def _field(term: object) -> str:
    return term.field if isinstance(term, Symbol) else ""


class Canvas:
    """A drawing to scale, in mm with y upward. Later shapes cover earlier ones."""

    def __init__(self) -> None:
        self.shapes: list[Shape] = []

    def polygon(
        self, points: Iterable[Place], layer: Layer, holes: Sequence[Iterable[Place]] = (), **marks: Any
    ) -> None:
        """`marks` are the further fields of `Outline`: failing, field and utilisation."""
        rings = tuple(tuple(map(_point, hole)) for hole in holes)
        self.shapes.append(Outline(tuple(map(_point, points)), layer, holes=rings, **marks))

    def rectangle(self, corner: Place, opposite: Place, layer: Layer, **marks: Any) -> None:
        self.polygon([corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1])], layer, **marks)

    def box(self, centre: Place, width: SupportsFloat, height: SupportsFloat, layer: Layer, **marks: Any) -> None:
        (x, y), dx, dy = _point(centre), float(width) / 2, float(height) / 2
        self.rectangle((x - dx, y - dy), (x + dx, y + dy), layer, **marks)

    def line(self, points: Iterable[Place], layer: Layer = Layer.LINE, **marks: Any) -> None:
        self.shapes.append(Outline(tuple(map(_point, points)), layer, closed=False, **marks))

    def circle(self, centre: Place, diameter: SupportsFloat, layer: Layer, **marks: Any) -> None:
        self.shapes.append(Circle(_point(centre), float(diameter) / 2, layer, **marks))

    def arrow(self, tail: Place, head: Place, layer: Layer = Layer.LOAD) -> None:
        self.shapes.append(Arrow(_point(tail), _point(head), layer))

    def dimension(self, start: Place, end: Place, tier: float, of: Term | None = None, symbol: str = "") -> None:
        """The distance between two points. With `of`, it takes that input's symbol and lights up with its field."""
        length = math.dist(_point(start), _point(end))
        if length > 0:
            name = symbol or (of.name if isinstance(of, Symbol) else "")
            kind = of.kind if of is not None and of.kind is not None and of.kind.si == "m" else SIZE
            self.shapes.append(Dimension(_point(start), _point(end), tier, Quantity(length, kind), name, _field(of)))

    def label(self, at: Place, text: Words | Quantity, offset: Point = (0, 0), **marks: Any) -> None:
        """`marks` are the further fields of `Label`: leader, symbol, failing and field."""
        self.shapes.append(Label(_point(at), text, offset, **marks))

    def callout(self, at: Place, term: Symbol, offset: Point, failing: bool = False) -> None:
        """A leader that states an input, such as a thickness too small to dimension."""
        self.label(at, term.quantity(), offset, leader=True, symbol=term.name, failing=failing, field=term.field)

    def weld(self, at: Place, offset: Point, leg: Term | None, **marks: Any) -> None:
        """A fillet of that leg or, with None, a groove weld. `marks` are the further fields of `WeldSymbol`."""
        size = None if leg is None else Quantity(float(leg), SIZE)
        self.shapes.append(WeldSymbol(_point(at), offset, size, **{"field": _field(leg), **marks}))

    def drawing(self, title: Words, wide: bool = False) -> Drawing:
        return Drawing(title, tuple(self.shapes), wide)


def arc(centre: Point, radius: float, start: float, end: float, pieces: int = 12) -> list[Point]:
    """Points along a circle from one angle to another, in radians."""
    angles = (start + (end - start) * piece / pieces for piece in range(pieces + 1))
    return [(centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)) for angle in angles]


def points(x: Any, y: Any) -> tuple[Point, ...]:
    """A chart's line from two arrays, without the points that are not numbers."""
    pairs = np.column_stack(np.broadcast_arrays(x, y)).astype(float)
    return tuple(map(tuple, pairs[np.isfinite(pairs).all(axis=1)].tolist()))


def dots(x: Any, y: Any) -> tuple[Point, ...]:
    """A chart's dots. Of a great many, one is kept for each spot that the eye can tell apart."""
    pairs = np.column_stack(np.broadcast_arrays(x, y)).astype(float)
    pairs = pairs[np.isfinite(pairs).all(axis=1)]
    if len(pairs) > MOST_POINTS:
        cells = np.rint((pairs - pairs.min(axis=0)) / np.maximum(np.ptp(pairs, axis=0), 1e-12) * 40)
        kept = np.unique(cells[:, 0] * 64 + cells[:, 1], return_index=True)[1]
        pairs = pairs[np.union1d(kept, [*pairs.argmin(axis=0), *pairs.argmax(axis=0)])]
    return points(pairs[:, 0], pairs[:, 1])
