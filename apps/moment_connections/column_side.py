"""The column under the flange forces, alone or with its continuity plates."""

from apps.engine.formulas import define, given, maximum, minimum, sqrt
from apps.engine.references import GEOMETRY, OWN_RULE, Reference
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol, Term
from apps.engine.text import _
from apps.engine.units import FORCE, LENGTH, LINE_FORCE, SIZE
from apps.moment_connections.inputs import Continuity, exceeds
from apps.moment_connections.joint import Connection, Joint
from apps.steel.basis import BY_THE_ENGINEER
from apps.steel.concentrated_forces import LoadedFlange
from apps.steel.connected_parts import tension_yield
from apps.steel.welds import base_metal_stress

_STATES = {
    "flange_bending": _("Local bending of the column's flange"),
    "web_yielding": _("Local yielding of the column's web"),
    "web_crippling": _("Crippling of the column's web"),
    "web_buckling": _("Compression buckling of the column's web"),
}
_STIFFEN = _("Add continuity plates, or use a heavier column.")


def check_column_side(sheet: Sheet, joint: Joint, connection: Connection, T: Symbol) -> None:
    column, plates, basis = joint.column, joint.inputs.continuity, joint.basis
    sheet.heading(_("The column under the flange forces"))
    if basis.is_1401:
        T = _force_on_the_column(sheet, joint, T)
    strengths = _strengths(joint, connection)
    for state, strength in strengths.items():
        sheet.show(strength, f"R_{state}")
    t_cf_min = _least_flange_thickness(sheet, joint, connection)
    label = _("Force on the continuity plates")
    if column.closed and (basis.is_1401 or not (plates and plates.wall_shares)):
        sheet.paragraph(
            _("No web stands behind the middle of this column's face, so a diaphragm takes the whole force.")
        )
        F_st = sheet.step("F_st", label, T, joint.cite("continuity", OWN_RULE))
    else:
        F_st = sheet.step("F_st", label, maximum(0, T - minimum(*strengths.values())), basis.aisc_360("J10.8"), FORCE)
    required = column.closed or bool(F_st > 0) or exceeds(t_cf_min, column.t_cf)
    sheet.publish("continuity_required", required, label=_("Continuity plates are required"))
    sheet.finding(_("Continuity plates are required"), _("Yes") if required else _("No"), _clause(joint))
    if plates is None:
        _check_unstiffened(sheet, joint, T, strengths, t_cf_min)
    else:
        _check_continuity(sheet, joint, connection, plates, F_st)


def _clause(joint: Joint) -> Reference:
    return joint.cite("continuity", joint.basis.aisc_341("E3.6f"))


def _force_on_the_column(sheet: Sheet, joint: Joint, T: Symbol) -> Symbol:
    share, label = joint.inputs.flange_force_share, _("Flange force on the column")
    if share is None:
        return sheet.step("P_f", label, T, joint.basis.aisc_341("E3.6f"))
    return sheet.step("P_f", label, share * T, BY_THE_ENGINEER)


def _strengths(joint: Joint, connection: Connection) -> dict[str, Symbol]:
    column = joint.column
    loaded = LoadedFlange(
        steel=joint.column_steel,
        basis=joint.basis,
        d=column.d_c,
        t_f=column.t_cf,
        t_w=column.t_wc,
        k=define("k", _("From the column's face to the toe of its web"), column.k, GEOMETRY, SIZE),
        h=column.section.h_w,
        l_b=define("l_b", _("Bearing length of the flange force"), connection.contact.l_b, GEOMETRY, SIZE),
        x=given("x_c", 0, LENGTH, _("Distance to the column's end")) if joint.inputs.roof else None,
        webs=column.n_w,
    )
    strengths = {
        "flange_bending": loaded.flange_bending(),
        "web_yielding": loaded.web_yielding(),
        "web_crippling": loaded.web_crippling(),
    }
    return {**strengths, "web_buckling": loaded.web_buckling()} if joint.two_sided else strengths


def _least_flange_thickness(sheet: Sheet, joint: Joint, connection: Connection) -> Symbol:
    label = _("Thinnest column flange that needs no continuity plates")
    if joint.basis.is_1401:
        return sheet.step("t_cf_min", label, connection.contact.b_p / 6, _clause(joint), SIZE)
    beam, steel = joint.beam, joint.column_steel
    R_yc = steel.R_y(joint.basis, joint.column.section)
    by_force = 0.4 * sqrt(1.8 * beam.b_f * beam.t_f * joint.R_y * joint.steel.F_y / (R_yc * steel.F_y))
    return sheet.step("t_cf_min", label, maximum(by_force, beam.b_f / 6), _clause(joint), SIZE)


def _check_unstiffened(sheet: Sheet, joint: Joint, T: Symbol, strengths: dict[str, Symbol], t_cf_min: Symbol) -> None:
    basis = joint.basis
    references = {
        "flange_bending": joint.cite("flange_bending"),
        "web_yielding": joint.cite("web", basis.aisc_360("J10.2")),
        "web_crippling": joint.cite("web", basis.aisc_360("J10.3")),
        "web_buckling": basis.aisc_360("J10.5"),
    }
    for state, strength in strengths.items():
        sheet.check(f"column_{state}", _STATES[state], T, strength, references[state], advice=_STIFFEN)
    label = _("Thickness of the column's unstiffened flange")
    sheet.check("column_flange_thickness", label, t_cf_min, joint.column.t_cf, _clause(joint), advice=_STIFFEN)
    if joint.column.closed:
        sheet.rule(
            "diaphragm",
            _("Diaphragms in a closed column"),
            False,
            joint.cite("continuity", basis.aisc_358("2.4.4")),
            advice=_("A closed column always needs diaphragms level with the beam's flanges. Add continuity plates."),
        )


def _check_continuity(sheet: Sheet, joint: Joint, connection: Connection, plates: Continuity, F_st: Symbol) -> None:
    column, basis, steel, t = joint.column, joint.basis, joint.plate_steel, plates.t
    sheet.heading(_("Continuity plates"))
    b = plates.b or define("b_s", _("Width of each plate"), column.outstand, GEOMETRY, SIZE)
    b_st = define("b_st", _("Whole width of the continuity plates"), column.cell or 2 * b, GEOMETRY, SIZE)
    thicken = _("Use thicker continuity plates.")
    sheet.check(
        "continuity_strength",
        _("Continuity plates in tension"),
        F_st,
        tension_yield(t * (b_st - 2 * plates.clip), steel, basis, "s"),
        basis.aisc_360("J10.8"),
        advice=thicken,
    )
    _check_continuity_shear(sheet, joint, plates, F_st)
    sheet.check(
        "continuity_thickness",
        _("Least thickness of the continuity plates"),
        joint.rules.continuity_thickness[joint.inputs.sides] * connection.contact.t_p,
        t,
        _clause(joint),
        advice=thicken,
    )
    outstanding, supported = joint.rules.continuity_slenderness
    s = sqrt(steel.E / joint.limiting_yield(steel))
    if column.closed:
        ratio, limit = b_st / t, supported * s
    else:
        ratio, limit = b / t, outstanding * s
        sheet.check(
            "continuity_width",
            _("Least width of the continuity plates"),
            connection.contact.b_p,
            2 * b + column.t_wc,
            joint.cite("continuity"),
            advice=_("Widen the continuity plates to back the whole of the flange or plate."),
        )
    label = _("Width to thickness of the continuity plates")
    sheet.check("continuity_slenderness", label, ratio, limit, joint.cite("continuity"), advice=thicken)


def _check_continuity_shear(sheet: Sheet, joint: Joint, plates: Continuity, F_st: Symbol) -> None:
    reference = joint.basis.aisc_341("E3.6f")
    length = joint.column.clear_depth - 2 * plates.clip
    l_s = define("l_s", _("Length of a plate's edge on the column's web"), length, GEOMETRY, SIZE)
    per_length: Term = base_metal_stress(joint.plate_steel, joint.basis) * plates.t
    if plates.a is not None:
        fillets = 2 * joint.welding.fillet(plates.a, "s")
        if joint.basis.is_1401:
            label = _("Fillets of the continuity plates, for the plates' shear strength")
            advice = _("Enlarge the fillets, or groove weld the plate to the column.")
            sheet.check("continuity_weld", label, per_length, fillets, _clause(joint), advice=advice)
        per_length = minimum(per_length, fillets)
    q_s = define("q_s", _("Shear strength of that edge per length"), per_length, reference, LINE_FORCE)
    sheet.check(
        "continuity_shear",
        _("Shear between the continuity plates and the web"),
        2 * F_st if joint.two_sided else F_st,
        2 * l_s * q_s,
        reference,
        advice=_("Use thicker continuity plates, and larger fillets or groove welds to the web."),
    )
