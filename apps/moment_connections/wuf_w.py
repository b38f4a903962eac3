"""`moment_connections.wuf_w`: the welded unreinforced flange with a welded web."""

from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol
from apps.engine.text import _
from apps.engine.units import SIZE
from apps.moment_connections.drawings.welded_beam import draw_wuf_w
from apps.moment_connections.inputs import FILLET_SETBACK, ShearPlate, WufInputs
from apps.moment_connections.joint import Connection, Joint, hinge_distance, hinge_forces, state_phi_n, welded_flanges
from apps.moment_connections.parts import web_plate_parts
from apps.moment_connections.shared_checks import TESTED_GROOVES, check_joint
from apps.steel.welds import Fillet


def calculate_wuf_w(sheet: Sheet, inputs: WufInputs) -> None:
    joint, web = Joint(inputs, sheet.edition), inputs.web
    reference = joint.cite("beam", joint.basis.aisc_358("8"), "wuf_w")
    connection = Connection(
        key="wuf_w",
        reference=reference,
        C_pr=joint.peak_strength_factor("wuf_w"),
        Z_e=joint.beam.Z_3,
        S_h=hinge_distance(0, reference),
        protected_zone=joint.beam.h,
        contact=welded_flanges(joint),
    )
    forces = hinge_forces(sheet, joint, connection)
    a_beam = _check_shear_plate(sheet, joint, web)
    fillets = []
    if web.a_column is not None:
        fillets.append(Fillet(_("Web connector to column"), web.a_column, (web.t, joint.column.t_cf)))
    check_joint(sheet, joint, connection, forces, fillets, [web.t])
    sheet.figure(lambda: draw_wuf_w(sheet, joint, connection, forces, web, a_beam))
    sheet.order(lambda: web_plate_parts(joint, web))


def _check_shear_plate(sheet: Sheet, joint: Joint, web: ShearPlate) -> Symbol:
    steel, reference = joint.plate_steel, joint.cite("web_plate", joint.basis.aisc_358("8.6"))
    sheet.heading(_("Web plate"))
    sheet.paragraph(TESTED_GROOVES)
    sheet.check(
        "web_plate_thickness",
        _("Least thickness of the web plate"),
        joint.beam.t_w,
        web.t,
        reference,
        advice=_("Make the plate at least as thick as the beam's web."),
    )
    expected = joint.basis.as_demand(0.6 * steel.R_y(joint.basis) * steel.F_y * web.h * web.t)
    V = sheet.step("V_plate_weld", _("Shear on the plate's weld to the column"), expected, reference, symbol="V_wp")
    a_beam = sheet.step("a_beam", _("Fillet to the beam's web"), web.t - FILLET_SETBACK, reference, SIZE, "a_b_wp")
    if web.a_column is not None:
        state_phi_n(sheet, joint)
        sheet.check(
            "web_weld_column",
            _("Weld of the web connector to the column"),
            V,
            2 * web.h * joint.welding.fillet(web.a_column, "c", joint.inputs.phi_n),
            reference,
            advice=_("Enlarge the fillets, or groove weld the plate to the column."),
        )
    return a_beam
