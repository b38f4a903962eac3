"""A beam splice: its elevation, the plan of a flange, and its cross-section."""

from itertools import product
from typing import Any

from apps.engine.canvas import Canvas
from apps.engine.figures import Drawing, Layer
from apps.engine.sheet import Sheet
from apps.engine.terms import Term
from apps.engine.text import _
from apps.splices.beam.bolted import Bolted
from apps.splices.beam.inputs import BeamInputs
from apps.splices.beam.layout import Layout
from apps.splices.beam.welded import Welded
from apps.splices.laps import Lap
from apps.splices.marks import draw_fillets, u_weld, weld_fails
from apps.steel.drawing import draw_section

FARTHEST = 5  # Beam depths. A column farther from the plates is left out, or the splice would be a speck.


def draw_splice(sheet: Sheet, inputs: BeamInputs, fasteners: Bolted | Welded, zone: Term | None) -> list[Drawing]:
    splice = _Splice(sheet, inputs, fasteners)
    return [splice.elevation(zone), splice.plan(), splice.cross_section()]


def _line(first: float, spacing: Term | None, count: Term) -> list[float]:
    return [first + index * float(spacing or 0) for index in range(int(count))]


class _Splice:
    def __init__(self, sheet: Sheet, inputs: BeamInputs, fasteners: Bolted | Welded) -> None:
        self.sheet, self.inputs, self.fasteners = sheet, inputs, fasteners
        if isinstance(fasteners, Bolted):
            lengths: tuple[Term, Term] = fasteners.layout.flange_length, fasteners.layout.web_length
        else:
            lengths = fasteners.flange.length, fasteners.web.length
        # Every size here is half the whole, since the joint is at the origin.
        self.flange_end, self.web_end = (float(length) / 2 for length in lengths)
        self.gap, self.d = float(inputs.gap) / 2, float(inputs.section.h) / 2
        self.top = self.d + float(inputs.flange_plate.t)

    def _marks(self, field: str, prefix: str, *more: str) -> dict[str, Any]:
        own = (check for check in self.sheet.verdicts if check.startswith(prefix))
        return {"failing": self.sheet.fails(*own, *more), "field": field}

    def _plate(self, part: str) -> dict[str, Any]:
        return self._marks(f"{part}_plate", f"{part}_plate_")

    def _bolts(self, part: str) -> dict[str, Any]:
        return self._marks(f"{part}_bolts", f"{part}_bolt_", "bolt_spacing", "bolt_edge", "bolt_layout_max")

    def _beams(self, canvas: Canvas, left: float, right: float, half: float, inner: float, layer: Layer) -> None:
        for start, end in ((left, -self.gap), (self.gap, right)):
            marks = self._marks("section", "beam_net_flexure", "flange_block_shear")
            canvas.rectangle((start, -half), (end, half), Layer.STEEL, **marks)
            for y in (inner, -inner):
                canvas.line([(start, y), (end, y)], layer)

    def elevation(self, zone: Term | None) -> Drawing:
        inputs, canvas, d, top, web = self.inputs, Canvas(), self.d, self.top, self.inputs.web_plate
        right = max(self.flange_end, self.web_end) + 0.5 * d
        x = float(inputs.x or 0)
        to_column = zone is not None and x <= right + 2 * FARTHEST * d
        self._beams(
            canvas, -max(x, self.gap) if to_column else -right, right, d, d - float(inputs.section.t_f), Layer.LINE
        )
        if zone is not None and to_column:
            failing = self.sheet.fails("location")
            canvas.rectangle((-x - 0.3 * d, -1.3 * d), (-x, 1.3 * d), Layer.CUT)
            end = min(float(zone) - x, right)
            canvas.rectangle((-x, -d), (end, d), Layer.ZONE, field="protected_zone")
            if end < right:
                canvas.dimension((-x, -top), (end, -top), -1.8, zone)
            canvas.dimension((-x, -top), (0, -top), -3.6, inputs.x)
            canvas.label(((end - x) / 2, 0), _("Protected zone"), failing=failing)
        for side in (1, -1):
            canvas.rectangle(
                (-self.flange_end, side * d), (self.flange_end, side * top), Layer.PLATE, **self._plate("flange")
            )
        canvas.box((0, 0), 2 * self.web_end, web.h, Layer.PLATE, **self._plate("web"))
        for end in (self.gap, -self.gap):
            canvas.line([(end, -web.h / 2), (end, web.h / 2)], Layer.HIDDEN)
        canvas.dimension((right, -web.h / 2), (right, web.h / 2), -3.4, web.h)
        canvas.dimension((-self.web_end, top), (self.web_end, top), 3.4)
        canvas.callout((0, -d + float(inputs.section.t_f)), inputs.gap, (2, -2.6))
        if isinstance(self.fasteners, Bolted):
            self._bolts_in_elevation(canvas, self.fasteners.layout, right)
        else:
            self._welds(canvas, self.fasteners, self.fasteners.web, top, float(web.h))
        return canvas.drawing(_("Elevation"), wide=True)

    def _bolts_in_elevation(self, canvas: Canvas, layout: Layout, right: float) -> None:
        web, flange, top, d_b = layout.web, layout.flange, self.top, float(layout.bolt.d)
        xs = _line(self.gap + float(web.end), layout.web_gauge, web.columns)
        ys = _line(-float(layout.H) / 2, web.pitch, web.rows)
        for side, x, y in product((1, -1), xs, ys):
            canvas.circle((side * x, y), layout.bolt.hole, Layer.BOLT, **self._bolts("web"))
        inside = self.d - float(self.inputs.section.t_f)
        for side, level, x in product((1, -1), (1, -1), _line(self.gap + float(flange.end), flange.pitch, flange.rows)):
            corners = (
                (side * x - d_b / 2, level * (inside - 0.7 * d_b)),
                (side * x + d_b / 2, level * (top + 0.7 * d_b)),
            )
            canvas.rectangle(*corners, Layer.BOLT, **self._bolts("flange"))
        canvas.dimension((right, ys[0]), (right, ys[1]), -1.6, web.pitch)
        canvas.dimension((xs[-1], top), (self.web_end, top), 1.7, web.end)
        if layout.web_gauge is not None:
            canvas.dimension((-xs[0], top), (-xs[1], top), -1.7, layout.web_gauge)

    def _welds(self, canvas: Canvas, welds: Welded, lap: Lap, top: float, width: float) -> None:
        end, length = self.gap + float(lap.L_w), float(lap.L_w)
        run = u_weld(2 * self.gap, length, width, width if lap.overhangs else 0)
        canvas.dimension((self.gap, top), (end, top), 1.6, lap.L_w)
        failing = weld_fails(self.sheet, lap.name) or lap.name in welds.bad_sizes
        draw_fillets(canvas, run, False, failing, f"{lap.name}_plate.a")
        both = lap.name == "web" and int(self.inputs.web_plate.n) == 2
        at = (self.gap + 0.3 * length, -width / 2)
        canvas.weld(at, (1, 2.2), lap.a, both_sides=both, failing=failing)

    def plan(self) -> Drawing:
        canvas, beam, plate, end = Canvas(), self.inputs.section, self.inputs.flange_plate, self.flange_end
        b_f, b = float(beam.b_f) / 2, float(plate.b) / 2
        right, top = end + 0.6 * b_f, max(b, b_f)
        self._beams(canvas, -right, right, b_f, float(beam.t_w) / 2, Layer.HIDDEN)
        canvas.box((0, 0), 2 * end, 2 * b, Layer.PLATE, **self._plate("flange"))
        for side in (1, -1):
            canvas.line([(side * self.gap, -b_f), (side * self.gap, b_f)], Layer.HIDDEN)
        canvas.dimension((-end, -top), (end, -top), -2)
        canvas.dimension((-right, -b), (-right, b), 1.2, plate.b)
        if isinstance(self.fasteners, Bolted):
            layout, bolts = self.fasteners.layout, self.fasteners.layout.flange
            xs, y = _line(self.gap + float(bolts.end), bolts.pitch, bolts.rows), float(bolts.gauge) / 2
            for side, line, x in product((1, -1), (y, -y), xs):
                canvas.circle((side * x, line), layout.bolt.hole, Layer.BOLT, **self._bolts("flange"))
            canvas.dimension((right, -y), (right, y), -1.8, bolts.gauge)
            canvas.dimension((xs[-1], top), (end, top), 1.2, bolts.end)
            canvas.dimension((-xs[1], top), (-xs[0], top), 1.2, bolts.pitch)
            text = f"{4 * len(xs)} M{float(layout.bolt.d):.3g} ({self.inputs.bolts and self.inputs.bolts.grade})"
            canvas.label((-xs[-1], y), text, (-0.5, 3.5), leader=True, field="bolts.d")
        else:
            self._welds(canvas, self.fasteners, self.fasteners.flange, top, 2 * min(b, b_f))
        return canvas.drawing(_("Plan of a flange"))

    def cross_section(self) -> Drawing:
        canvas, beam, flange, web = Canvas(), self.inputs.section, self.inputs.flange_plate, self.inputs.web_plate
        draw_section(canvas, beam, field="section")
        b, face = float(flange.b) / 2, float(beam.t_w) / 2
        outer, widest = face + float(web.t), max(b, float(beam.b_f) / 2)
        sides = (1, -1)[: int(web.n)]
        for side in (1, -1):
            canvas.rectangle((-b, side * self.d), (b, side * self.top), Layer.PLATE, **self._plate("flange"))
        for side in sides:
            canvas.rectangle((side * face, -web.h / 2), (side * outer, web.h / 2), Layer.PLATE, **self._plate("web"))
        if isinstance(self.fasteners, Bolted):
            self._bolts_in_section(canvas, self.fasteners.layout, outer)
        else:
            self._fillets_in_section(canvas, self.fasteners, sides)
        canvas.dimension((-widest, -self.d), (-widest, self.d), 1.6, beam.h)
        canvas.dimension((-b, -self.top), (b, -self.top), -2.4, flange.b)
        canvas.callout((b, (self.d + self.top) / 2), flange.t, (2, 1))
        canvas.callout((outer, 0.45 * web.h), web.t, (3.5, -1))
        return canvas.drawing(_("Section {name}", name=beam.name))

    def _bolts_in_section(self, canvas: Canvas, layout: Layout, outer: float) -> None:
        d_b, inside = float(layout.bolt.d), self.d - float(self.inputs.section.t_f)
        for y in _line(-float(layout.H) / 2, layout.web.pitch, layout.web.rows):
            canvas.box((0, y), 2 * outer + 1.4 * d_b, d_b, Layer.BOLT, **self._bolts("web"))
        for side, level in product((1, -1), (1, -1)):
            centre = side * float(layout.flange.gauge) / 2, level * (inside + self.top) / 2
            canvas.box(centre, d_b, self.top - inside + 1.4 * d_b, Layer.BOLT, **self._bolts("flange"))

    def _fillets_in_section(self, canvas: Canvas, welds: Welded, sides: tuple[int, ...]) -> None:
        beam, a = self.inputs.section, float(welds.flange.a)
        edge = min(float(welds.flange.b), float(beam.b_f)) / 2
        flange = [(edge, self.d), (edge + a, self.d), (edge, self.d + (-a if welds.flange.overhangs else a))]
        a, face, h = float(welds.web.a), float(beam.t_w) / 2, float(welds.web.b) / 2
        for name, corner, own_sides in (
            ("flange", flange, (1, -1)),
            ("web", [(face, h), (face + a, h), (face, h + a)], sides),
        ):
            for side, level in product(own_sides, (1, -1)):
                points = [(side * x, level * y) for x, y in corner]
                canvas.polygon(points, Layer.WELD, failing=weld_fails(self.sheet, name), field=f"{name}_plate.a")
