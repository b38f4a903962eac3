"""All that follows a connection's own parts: the members, the column side and the sizes of the fillets."""

from collections.abc import Sequence

from apps.engine.formulas import maximum
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol, Term
from apps.engine.text import _
from apps.moment_connections.column_side import check_column_side
from apps.moment_connections.joint import Connection, HingeForces, Joint
from apps.moment_connections.members import check_members
from apps.moment_connections.panel_zone import check_panel_zone, check_strong_column
from apps.steel.materials import warn_if_thick
from apps.steel.welds import Fillet, check_legs

TESTED_GROOVES = _("The beam's flanges and web are groove welded to the column with complete penetration, and tested.")
_NOT_CHECKED = (
    _("The beam and the column as members, and the frame's drift"),
    _("Axial force in the beam"),
    _("The lateral braces of the beam and the column"),
    _("The welds within built-up members"),
    _("The welds of doubler plates"),
    _("Beams in the other direction"),
    _("Access holes, backing bars, weld toughness and lamellar tearing"),
)


def check_joint(
    sheet: Sheet,
    joint: Joint,
    connection: Connection,
    forces: HingeForces,
    fillets: Sequence[Fillet] = (),
    plates: Sequence[Term] = (),
) -> None:
    """`fillets` and `plates`, by their thickness, are the connection's own."""
    inputs, column = joint.inputs, joint.column
    check_members(sheet, joint, connection, forces)
    check_column_side(sheet, joint, connection, forces.T)
    check_panel_zone(sheet, joint, connection, forces)
    if joint.special:
        check_strong_column(sheet, joint, connection, forces)
    if inputs.continuity is not None and inputs.continuity.a is not None:
        joined = (inputs.continuity.t, column.t_wc)
        fillets = [*fillets, Fillet(_("Continuity plate to column web"), inputs.continuity.a, joined)]
    if fillets:
        sheet.heading(_("Sizes of the fillets"))
        misfits = check_legs(sheet, joint.basis, fillets, ("weld_min_size", "weld_max_size"))
        joint.misfit_fillets = {fillet.a.field for fillet in misfits if isinstance(fillet.a, Symbol)}
        thickest = maximum(*(t for fillet in fillets for t in fillet.parts))
        joint.welding.warn_if_unsuited(sheet, joint.plate_steel, thickest)
    on_column = [part.t for part in (inputs.continuity, inputs.doubler) if part is not None]
    warn_if_thick(sheet, joint.beam.t_f, column.t_cf, column.t_wc, *plates, *on_column)
    sheet.not_checked(*_NOT_CHECKED)
    if joint.basis.is_1401:
        sheet.not_checked(
            _(
                "In a column of two moment frames, the other frame's moment, which weakens the strong column "
                "(clause 10-3-3-3-6) and the panel zone of a box (clause 10-3-3-3-9)"
            )
        )
    if column.section.shape == "double_i":
        sheet.not_checked(
            _("The welds of the column's cover plates, which carry the flange force unless the diaphragm meets them")
        )
