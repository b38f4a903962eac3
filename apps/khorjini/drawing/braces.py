"""Plates Gx, Tx and Bx and the ribs, on the side of the column that the braces meet."""

import math

from apps.engine.figures import Drawing
from apps.engine.text import Words, _
from apps.khorjini.drawing.members import MARGIN, Members
from apps.khorjini.drawing.solids import Solid, X, Y, Z, about, box, on_both_sides, prism
from apps.khorjini.drawing.view import ABOVE, BELOW, LEFT, View
from apps.khorjini.inputs.common import Brace, Braces

_GX = ("Gx_shear_vertical", "Gx_width", "Gx_shear_horizontal")
_TX = ("Tx_shear", "Tx_bending")
UNWELDED, OVERHANG = 15.0, 20.0


def draw_brace(view: View, brace: Brace, name: Words, start: tuple[float, float], length: float, sign: int) -> None:
    """Its axis, rising (1) or falling (−1) from `start`."""
    run, rise = length * math.cos(float(brace.angle)), sign * length * math.sin(float(brace.angle))
    view.canvas.arrow(start, (start[0] + run, start[1] + rise))
    at = start[0] + 0.8 * run, start[1] + 0.8 * rise
    view.state(at, name, brace.angle)


def draw_braces(joint: Members, braces: Braces, face: float, context: list[Solid]) -> list[Drawing]:
    """`face` is the x of what Gx is welded to; `context` are the joint's parts that are drawn with it."""
    Gx, Tx, ribs, d = braces.Gx, braces.Tx, braces.ribs, joint.d
    edge, (bottom, top), t, rib = face + float(Gx.b), about(Gx.L, d / 2), float(Tx.t), float(ribs.b)
    start, end, half = face + UNWELDED, face + UNWELDED + float(Tx.L), float(Gx.t) / 2
    level = {"field": "braces.Tx", "failing": joint.fails(*_TX)}
    steady = {"field": "braces.ribs", "failing": joint.fails("rib_slenderness")}
    x_L, z_S = min(end, edge) - float(ribs.t), top - float(ribs.t)
    halves = [
        box((start, end), (half, joint.outer - OVERHANG), (d, d + t), **level),
        box((start, end), (half, joint.outer + OVERHANG), (-t, 0), **level),
        *(
            prism(Z, [(face, half), (face, half + rib), (face + rib, half)], about(ribs.t, z), **steady)
            for z in (z_S, d - z_S)
        ),
        *(
            prism(X, [(half, z), (half + rib, z), (half, z + sign * rib)], about(ribs.t, x_L), **steady)
            for z, sign in ((d + t, 1), (-t, -1))
        ),
    ]
    plate = box((face, edge), about(Gx.t), (bottom, top), field="braces.Gx", failing=joint.fails(*_GX))
    beams = joint.beams(max(edge, end) + 2 * MARGIN, joint.front + MARGIN)
    solids = [*joint.column(top - d), *beams, *context, plate, *on_both_sides(halves, Y)]

    elevation = View(joint.run, Y, solids)
    elevation.dimension(LEFT, bottom, top, face, Gx.L)
    elevation.dimension(ABOVE, face, edge, top, Gx.b)
    elevation.dimension(BELOW, start, end, -t, Tx.L)
    elevation.name((edge - 10, top - 15), _("Plate Gx"), Gx.t, *_GX)
    elevation.name((end, d + t / 2), _("Plate Tx"), Tx.t, *_TX)
    elevation.name((end, -t / 2), _("Plate Bx"), Tx.t, *_TX)
    elevation.name((face + rib / 2, z_S), _("Rib S"), ribs.t, "rib_slenderness")
    elevation.name((x_L, -t - rib / 2), _("Rib L"), ribs.t, "rib_slenderness")
    elevation.fillet((face, (bottom - t) / 2), "braces.Gx.a", "Gx_weld")
    for brace, name, z, sign in (
        (braces.upper, _("Brace above the floor"), d + t, 1),
        (braces.lower, _("Brace below the floor"), -t, -1),
    ):
        if brace:
            draw_brace(elevation, brace, name, (face + float(Gx.b) / 4, z), min(float(Gx.b), top - d + MARGIN), sign)

    plan = View(joint.run, Z, solids)
    plan.dimension(ABOVE, start, end, joint.outer, Tx.L)
    plan.dimension(BELOW, face, edge, -half, Gx.b)
    plan.dimension(LEFT, half, half + rib, face, ribs.b)
    plan.name((edge, 0), _("Plate Gx"), Gx.t, *_GX)
    plan.name((end - 30, -joint.inner), _("Plate Tx"), Tx.t, *_TX)
    plan.name((end - 10, -joint.outer - OVERHANG / 2), _("Plate Bx"), Tx.t, *_TX)
    plan.name((face + rib / 4, half + rib / 2), _("Rib S"), ribs.t, "rib_slenderness")
    plan.name((x_L, -half - rib / 2), _("Rib L"), ribs.t, "rib_slenderness")
    plan.fillet(((start + end) / 2, joint.outer - OVERHANG), "braces.Tx.a", "Tx_weld", both_sides=False)
    return [
        elevation.drawing(_("Plates of the braces, in elevation")),
        plan.drawing(_("Plates of the braces, in plan")),
    ]
