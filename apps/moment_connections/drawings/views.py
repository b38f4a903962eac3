"""What the drawings of all three connections share. The column's face is at x = 0, and the beam runs toward +x."""

import math
from collections.abc import Iterable
from typing import Any

from apps.engine.canvas import Canvas, Place, arc
from apps.engine.figures import Drawing, Layer, Point
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol
from apps.engine.text import _
from apps.moment_connections.joint import Connection, HingeForces, Joint
from apps.steel.drawing import draw_section

_BEAM = (
    "beam_depth", "beam_flange_thickness", "beam_weight", "span_depth", "beam_flange_compactness",
    "beam_web_compactness", "beam_shear", "face_moment",
)  # fmt: skip
_COLUMN = (
    "column_depth", "face_width", "column_flange_compactness", "column_web_compactness", "column_flange_bending",
    "column_web_yielding", "column_web_crippling", "column_web_buckling", "column_flange_thickness", "diaphragm",
    "strong_column",
)  # fmt: skip
_CONTINUITY = tuple(f"continuity_{name}" for name in ("strength", "shear", "thickness", "width", "slenderness"))
_PANEL = ("panel_zone", "panel_zone_thickness")
TESTED = "NDT"


class View(Canvas):
    def __init__(self, sheet: Sheet, joint: Joint, connection: Connection) -> None:
        super().__init__()
        self.sheet, self.joint, self.connection = sheet, joint, connection
        self.d, self.b_f, self.t_f = float(joint.beam.h), float(joint.beam.b_f), float(joint.beam.t_f)
        self.d_c, self.t_cf = float(joint.column.d_c), float(joint.column.t_cf)
        self.S_h, self.zone = float(connection.S_h), float(connection.protected_zone)
        self.end = self.zone + 0.4 * self.d  # Where the beam is broken off.
        self.beam_marks: dict[str, Any] = {"failing": sheet.fails(*_BEAM), "field": "beam"}

    def on_each_beam(self, points: Iterable[Place], layer: Layer, closed: bool = True, **marks: Any) -> None:
        """A part of the beam or its connection, mirrored about the column if the joint has two sides."""
        own = [(float(x), float(y)) for x, y in points]
        for outline in [own, [(-self.d_c - x, y) for x, y in own]][: self.joint.inputs.sides]:
            (self.polygon if closed else self.line)(outline, layer, **marks)

    def strip(self, corner: Place, opposite: Place, layer: Layer, **marks: Any) -> None:
        self.on_each_beam([corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1])], layer, **marks)

    def weld_fails(self, leg: Symbol | None, *ids: str) -> bool:
        """Whether a weld fails one of these checks, or is a fillet of a size that is not allowed."""
        return self.sheet.fails(*ids) or (leg is not None and leg.field in self.joint.misfit_fillets)


class Elevation(View):
    """The beam's axis is at y = 0."""

    def column(self, levels: tuple[float, float]) -> None:
        """`levels` are those of the two flange forces."""
        inputs, d_c, t_cf = self.joint.inputs, self.d_c, self.t_cf
        self.bottom = levels[1] - 0.5 * self.d
        self.top = levels[0] + (0.1 * self.d + t_cf if inputs.roof else 0.5 * self.d)
        marks: dict[str, Any] = {"failing": self.sheet.fails(*_COLUMN), "field": "column"}
        self.rectangle((-d_c, self.bottom), (0, self.top), Layer.STEEL, **marks)
        for face in (-d_c, -t_cf):
            self.rectangle((face, self.bottom), (face + t_cf, self.top), Layer.CUT, **marks)
        self._panel(levels)
        self.dimension((-d_c, self.bottom), (0, self.bottom), -1.6, self.joint.column.d_c)
        if (plates := inputs.continuity) is None:
            return
        failing = self.sheet.fails(*_CONTINUITY)
        for level in levels:
            self.box((-d_c / 2, level), d_c - 2 * t_cf, plates.t, Layer.CUT, failing=failing, field="continuity.t")
        self.callout((-0.8 * d_c, levels[0]), plates.t, (-3.5, 2.5), failing)
        failing = self.weld_fails(plates.a, "continuity_shear")
        self.weld((-0.8 * d_c, levels[1]), (-4, -2.5), plates.a, both_sides=plates.a is not None, failing=failing)

    def _panel(self, levels: tuple[float, float]) -> None:
        doubler, failing = self.joint.inputs.doubler, self.sheet.fails(*_PANEL)
        corners = (self.t_cf - self.d_c, levels[0]), (-self.t_cf, levels[1])
        if doubler is not None:
            self.rectangle(*corners, Layer.PLATE, failing=failing, field="doubler")
            text = _("{count} × {size}", count=str(int(doubler.n)), size=doubler.t)
            self.label((-self.d_c / 2, 0), _("Doubler plates"), (0, 0.1), failing=failing, field="doubler")
            self.label((-self.d_c / 2, 0), text, (0, -0.1), failing=failing, field="doubler.t")
        elif failing:
            self.rectangle(*corners, Layer.STEEL, failing=True)
            self.label((-self.d_c / 2, 0), _("Panel zone"), failing=True)

    def beam(self, start: float = 0, web_part: Symbol | None = None) -> None:
        """`web_part` is the height of the plate or angle on its web."""
        half = self.d / 2
        self.strip((start, -half), (self.end, half), Layer.STEEL, **self.beam_marks)
        for side in (1, -1):
            self.strip((start, side * half), (self.end, side * (half - self.t_f)), Layer.CUT, **self.beam_marks)
        self.strip((start, self.t_f - half), (self.zone, half - self.t_f), Layer.ZONE)
        if web_part is not None:
            self.dimension((self.end, -web_part / 2), (self.end, web_part / 2), -1.8, web_part)
        self.dimension((self.end, -half), (self.end, half), -1.8 if web_part is None else -3.6, self.joint.beam.h)

    def hinge(self) -> None:
        self.line([(self.S_h, -0.5 * self.d), (self.S_h, 0.5 * self.d)], Layer.AXIS)
        self.circle((self.S_h, 0), 0.09 * self.d, Layer.HOLE)
        self.dimension((0, self.bottom), (self.S_h, self.bottom), -1.6, symbol="S_h")
        self.dimension((0, self.bottom), (self.zone, self.bottom), -3.4 if self.S_h else -1.6, symbol="L_pz")

    def finished(self) -> Drawing:
        self.hinge()
        return self.drawing(_("Elevation. The circle is the plastic hinge, and the protected zone is hatched"), True)


class Plan(View):
    def column(self) -> None:
        column, plates, centre = self.joint.column, self.joint.inputs.continuity, -self.d_c / 2
        if plates is not None:
            width = float(column.cell or 2 * (plates.b or column.outstand) + column.t_wc)
            marks: dict[str, Any] = {"failing": self.sheet.fails(*_CONTINUITY), "field": "continuity"}
            for outline in self._continuity_outlines(width / 2, float(plates.clip)):
                self.polygon(outline, Layer.PLATE, **marks)
            if not column.closed:
                self.dimension((centre, column.t_wc / 2), (centre, width / 2), 0.01, plates.b, "b_s")
        self._doublers()
        draw_section(self, column.section, (centre, 0), True, failing=self.sheet.fails(*_COLUMN), field="column")
        if not self.joint.two_sided:
            self.dimension((-self.d_c, -column.b_cf / 2), (-self.d_c, column.b_cf / 2), 1.4, column.b_cf)

    def _continuity_outlines(self, edge: float, clip: float) -> list[list[Point]]:
        near, far, web = -self.t_cf, self.t_cf - self.d_c, float(self.joint.column.t_wc) / 2

        def clipped(y: float, inward: float) -> list[Point]:
            return [(near, y + inward * clip), (near - clip, y), (far + clip, y), (far, y + inward * clip)]

        if self.joint.column.closed:
            return [[*clipped(edge, -1), *reversed(clipped(-edge, 1))]]
        return [[*clipped(side * web, side), (far, side * edge), (near, side * edge)] for side in (1, -1)]

    def _doublers(self) -> None:
        column, doubler = self.joint.column, self.joint.inputs.doubler
        if doubler is None:
            return
        t, t_wc = float(doubler.t), float(column.t_wc)
        face = t_wc / 2 if column.cell is None else float(column.cell) / 2 + t_wc
        length = column.d_v - 2 * column.section.t_f
        for index in range(int(doubler.n)):
            y = (-1) ** (index + 1) * (face + t * (index // 2 + 0.5))
            self.box((-self.d_c / 2, y), length, t, Layer.STEEL, failing=self.sheet.fails(*_PANEL), field="doubler.t")

    def flange(self, edge: list[Point]) -> None:
        """The beam's flange, from the points along one of its edges."""
        self.on_each_beam(symmetric(edge), Layer.STEEL, **self.beam_marks)
        self.dimension((self.end, -self.b_f / 2), (self.end, self.b_f / 2), -1.8, self.joint.beam.b_f)

    def web(self, start: float = 0) -> None:
        for side in (1, -1):
            y = side * self.joint.beam.t_w / 2
            self.on_each_beam([(start, y), (self.end, y)], Layer.HIDDEN, closed=False)


def symmetric(edge: list[Point]) -> list[Point]:
    return [*edge, *((x, -y) for x, y in reversed(edge))]


def free_body(joint: Joint, connection: Connection, forces: HingeForces) -> Drawing:
    """The piece of beam between the column face and the hogging hinge."""
    canvas, d = Canvas(), float(joint.beam.h)
    S_h = float(connection.S_h)
    canvas.rectangle((0, -d / 2), (S_h, d / 2), Layer.STEEL)
    canvas.dimension((0, -d / 2), (S_h, -d / 2), -1.6, symbol="S_h")
    if S_h and float(joint.inputs.w_u):
        for index in range(5):
            canvas.arrow((index * S_h / 4, 0.75 * d), (index * S_h / 4, d / 2))
        canvas.line([(0, 0.75 * d), (S_h, 0.75 * d)], Layer.LOAD)
        _state(canvas, (S_h / 2, 0.75 * d), joint.inputs.w_u, (0, 0.3))
    for x, side, V, M in ((0.0, -1, forces.V_u, forces.M_u), (S_h, 1, forces.V_pr, forces.M_pr)):
        canvas.arrow((x + side * 0.15 * d, side * 0.4 * d), (x + side * 0.15 * d, -side * 0.4 * d))
        _state(canvas, (x + side * 0.15 * d, -0.45 * d), V, (0.4 * side, -0.5))
        curve = [(x + side * u, v) for u, v in arc((0.1 * d, 0), 0.35 * d, math.pi / 3, -math.pi / 3)]
        canvas.line(curve[:-1], Layer.LOAD)
        canvas.arrow(curve[-2], curve[-1])
        _state(canvas, (x + side * 0.45 * d, 0), M, (0.4 * side, 0))
    return canvas.drawing(_("Free body from the column face to the plastic hinge"))


def _state(canvas: Canvas, at: Point, term: Symbol, offset: Point) -> None:
    canvas.label(at, term.quantity(), offset, symbol=term.name, field=term.field)
