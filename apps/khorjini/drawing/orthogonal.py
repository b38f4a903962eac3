"""The beam at right angles to a type 2 frame, with those of angle A and plates Ty, By, F and Gy that it has."""

from apps.engine.figures import Drawing, Layer
from apps.engine.text import _
from apps.khorjini.drawing.braces import draw_brace
from apps.khorjini.drawing.members import MARGIN, Members
from apps.khorjini.drawing.solids import Solid, X, Z, about, box, prism
from apps.khorjini.drawing.view import ABOVE, BELOW, LEFT, View
from apps.khorjini.inputs.rigid import Orthogonal, WeldedPlate

_TY = ("Ty_shear", "Ty_tension")
NARROWER, ANGLE_LEG, CLEARANCE, LEAST_FILLER = 30.0, 80.0, 10.0, 10.0


def draw_orthogonal(joint: Members, cross: Orthogonal, context: list[Solid]) -> list[Drawing]:
    parts = _Orthogonal(joint, cross)
    solids = [*context, *joint.beams(joint.front + 2 * MARGIN), *parts.solids()]
    return [parts.section(View(joint.run, X, solids)), parts.plan(View(joint.run, Z, solids))]


class _Orthogonal:
    def __init__(self, joint: Members, cross: Orthogonal) -> None:
        self.joint, self.cross, self.b_f = joint, cross, float(cross.beam.b_f)
        self.t, self.L = (float(cross.plate.t), float(cross.plate.L)) if cross.plate else (0.0, 0.0)
        self.start, self.soffit = joint.outer + CLEARANCE, joint.d - float(cross.beam.h)
        self.taper = max(joint.front - (self.b_f - NARROWER) / 2, CLEARANCE)
        self.neck = joint.outer + self.taper
        # By lies under the deeper beam, and the filler over it, under the shallower.
        self.z_By = min(self.soffit, 0)
        self.z_F = self.z_By, max(self.soffit, 0, self.z_By + LEAST_FILLER)
        self.y_F = self.start if self.soffit >= 0 else joint.inner
        lengths = [self.neck + self.L, self.start + joint.d]
        lengths += [self.y_F + float(cross.filler.L)] if cross.filler else []
        lengths += [joint.side + float(cross.brace.L_h)] if cross.brace else []
        self.end = max(lengths) + MARGIN

    def solids(self) -> list[Solid]:
        joint, cross, d = self.joint, self.cross, self.joint.d
        t_f, t_w, y = float(cross.beam.t_f), float(cross.beam.t_w), (self.start, self.end)
        beam = [
            (t_w, (self.soffit + t_f, d - t_f)),
            (self.b_f, (d - t_f, d)),
            (self.b_f, (self.soffit, self.soffit + t_f)),
        ]
        solids = [box(about(width), y, z, layer=Layer.STEEL, field="orthogonal.beam") for width, z in beam]
        z_A = about(0.55 * min(d, d - self.soffit), (d + max(self.soffit, 0)) / 2)
        solids.append(box((t_w / 2, ANGLE_LEG), (joint.web + joint.t_w / 2, self.start + ANGLE_LEG), z_A))
        if cross.plate:
            solids.append(self._level_plate(self.b_f - NARROWER, self.neck + self.L, (d, d + self.t)))
            end = max(joint.outer + self.L, self.neck)
            solids.append(self._level_plate(self.b_f + NARROWER, end, (self.z_By - self.t, self.z_By)))
        if filler := cross.filler:
            y_F, failing = (self.y_F, self.y_F + float(filler.L)), joint.fails("filler_shear")
            solids.append(box(about(filler.t), y_F, self.z_F, field="orthogonal.filler", failing=failing))
        if brace := cross.brace:
            y_0, z_0, L_h, L_v = joint.side, d + self.t, float(brace.L_h), float(brace.L_v)
            corners = ((0, 0), (L_h, 0), (L_h, 0.55 * L_v), (0.55 * L_h, L_v), (0, L_v))
            outline = [(y_0 + u, z_0 + v) for u, v in corners]
            solids.append(prism(X, outline, about(brace.t), field="orthogonal.brace", failing=joint.fails("Gy_shear")))
        return solids

    def _level_plate(self, width: float, end: float, z: tuple[float, float]) -> Solid:
        joint = self.joint
        edge = [(joint.front, joint.inner), (joint.front, joint.outer), (width / 2, self.neck), (width / 2, end)]
        outline = [*edge, *((-x, y) for x, y in reversed(edge))]
        return prism(Z, outline, z, field="orthogonal.plate", failing=joint.fails(*_TY))

    def _name_beam(self, view: View, at: tuple[float, float]) -> None:
        view.name(at, _("Orthogonal beam {name}", name=self.cross.beam.name), field="orthogonal.beam")

    def section(self, view: View) -> Drawing:
        joint, cross, d = self.joint, self.cross, self.joint.d
        middle = (d + max(self.soffit, 0)) / 2
        self._name_beam(view, (self.end - MARGIN / 2, middle - 15))
        view.name((self.start + ANGLE_LEG / 2, middle + 15), _("Angle A"))
        view.dimension(LEFT, self.soffit, d, self.start, cross.beam.h)
        if plate := cross.plate:
            view.dimension(ABOVE, self.neck, self.neck + self.L, d + self.t, plate.L)
            view.name((self.neck + 0.9 * self.L, d + self.t / 2), _("Plate Ty"), plate.t, *_TY)
            view.name((joint.outer + 0.9 * self.L, self.z_By - self.t / 2), _("Plate By"), plate.t, *_TY)
        if filler := cross.filler:
            end = self.y_F + float(filler.L)
            view.dimension(BELOW, self.y_F, end, self.z_By, filler.L)
            view.name((end - 20, sum(self.z_F) / 2), _("Filler F"), filler.t, "filler_shear")
            view.fillet(((self.y_F + end) / 2, self.z_By), "orthogonal.filler.a", "filler_weld")
        if brace := cross.brace:
            y, z, L_h, L_v = joint.side, d + self.t, float(brace.L_h), float(brace.L_v)
            view.dimension(ABOVE, y, y + L_h, z + L_v, brace.L_h)
            view.dimension(LEFT, z, z + L_v, y, brace.L_v)
            view.name((y + 0.85 * L_h, z + L_v / 4), _("Plate Gy"), brace.t, "Gy_shear")
            view.fillet((y + 0.7 * L_h, z), "orthogonal.brace.a", "Gy_weld")
            draw_brace(view, brace, _("Orthogonal brace"), (y + L_h / 2, z + L_v / 2), 0.7 * min(L_h, L_v), 1)
            view.state((y + L_h / 2, z + L_v / 2), _("Welds of the brace"), brace.L_w, "Gy_weld")
        return view.drawing(_("Orthogonal beam, in elevation"))

    def plan(self, view: View) -> Drawing:
        self._name_beam(view, (0, self.end - MARGIN / 2))
        view.dimension(ABOVE, *about(self.b_f), self.end, self.cross.beam.b_f)
        view.name((self.joint.front + 5, 0), _("Plate R"), field="R_plate")
        if self.cross.plate:
            self._describe_plates(view, self.cross.plate)
        else:
            view.name((0.8 * ANGLE_LEG, self.start + ANGLE_LEG / 2), _("Angle A"))
        return view.drawing(_("Orthogonal beam, in plan"))

    def _describe_plates(self, view: View, plate: WeldedPlate) -> None:
        joint, edge = self.joint, (self.b_f - NARROWER) / 2
        view.dimension(LEFT, self.neck, self.neck + self.L, -edge, plate.L)
        view.dimension(BELOW, -joint.front, joint.front, -joint.side, joint.inputs.column.d)
        view.name((joint.front / 2, joint.outer), _("Plate Ty"), plate.t, *_TY)
        view.name((edge + 0.75 * NARROWER, self.neck + self.L / 5), _("Plate By"), plate.t, *_TY)
        view.fillet((edge, self.neck + 0.7 * self.L), "orthogonal.plate.a", "Ty_weld")
        view.groove((joint.front, joint.web), "Ty_groove_weld")
