"""Section, elevation and plan of a type 2 joint, and its optional parts where they are chosen."""

from apps.engine.figures import Drawing
from apps.engine.text import _
from apps.khorjini.drawing.braces import draw_braces
from apps.khorjini.drawing.members import ELEVATION, MARGIN, PLAN, Members
from apps.khorjini.drawing.orthogonal import draw_orthogonal
from apps.khorjini.drawing.solids import Solid, X, Y, Z, about, box, on_both_sides, prism
from apps.khorjini.drawing.view import ABOVE, BELOW, LEFT, View
from apps.khorjini.inputs.rigid import Type2Inputs
from apps.khorjini.r_plate import RPlateSizes
from apps.khorjini.run import Run

_R = ("R_lug", "R_shear", "R_tension", "R_panel", "R_geometry", "R_slenderness")
_C = ("continuity_thickness", "continuity_slenderness")
_D = ("panel_zone", "doubler_shear", "doubler_thickness")
_PLATE_R, _PLATE_C, _DOUBLER = _("Plate R"), _("Continuity plate C"), _("Doubler D")


def draw_type2(run: Run, inputs: Type2Inputs, plate: RPlateSizes) -> list[Drawing]:
    joint = _Type2(run, inputs, plate)
    return [
        joint.section(),
        joint.elevation(),
        joint.plan(),
        joint.strap_plan(joint.face + 2 * MARGIN),
        *(draw_braces(joint, inputs.braces, joint.face, [*joint.shaft, *joint.parts]) if inputs.braces else []),
        *(draw_orthogonal(joint, inputs.orthogonal, [*joint.shaft, *joint.parts]) if inputs.orthogonal else []),
    ]


class _Type2(Members):
    inputs: Type2Inputs

    def __init__(self, run: Run, inputs: Type2Inputs, plate: RPlateSizes) -> None:
        super().__init__(run, inputs, float(plate.L_2))
        self.plate, self.t_z = plate, float(inputs.doubler_t)
        self.face, self.centre = self.front + float(plate.t), self.front + float(plate.t) / 2
        self.low, self.high = about(plate.L_3, self.d / 2)  # Of the notch.
        self.end, self.tip = self.high + float(plate.L_4), self.inner + float(plate.L_1)
        self.shaft = self.column(float(plate.L_4))
        self.parts = [*on_both_sides([self._R_plate()], X), *on_both_sides(self._web_plates(), X, Y)]
        self.solids = [*self.shaft, *self.beams(self.face + self.d), *self.parts]

    def _R_plate(self) -> Solid:
        y, z, plate = self.inner, self.high, self.plate
        quarter = [(y, self.end), (y, z + float(plate.L_5)), (self.tip, z + float(plate.L_6)), (self.tip, z), (y, z)]
        half = [*quarter, *((u, self.d - v) for u, v in reversed(quarter))]
        outline = [*half, *((-u, v) for u, v in reversed(half))]
        return prism(X, outline, (self.front, self.face), field="R_plate", failing=self.fails(*_R))

    def _web_plates(self) -> list[Solid]:
        z, x, solids = (self.t_f, self.d - self.t_f), about(self.inputs.continuity.t, self.centre), []
        for sign in (1, -1):
            root = self.web + sign * self.t_w / 2
            solids.append(
                box(x, (root, self.web + sign * self.b_f / 2), z, field="continuity", failing=self.fails(*_C))
            )
            if self.t_z:
                y = root, root + sign * self.t_z
                solids.append(box(about(2 * x[0]), y, z, field="doubler_t", failing=self.fails(*_D)))
        return solids

    def section(self) -> Drawing:
        view, plate, y, z = View(self.run, X, self.solids), self.plate, self.inner, self.high
        self.describe_section(view)
        view.dimension(ABOVE, -self.tip, -y, z + float(plate.L_6), plate.L_1)
        view.dimension(ABOVE, -y, y, self.end, plate.L_2)
        view.dimension(LEFT, self.low, z, -self.tip, plate.L_3)
        view.dimension(LEFT, z, self.end, -y, plate.L_4)
        view.dimension(LEFT, self.low - float(plate.L_5), self.low, -y, plate.L_5)
        view.dimension(LEFT, self.low - float(plate.L_6), self.low, -self.tip, plate.L_6)
        view.name((y / 2, z + float(plate.L_4) / 2), _PLATE_R, plate.t, *_R)
        view.name((self.web, self.low - float(plate.L_6) / 2), _("Lug of plate R"), None, *_R, field="R_plate.L_1")
        view.name((self.outer - self.b_f / 6, 0.55 * self.d), _PLATE_C, self.inputs.continuity.t, *_C)
        view.groove((self.outer - self.b_f / 6, self.d), "R_groove_weld")
        view.fillet((self.web + self.t_w / 2, 0.75 * self.d), "continuity.a", "continuity_weld")
        return view.drawing(_("Section across the beams, with the outline of plate R"))

    def elevation(self) -> Drawing:
        view, inputs, plate = View(self.run, Y, self.solids), self.inputs, self.plate
        self.describe_elevation(view)
        view.dimension(BELOW, -self.front, self.front, self.d - self.end, inputs.column.d)
        view.dimension(LEFT, self.high, self.end, -self.face, plate.L_4)
        view.name((self.centre, self.high + 0.4 * float(plate.L_4)), _PLATE_R, plate.t, *_R)
        view.name((self.centre, 0.7 * self.d), _PLATE_C, inputs.continuity.t, *_C)
        if self.t_z:
            view.name((self.front / 2, 0.3 * self.d), _DOUBLER, inputs.doubler_t, *_D)
        elif self.fails(*_D):
            view.name((self.front / 2, 0.3 * self.d), _("Beam's panel zone"), None, *_D, field="doubler_t")
        view.fillet((self.front, self.low - float(plate.L_4) / 2), "R_plate.a", "R_column_weld", both_sides=False)
        view.groove((self.face, 0), "R_groove_weld")
        return view.drawing(ELEVATION)

    def plan(self) -> Drawing:
        view, inputs, plate = View(self.run, Z, self.solids), self.inputs, self.plate
        self.describe_plan(view)
        view.dimension(LEFT, -self.inner, self.inner, -self.face, plate.L_2)
        view.dimension(LEFT, self.inner, self.tip, -self.face, plate.L_1)
        view.name((self.centre, 0), _PLATE_R, plate.t, *_R)
        if self.t_z:
            view.name((self.front / 2, -self.web - (self.t_w + self.t_z) / 2), _DOUBLER, inputs.doubler_t, *_D)
        view.fillet((self.front, -self.side), "R_plate.a", "R_column_weld", both_sides=False)
        return view.drawing(PLAN)
