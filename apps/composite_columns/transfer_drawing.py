"""The elevation and the section of a load introduction."""

import numpy as np

from apps.composite_columns.drawing import draw_composite
from apps.composite_columns.section import Composite
from apps.composite_columns.transfer_inputs import HEAD, Channels, Studs, TransferInputs
from apps.engine.canvas import Canvas
from apps.engine.figures import Drawing, Layer, Point
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol
from apps.engine.text import _
from apps.engine.units import figures
from apps.steel.sections.outlines import Ring

_OUTWARD = ((0, 1), (0, -1), (1, 0), (-1, 0))  # The faces, in the order that anchors take them.


def transfer_drawings(
    sheet: Sheet, inputs: TransferInputs, composite: Composite, sides: int, L_in: Symbol
) -> list[Drawing]:
    failing = sheet.fails(*sheet.verdicts)
    return [_elevation(inputs, composite, sides, L_in, failing), _section(sheet, inputs, composite, failing)]


def _stud(studs: Studs) -> Ring:
    """Its outline, as distances out from the steel and to the side."""
    d, h = float(studs.d), float(studs.h)
    neck = max(h - d / 2, h / 2)
    half = [(0.0, d / 2), (neck, d / 2), (neck, HEAD * d / 2), (h, HEAD * d / 2)]
    return half + [(out, -side) for out, side in reversed(half)]


def _channel(channels: Channels) -> Ring:
    profile = channels.profile
    return [(y + float(profile.h) / 2, x) for x, y in profile.regions(3)[0].outer]


def _ledge(inputs: TransferInputs, composite: Composite) -> float:
    """How far two bearing plates of the given area reach into the concrete."""
    assert inputs.bearing is not None
    width, room = (
        (composite.b_i, composite.h_i / 2)
        if composite.filled
        else (composite.section.b, (composite.h - composite.section.h) / 2)
    )
    return min(float(inputs.bearing.A_1 / (2 * width)), float(room))


def _elevation(inputs: TransferInputs, composite: Composite, sides: int, L_in: Symbol, failing: bool) -> Drawing:
    """A cut along the web. The connection lies between the levels 0 and L_t."""
    canvas, section, anchors = Canvas(), composite.section, inputs.anchors
    x, core, t, L_t = float(composite.h) / 2, float(section.h) / 2, float(section.t_f), float(inputs.L_t)
    reach = (float(L_in) - L_t) / sides
    low, high = -reach, L_t + (reach if sides == 2 else 0)
    middle = (low + high) / 2
    levels = np.array([middle])
    if anchors is not None and anchors.row_spacings:
        levels = middle + (np.arange(int(anchors.rows)) - (int(anchors.rows) - 1) / 2) * float(anchors.row_spacings[0])
    bottom = min(low, levels[0]) - x / 2
    top = max(high, levels[-1]) if inputs.position == "end" else max(high, levels[-1], L_t + x) + x / 2
    canvas.rectangle((-x, bottom), (x, top), Layer.CONCRETE)
    if not composite.filled:
        canvas.rectangle((-core, bottom), (core, top), Layer.STEEL, field="section")
    face, way = (core - t, -1) if composite.filled else (core, 1)
    for side in (1, -1):
        canvas.rectangle((side * (core - t), bottom), (side * core, top), Layer.CUT, field="section")
        if anchors is not None and (side == 1 or anchors.faces > 1):
            outline = _stud(anchors) if isinstance(anchors, Studs) else _channel(anchors)
            for level in levels:
                placed = [(side * (face + way * out), level + up) for out, up in outline]
                canvas.polygon(placed, Layer.BOLT, failing=failing, field=inputs.mechanism)
        elif inputs.mechanism == "bearing":
            tip = (side * (face + way * _ledge(inputs, composite)), middle + x / 8)
            canvas.rectangle((side * face, middle), tip, Layer.PLATE, failing=failing, field="bearing")
        elif inputs.mechanism == "bond":
            canvas.rectangle((side * face, low), (side * 0.8 * face, high), Layer.ZONE, failing=failing)
    for level in (low, high, 0, L_t):
        canvas.line([(-x, level), (x, level)], Layer.HIDDEN)
    at = {"steel": core - t / 2, "concrete": 0 if composite.filled else (core + x) / 2, "both": 0}[inputs.applied_to]
    canvas.arrow((at, top + x), (at, top))
    canvas.label((at, top + x), "P", (0.5, 0))
    canvas.dimension((-x, 0), (-x, L_t), 1.4, inputs.L_t)
    canvas.dimension((-x, low), (-x, high), 3.4, L_in)
    canvas.dimension((-x, bottom), (x, bottom), -1.8, composite.h)
    if anchors is not None and anchors.row_spacings:
        canvas.dimension((x, levels[0]), (x, levels[1]), -1.6, anchors.s)
    note = _note(inputs)
    if note:
        canvas.label((face, levels[-1]), note, (4, 1.5), leader=True, failing=failing, field=inputs.mechanism)
    if inputs.mechanism == "bearing" and inputs.bearing is not None:
        canvas.callout((face, middle), inputs.bearing.A_1, (4, 1.5), failing)
    return canvas.drawing(_("Elevation of the load introduction"))


def _note(inputs: TransferInputs) -> str:
    anchors = inputs.anchors
    if anchors is None:
        return ""
    number = int(anchors.rows * anchors.faces)
    if isinstance(anchors, Studs):
        return f"{number * int(anchors.per_face)} Ø{figures(float(anchors.d), 3)}×{figures(float(anchors.h), 3)}"
    return f"{number} {anchors.profile.name}×{figures(float(anchors.l), 3)}"


def _section(sheet: Sheet, inputs: TransferInputs, composite: Composite, failing: bool) -> Drawing:
    canvas, anchors = Canvas(), inputs.anchors
    draw_composite(canvas, sheet, composite)
    outlines: list[Ring] = []
    if isinstance(anchors, Studs):
        half = float(anchors.spread) / 2
        offsets = np.linspace(-half, half, int(anchors.per_face))
        outlines = [[(out, side + offset) for out, side in _stud(anchors)] for offset in offsets]
    elif anchors is not None:
        outlines = [_plate(float(anchors.height), float(anchors.l))]
    for direction in _OUTWARD[: int(anchors.faces) if anchors else 0]:
        for outline in outlines:
            placed = [_on_face(composite, direction, point) for point in outline]
            canvas.polygon(placed, Layer.BOLT, failing=failing, field=inputs.mechanism)
    return canvas.drawing(_("Section at the load introduction"))


def _plate(height: float, length: float) -> Ring:
    return [(0, -length / 2), (height, -length / 2), (height, length / 2), (0, length / 2)]


def _on_face(composite: Composite, direction: tuple[int, int], point: Point) -> Point:
    (dx, dy), (out, side) = direction, point
    if composite.filled:
        distance = float(composite.h_i if dy else composite.b_i) / 2 - out
    else:
        distance = float(composite.section.h) / 2 + out
    return dx * distance + dy * side, dy * distance + dx * side
