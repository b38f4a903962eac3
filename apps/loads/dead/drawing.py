"""A build-up's layers to scale, each with its load."""

import math
from itertools import cycle
from typing import NamedTuple

from apps.engine.canvas import Canvas
from apps.engine.figures import Drawing, Layer, Point
from apps.engine.terms import Symbol, Term
from apps.engine.text import Words, _
from apps.engine.units import Quantity
from apps.loads.dead.inputs import Item

_FILLS = (Layer.PLATE, Layer.CONCRETE, Layer.STEEL)
_STEPS = 3


class Band(NamedTuple):
    name: Words
    place: str
    load: Quantity
    t: Term | None

    @property
    def depth(self) -> float:
        return 0.0 if self.t is None else float(self.t)

    @property
    def field(self) -> str:
        return self.t.field if isinstance(self.t, Symbol) else ""


def draw_build_up(name: Words, item: Item, bands: list[Band]) -> Drawing:
    canvas = Canvas()
    draw = {"floor": _floor, "wall": _wall, "stair": _stair}[item.kind]
    anchors, (right, top) = draw(canvas, item, bands)
    pitch = max(top / len(bands), right / 11)
    for index, (band, anchor) in enumerate(zip(bands, anchors, strict=True)):
        at = 1.2 * right, top - (index + 0.5) * pitch
        if anchor is not None:
            canvas.line([anchor, (1.05 * right, anchor[1]), at], Layer.HIDDEN)
        canvas.label(at, _("{name}: {value}", name=band.name, value=band.load), (0.2, 0), field=band.field)
    return canvas.drawing(name)


Layout = tuple[list[Point | None], Point]  # Where each layer's note points, and the upper right corner.


def _total_depth(bands: list[Band]) -> float:
    return sum(band.depth for band in bands) or 100.0


def _floor(canvas: Canvas, item: Item, bands: list[Band]) -> Layout:
    depth = _total_depth(bands)
    width, y = 1.8 * depth, depth
    anchors: list[Point | None] = []
    for band, fill in zip(bands, cycle(_FILLS)):
        anchors.append((0.9 * width, y - band.depth / 2) if band.depth else None)
        if band.depth:
            canvas.rectangle((0, y - band.depth), (width, y), fill, field=band.field)
        y -= band.depth
    canvas.line([(0, depth), (width, depth)])
    canvas.dimension((0, y), (0, depth), 1)
    return anchors, (width, depth)


def _wall(canvas: Canvas, item: Item, bands: list[Band]) -> Layout:
    depth = _total_depth(bands)
    height, x = 0.6 * depth, 0.0
    anchors: list[Point | None] = []
    for index, (band, fill) in enumerate(zip(bands, cycle(_FILLS))):
        anchors.append((x + band.depth / 2, height * (1 - (index + 0.5) / len(bands))) if band.depth else None)
        if band.depth:
            canvas.rectangle((x, 0), (x + band.depth, height), fill, field=band.field)
        if band.depth > 0.08 * depth:
            canvas.dimension((x, 0), (x + band.depth, 0), -1.5)
        x += band.depth
    canvas.line([(x or depth, 0), (x or depth, height)])
    canvas.dimension((0, height), (x, height), 1)
    return anchors, (depth, height)


def _stair(canvas: Canvas, item: Item, bands: list[Band]) -> Layout:
    r, b = float(item.riser or 0), float(item.tread or 0)
    run, rise = _STEPS * b, _STEPS * r
    corners = [(step * b, step * r) for step in range(_STEPS)]
    for x, y in corners:
        canvas.polygon([(x, y), (x, y + r), (x + b, y + r)], Layer.CONCRETE)
    laid = {"slope": 0.0, "plan": 0.0, "riser": 0.0, "fill": 0.0}
    anchors: list[Point | None] = []
    for band, fill in zip(bands, cycle((Layer.PLATE, Layer.STEEL))):
        near, far = laid[band.place], laid[band.place] + band.depth
        laid[band.place] = far
        middle, (x, y) = (near + far) / 2, corners[-1]
        if band.place == "slope" and band.depth:
            near, far = (depth * math.hypot(r, b) / b for depth in (near, far))
            canvas.polygon([(0, -near), (run, rise - near), (run, rise - far), (0, -far)], fill, field=band.field)
            anchors.append((x + b / 2, y + r / 2 - (near + far) / 2))
        elif band.place == "plan" and band.depth:
            for x, y in corners:
                canvas.rectangle((x, y + r + near), (x + b, y + r + far), fill, field=band.field)
            anchors.append((x + b / 2, y + r + middle))
        elif band.place == "riser" and band.depth:
            for x, y in corners:
                canvas.rectangle((x - far, y), (x - near, y + r), fill, field=band.field)
            anchors.append((x - middle, y + 0.8 * r))
        else:
            anchors.append((x + b / 4, y + 0.6 * r) if band.depth else None)
    canvas.dimension((0, 0), (0, r), 1.5, of=item.riser)
    canvas.dimension((0, r), (b, r), 1.5, of=item.tread)
    return anchors, (run, rise)
