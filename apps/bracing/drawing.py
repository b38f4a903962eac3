"""The joint in elevation, the gusset's cutting outline, and a section through the brace."""

import math

from apps.bracing.interface import Edge, Interface
from apps.bracing.joint import Joint
from apps.engine.canvas import Canvas, arc
from apps.engine.figures import Drawing, Layer, Point
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol, Term
from apps.engine.text import _
from apps.steel.drawing import draw_section

_BRACE = (
    "brace_slenderness", "brace_compactness", "brace_compression", "brace_tension", "connector_spacing",
    "connector_middle", "connector_count", "brace_rupture", "brace_net_area", "brace_base_metal",
)  # fmt: skip
_GUSSET = (
    "whitmore_yield", "gusset_buckling", "block_shear", "hinge_zone", "end_flexure", "beam_edge_shear",
    "beam_edge_interaction", "column_edge_shear", "column_edge_interaction", "centre_shear", "centre_interaction",
)  # fmt: skip
_BEAM = ("beam_web_yielding", "beam_web_crippling", "beam_shear")
_COLUMN = ("column_web_yielding", "column_web_crippling", "column_shear", "column_wall", "column_wall_punching")


def draw_joint(sheet: Sheet, joint: Joint, forces: Interface, bad_legs: list[Term]) -> list[Drawing]:
    return [_elevation(sheet, joint, bad_legs), _cutting_outline(sheet, joint, forces), _brace_section(sheet, joint)]


def outline(joint: Joint) -> list[Point]:
    """The whole plate."""
    geometry, clip = joint.geometry, float(joint.inputs.gusset.clip)
    free = [geometry.B, geometry.S1, geometry.S2]
    if geometry.midspan:
        return [*free, geometry.C, *((-x, y) for x, y in reversed(free))]
    return [(clip, 0), *free, geometry.C, (0, clip)]


def _elevation(sheet: Sheet, joint: Joint, bad_legs: list[Term]) -> Drawing:
    inputs, geometry, canvas = joint.inputs, joint.geometry, Canvas()
    e_b, e_c, p_S = float(geometry.e_b), float(geometry.e_c), float(geometry.p_S)
    p_far = p_S + max(0.5 * float(joint.l), float(geometry.w))
    right, top = max(geometry.B[0], geometry.S1[0]) + e_b, max(geometry.C[1], geometry.S2[1]) + e_b / 2
    left = -right if geometry.midspan else 0.0
    beam = {"failing": sheet.fails(*_BEAM), "field": "beam"}
    canvas.rectangle((left, -2 * e_b), (right, 0), Layer.STEEL, **beam)
    for y in (-float(inputs.beam.t_f), float(inputs.beam.t_f) - 2 * e_b):
        canvas.line([(left, y), (right, y)])
    canvas.label((right, -e_b), inputs.beam.name, (0.6, 0), **beam)
    if joint.column is not None:
        column, bottom = joint.column, -2.6 * e_b
        marks = {"failing": sheet.fails(*_COLUMN), "field": "column"}
        canvas.rectangle((-2 * e_c, bottom), (0, top), Layer.STEEL, **marks)
        for x in (-float(column.t), float(column.t) - 2 * e_c):
            canvas.line([(x, bottom), (x, top)], Layer.HIDDEN if column.section.shape == "box" else Layer.LINE)
        canvas.label((-e_c, top), column.section.name, (0, 0.4), **marks)
        canvas.line([(-e_c, bottom), (-e_c, top)], Layer.AXIS)
        canvas.dimension((-2 * e_c, 0), (-2 * e_c, geometry.C[1]), 1.5, inputs.gusset.L_c)
    canvas.polygon(outline(joint), Layer.PLATE, failing=sheet.fails(*_GUSSET), field="gusset.t")
    for mirror in (1, -1) if geometry.midspan else (1,):
        _draw_brace(canvas, sheet, joint, p_far, mirror)
    canvas.line([(min(left, -2 * e_c), -e_b), (right, -e_b)], Layer.AXIS)
    canvas.circle((-e_c, -e_b), e_b / 10, Layer.BOLT)
    canvas.label((-e_c, -e_b), "W.P.", (-0.3, -0.7))
    canvas.line(arc((-e_c, -e_b), 0.8 * float(geometry.p_0), 0, geometry.phi), field="angle")
    at = (0.8 * float(geometry.p_0) - e_c, -e_b)
    canvas.label(at, inputs.angle.quantity(), (0.3, 0.6), symbol=inputs.angle.name, field="angle")
    canvas.label(geometry.at(p_far, 0), inputs.brace.name, (1.2, 1.2), leader=True, field="brace")
    canvas.dimension(
        (-geometry.B[0] if geometry.midspan else 0, -2 * e_b), (geometry.B[0], -2 * e_b), -1.8, inputs.gusset.L_b
    )
    _draw_spread(canvas, sheet, joint)
    _draw_welds(canvas, sheet, joint, bad_legs)
    return canvas.drawing(_("Elevation"), wide=True)


def _draw_brace(canvas: Canvas, sheet: Sheet, joint: Joint, p_far: float, mirror: int) -> None:
    inputs, geometry = joint.inputs, joint.geometry
    half, p_end, p_S = float(geometry.w) / 2, float(geometry.p_end), float(geometry.p_S)

    def placed(*points: Point) -> list[Point]:
        return [(mirror * x, y) for x, y in (geometry.at(p, u) for p, u in points)]

    def strip(start: float, end: float, width: float) -> list[Point]:
        return placed((start, -width / 2), (end, -width / 2), (end, width / 2), (start, width / 2))

    if joint.special and geometry.p_end > geometry.p_r:
        p_r = float(geometry.p_r)
        zone = placed(
            (p_r, -float(geometry.u_1)),
            (p_end, -float(geometry.u_1)),
            (p_end, float(geometry.u_2)),
            (p_r, float(geometry.u_2)),
        )
        canvas.polygon(zone, Layer.ZONE)
    canvas.polygon(strip(p_end, p_far, 2 * half), Layer.STEEL, failing=sheet.fails(*_BRACE), field="brace")
    canvas.line(placed((p_S, -half), (p_S, half)), Layer.HIDDEN)
    if (plates := inputs.reinforcement) is not None:
        reach = 0.7 * (p_far - p_S)
        canvas.polygon(strip(p_S - reach, p_S + reach, float(plates.b)), Layer.PLATE, field="reinforcement")
    if (rib := inputs.stiffener) is not None:
        failing = sheet.fails("stiffener_slenderness")
        canvas.polygon(strip(float(geometry.p_0), p_end, float(rib.t)), Layer.CUT, failing=failing, field="stiffener")
    failing = sheet.fails("brace_weld", "brace_weld_length")
    for u in (-half, half):
        canvas.line(placed((p_end, u), (p_S, u)), Layer.WELD, failing=failing, field="welds.a_brace")
    canvas.line(placed((0, 0), (p_far, 0)), Layer.AXIS)


def _draw_spread(canvas: Canvas, sheet: Sheet, joint: Joint) -> None:
    """The 30° lines with the Whitmore section, the buckling length and the fold line."""
    geometry, at = joint.geometry, joint.geometry.at
    half, p_end, p_S = float(geometry.w) / 2, float(geometry.p_end), float(geometry.p_S)
    spread = float(geometry.W_full) / 2
    u_1, u_2 = min(spread, float(geometry.u_1)), min(spread, float(geometry.u_2))
    for side in (1, -1):
        canvas.line([at(p_S, side * half), at(p_end, side * spread)], Layer.HIDDEN)
    failing = sheet.fails("whitmore_yield", "gusset_buckling")
    canvas.line([at(p_end, -u_1), at(p_end, u_2)], Layer.LOAD, failing=failing)
    canvas.label(at(p_end, -0.8 * u_1), geometry.W.quantity(), (7, 1.4), symbol="W", leader=True, failing=failing)
    canvas.dimension(at(float(geometry.p_0), 0), at(p_end, 0), 0.01, joint.inputs.gusset.setback)
    canvas.dimension(at(p_end, half), at(p_S, half), 0.9, joint.l)
    if joint.special:
        p_r, failing = float(geometry.p_r), sheet.fails("hinge_zone")
        ends = [at(p_r, -1.15 * float(geometry.u_1)), at(p_r, 1.15 * float(geometry.u_2))]
        canvas.line(ends, Layer.AXIS, failing=failing)
        length = (geometry.p_end - geometry.p_r).quantity()
        canvas.label(
            ends[0], _("Fold line; hinge zone {length}", length=length), (2.5, 0.9), leader=True, failing=failing
        )


def _draw_welds(canvas: Canvas, sheet: Sheet, joint: Joint, bad_legs: list[Term]) -> None:
    geometry, welds, clip = joint.geometry, joint.inputs.welds, float(joint.inputs.gusset.clip)
    x_B, y_C = geometry.B[0], geometry.C[1]

    def edge(start: Point, end: Point, at: Point, offset: Point, a: Symbol, check: str) -> None:
        failing = sheet.fails(check, f"{check}_hinging") or a in bad_legs
        canvas.line([start, end], Layer.WELD, failing=failing, field=a.field)
        canvas.weld(at, offset, a, both_sides=True, failing=failing)

    if joint.column is None:
        edge((-x_B, 0), geometry.B, (-0.8 * x_B, 0), (-4, 2), welds.a_beam, "beam_weld")
    else:
        edge((clip, 0), geometry.B, (0.5 * x_B, 0), (1.5, -3), welds.a_beam, "beam_weld")
        edge((0, clip), geometry.C, (0, 0.85 * y_C), (-1.5, 2.5), joint.column.a, "column_weld")
    at = geometry.at(float(geometry.p_S - joint.l / 4), -float(geometry.w) / 2)
    failing = sheet.fails("brace_weld", "brace_weld_length") or welds.a_brace in bad_legs
    canvas.weld(at, (5, 0.5), welds.a_brace, note="×4", failing=failing)


def _cutting_outline(sheet: Sheet, joint: Joint, forces: Interface) -> Drawing:
    geometry, plate, canvas = joint.geometry, joint.inputs.gusset, Canvas()
    points, B, S1, S2, C = outline(joint), geometry.B, geometry.S1, geometry.S2, geometry.C
    canvas.polygon(points, Layer.PLATE, failing=sheet.fails(*_GUSSET), field="gusset.t")
    xs, ys = zip(*points, strict=True)
    left, right, top = min(xs), max(xs), max(ys)
    canvas.dimension((-B[0] if geometry.midspan else 0, 0), B, -1.6, plate.L_b)
    canvas.dimension((0, 0), C, 0.01 if geometry.midspan else 1.2, plate.L_c)
    for tier, (x, y) in zip((1.4, 3), sorted((S2, S1)), strict=True):
        canvas.dimension((0, top), (x, top), tier)
        canvas.dimension((right, 0), (right, y), tier - 5)
    canvas.callout(S2, plate.shoulder, (-1, -2))
    if not geometry.midspan:
        canvas.dimension((0, 0), (plate.clip, 0), -3.2, plate.clip)
    for name, point, offset in (("B", B, (0.3, 0.6)), ("C", C, (0.3, 0.7))):
        canvas.label(point, name, offset)
    canvas.label(
        ((-0.6 if geometry.midspan else 0.45) * B[0], 0.45 * C[1]),
        plate.t.quantity(),
        symbol=plate.t.name,
        field=plate.t.field,
    )
    reach = 0.16 * max(right - left, top)
    _draw_edge_forces(canvas, forces.beam, (0 if geometry.midspan else B[0] / 2, 0), reach, 0)
    if forces.column is not None:
        _draw_edge_forces(canvas, forces.column, (0, C[1] / 2), reach, math.pi / 2)
    return canvas.drawing(_("Cutting sizes of the gusset, and the forces on its edges"))


def _draw_edge_forces(canvas: Canvas, edge: Edge, centre: Point, reach: float, turn: float) -> None:
    """The frame's reactions to a brace in tension. `turn` is the edge's angle from the beam."""
    along, inward = (math.cos(turn), math.sin(turn)), (math.sin(turn), math.cos(turn))

    def place(forward: float, inside: float) -> Point:
        x, y = (centre[axis] + reach * (forward * along[axis] + inside * inward[axis]) for axis in (0, 1))
        return x, y

    S, N = edge.S.at(0), edge.N.at(0)
    canvas.arrow(place(math.copysign(0.6, S), 0.15), place(-math.copysign(0.6, S), 0.15))
    if N:
        canvas.arrow(place(0.8, 0.9 if N > 0 else 0), place(0.8, 0 if N > 0 else 0.9))
    for line, force in enumerate(symbol for symbol in (edge.S, edge.N, edge.M) if symbol.at(0)):
        offset = (-2.8, 1.1 - 1.1 * line) if turn else (0, -2.6 - 1.1 * line)
        canvas.label(centre, force.quantity(0), offset, symbol=force.name)


def _brace_section(sheet: Sheet, joint: Joint) -> Drawing:
    inputs, brace, canvas = joint.inputs, joint.inputs.brace, Canvas()
    draw_section(canvas, brace, failing=sheet.fails(*_BRACE), field="brace")
    ys = [y for region in brace.regions(2) for _x, y in region.outer]
    low, high, t, half = min(ys), max(ys), float(joint.t) / 2, float(brace.b) / 2
    margin = max(float(inputs.gusset.shoulder), 0.2 * (high - low))
    marks = {"failing": sheet.fails(*_GUSSET), "field": "gusset.t"}
    canvas.rectangle((-t, low - margin), (t, high + margin), Layer.PLATE, **marks)
    a, failing = float(inputs.welds.a_brace), sheet.fails("brace_weld")
    for side in (1, -1):
        for y, out in ((high, a), (low, -a)):
            canvas.polygon([(side * t, y), (side * (t + a), y), (side * t, y + out)], Layer.WELD, failing=failing)
    if (plates := inputs.reinforcement) is not None:
        backs_inside = brace.shape == "double_angle" or brace.toes == "out"
        x = (t + float(brace.t_w) if backs_inside else half) + float(plates.t) / 2
        for side in (1, -1):
            canvas.box((side * x, (low + high) / 2), plates.t, plates.b, Layer.PLATE, field="reinforcement")
        ends = [(x, (low + high + side * float(plates.b)) / 2) for side in (-1, 1)]
        canvas.dimension(ends[0], ends[1], -2, plates.b)
        canvas.callout(ends[1], plates.t, (2, 2))
    canvas.weld((-t - a / 2, high + a / 2), (-3, 2), inputs.welds.a_brace, note="×4", failing=failing)
    canvas.dimension((-half, low), (-half, high), 2.4, brace.h, "w")
    canvas.dimension((-t, low - margin), (t, low - margin), -1.4, joint.t)
    # Room around it, or so small a section would be blown up to the size of the plate beside it.
    for side in (1, -1):
        canvas.line([(side * half, 0), (side * 2.2 * half, 0)], Layer.AXIS)
    return canvas.drawing(_("Section through the brace and the gusset"))
