"""`moment_connections.rbs`: the reduced beam section."""

from apps.engine.formulas import define, maximum, sqrt
from apps.engine.references import GEOMETRY, Reference
from apps.engine.sheet import Sheet
from apps.engine.text import _
from apps.engine.units import SIZE
from apps.moment_connections.drawings.welded_beam import draw_rbs
from apps.moment_connections.inputs import RbsInputs
from apps.moment_connections.joint import Connection, Joint, hinge_distance, hinge_forces, welded_flanges
from apps.moment_connections.parts import column_parts
from apps.moment_connections.shared_checks import TESTED_GROOVES, check_joint
from apps.steel.basis import BY_THE_ENGINEER


def calculate_rbs(sheet: Sheet, inputs: RbsInputs) -> None:
    joint, beam, cut = Joint(inputs, sheet.edition), inputs.beam, inputs.cut
    procedure = joint.basis.aisc_358("5.8")
    reference = joint.cite("beam", procedure, "rbs")
    R = define("R", _("Radius of the cut"), (4 * cut.c**2 + cut.b**2) / (8 * cut.c), GEOMETRY, SIZE)
    b_f_cut = define(
        "b_f_cut",
        _("Flange width at b/3 from the centre of the cut"),
        beam.b_f - 2 * (cut.c - R + sqrt(R**2 - cut.b**2 / 9)),
        joint.cite("beam", joint.basis.aisc_358("5.3.1"), "rbs"),
        SIZE,
    )
    connection = Connection(
        key="rbs",
        reference=reference,
        C_pr=joint.peak_strength_factor("rbs"),
        Z_e=beam.Z_3 - 2 * cut.c * beam.t_f * (beam.h - beam.t_f),
        S_h=hinge_distance(cut.a + cut.b / 2, reference),
        protected_zone=cut.a + cut.b,
        contact=welded_flanges(joint),
        hinge_flange_width=b_f_cut,
    )
    forces = hinge_forces(sheet, joint, connection)
    sheet.heading(_("The reduced section"))
    sheet.paragraph(TESTED_GROOVES)
    if joint.basis.is_1401:
        sheet.paragraph(_("A web plate at least 10 mm thick stands between the two access holes."))
        procedure = joint.cite("hinge") + Reference("AISC 358-16", "5.8")
    _check_cut(sheet, joint, inputs)
    sheet.show(R, "cut_radius")
    sheet.show(b_f_cut, "b_f_cut")
    M_pe = sheet.step(
        "M_pe", _("Expected plastic moment of the whole beam"), joint.R_y * joint.steel.F_y * beam.Z_3, procedure
    )
    sheet.check(
        "face_moment",
        _("Moment at the column face"),
        forces.M_u,
        joint.basis.available(M_pe, joint.rules.phi_ductile),
        procedure,
        advice=_("Cut deeper, or bring the cut nearer to the column."),
    )
    label = _("Factor on drifts found with the whole section")
    sheet.step("drift_factor", label, 1 + 0.4 * cut.c / beam.b_f, joint.cite("drift", reference), symbol="k_d")
    check_joint(sheet, joint, connection, forces)
    sheet.not_checked(_("The beam's reduced section under the moments of the analysis"))
    sheet.figure(lambda: draw_rbs(sheet, joint, connection, forces, cut, R))
    sheet.order(lambda: column_parts(joint))


def _check_cut(sheet: Sheet, joint: Joint, inputs: RbsInputs) -> None:
    beam, cut = joint.beam, inputs.cut
    for name, label, size, whole in (
        ("a", _("Distance of the cut from the column face"), cut.a, beam.b_f),
        ("b", _("Length of the cut"), cut.b, beam.h),
        ("c", _("Depth of the cut"), cut.c, beam.b_f),
    ):
        low, high = (share * whole for share in joint.rules.cut[name])
        reference = joint.basis.aisc_358("5.8")
        if name != "a":
            reference = joint.cite("beam", reference, "rbs")
        elif (farthest := joint.printed(inputs.farthest_cut)) is not None:
            high, reference = farthest * whole, joint.cite("beam", variant="rbs") + BY_THE_ENGINEER
        sheet.check(
            f"cut_{name}",
            label,
            maximum(low / size, size / high),
            None,
            reference,
            advice=_("Keep {name} between {low} and {high}.", name=name, low=low, high=high),
        )
