"""The brace's end: its net section, its welds, and the gusset just beyond them."""

from dataclasses import dataclass

from apps.bracing.demand import Demand
from apps.bracing.editions import DESIGN_GUIDE, HINGE_ZONE, PRACTICE
from apps.bracing.joint import Joint
from apps.engine.errors import Refusal
from apps.engine.formulas import choose, constant, define, given, maximum, minimum, sqrt
from apps.engine.references import GEOMETRY, OWN_RULE, STATICS
from apps.engine.sheet import Sheet
from apps.engine.terms import Term, as_term
from apps.engine.text import _
from apps.engine.units import LINE_FORCE, SIZE
from apps.steel.basis import RAISED_BY
from apps.steel.buckling import column_curve
from apps.steel.connected_parts import STOCKY, block_shear, tension_rupture, tension_yield
from apps.steel.welds import Fillet, base_metal_stress, effective_length

SLOT_CLEARANCE = constant("3 mm")


@dataclass(frozen=True)
class BraceEnd:
    """How each half of the brace meets the gusset."""

    x_c: Term  # From the gusset to the half's centroid.
    x_f: Term  # From the gusset to the face that takes a reinforcing plate.
    share: Term  # Of the force, on the most loaded of the four fillets.
    A_n: Term
    fillet: Fillet


def brace_end(joint: Joint) -> BraceEnd:
    brace, one, quarter = joint.inputs.brace, joint.inputs.brace.profile, as_term(0.25)
    edge = brace.t_f if brace.shape == "double_angle" else None
    fillet = Fillet(_("Brace to gusset"), joint.inputs.welds.a_brace, (brace.t_f, joint.t), edge)
    if one is None:
        b, h, slot = brace.b, brace.h, joint.t + SLOT_CLEARANCE
        if slot >= b - 2 * brace.t_w:
            raise Refusal("gusset.t", _("The slot for this gusset is wider than the inside of the tube."))
        return BraceEnd((b**2 + 2 * b * h) / (4 * (b + h)), b / 2, quarter, brace.A - 2 * brace.t_f * slot, fillet)
    assert one.x_bar is not None
    if one.shape == "angle":
        w = joint.geometry.w
        return BraceEnd(one.x_bar, one.t_w, (w - one.x_bar) / (2 * w), brace.A, fillet)
    if brace.toes == "in":
        return BraceEnd(one.b - one.x_bar, one.b, quarter, brace.A, fillet)
    return BraceEnd(one.x_bar, one.t_w, quarter, brace.A, fillet)


def check_brace_end(sheet: Sheet, joint: Joint, end: BraceEnd, demand: Demand) -> None:
    sheet.heading(_("Brace to gusset"))
    _check_net_section(sheet, joint, end, demand)
    weld_strength = _check_welds(sheet, joint, end, demand)
    sheet.heading(_("Gusset plate"))
    _check_plate(sheet, joint, demand)
    _check_buckling(sheet, joint, demand)
    if joint.special:
        _check_hinge_zone(sheet, joint)
        if demand.in_plane:
            _check_end_flexure(sheet, joint, demand, weld_strength)


def _check_net_section(sheet: Sheet, joint: Joint, end: BraceEnd, demand: Demand) -> None:
    inputs, basis, plates = joint.inputs, joint.basis, joint.inputs.reinforcement
    lag = basis.aisc_360("D3")
    x_c = define("x_c", _("From the gusset to the centroid of half the brace"), end.x_c, GEOMETRY, SIZE)
    A_n = define("A_n", _("Net area of the brace"), end.A_n, lag)
    area: Term = A_n
    F_u: Term = inputs.steel.F_u
    if plates is not None:
        A_r = define("A_r", _("Area of the reinforcing plates"), 2 * plates.b * plates.t, GEOMETRY)
        centroid = (A_n * x_c + A_r * (end.x_f + plates.t / 2)) / (A_n + A_r)
        x_c = define("x_cr", _("The same distance, with the reinforcing plates"), centroid, GEOMETRY, SIZE)
        area = A_n + A_r
        if inputs.plate_steel is not None:
            F_u = minimum(F_u, inputs.plate_steel.F_u)
        sheet.step(
            "F_reinforcement",
            _("Force that each reinforcing plate's welds must develop, on both sides of the section"),
            basis.as_demand(joint.R_yp * joint.plate_steel.F_y * plates.b * plates.t),
            basis.aisc_341("F2.5b"),
            symbol="F_r",
        )
    if joint.l <= x_c:
        message = _("These welds are too short to load the section: they must be over {limit}.", limit=x_c)
        raise Refusal("welds.L", message)
    U = sheet.step("U", _("Shear lag factor"), 1 - x_c / joint.l, lag)
    A_e = sheet.step("A_e", _("Effective net area"), U * area, lag)
    advice = _("Add or enlarge the reinforcing plates, or lengthen the brace welds.")
    force = minimum(demand.T_u, basis.as_demand(demand.T_e / (inputs.R_t or inputs.steel.R_t(basis))))
    if demand.P_ord:  # It keeps the general resistance factor.
        force = maximum(force, RAISED_BY * demand.P_ord if demand.capacity_limited else demand.P_ord)
    sheet.check(
        "brace_rupture",
        _("Rupture of the brace's net section"),
        force,
        basis.available(F_u * A_e, basis.phi_rupture),
        basis.aisc_360("D2, D3") + basis.aisc_341("A3.2"),
        advice=advice,
    )
    if joint.special:
        label = _("Effective net area not below the gross area")
        sheet.check("brace_net_area", label, inputs.brace.A, A_e, basis.aisc_341("F2.5b"), advice=advice)


def _check_welds(sheet: Sheet, joint: Joint, end: BraceEnd, demand: Demand) -> Term:
    """Gives the available strength of one fillet."""
    inputs, basis, l, a = joint.inputs, joint.basis, joint.l, joint.inputs.welds.a_brace
    R = define("R_br", _("Force on the most loaded brace fillet"), end.share * demand.P, STATICS)
    sheet.step("f_brace", _("Weld force per length"), R / l, STATICS, LINE_FORCE, "f_br")
    q = joint.welding.fillet(a, "br")
    sheet.show(q, "q_brace")
    strength = q * effective_length(l, a, basis)
    advice = _("Lengthen or enlarge the brace welds.")
    sheet.check("brace_weld", _("Brace welds"), R, strength, PRACTICE + joint.welding.reference, advice=advice)
    lengthen = _("Lengthen the brace welds.")
    sheet.check(
        "brace_base_metal",
        _("Brace metal beside its welds"),
        R,
        base_metal_stress(inputs.steel, basis) * inputs.brace.t_w * l,
        basis.aisc_360("J4.2"),
        advice=lengthen,
    )
    label = _("Brace welds no shorter than their distance apart")
    sheet.check("brace_weld_length", label, joint.geometry.w, l, basis.aisc_360("J2.2b, D3.1"), advice=lengthen)
    return strength


def _check_plate(sheet: Sheet, joint: Joint, demand: Demand) -> None:
    steel, basis, t, geometry = joint.plate_steel, joint.basis, joint.t, joint.geometry
    advice = _("Thicken the gusset, or lengthen the brace welds.")
    A_W = define("A_W", _("Area of the Whitmore section"), geometry.W * t, GEOMETRY)
    strength = sheet.step(
        "T_c_gusset",
        _("Tensile strength of the Whitmore section"),
        minimum(tension_yield(A_W, steel, basis), tension_rupture(A_W, steel, basis)),
        basis.aisc_360("J4.1"),
        symbol="T_cg",
    )
    label = _("Whitmore section in tension")
    sheet.check("whitmore_yield", label, demand.T_u, strength, PRACTICE + basis.aisc_360("J4.1"), advice=advice)
    A_v = define("A_gv", _("Area of the block in shear"), 2 * joint.l * t, GEOMETRY)
    A_t = define("A_nt", _("Area of the block in tension"), geometry.w * t, GEOMETRY)
    strength = block_shear(A_v, A_v, A_t, steel, basis)
    sheet.check(
        "block_shear", _("Block shear of the gusset"), demand.T_u, strength, basis.aisc_360("J4.3"), advice=advice
    )


def _check_buckling(sheet: Sheet, joint: Joint, demand: Demand) -> None:
    inputs, steel, basis, t, W = joint.inputs, joint.plate_steel, joint.basis, joint.t, joint.geometry.W
    rib, clause = inputs.stiffener, basis.aisc_360("J4.4")
    sways = joint.special or joint.geometry.midspan
    K = inputs.gusset.K or given(
        "K_g", 1.2 if sways else 1.0, label=inputs.gusset.fields["K"].label, reference=clause if sways else PRACTICE
    )
    radius = t / sqrt(12)
    if rib is not None:
        inertia = (W * t**3 + rib.t * ((2 * rib.b + t) ** 3 - t**3)) / 12
        I = sheet.step("I_gusset", _("Inertia of the Whitmore section with its ribs"), inertia, GEOMETRY, symbol="I_g")
        radius = sqrt(I / (W * t + 2 * rib.b * rib.t))
        sheet.finding(
            _("Ribs of the gusset"), _("They stiffen it, but add no area: the brace does not load them."), OWN_RULE
        )
    r = sheet.step("r_gusset", _("Radius of gyration of the gusset"), radius, GEOMETRY, SIZE, "r_g")
    slenderness = sheet.step(
        "lambda_gusset", _("Slenderness of the gusset"), K * inputs.gusset.setback / r, DESIGN_GUIDE, symbol="lambda_g"
    )
    stress = choose((slenderness <= STOCKY, steel.F_y), otherwise=column_curve(slenderness, steel, basis, "pl"))
    F_cr = sheet.step("F_cr_gusset", _("Buckling stress of the gusset"), stress, clause, symbol="F_cr_g")
    strength = sheet.step(
        "P_c_gusset",
        _("Compressive strength of the Whitmore section"),
        basis.available(F_cr * W * t, basis.phi_yield if slenderness <= STOCKY else 0.9),
        clause,
        symbol="P_cg",
    )
    advice = _(
        "Thicken the gusset, or shorten the setback. In an ordinary frame, a rib on the brace's axis also helps."
    )
    sheet.check("gusset_buckling", _("Buckling of the gusset"), demand.C_u, strength, PRACTICE + clause, advice=advice)
    if rib is not None:
        sheet.check(
            "stiffener_slenderness",
            _("Width to thickness of the gusset's rib"),
            rib.b / rib.t,
            0.56 * steel.s,
            basis.aisc_360("B4.1a"),
            advice=_("Use a thicker or narrower rib."),
        )


def _check_hinge_zone(sheet: Sheet, joint: Joint) -> None:
    geometry, t, (least, most) = joint.geometry, joint.t, joint.rules.hinge_zone
    label = _("From the fold line to the brace's end")
    length = sheet.step("hinge_length", label, geometry.p_end - geometry.p_r, GEOMETRY, SIZE, "L_h")
    needed = define(
        "L_s_min",
        _("Setback that leaves the hinge zone free"),
        maximum(geometry.p_r + least * t - geometry.p_0, 0),
        HINGE_ZONE,
        SIZE,
    )
    sheet.check(
        "hinge_zone",
        _("Hinge zone of the gusset"),
        needed,
        joint.inputs.gusset.setback,
        joint.basis.aisc_341("F2.6c") + HINGE_ZONE,
        advice=_("Increase the setback to {limit}, or shorten the plate's edges.", limit=needed),
    )
    if length > most * t:
        sheet.warn(
            _(
                "The hinge zone is {length} long, over {most} times the gusset's thickness. "
                "So long a zone weakens the gusset in compression: shorten the setback.",
                length=length,
                most=most,
            )
        )


def _check_end_flexure(sheet: Sheet, joint: Joint, demand: Demand, weld_strength: Term) -> None:
    inputs, geometry, clause = joint.inputs, joint.geometry, joint.basis.aisc_341("F2.6c")
    M_u = joint.basis.as_demand(joint.rules.hardening * demand.R_y * inputs.steel.F_y * inputs.brace.Z_3)
    plate = joint.basis.available(joint.plate_steel.F_y * joint.t * geometry.W**2 / 4, joint.basis.phi_yield)
    sheet.check(
        "end_flexure",
        _("Connection under the buckling brace's moment"),
        define("M_u", _("Expected moment at the brace's end"), M_u, clause),
        minimum(2 * weld_strength * geometry.w, plate),
        clause,
        advice=_("Strengthen the brace welds and the gusset, or use a section that buckles out of the plane."),
    )
