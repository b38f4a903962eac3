"""The special segment in elevation."""

import math

import numpy as np

from apps.engine.canvas import Canvas
from apps.engine.figures import Drawing, Layer, Point
from apps.engine.sheet import Sheet
from apps.engine.text import _
from apps.stmf.strength import Segment

MOST_MARKS = 40
CHORD_CHECKS = (
    "segment_shear",
    "segment_gravity",
    *(f"chord_{name}" for name in ("flexure", "flange", "web", "axial", "shear", "rotation")),
)
VERTICAL_CHECKS = tuple(f"vertical_{name}" for name in ("flexure", "flange", "web", "hierarchy"))
BAR_CHECKS = ("bar_slenderness", "bar_gravity", "bar_tension")


def _strip(start: Point, end: Point, width: float) -> list[Point]:
    share = width / 2 / math.dist(start, end)
    dx, dy = (start[1] - end[1]) * share, (end[0] - start[0]) * share
    return [(x + side * dx, y + side * dy) for (x, y), side in ((start, 1), (end, 1), (end, -1), (start, -1))]


def _divisions(length: float, longest: float) -> list[float]:
    return np.linspace(0, length, min(math.ceil(length / longest - 1e-9), MOST_MARKS) + 1).tolist()


def segment_drawing(sheet: Sheet, segment: Segment) -> Drawing:
    truss, canvas = segment.truss, Canvas()
    L_s, depth, h, L_p = float(truss.L_s), float(truss.depth), float(segment.chord.h), float(segment.L_p)
    stub, posts = 0.22 * L_s + h, [L_p * panel for panel in range(int(segment.layout.panels) + 1)]
    for x, out in ((0.0, -1), (L_s, 1)):
        canvas.line([(x, depth), (x + out * stub, depth - min(stub, depth) * 0.8)], Layer.HIDDEN)
        canvas.box((x, depth / 2), h, depth, Layer.PLATE)
        for y in (0, depth):
            canvas.rectangle((x, y - h / 2), (x + out * stub, y + h / 2), Layer.PLATE)
    if segment.bar:
        b, t = segment.bar
        for left in posts[:-1]:
            for low, high in ((0, depth), (depth, 0)):
                outline = _strip((left, low), (left + L_p, high), float(b))
                canvas.polygon(outline, Layer.CUT, failing=sheet.fails(*BAR_CHECKS), field=b.field)
        size = _("Bars {b} × {t}", b=b, t=t)
        canvas.label((L_s - L_p / 4, depth / 4), size, (6, 0), leader=True, field=t.field)
    hinges = [(x, y) for x in (h, L_s - h) for y in (0, depth)]
    if segment.vertical:
        for x in posts[1:-1]:
            failing = sheet.fails(*VERTICAL_CHECKS)
            canvas.box((x, depth / 2), segment.vertical.h, depth, Layer.STEEL, failing=failing, field="vertical")
            hinges += [(x, h), (x, depth - h)]
        name = f"2{segment.vertical.names[0]}"
        canvas.label((posts[1], depth / 2), name, (-1.8, 0), leader=True, field="vertical")
    stitches, braces = _divisions(L_s, float(segment.stitch_max)), _divisions(L_s, float(segment.L_b))
    for y, out in ((0.0, -1), (depth, 1)):
        canvas.box((L_s / 2, y), L_s, h, Layer.STEEL, failing=sheet.fails(*CHORD_CHECKS), field="chord")
        canvas.box((L_s / 2, y), L_s, h, Layer.ZONE)
        for x in stitches[1:-1]:
            canvas.box((x, y), 0.2 * h, 0.7 * h, Layer.CUT)
        for x in braces:
            mark = [(x, y + out * h / 2), (x - 0.3 * h, y + out * h), (x + 0.3 * h, y + out * h)]
            canvas.polygon(mark, Layer.BOLT, failing=sheet.fails("lateral_bracing"), field="L_b")
    for centre in hinges:
        canvas.circle(centre, 0.55 * h, Layer.HOLE)
    canvas.label((L_s, depth + h), _("Lateral brace"), (1.5, 1.2), leader=True, field="L_b")
    canvas.label((h, depth), _("Plastic hinge"), (-2.5, 2.6), leader=True)
    chord = _(
        "{name}, stitched every {spacing}", name=f"2{segment.chord.names[0]}", spacing=truss.L_s / (len(stitches) - 1)
    )
    canvas.label((L_s / 2, depth + h / 2), chord, (0, 2.6), leader=True, field="chord")
    if len(posts) > 2:
        canvas.dimension((0, -h), (L_p, -h), -1.5, segment.L_p)
    canvas.dimension((0, -h), (L_s, -h), -3 if len(posts) > 2 else -1.5, truss.L_s)
    canvas.dimension((-stub, 0), (-stub, depth), 1.2, truss.depth)
    return canvas.drawing(_("The special segment; the protected zone of its chords is hatched"), wide=True)
