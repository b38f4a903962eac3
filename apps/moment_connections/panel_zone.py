"""The panel zone in shear, and the strong column."""

from apps.engine.formulas import constant, define, maximum, minimum
from apps.engine.references import GEOMETRY, STATICS
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol, Term
from apps.engine.text import _
from apps.engine.units import FORCE, SIZE
from apps.moment_connections.inputs import SERVICE_TO_STRENGTH, Doubler
from apps.moment_connections.joint import Connection, HingeForces, Joint

LIGHTLY_LOADED = 0.3
_THICKER_WALLS = _("This edition allows no doubler plates on a closed column. Use a column with thicker webs.")


def axial_ratio(joint: Joint) -> Symbol:
    P_y = joint.column_steel.F_y * joint.column.section.A
    P = joint.inputs.P_u if joint.basis.method == "LRFD" else SERVICE_TO_STRENGTH * joint.inputs.P_u
    return define("p", _("The column's load over its yield load"), P / P_y, joint.basis.aisc_360("J10.6"))


def _counted_doubler(joint: Joint) -> Doubler | None:
    return joint.inputs.doubler if joint.takes_doublers else None


def check_panel_zone(sheet: Sheet, joint: Joint, connection: Connection, forces: HingeForces) -> None:
    basis, doubler, phi = joint.basis, _counted_doubler(joint), joint.rules.phi_panel_zone
    reference = basis.aisc_360("J10.6")
    sheet.heading(_("Panel zone"))
    V_panel = _panel_shear(sheet, joint, forces)
    R_0, f = _bare_strength(joint)
    per_thickness = 0.6 * joint.plate_steel.F_y * joint.column.d_v
    nominal = f * (R_0 if doubler is None else R_0 + per_thickness * doubler.n * doubler.t)
    R_n = sheet.step("R_n_panel", _("Nominal shear strength of the panel zone"), nominal, reference, symbol="R_n_pz")
    t_required = sheet.step(
        "t_doubler_required",
        _("Doubler thickness required, all plates together"),
        maximum(0, (V_panel / basis.available(f, phi) - R_0) / per_thickness),
        reference,
        SIZE,
        "t_dp_req",
    )
    advice = _("Use doubler plates at least {t} thick in all, or a column with a thicker web.", t=t_required)
    sheet.check(
        "panel_zone",
        _("Shear in the panel zone"),
        V_panel,
        basis.available(R_n, phi),
        reference,
        advice=advice if joint.takes_doublers else _THICKER_WALLS,
    )
    _check_thickness(sheet, joint, connection)
    _check_doubler(sheet, joint)


def _check_doubler(sheet: Sheet, joint: Joint) -> None:
    doubler, thinnest, reference = joint.inputs.doubler, joint.rules.thinnest_doubler, joint.cite("panel_zone")
    if doubler is not None and not joint.takes_doublers:
        sheet.rule(
            "doubler_allowed", _("No doubler plates on a closed column"), False, reference, advice=_THICKER_WALLS
        )
    elif doubler is not None and thinnest:
        label, advice = _("Least thickness of a doubler plate"), _("Use a thicker plate.")
        sheet.check("doubler_thickness", label, constant(thinnest), doubler.t, reference, advice=advice)


def _panel_shear(sheet: Sheet, joint: Joint, forces: HingeForces) -> Symbol:
    H = joint.inputs.storey_height
    moments = forces.M_u + forces.M_u_other if joint.two_sided else forces.M_u
    sum_M = sheet.step("sum_M", _("Sum of the beams' moments at the column faces"), moments, STATICS, symbol="ΣM")
    V_col = sheet.step("V_col", _("Shear in the column"), 0 if H is None else sum_M / H, STATICS, FORCE)
    return sheet.step("V_panel", _("Shear in the panel zone"), sum_M / forces.lever - V_col, STATICS, symbol="V_pz")


def _bare_strength(joint: Joint) -> tuple[Symbol, Symbol]:
    """The strength of the column's own panel, and the factor for its axial load."""
    column, F_y, p = joint.column, joint.column_steel.F_y, axial_ratio(joint)
    strength = 0.6 * F_y * column.d_v * (2 * column.t_wc if column.closed else column.t_wc)
    factor = 1.4 - p
    if joint.inputs.panel_zone_modelled:
        strength += 1.8 * F_y * column.b_cf * column.t_cf**2 / joint.beam.h
        factor = 1.9 - 1.2 * p
    reference = joint.basis.aisc_360("J10.6")
    return (
        define("R_0", _("Shear strength of the panel without doublers"), strength, reference),
        define("f_pz", _("Reduction for the column's axial load"), minimum(1, factor), reference),
    )


def _check_thickness(sheet: Sheet, joint: Joint, connection: Connection) -> None:
    column, doubler = joint.column, _counted_doubler(joint)
    d_z = define("d_z", _("Depth of the panel zone"), connection.contact.d_z, GEOMETRY, SIZE)
    w_z = define("w_z", _("Width of the panel zone"), column.clear_depth, GEOMETRY, SIZE)
    t: Term = column.t_wc
    if doubler is not None and doubler.plug_welded:
        t += doubler.n * doubler.t / 2 if column.closed else doubler.n * doubler.t
    elif doubler is not None:
        t = minimum(t, doubler.t)
    advice = _("Use a thicker web or doubler, or plug weld a doubler to the web.")
    sheet.check(
        "panel_zone_thickness",
        _("Least thickness of the panel zone's plates"),
        (d_z + w_z) / 90,
        t,
        joint.cite("panel_zone", joint.basis.aisc_341("E3.6e")),
        advice=advice if joint.takes_doublers else _THICKER_WALLS,
    )


def check_strong_column(sheet: Sheet, joint: Joint, connection: Connection, forces: HingeForces) -> None:
    inputs, section, reference = joint.inputs, joint.column.section, joint.basis.aisc_341("E3.4a")
    sheet.heading(_("Strong column, weak beam"))
    arm = connection.S_h + joint.column.d_c / 2
    if joint.two_sided:
        beams = 2 * forces.M_pr + (forces.V_pr + forces.V_pr_other) * arm
    else:
        beams = forces.M_pr + forces.V_pr * arm
    beams, P, F_y = (
        joint.basis.at_strength_level(beams),
        joint.basis.at_strength_level(inputs.P_u),
        joint.column_steel.F_y,
    )
    columns = (section.Z_3 if inputs.roof else 2 * section.Z_3) * (F_y - P / section.A)
    M_pb = sheet.step("sum_M_pb", _("Sum of the beams' moments at the column's axis"), beams, reference, symbol="ΣM_pb")
    M_pc = sheet.step("sum_M_pc", _("Sum of the columns' plastic moments"), columns, reference, symbol="ΣM_pc")
    if inputs.roof and (p := P / (F_y * section.A)) < LIGHTLY_LOADED:
        outcome = _("Not required at the roof, since p = {p} is under {limit}", p=p, limit=LIGHTLY_LOADED)
        sheet.finding(_("Strong column, weak beam"), outcome, reference)
        return
    advice = _("The column must grow, or the beam be lighter. No plate mends this.")
    sheet.check("strong_column", _("Strong column, weak beam"), M_pb, M_pc, reference, advice=advice)
