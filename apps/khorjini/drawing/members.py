"""What every joint's drawings hold: the column, the two beams, the straps and the column plate."""

from apps.engine.figures import Drawing, Layer
from apps.engine.terms import Symbol
from apps.engine.text import _
from apps.khorjini.drawing.solids import Range, Solid, X, Y, Z, about, box, on_both_sides
from apps.khorjini.drawing.view import ABOVE, BELOW, LEFT, View
from apps.khorjini.inputs.common import JointInputs
from apps.khorjini.run import Run

PLAN = _("Plan")
ELEVATION = _("Elevation along the beams")
SECTION = _("Section across the beams")
MARGIN = 60.0  # Of a member that is drawn beyond the last part on it.

_BEAM = ("beam_flange", "beam_web", "beam_shear_gravity", "beam_shear_seismic", "web_bearing", "web_at_gusset")
_STRAPS = ("strap_size", "strap_spacing", "strap_clear", "rotation")
_COLUMN_PLATE = ("column_plate_size", "column_plate_shear")


class Members:
    """Sizes in mm. `inner` and `outer` are the y of the tips of one beam's flanges, and `web` of its centre."""

    def __init__(self, run: Run, inputs: JointInputs, between_beams: float) -> None:
        self.run, self.inputs, beam = run, inputs, inputs.beam
        self.d, self.b_f, self.t_f, self.t_w = map(float, (beam.h, beam.b_f, beam.t_f, beam.t_w))
        self.front, self.side = float(inputs.column.d) / 2, float(inputs.column.b) / 2
        self.wall = min(float(inputs.column.t), self.front, self.side)
        self.between_flanges = about(2 * (self.side - self.wall))
        self.inner = between_beams / 2
        self.web, self.outer = self.inner + self.b_f / 2, self.inner + self.b_f

    def fails(self, *checks: str) -> bool:
        return self.run.sheet.fails(*checks)

    def column_part(self, x: Range, y: Range, beyond: float) -> Solid:
        plate = self.inputs.column_plate
        z = about(max(self.d + 2 * beyond, float(plate.h) if plate else 0) + 2 * MARGIN, self.d / 2)
        failing = self.fails("column_wall", "column_panel")
        return box(x, y, z, layer=Layer.STEEL, field="column", cut_along=Z, failing=failing)

    def flanges(self, beyond: float) -> list[Solid]:
        """The column's two walls that the beams pass. It runs at least `beyond` above and below the beams."""
        wall = self.column_part(about(2 * self.front), (self.side - self.wall, self.side), beyond)
        return on_both_sides([wall, *self._column_plate()], Y)

    def column(self, beyond: float) -> list[Solid]:
        front = self.column_part((self.front - self.wall, self.front), self.between_flanges, beyond)
        return [*on_both_sides([front], X), *self.flanges(beyond)]

    def _column_plate(self) -> list[Solid]:
        if (plate := self.inputs.column_plate) is None:
            return []
        y, failing = (self.side - float(plate.t), self.side), self.fails(*_COLUMN_PLATE)
        return [box(about(plate.w), y, about(plate.h, self.d / 2), field="column_plate", failing=failing)]

    def beams(self, reach: float, back: float | None = None) -> list[Solid]:
        """To `reach` from the column's centre, and behind it as far or to `back`."""
        x, flange = (-reach if back is None else -back, reach), (self.inner, self.outer)
        parts = [
            (about(self.t_w, self.web), (self.t_f, self.d - self.t_f)),
            (flange, (0, self.t_f)),
            (flange, (self.d - self.t_f, self.d)),
        ]
        failing = self.fails(*_BEAM)
        return on_both_sides(
            [box(x, y, z, layer=Layer.STEEL, field="beam", cut_along=X, failing=failing) for y, z in parts], Y
        )

    def strap(self, start: float, on_top: bool) -> Solid:
        straps = self.inputs.straps
        z = (self.d, self.d + float(straps.t)) if on_top else (-float(straps.t), 0)
        x, y = (start, start + float(straps.b)), about(2 * self.outer - self.b_f / 4)
        return box(x, y, z, field="straps", failing=self.fails(*_STRAPS))

    def describe_plan(self, view: View) -> None:
        column = self.inputs.column
        view.dimension(ABOVE, -self.front, self.front, self.side, column.d)
        view.dimension(LEFT, -self.side, self.side, -self.front, column.b)
        view.name((self.front / 2, self.side - self.wall / 2), _("Column"), column.t, "column_wall", "column_panel")

    def describe_elevation(self, view: View) -> None:
        view.dimension(LEFT, 0, self.d, -self.front, self.inputs.beam.h)
        if (plate := self.inputs.column_plate) is None:
            return
        (left, right), (bottom, top) = about(plate.w), about(plate.h, self.d / 2)
        view.dimension(LEFT, bottom, top, left, plate.h)
        view.dimension(ABOVE, left, right, top, plate.w)
        view.dimension(ABOVE, *about(plate.spacing), top, plate.spacing)
        for x in about(plate.spacing):
            view.canvas.line([(x, bottom), (x, top)], Layer.AXIS)
        view.name((right / 2, top - 20), _("Column plate"), plate.t, *_COLUMN_PLATE)
        view.fillet((right, bottom + 20), "column_plate.a", "column_plate_weld", both_sides=False)

    def describe_section(self, view: View) -> None:
        beam = self.inputs.beam
        view.dimension(BELOW, -self.side, self.side, 0, self.inputs.column.b)
        view.dimension(BELOW, -self.outer, -self.inner, 0, beam.b_f)
        view.dimension(LEFT, 0, self.d, -self.outer, beam.h)
        view.name((self.web, 0.35 * self.d), _("Beam {name}", name=beam.name), None, *_BEAM, field="beam")
        if "beam_weld" in self.run.welds.fillets:
            view.fillet((self.web + self.t_w / 2, self.t_f), "beam_weld", "beam_weld")

    def strap_plan(self, first: float, clear: Symbol | None = None) -> Drawing:
        """`first` is the x at which the first strap starts."""
        straps = self.inputs.straps
        b, second = float(straps.b), first + float(straps.spacing)
        solids = [*self.column(0), *self.beams(second + b + MARGIN, self.front + MARGIN)]
        view = View(self.run, Z, [*solids, self.strap(first, True), self.strap(second, True)])
        view.dimension(ABOVE, first, first + b, self.outer, straps.b)
        view.dimension(BELOW, first + b / 2, second + b / 2, -self.outer, straps.spacing)
        if clear is not None:
            view.dimension(BELOW, self.front, first, -self.side, clear)
        view.name((second + b / 2, 0), _("Straps"), straps.t, *_STRAPS)
        return view.drawing(_("Straps along the span, in plan"))
