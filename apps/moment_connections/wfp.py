"""`moment_connections.wfp`: welded flange plates."""

from apps.engine.formulas import maximum, minimum
from apps.engine.sheet import Sheet
from apps.engine.text import _
from apps.moment_connections.drawings.flange_plates import draw_wfp
from apps.moment_connections.flange_plates import check_bottom_plate, check_top_plate
from apps.moment_connections.inputs import WfpInputs
from apps.moment_connections.joint import Connection, Contact, Joint, hinge_distance, hinge_forces
from apps.moment_connections.parts import flange_plate_parts
from apps.moment_connections.shared_checks import check_joint
from apps.moment_connections.web_connector import check_web_connector
from apps.steel.welds import Fillet


def calculate_wfp(sheet: Sheet, inputs: WfpInputs) -> None:
    joint, d, top, bottom = Joint(inputs, sheet.edition), inputs.beam.h, inputs.top, inputs.bottom
    clause = joint.cite("wfp")
    S_h = hinge_distance(maximum(top.L, bottom.L), clause)
    connection = Connection(
        key="wfp",
        reference=joint.cite("beam", variant="wfp"),
        C_pr=joint.peak_strength_factor("wfp"),
        Z_e=joint.beam.Z_3,
        S_h=S_h,
        protected_zone=S_h + d / 2,
        contact=Contact(
            lever=d + (top.t + bottom.t) / 2,
            b_p=maximum(top.b, bottom.b),
            t_p=maximum(top.t, bottom.t),
            l_b=minimum(top.t, bottom.t),
            d_z=d,
        ),
        slab=inputs.slab,
        deepest_column=joint.printed(inputs.deepest_column),
    )
    forces = hinge_forces(sheet, joint, connection)
    check_top_plate(sheet, joint, inputs, forces.T)
    check_bottom_plate(sheet, joint, inputs, forces.T)
    check_web_connector(sheet, joint, inputs, forces.V_u)
    check_joint(sheet, joint, connection, forces, _fillets(joint, inputs), [top.t, bottom.t, inputs.web.t])
    if inputs.groove_inspection != "ndt" and not joint.basis.is_1401:
        sheet.warn(_("The flange plates' groove welds are seismic welds, and must be tested non-destructively."))
    sheet.figure(lambda: draw_wfp(sheet, joint, connection, forces, inputs))
    sheet.order(lambda: flange_plate_parts(joint, inputs))


def _fillets(joint: Joint, inputs: WfpInputs) -> list[Fillet]:
    top, bottom, web, t_f = inputs.top, inputs.bottom, inputs.web, joint.beam.t_f
    fillets = [
        Fillet(_("Top plate to beam flange"), top.a, (top.t, t_f), top.t),
        Fillet(_("Bottom plate to beam flange"), bottom.a, (bottom.t, t_f), t_f),
        Fillet(_("Web connector to beam web"), web.a_beam, (web.t, joint.beam.t_w), web.t),
    ]
    if web.a_column is not None:
        edge = web.t if web.kind == "angle" else None
        fillets.append(Fillet(_("Web connector to column"), web.a_column, (web.t, joint.column.t_cf), edge))
    return fillets
