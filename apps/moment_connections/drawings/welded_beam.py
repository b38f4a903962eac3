"""The RBS and WUF-W connections, whose beam is groove welded to the column."""

import math
from typing import Any

from apps.engine.canvas import arc
from apps.engine.figures import Drawing, Layer, Point
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol
from apps.engine.text import _
from apps.moment_connections.drawings.views import TESTED, Elevation, Plan, free_body, symmetric
from apps.moment_connections.inputs import Cut, ShearPlate
from apps.moment_connections.joint import Connection, HingeForces, Joint

_PLATE_WIDTH = 0.3  # Times the beam's depth. No check depends on it, so it is drawn without a dimension.


def draw_rbs(
    sheet: Sheet, joint: Joint, connection: Connection, forces: HingeForces, cut: Cut, R: Symbol
) -> list[Drawing]:
    elevation, plan = _elevation(sheet, joint, connection), Plan(sheet, joint, connection)
    a, b, c, half = float(cut.a), float(cut.b), float(cut.c), plan.b_f / 2
    failing = sheet.fails("cut_a", "cut_b", "cut_c", "face_moment")
    for side in (1, -1):
        corners = (a, side * plan.d / 2), (a + b, side * (plan.d / 2 - plan.t_f))
        elevation.strip(*corners, Layer.PLATE, failing=failing, field="cut")
    angle = 2 * math.atan2(2 * c, b)
    curve = arc((a + b / 2, half - c + float(R)), float(R), -math.pi / 2 - angle, -math.pi / 2 + angle, 24)
    _plan(plan, [(0, half), *curve])
    for side in (1, -1):
        plan.on_each_beam([(x, side * y) for x, y in curve], Layer.LINE, closed=False, failing=failing, field="cut")
    plan.dimension((0, half), (a, half), 1.6, cut.a)
    plan.dimension((a, half), (a + b, half), 1.6, cut.b)
    plan.line([(a, -half), (a + b, -half)], Layer.AXIS)
    plan.dimension((a + b / 2, c - half), (a + b / 2, -half), 0.01, cut.c)
    plan.callout((curve[19][0], -curve[19][1]), R, (2, -2.5))
    return [elevation.finished(), plan.drawing(_("Plan"), True), free_body(joint, connection, forces)]


def draw_wuf_w(
    sheet: Sheet, joint: Joint, connection: Connection, forces: HingeForces, web: ShearPlate, a_beam: Symbol
) -> list[Drawing]:
    elevation, plan = _elevation(sheet, joint, connection, web.h), Plan(sheet, joint, connection)
    half, width = float(web.h) / 2, _PLATE_WIDTH * plan.d
    slope = min(width / 4, half / 2)
    marks: dict[str, Any] = {"failing": sheet.fails("web_plate_thickness"), "field": "web"}
    elevation.on_each_beam(symmetric([(0, half), (width / 2, half), (width, half - slope)]), Layer.PLATE, **marks)
    elevation.callout((0.7 * width, 0.15 * half), web.t, (2.5, 0), sheet.fails("web_plate_thickness"))
    elevation.weld((width, 0.5 * half), (2, 1), a_beam)
    _plan(plan, [(0, plan.b_f / 2)])
    t_w = joint.beam.t_w
    plan.strip((0, t_w / 2), (width, t_w / 2 + web.t), Layer.HIDDEN, **marks)
    failing = plan.weld_fails(web.a_column, "web_weld_column")
    fillets = web.a_column is not None
    plan.weld((0, t_w / 2 + web.t), (3, 5), web.a_column, both_sides=fillets, note=_("Web plate"), failing=failing)
    return [elevation.finished(), plan.drawing(_("Plan"), True), free_body(joint, connection, forces)]


def _elevation(sheet: Sheet, joint: Joint, connection: Connection, plate_height: Symbol | None = None) -> Elevation:
    view = Elevation(sheet, joint, connection)
    level, inner = (view.d - view.t_f) / 2, view.d / 2 - view.t_f
    view.column((level, -level))
    view.beam(0, plate_height)
    radius = min(max(view.t_f, 20) * 1.5, inner / 3)
    for side in (1, -1):
        hole = [(0, 0), *arc((0, 0), radius, 0, math.pi / 2, 6)]
        view.on_each_beam([(x, side * (inner - y)) for x, y in hole], Layer.HOLE)
        view.weld((0, side * view.d / 2), (2.5, 2.5 * side), None, note=TESTED)
    view.weld((0, -0.45 * inner), (2.5, -0.8), None, note=TESTED)
    return view


def _plan(view: Plan, edge: list[Point]) -> None:
    view.column()
    view.flange([*edge, (view.end, view.b_f / 2)])
    view.on_each_beam(symmetric([*edge, (view.zone, view.b_f / 2)]), Layer.ZONE)
    view.web()
