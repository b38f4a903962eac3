"""The gusset's welded edges, and the beam and column under them."""

from apps.bracing.demand import Demand
from apps.bracing.editions import DESIGN_GUIDE, PRACTICE
from apps.bracing.interface import Edge, Interface, corner_forces, midspan_forces
from apps.bracing.joint import ColumnFace, Joint
from apps.engine.formulas import cos, define, hypot, maximum, sin, sqrt
from apps.engine.references import STATICS
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol, Term
from apps.engine.text import Words, _
from apps.engine.units import LINE_FORCE
from apps.steel.concentrated_forces import LoadedFlange
from apps.steel.connected_parts import shear_yield
from apps.steel.sections import Section
from apps.steel.welds import base_metal_stress

WELD_DUCTILITY = 1.25  # On the mean weld force, since the true spread along an edge is not known.

_EDGES = {"beam": _("Gusset to beam"), "column": _("Gusset to column")}
_MEMBERS = {"beam": _("Beam"), "column": _("Column")}


def check_frame(sheet: Sheet, joint: Joint, demand: Demand, method: str) -> Interface:
    """`method` finds the edge forces of a corner gusset."""
    sheet.heading(_("Forces on the gusset's edges"))
    forces = corner_forces(sheet, joint, demand, method) if joint.column else midspan_forces(sheet, joint, demand)
    beam, edge = joint.inputs.beam, forces.beam
    _check_edge(sheet, joint, "beam", edge, joint.inputs.welds.a_beam, forces.method)
    _check_hinging_weld(sheet, joint, demand, "beam", joint.inputs.welds.a_beam)
    if "beam" in joint.inputs.stiffened:
        sheet.not_checked(_("Yielding and crippling of the beam's web, which is stiffened by a separate design"))
    else:
        _check_web(sheet, joint, "beam", beam, edge, forces.alpha_bar)
    _check_member_shear(sheet, joint, "beam", edge, beam.h * beam.t_w)
    if joint.column is not None and forces.column is not None:
        _check_column(sheet, joint, joint.column, forces.column, method)
        _check_hinging_weld(sheet, joint, demand, "column", joint.column.a)
    if forces.C is not None:
        _check_centre(sheet, joint, demand.T_u, forces.C, edge)
    return forces


def _size(force: Term) -> Term:
    return abs(force) if (force < 0).any() else force


def _part(member: str, check: Words) -> Words:
    return _("{part}: {check}", part=_MEMBERS[member], check=check)


def _check_edge(sheet: Sheet, joint: Joint, member: str, edge: Edge, a: Symbol, method: str) -> Symbol:
    """Gives the force per length on each of its two fillets."""
    sheet.heading(_EDGES[member])
    tag, l, S, N, M = member[0], edge.l, _size(edge.S), _size(edge.N), edge.M

    def per_length(name: str, label: Words, formula: Term) -> Symbol:
        return define(f"{name}_{tag}", label, formula, STATICS, LINE_FORCE)

    f_v = per_length("f_v", _("On each fillet, from the shear"), S / (2 * l))
    f_a = per_length("f_a", _("On each fillet, from the normal force"), N / (2 * l))
    f_m = per_length("f_m", _("On each fillet, from the moment"), 3 * M / l**2)
    force, reference = hypot(f_v, f_a + f_m), PRACTICE
    if method != "components":
        f_peak = per_length("f_peak", _("Peak force on each fillet"), force)
        f_avg = per_length("f_avg", _("Mean force on each fillet"), (f_peak + hypot(f_v, f_a - f_m)) / 2)
        force, reference = maximum(f_peak, WELD_DUCTILITY * f_avg), DESIGN_GUIDE
    f = sheet.step(f"f_{member}", _("Weld force per length"), force, reference, LINE_FORCE, f"f_{tag}")
    q = joint.welding.fillet(a, tag)
    sheet.show(q, f"q_{member}")
    sheet.check(
        f"{member}_weld",
        _("{part}: {check}", part=_EDGES[member], check=_("double fillet")),
        f,
        q,
        PRACTICE + joint.welding.reference,
        advice=_("Enlarge the fillets, or lengthen this edge of the gusset."),
    )
    advice = _("Thicken the gusset, or lengthen this edge.")
    _check_section(sheet, joint, f"{member}_edge", _EDGES[member], l, (S, N, M), advice)
    return f


def _check_hinging_weld(sheet: Sheet, joint: Joint, demand: Demand, member: str, a: Symbol) -> None:
    """Under 1401, a gusset that folds as its brace buckles must yield before its welds break."""
    steel, basis = joint.plate_steel, joint.basis
    if not (basis.is_1401 and joint.special) or demand.in_plane:
        return
    clause = basis.aisc_341("F2.6c")
    expected = basis.as_demand(0.6 * joint.R_yp * steel.F_y * joint.t)
    sheet.check(
        f"{member}_weld_hinging",
        _("{part}: {check}", part=_EDGES[member], check=_("fillets for the plate's expected shear strength")),
        define("q_g", _("Expected shear strength of the gusset per length"), expected, clause, LINE_FORCE),
        2 * joint.welding.fillet(a, member[0]),
        clause,
        advice=_("Enlarge the fillets, or use a stronger electrode or a thinner gusset."),
    )


def _check_section(
    sheet: Sheet, joint: Joint, name: str, part: Words, l: Symbol, forces: tuple[Term, Term, Term], advice: Words
) -> None:
    """A cut through the gusset, l long, under a shear, a normal force and a moment."""
    (S, N, M), steel, basis, t = forces, joint.plate_steel, joint.basis, joint.t
    label = _("{part}: {check}", part=part, check=_("shear in the plate"))
    sheet.check(
        f"{name}_shear", label, S, base_metal_stress(steel, basis) * t * l, basis.aisc_360("J4.2"), advice=advice
    )
    tag = {"beam_edge": "b", "column_edge": "c", "centre": "0"}[name]
    M_p, N_p, V_p = (
        define(f"{symbol}_p_{tag}", words, basis.available(R_n, phi), DESIGN_GUIDE)
        for symbol, words, R_n, phi in (
            ("M", _("Flexural strength of this cut through the plate"), steel.F_y * t * l**2 / 4, basis.phi_yield),
            ("N", _("Normal strength of this cut through the plate"), steel.F_y * t * l, basis.phi_yield),
            ("V", _("Shear yield strength of this cut through the plate"), 0.6 * steel.F_y * t * l, 1.0),
        )
    )
    interaction = M / M_p + (N / N_p) ** 2 + (S / V_p) ** 4
    label = _("{part}: {check}", part=part, check=_("combined forces in the plate"))
    sheet.check(f"{name}_interaction", label, interaction, None, DESIGN_GUIDE, advice=advice)


def _equivalent_force(member: str, edge: Edge) -> Symbol:
    return define(f"N_e_{member[0]}", _("Equivalent normal force"), _size(edge.N) + 4 * edge.M / edge.l, DESIGN_GUIDE)


def _check_web(sheet: Sheet, joint: Joint, member: str, section: Section, edge: Edge, x: Term | None) -> None:
    flange = LoadedFlange(
        steel=joint.frame_steel, basis=joint.basis, d=section.h, t_f=section.t_f, t_w=section.t_w, k=section.k,
        h=section.h_w, l_b=edge.l, x=x, tag=member[0],
    )  # fmt: skip
    for name, label, strength, clause in (
        ("yielding", _("local yielding of the web"), flange.web_yielding(), "J10.2"),
        ("crippling", _("crippling of the web"), flange.web_crippling(), "J10.3"),
    ):
        sheet.check(
            f"{member}_web_{name}",
            _part(member, label),
            _equivalent_force(member, edge),
            strength,
            DESIGN_GUIDE + joint.basis.aisc_360(clause),
            advice=_("Lengthen this edge of the gusset, or stiffen the web and mark the member as stiffened."),
        )


def _check_member_shear(sheet: Sheet, joint: Joint, member: str, edge: Edge, area: Term) -> None:
    N = _size(edge.N) / 2 if joint.geometry.midspan else _size(edge.N)
    label = _("Shear that the gusset puts into the member")
    V_m = define(f"V_m_{member[0]}", label, N + 2 * edge.M / edge.l, DESIGN_GUIDE)
    sheet.check(
        f"{member}_shear",
        _part(member, _("shear at the gusset")),
        V_m + joint.inputs.V_gravity if member == "beam" else V_m,
        shear_yield(area, joint.frame_steel, joint.basis, member[0]),
        DESIGN_GUIDE + joint.basis.aisc_360("J4.2"),
        advice=_("Lengthen the gusset's edges, or use a member with a larger web."),
    )


def _check_column(sheet: Sheet, joint: Joint, column: ColumnFace, edge: Edge, method: str) -> None:
    f = _check_edge(sheet, joint, "column", edge, column.a, method)
    if "column" in joint.inputs.stiffened:
        sheet.not_checked(
            _("Bending and punching of the column's wall, which is stiffened by a separate design")
            if column.closed
            else _("Yielding and crippling of the column's web, which is stiffened by a separate design")
        )
    elif column.closed:
        _check_wall(sheet, joint, column, edge, f)
    else:
        _check_web(sheet, joint, "column", column.section, edge, None)
    _check_member_shear(sheet, joint, "column", edge, column.shear_area)


def _check_wall(sheet: Sheet, joint: Joint, column: ColumnFace, edge: Edge, f: Symbol) -> None:
    steel, basis, U_c = joint.frame_steel, joint.basis, joint.inputs.column_stress_ratio
    clause = basis.aisc_360("K1-12")
    eta = define("eta", _("Share of the wall's width beside the gusset"), 1 - joint.t / column.b, clause)
    R_n = steel.F_y * column.t**2 / eta * (2 * edge.l / column.b + 4 * sqrt(eta) * sqrt(1 - U_c**2))
    strength = define("R_wall", _("Strength of the wall by yield lines"), basis.available(R_n, 1.0), clause)
    advice = _("Lengthen this edge, thicken the column's wall, or stiffen it and mark the column as stiffened.")
    label = _part("column", _("bending of the wall"))
    sheet.check("column_wall", label, _equivalent_force("column", edge), strength, clause, advice=advice)
    label, strength_per_length = _part("column", _("punching of the wall")), base_metal_stress(steel, basis) * column.t
    sheet.check("column_wall_punching", label, f, strength_per_length, basis.aisc_360("J4.2"), advice=advice)


def _check_centre(sheet: Sheet, joint: Joint, T_u: Symbol, C: Symbol, edge: Edge) -> None:
    plate, phi, part = joint.inputs.gusset, joint.inputs.angle, _("Centre line of the gusset")
    sheet.heading(part)
    shear = abs((T_u + C) * sin(phi) / 2 - 2 * edge.M / plate.L_b)
    S = define("V_0", _("Shear on the centre line"), shear, DESIGN_GUIDE)
    N = define("N_0", _("Normal force on the centre line"), (T_u - C) * cos(phi) / 2, DESIGN_GUIDE)
    moment = abs(N * (joint.geometry.e_b + plate.L_c / 2) - edge.N * plate.L_b / 8)
    M = define("M_0", _("Moment on the centre line"), moment, DESIGN_GUIDE)
    advice = _("Deepen the gusset on its centre line, or thicken it.")
    _check_section(sheet, joint, "centre", part, plate.L_c, (S, N, M), advice)
