"""Plan, elevation and section of a type 1 joint. Its seats belong to another calculation, and are left out."""

from apps.engine.figures import Drawing
from apps.engine.terms import Symbol
from apps.engine.text import _
from apps.khorjini.drawing.members import ELEVATION, MARGIN, PLAN, SECTION, Members
from apps.khorjini.drawing.solids import Solid, X, Y, Z, about, box, on_both_sides, prism
from apps.khorjini.drawing.view import ABOVE, BELOW, LEFT, View
from apps.khorjini.inputs.rigid import Type1Inputs
from apps.khorjini.run import Run

_PLATES = ("plate_thickness", "plate_length", "plate_slenderness")
_TOP, _BOTTOM = _("Top horizontal plate"), _("Bottom horizontal plate")


def draw_type1(run: Run, inputs: Type1Inputs, L_1: Symbol, L_5: Symbol) -> list[Drawing]:
    joint = _Type1(run, inputs, L_1, L_5)
    return [joint.plan(), joint.elevation(), joint.section(), joint.strap_plan(joint.reach)]


class _Type1(Members):
    inputs: Type1Inputs

    def __init__(self, run: Run, inputs: Type1Inputs, L_1: Symbol, L_5: Symbol) -> None:
        super().__init__(run, inputs, float(inputs.column.b))
        top, bottom, vertical = inputs.top, inputs.bottom, inputs.vertical
        self.L_1, self.L_5 = L_1, L_5
        self.inward, self.outward = sorted((vertical.d_1, vertical.d_2), key=float)
        self.z_top, self.z_bottom = self.d + float(top.t) / 2, -float(bottom.t) / 2
        self.tip = self.front - float(inputs.tongue.L)
        self.y_vertical = self.side - self.wall / 2
        self.reach = self.front + max(map(float, (top.L, bottom.L, vertical.L))) + MARGIN
        # Two webs, with the backing plate between them, or one with the plate in the far recess.
        web = min(self.wall, self.tip)
        self.backing = about(2 * (self.tip - web)) if self.tip > 3 * web else (-self.front, -self.tip)
        beyond, interior = float(self.outward + top.t), len(inputs.spans) == 2
        plates = [*self._plates("top", L_1, self.z_top, 1), *self._plates("bottom", L_5, self.z_bottom, -1)]
        self.solids = [
            *self.column(beyond),
            *self.beams(self.reach, None if interior else self.front + self.d),
            *(on_both_sides(plates, X) if interior else plates),
            *(
                box(
                    self.backing,
                    about(inputs.tongue.b),
                    about(inputs.backing_t, z),
                    field="backing_t",
                    failing=self.fails("backing_plate"),
                )
                for z in (self.z_top, self.z_bottom)
            ),
        ]

    def column(self, beyond: float) -> list[Solid]:
        web = self.column_part((max(self.tip - self.wall, 0), self.tip), self.between_flanges, beyond)
        return [*on_both_sides([web], X), *self.flanges(beyond)]

    def _plates(self, field: str, width: Symbol, z: float, out: int) -> list[Solid]:
        plate, vertical, x = getattr(self.inputs, field), self.inputs.vertical, self.front
        neck, half, end = float(self.inputs.tongue.b) / 2, float(width) / 2, x + float(plate.L)
        edge = [(self.tip, neck), (x, neck), (x, half), (end, half)]
        outline = [*edge, *((u, -v) for u, v in reversed(edge))]
        fin = [(x, z + out * float(self.outward)), (x + float(vertical.L), z), (x, z - out * float(self.inward))]
        upright = prism(
            Y, fin, about(vertical.t, self.y_vertical), field="vertical", failing=self.fails("vertical_plate")
        )
        level = prism(Z, outline, about(plate.t, z), field=field, failing=self.fails(*_PLATES, "tongue_neck"))
        return [level, *on_both_sides([upright], Y)]

    def _column_weld(self, view: View, at: tuple[float, float]) -> None:
        if self.inputs.tongue.weld == "groove":
            view.groove(at, "column_weld")
        else:
            view.fillet(at, "tongue.a", "column_weld")

    def plan(self) -> Drawing:
        inputs, view, x = self.inputs, View(self.run, Z, self.solids), self.front
        top, bottom, tongue, vertical = inputs.top, inputs.bottom, inputs.tongue, inputs.vertical
        self.describe_plan(view)
        view.dimension(ABOVE, x, x + float(top.L), self.web, top.L)
        view.dimension(BELOW, x, x + float(bottom.L), -float(self.L_5) / 2, bottom.L)
        view.dimension(BELOW, self.tip, x, -float(tongue.b) / 2, tongue.L)
        view.dimension(LEFT, *about(tongue.b), self.tip, tongue.b)
        view.name((x + 0.8 * float(top.L), 0), _TOP, top.t, *_PLATES)
        view.name((x + 0.8 * float(bottom.L), -self.outer - 5), _BOTTOM, bottom.t, *_PLATES)
        view.name(((self.tip + x) / 2, -float(tongue.b) / 5), _("Tongue"), None, "tongue_neck", field="tongue")
        view.name((x + float(vertical.L) / 2, -self.y_vertical), _("Vertical plate"), vertical.t, "vertical_plate")
        view.name((sum(self.backing) / 2, float(tongue.b) / 8), _("Backing plate"), inputs.backing_t, "backing_plate")
        view.fillet((x + 0.8 * float(top.L), self.web), "top.a", "top_weld", both_sides=False)
        self._column_weld(view, (self.tip, float(tongue.b) / 3))
        return view.drawing(PLAN)

    def elevation(self) -> Drawing:
        inputs, view, x, z = self.inputs, View(self.run, Y, self.solids), self.front, self.z_top
        top, bottom, vertical, outward = inputs.top, inputs.bottom, inputs.vertical, float(self.outward)
        self.describe_elevation(view)
        view.dimension(ABOVE, x, x + float(vertical.L), z, vertical.L)
        view.dimension(ABOVE, x, x + float(top.L), z, top.L)
        view.dimension(BELOW, x, x + float(bottom.L), self.z_bottom, bottom.L)
        view.dimension(BELOW, -x, x, -outward, inputs.column.d)
        view.name((x + 0.9 * float(top.L), z), _TOP, top.t, *_PLATES)
        view.name((x + 0.9 * float(bottom.L), self.z_bottom), _BOTTOM, bottom.t, *_PLATES)
        view.name((x + float(vertical.L) / 4, z + outward / 2), _("Vertical plate"), vertical.t, "vertical_plate")
        view.name((sum(self.backing) / 2, z), _("Backing plate"), inputs.backing_t, "backing_plate")
        view.fillet((x + float(vertical.L) / 2, -float(bottom.t)), "vertical.a", "vertical_plate_weld")
        self._column_weld(view, (x, self.z_bottom - 0.7 * outward))
        return view.drawing(ELEVATION)

    def section(self) -> Drawing:
        inputs, view, z, y = self.inputs, View(self.run, X, self.solids), self.z_top, self.y_vertical
        self.describe_section(view)
        view.dimension(ABOVE, *about(self.L_1), z, self.L_1)
        view.dimension(BELOW, *about(self.L_5), self.z_bottom, self.L_5)
        view.dimension(LEFT, z, z + float(self.outward), -y, self.outward)
        view.dimension(LEFT, z - float(self.inward), z, -y, self.inward)
        view.name((self.side / 2, z), _TOP, inputs.top.t, *_PLATES)
        view.name((self.web, self.z_bottom), _BOTTOM, inputs.bottom.t, *_PLATES)
        view.name((y, z + 0.7 * float(self.outward)), _("Vertical plate"), inputs.vertical.t, "vertical_plate")
        view.fillet((self.web, self.d), "top.a", "top_weld", both_sides=False)
        view.fillet((self.outer, 0), "bottom.a", "bottom_weld")
        return view.drawing(SECTION)
