"""What to order for one joint: the plates of each beam that meets it, and those in the column."""

from collections.abc import Iterator

from apps.engine.results import Part
from apps.engine.text import _
from apps.engine.units import figures
from apps.moment_connections.inputs import ShearPlate, WfpInputs
from apps.moment_connections.joint import Joint
from apps.steel.ordering import plate, profile


def column_parts(joint: Joint) -> Iterator[Part]:
    column, steel = joint.column, joint.plate_steel
    if plates := joint.inputs.continuity:
        count, width = (4, plates.b or column.outstand) if column.cell is None else (2, column.cell)
        yield plate(_("Continuity plates"), count, column.clear_depth, width, plates.t, steel)
    if doubler := joint.inputs.doubler:
        width = column.d_v - 2 * column.section.t_f
        yield plate(_("Doubler plates"), doubler.n, joint.inputs.beam.h, width, doubler.t, steel)


def flange_plate_parts(joint: Joint, inputs: WfpInputs) -> Iterator[Part]:
    top, bottom, web, beams, steel = inputs.top, inputs.bottom, inputs.web, inputs.sides, joint.plate_steel
    yield plate(_("Top flange plate"), beams, top.L, top.b, top.t, steel)
    yield plate(_("Bottom flange plate"), beams, bottom.L, bottom.b, bottom.t, steel)
    if web.kind == "angle":
        name = "L" + "x".join(figures(float(size)) for size in (web.b, web.b, web.t))
        yield profile(_("Web connector"), beams * web.n, name, (2 * web.b - web.t) * web.t, web.h, steel)
    else:
        yield plate(_("Web connector"), beams * web.n, web.h, web.b, web.t, steel)
    yield from column_parts(joint)


def web_plate_parts(joint: Joint, web: ShearPlate) -> Iterator[Part]:
    yield plate(_("Web plate"), joint.inputs.sides, None, web.h, web.t, joint.plate_steel)
    yield from column_parts(joint)
