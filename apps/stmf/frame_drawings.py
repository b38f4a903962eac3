"""A frame's elevation, its mechanism, its column trees and its strength by storey."""

import math
from collections.abc import Callable, Iterator
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from apps.engine.canvas import Canvas, points
from apps.engine.figures import Axis, Chart, Drawing, Layer, Point, Series, Trace
from apps.engine.sheet import Sheet
from apps.engine.text import _
from apps.engine.units import FORCE, MOMENT, Quantity
from apps.stmf.design import Design
from apps.stmf.frame_inputs import COLUMNS
from apps.stmf.layout import rises
from apps.stmf.segment_drawing import BAR_CHECKS, CHORD_CHECKS, VERTICAL_CHECKS
from apps.stmf.trees import Tree

Line = tuple[str, int, Point, Point]  # A group, a storey and two ends.

DRAWN_SWAY = 0.06
MOST_DRAWN_BAYS = 3  # The rest repeat, and would leave no room for the notes.
MOST_LABELLED_STOREYS = 12


def drawn_bays(design: Design) -> int:
    return min(int(design.inputs.n_bays), MOST_DRAWN_BAYS)


def frame_lines(design: Design, bays: int, sway: float = 0.0) -> Iterator[Line]:
    """With a sway, each column turns about its base with its half trusses, and only the segments deform."""
    inputs, levels = design.inputs, design.lateral.h.value.tolist()
    L, depth, panels, cells = (
        float(inputs.L),
        float(inputs.depth),
        min(inputs.half_panels, 12),
        int(inputs.segment.panels),
    )
    for storey, (foot, level) in enumerate(pairwise([0.0, *levels])):

        def at(column: int, reach: float, y: float) -> Point:
            return column * L + reach + sway * y, y - sway * reach

        chords = (level - depth, level)
        for column in range(bays + 1):
            exterior = column in (0, int(inputs.n_bays))
            yield COLUMNS[not exterior], storey, at(column, 0, foot), at(column, 0, level)
        for bay in range(bays):
            for column, side in ((bay, 1), (bay + 1, -1)):
                for panel, (near, far) in enumerate(pairwise(np.linspace(0, side * inputs.half_length, panels + 1))):
                    chord, vertical = ("chord_1", "end_vertical") if panel == panels - 1 else ("chord_2", "vertical")
                    yield from ((chord, storey, at(column, near, y), at(column, far, y)) for y in chords)
                    yield vertical, storey, at(column, far, chords[0]), at(column, far, chords[1])
                    first, second = chords if rises(panel, panels) else chords[::-1]
                    yield "diagonal", storey, at(column, near, first), at(column, far, second)
            ends = [(at(bay, inputs.half_length, y), at(bay + 1, -inputs.half_length, y)) for y in chords]
            yield from (("segment", storey, *chord_ends) for chord_ends in ends)
            low, high = ([(x, y) for x, y in np.linspace(*chord_ends, cells + 1).tolist()] for chord_ends in ends)
            yield from (("post", storey, low[cell], high[cell]) for cell in range(1, cells))
            for cell in range(cells if design.segment.bar else 0):
                yield "bar", storey, low[cell], high[cell + 1]
                yield "bar", storey, high[cell], low[cell + 1]


def draw_frame(
    design: Design, bays: int, sway: float = 0.0, fails: Callable[[str, int], bool] = lambda _group, _storey: False
) -> Canvas:
    canvas, L = Canvas(), float(design.inputs.L)
    canvas.line([(-0.1 * L, 0), ((bays + 0.1) * L, 0)], Layer.AXIS)
    for group, storey, start, end in frame_lines(design, bays, sway):
        layer = Layer.WELD if group in COLUMNS else Layer.LOAD if group in ("segment", "post", "bar") else Layer.LINE
        field = f"members.{group}" if group in design.inputs.groups else "segment"
        canvas.line([start, end], layer, failing=fails(group, storey), field=field)
    for column in range(bays + 1):
        x, size = column * L, 0.04 * L
        if design.inputs.base == "fixed":
            canvas.rectangle((x - size, -size / 2), (x + size, 0), Layer.CUT, field="base")
        else:
            canvas.polygon([(x, 0), (x - size, -1.4 * size), (x + size, -1.4 * size)], Layer.HOLE, field="base")
    return canvas


def hinge_size(design: Design, bays: int) -> float:
    return max(design.lateral.h.value[-1], 0.55 * bays * float(design.inputs.L)) / 50


def _labelled(design: Design) -> range:
    """The storeys that have room for a note, from the top."""
    storeys = design.inputs.storeys
    return range(storeys - 1, -1, -math.ceil(storeys / MOST_LABELLED_STOREYS))


def elevation(sheet: Sheet, design: Design) -> Drawing:
    inputs, bays, levels = design.inputs, drawn_bays(design), design.lateral.h.value
    L, a, checks = (
        float(inputs.L),
        inputs.half_length,
        {"segment": CHORD_CHECKS, "post": VERTICAL_CHECKS, "bar": BAR_CHECKS},
    )

    def fails(group: str, storey: int) -> bool:
        if group in design.parts:
            return bool(sheet.published[f"ratio_{group}"].value[storey] > 1)  # type: ignore[union-attr]
        verdicts = [sheet.verdicts[id] for id in checks.get(group, ()) if id in sheet.verdicts]
        return any(own.ratios[storey] > 1 if own.rows is design.lateral.storeys else own.failed for own in verdicts)

    canvas = draw_frame(design, bays, fails=fails)
    for storey in _labelled(design):
        columns = " / ".join(design.parts[group][storey].name for group in COLUMNS if group in design.parts)
        note = " | ".join(filter(None, (f"2{design.segment.chord.names[storey]}", columns)))
        canvas.label((bays * L, levels[storey] - float(inputs.depth) / 2), note, (0.6, 0))
    canvas.dimension((0, 0), (L, 0), -1.8, inputs.L)
    canvas.dimension((a, levels[-1]), (L - a, levels[-1]), 1.2, inputs.L_s)
    canvas.dimension((0, levels[-1] - float(inputs.depth)), (0, levels[-1]), 1.2, inputs.depth)
    canvas.dimension((0, 0), (0, levels[-1]), 3, inputs.storey_heights[0], "H")
    title = _(
        "Elevation of {drawn} of {bays} bays: the segment's chord | exterior / interior columns",
        drawn=bays,
        bays=int(inputs.n_bays),
    )
    return canvas.drawing(title, wide=True)


def mechanism(design: Design) -> Drawing:
    bays, L, F = min(drawn_bays(design), 2), float(design.inputs.L), design.lateral.F
    canvas, size = draw_frame(design, bays, DRAWN_SWAY), hinge_size(design, 2 * bays)
    for group, _storey, *ends in frame_lines(design, bays, DRAWN_SWAY):
        for end in ends if group in ("segment", "post") else ():
            canvas.circle(end, size, Layer.LOAD)
    for column in range(bays + 1 if design.inputs.base == "fixed" else 0):
        canvas.circle((column * L, size), 1.3 * size, Layer.LOAD)
    for storey in _labelled(design):
        y = design.lateral.h.at(storey)
        tail = DRAWN_SWAY * y - L * (0.15 + 0.3 * F.at(storey) / F.value.max())
        canvas.arrow((tail, y), (DRAWN_SWAY * y, y))
        canvas.label((tail, y), F.quantity(storey), (-0.2, 0))
    return canvas.drawing(_("Yield mechanism, under the lateral forces on the whole building"))


def tree_drawing(design: Design, tree: Tree) -> Drawing:
    canvas, a, depth = Canvas(), design.inputs.half_length, float(design.inputs.depth)
    peaks = {True: 1e-9, False: 1e-9}  # Of the column and of the truss, which have scales of their own.
    for bent in tree.members:
        is_column = bent.member.group in COLUMNS
        peaks[is_column] = max(peaks[is_column], float(np.abs(bent.M).max()))
    for member, _P, _V, x, M in tree.members:
        is_column, start, end = member.group in COLUMNS, np.array(member.start[:2]), np.array(member.end[:2])
        along = (end - start) / x[-1]
        offsets = M * (0.6 * a if is_column else 0.35 * depth) / peaks[is_column]
        if member.EI:
            curve = start + np.outer(x, along) + np.outer(offsets, (along[1], -along[0]))
            canvas.polygon([member.start[:2], *curve.tolist(), member.end[:2]], Layer.PLATE)
    for member, *_forces in tree.members:
        canvas.line([member.start[:2], member.end[:2]], Layer.WELD if member.group in COLUMNS else Layer.LINE)
    total, reach = design.balancing[tree.name], max(a, design.lateral.h.value[-1] / 12)
    left = -(a + 0.3 * reach if -1 in tree.sides else 0.7 * a)
    for storey in _labelled(design):
        y, force = design.lateral.h.at(storey), tree.sway * design.lateral.c.at(storey) * float(total)
        tail, head = (left - 0.7 * reach, left)[:: 1 if force > 0 else -1]
        canvas.arrow((tail, y), (head, y))
        canvas.label((left - 0.7 * reach, y), Quantity(abs(force), FORCE), (-0.2, 0))
        for side in tree.sides:
            tip, half = side * (a + 0.15 * reach), tree.sway * side * max(depth / 2, 0.25 * reach)
            canvas.arrow((tip, y - depth / 2 - half), (tip, y - depth / 2 + half))
        canvas.label((a + 0.15 * reach, y - depth / 2), design.segment.V_ne.quantity(storey), (0.4, 0))
    canvas.label((0, 0), Quantity(peaks[True], MOMENT), (0, -0.6), symbol="M_max")
    return canvas.drawing(_("{tree}: balancing forces, V_ne and moments, enlarged on the truss", tree=total.label))


def storey_steps(values: ArrayLike) -> tuple[Point, ...]:
    """A line that holds each storey's value over that storey."""
    doubled = np.repeat(values, 2)
    return points(doubled, (np.arange(len(doubled)) + 1) // 2)


def strength_chart(design: Design) -> Chart:
    segment = design.segment
    series = tuple(
        Series(symbol.label, storey_steps(symbol.value), trace)
        for symbol, trace in ((segment.V_req, Trace.LIMIT), (segment.phi_V_n, Trace.LINE), (segment.V_ne, Trace.DASHED))
    )
    return Chart(
        _("Strength against demand by storey"), Axis(_("Shear"), FORCE), Axis(_("Storey"), counted=True), series
    )
