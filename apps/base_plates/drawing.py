"""The plan of a column base, and a section along each axis with the pressure and the rods' pull."""

import math
from itertools import pairwise

import numpy as np

from apps.base_plates.base import Base, spread
from apps.base_plates.biaxial import Loading
from apps.base_plates.embedment import hook_diameter
from apps.base_plates.plate import Panels, mean_pressure_under_column
from apps.base_plates.pressure import State
from apps.engine.canvas import Canvas, arc
from apps.engine.figures import Drawing, Layer, Point
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol
from apps.engine.text import _
from apps.steel.drawing import draw_section

_PLATE = ("plate_bearing", "plate_tension", "hole_bearing")
_RODS = (
    "anchor_tension",
    "anchor_shear",
    "anchor_interaction",
    "anchor_edge",
    "anchor_spacing",
    "embedment",
    "pullout",
)
_RIBS = ("stiffener_flexure", "stiffener_shear", "stiffener_slenderness")
_CONCRETE = ("bearing", "breakout", "lug_bearing")
USUAL_GROUT = 30.0
_WIDEST_CONCRETE = 1.7  # Times the plate. A wider footing is cut short, or the base would be a speck on it.


def draw_base(sheet: Sheet, base: Base, loading: Loading, panels: Panels, m_c: Symbol) -> list[Drawing]:
    return [
        _plan(sheet, base, loading, panels, m_c),
        *(_section(sheet, base, loading, state) for state in loading.states),
    ]


def rib_outlines(base: Base) -> list[tuple[Point, Point]]:
    """Each rib's two corners in plan, along axis 2 and then axis 3."""
    ribs = base.inputs.stiffeners
    if ribs is None:
        return []
    B, D, d, s, t = (float(size) / 2 for size in (base.B, base.D, base.d, base.s, ribs.t))
    outlines = []
    for z in spread(base.s, ribs.n_D):
        across_tips = base.inputs.section.shape in ("rolled_i", "plate_girder") and math.isclose(abs(z), s)
        spans = [(-B, B)] if across_tips else [(-B, -d), (d, B)]
        outlines += [((start, z - t), (end, z + t)) for start, end in spans]
    for y in spread(base.d, ribs.n_B):
        outlines += [((y - t, start), (y + t, end)) for start, end in ((-D, -s), (s, D))]
    return outlines


def _plan(sheet: Sheet, base: Base, loading: Loading, panels: Panels, m_c: Symbol) -> Drawing:
    inputs, canvas = base.inputs, Canvas()
    B, D, f_2, f_3 = float(base.B) / 2, float(base.D) / 2, float(base.f_2), float(base.f_3)
    y_c, z_c = min(float(inputs.pedestal.B) / 2, 1.25 * B), min(float(inputs.pedestal.D) / 2, 1.25 * D)
    canvas.box((0, 0), 2 * y_c, 2 * z_c, Layer.CONCRETE, failing=sheet.fails(*_CONCRETE))
    canvas.box((0, 0), 2 * B, 2 * D, Layer.PLATE, failing=sheet.fails(*_PLATE), field="plate.t")
    _shade_panels(canvas, sheet, base, loading, panels, m_c)
    for corner, opposite in rib_outlines(base):
        canvas.rectangle(corner, opposite, Layer.STEEL, failing=sheet.fails(*_RIBS), field="stiffeners")
    draw_section(canvas, inputs.section, turned=True, field="section")
    for rod in base.rods:
        canvas.circle(rod, inputs.anchors.d, Layer.BOLT, failing=sheet.fails(*_RODS), field="anchors")
    canvas.line([(-y_c, 0), (y_c, 0)], Layer.AXIS)
    canvas.line([(0, -z_c), (0, z_c)], Layer.AXIS)
    canvas.label((y_c, 0), "2", (0.4, 0))
    canvas.label((0, z_c), "3", (0, 0.4))
    canvas.dimension((-B, -z_c), (-f_2, -z_c), -1.6, base.edge_B)
    canvas.dimension((-B, -z_c), (B, -z_c), -3.4, base.B)
    canvas.dimension((-y_c, f_3), (-y_c, D), 1.2, base.edge_D)
    canvas.dimension((-y_c, -D), (-y_c, D), 3, base.D)
    rods = f"{int(base.N)} Ø{float(inputs.anchors.d):.3g}"
    canvas.label((f_2, f_3), rods, (3, 2.5), leader=True, field="anchors.d", failing=sheet.fails(*_RODS))
    for side, offset in ((inputs.pedestal.B, 1.0), (inputs.pedestal.D, -0.4)):
        canvas.label((y_c, -z_c), side.quantity(), (0.5, offset + 0.4), symbol=side.name, field=side.field)
    return canvas.drawing(_("Plan, with the panels shaded by their ratio") if panels.outer else _("Plan"))


def _shade_panels(canvas: Canvas, sheet: Sheet, base: Base, loading: Loading, panels: Panels, m_c: Symbol) -> None:
    ribs, verdict = base.inputs.stiffeners, sheet.verdicts["plate_bearing"]
    if ribs is None:
        return
    pressures = {"outer": loading.mean(lambda state: state.f_p), "inner": loading.mean(mean_pressure_under_column)}
    ys = [-float(base.B) / 2, *spread(base.d, ribs.n_B), float(base.B) / 2]
    zs = [-float(base.D) / 2, *spread(base.s, ribs.n_D), float(base.D) / 2]
    for column, (y_0, y_1) in enumerate(pairwise(ys)):
        for line, (z_0, z_1) in enumerate(pairwise(zs)):
            beyond = column in (0, len(ys) - 2), line in (0, len(zs) - 2)
            key = {(True, True): "corner", (True, False): "B", (False, True): "D"}.get(beyond)
            factor = panels.inner if key is None else panels.outer[key]
            ratio = pressures["inner" if key is None else "outer"].at(verdict.row) * float(factor or 0) / float(m_c)
            canvas.rectangle((y_0, z_0), (y_1, z_1), Layer.PLATE, utilisation=min(verdict.ratio, ratio))


def _section(sheet: Sheet, base: Base, loading: Loading, state: State) -> Drawing:
    inputs, direction, canvas = base.inputs, state.direction, Canvas()
    half, t, c = float(direction.L) / 2, float(base.t), float(direction.c)
    lug, ribs, h_ef = inputs.shear_lug, inputs.stiffeners, float(inputs.anchors.h_ef)
    top = -(float(lug.grout) if lug else USUAL_GROUT)
    edge = min(float(direction.pedestal_L) / 2, _WIDEST_CONCRETE * half)
    canvas.rectangle((-edge, top), (edge, top - h_ef - 80), Layer.CONCRETE, failing=sheet.fails(*_CONCRETE))
    canvas.polygon([(-half, 0), (half, 0), (half - top / 2, top), (top / 2 - half, top)], Layer.CONCRETE)
    height = t + max(1.3 * float(ribs.h) if ribs else 0, 0.8 * half)
    canvas.rectangle((c - half, t), (half - c, height), Layer.STEEL, field="section")
    if ribs:
        h = float(ribs.h)
        for side in (1, -1):
            outline = [(side * (half - c), t), (side * half, t), (side * half, t + h / 2), (side * (half - c), t + h)]
            canvas.polygon(outline, Layer.PLATE, failing=sheet.fails(*_RIBS), field="stiffeners")
        canvas.dimension((-half, t), (-half, t + h), 1.5, ribs.h)
        canvas.weld((half - c / 2, t), (2.5, 5), ribs.a, both_sides=True, failing=sheet.fails("stiffener_weld"))
    note = "NDT" if inputs.column_weld is None and inputs.groove_inspection == "ndt" else ""
    failing = sheet.fails("column_weld", "groove_weld")
    canvas.weld((0, t), (-1.2, 7.5), inputs.column_weld, all_round=True, note=note, failing=failing)
    canvas.rectangle((-half, 0), (half, t), Layer.CUT, failing=sheet.fails(*_PLATE), field="plate.t")
    canvas.callout((half, t / 2), base.t, (1.8, 1), sheet.fails(*_PLATE))
    if lug:
        depth, failing = top - float(lug.h), sheet.fails("lug_flexure", "lug_shear", "lug_weld")
        canvas.rectangle((-lug.b / 2, 0), (lug.b / 2, depth), Layer.PLATE, failing=failing, field="shear_lug")
        canvas.rectangle((-lug.t / 2, 0), (lug.t / 2, depth), Layer.CUT, failing=failing, field="shear_lug.t")
    for side in (1, -1):
        _draw_rod(canvas, base, side * float(direction.f), top, sheet.fails(*_RODS))
    canvas.dimension((-edge, top - h_ef), (-edge, top), 1.2, inputs.anchors.h_ef)
    row = _row_to_draw(loading, state)
    _draw_actions(canvas, state, row, top, min(0.45 * h_ef, 0.7 * half))
    title = _("Section along {side}, under {row}", side=direction.L.name, row=loading.forces.rows.name(row))
    return canvas.drawing(title)


def _draw_rod(canvas: Canvas, base: Base, y: float, top: float, failing: bool) -> None:
    anchors, t = base.inputs.anchors, float(base.t)
    d, bottom, inward = float(anchors.d), top - float(anchors.h_ef), -math.copysign(1, y)
    shaft = [(y - inward * d / 2, t + 2 * d), (y + inward * d / 2, t + 2 * d)]
    if anchors.end == "hooked":
        inner = min(float(hook_diameter(base)) / 2, float(anchors.h_ef) / 2)
        # Drawn no further than the centre, where it would meet the opposite rod's.
        tail = max(min(12 * d, abs(y) - inner - d), 0)

        def bend(radius: float) -> list[Point]:
            quarter = arc((inner + d / 2, bottom + d + inner), radius, math.pi, 1.5 * math.pi, 6)
            return [(y + inward * u, v) for u, v in [*quarter, (quarter[-1][0] + tail, quarter[-1][1])]]

        shaft += [*bend(inner), *reversed(bend(inner + d))]
    else:
        shaft += [(y + inward * d / 2, bottom), (y - inward * d / 2, bottom)]
    canvas.polygon(shaft, Layer.BOLT, failing=failing, field="anchors")
    canvas.box((y, t + 0.45 * d), 1.7 * d, 0.9 * d, Layer.BOLT, failing=failing)
    if anchors.end == "headed" and anchors.A_brg is not None:
        head = math.sqrt(float(anchors.A_brg) + math.pi * d**2 / 4)
        canvas.box((y, bottom - 0.4 * d), head, 0.8 * d, Layer.BOLT, failing=failing, field="anchors.A_brg")


def _row_to_draw(loading: Loading, state: State) -> int:
    """The row with the greatest rod tension in this direction or, if none pulls, the greatest pressure."""
    acts = loading.bending.among(f"M{state.direction.axis}", "both").value
    tension = np.where(acts, state.T.value, -1)
    return loading.forces.rows.worst(tension if tension.max() > 0 else np.where(acts, state.f_p.value, -1))


def _draw_actions(canvas: Canvas, state: State, row: int, top: float, depth: float) -> None:
    half, x, f_p = float(state.direction.L) / 2, state.x.at(row), state.f_p.at(row)
    if x > 0 and f_p > 0:
        remaining = 1 - (state.gradient.at(row) * x / f_p if state.gradient else 0)
        diagram = [(half - x, top), (half, top), (half, top - depth), (half - x, top - depth * remaining)]
        canvas.polygon(diagram, Layer.LOAD)
        canvas.label((half, top - depth / 2), state.f_p.quantity(row), (0.5, 0), symbol="f_p")
        canvas.dimension((half - x, top - depth), (half, top - depth), -1.6, symbol="x")
    if state.T.at(row) > 0:
        y = -0.8 * float(state.direction.f)
        canvas.arrow((y, top - 0.2 * depth), (y, top - depth))
        canvas.label((y, top - 0.8 * depth), state.T.quantity(row), (0.4, 0), symbol="T")
