"""The strength that a brace's connection must have."""

from dataclasses import dataclass

from apps.bracing.joint import Joint
from apps.engine.formulas import cos, define, largest, maximum, minimum, sin
from apps.engine.references import STATICS
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol, Term
from apps.engine.text import _
from apps.steel.basis import BY_THE_ENGINEER, RAISED_BY


@dataclass(frozen=True, kw_only=True)
class BraceStrength:
    A_g: Symbol
    P_n: Symbol
    R_y: Symbol
    F_ye: Symbol
    F_cre: Symbol
    in_plane: bool


@dataclass(frozen=True)
class Demand:
    T_e: Symbol
    T_u: Symbol
    C_u: Symbol
    C_post: Symbol
    P: Symbol
    P_ord: Symbol | None
    R_y: Symbol
    in_plane: bool
    capacity_limited: bool  # The brace's expected strength, not a force row, sets the demand.


def required_strength(sheet: Sheet, joint: Joint, brace: BraceStrength) -> Demand:
    basis, rules = joint.basis, joint.rules
    sheet.heading(_("Required strength of the connection"))
    expected = basis.aisc_341("F2.3")
    sheet.show(brace.R_y, "R_y")
    T_e = sheet.step("T_e", _("Expected strength in tension"), brace.F_ye * brace.A_g, expected)
    buckling = rules.expected_buckling * brace.F_cre * brace.A_g
    C_e = sheet.step("C_e", _("Expected strength in compression"), minimum(T_e, buckling), expected)
    P_ord, P_amp = _largest_forces(sheet, joint)
    clause = basis.aisc_341("F2.6c") if joint.special else basis.mabhas_10(rules.ordinary_strength_clause)

    def bounded(strength: Term) -> Term:
        force = basis.as_demand(strength)
        force = force if joint.special or P_amp is None else minimum(force, P_amp)
        return maximum(force, P_ord) if P_ord else force

    T_u = sheet.step("T_u", _("Required strength in tension"), bounded(T_e), clause)
    compression: Term = T_u
    if joint.special and rules.hardening_in_compression:
        compression, clause = rules.hardening * buckling, basis.mabhas_10()
    elif joint.special:
        compression = bounded(C_e)
    elif rules.ordinary_buckling is not None:
        stated = joint.inputs.compression_cap
        compression = bounded(minimum(T_e, (stated or rules.ordinary_buckling) * brace.F_cre * brace.A_g))
        clause = clause + BY_THE_ENGINEER if stated else basis.aisc_341("F1.6a")
    C_u = sheet.step("C_u", _("Required strength in compression"), compression, clause)
    after = _("Compression after buckling")
    if joint.special:
        C_post = sheet.step("C_post", after, basis.as_demand(rules.after_buckling * C_e), expected)
    else:
        buckled = minimum(basis.as_demand(rules.after_buckling * brace.P_n), C_u)
        C_post = sheet.step("C_post", after, buckled, basis.aisc_341("F1.4a"))
    P = define("P_u", _("Design force of the connection"), maximum(T_u, C_u))
    limited = basis.is_1401 and _capacity_limited(joint, basis.as_demand(T_e), P_ord, P_amp)
    if basis.is_1401:
        basis.state_factors(sheet, limited)
    demand = Demand(T_e, T_u, C_u, C_post, P, P_ord, brace.R_y, brace.in_plane, limited)
    if joint.inputs.configuration == "chevron":
        _report_unbalanced_loads(sheet, joint, demand)
    return demand


def _capacity_limited(joint: Joint, cap: Term, P_ord: Symbol | None, P_amp: Symbol | None) -> bool:
    """An ordinary row keeps the general factors, so the raised ones hold only where they cover that row too."""
    capped = joint.special or P_amp is None or P_amp >= cap
    return bool(capped) and (P_ord is None or bool(RAISED_BY * P_ord <= cap))


def _largest_forces(sheet: Sheet, joint: Joint) -> tuple[Symbol | None, Symbol | None]:
    """Of the ordinary rows, and of the amplified ones. None where there is no such force."""
    forces = joint.inputs.forces
    if forces is None:
        return None, None
    loaded = ~forces.P.equals(0)
    P_ord, P_amp = (
        define(name, label, largest(abs(forces.P), rows)) if (rows & loaded).any() else None
        for name, label, rows in (
            ("P_ord", _("Largest force of the ordinary rows"), ~forces.amplified),
            ("P_amp", _("Largest force of the amplified rows"), forces.amplified),
        )
    )
    if P_ord is not None and P_amp is not None and P_amp <= P_ord:
        sheet.warn(
            _(
                "The largest amplified force, {amplified}, is not above the largest ordinary one, {ordinary}. "
                "A row is probably missing.",
                amplified=P_amp,
                ordinary=P_ord,
            )
        )
    return P_ord, P_amp


def _report_unbalanced_loads(sheet: Sheet, joint: Joint, demand: Demand) -> None:
    phi, T_u, C_post = joint.inputs.angle, demand.T_u, demand.C_post
    V = sheet.step(
        "V_unbalanced", _("Unbalanced load across the beam"), (T_u - C_post) * sin(phi), STATICS, symbol="V_un"
    )
    H = sheet.step(
        "H_unbalanced", _("Unbalanced load along the beam"), (T_u + C_post) * cos(phi), STATICS, symbol="H_un"
    )
    sheet.warn(
        _(
            "Once a brace buckles, the beam must carry an unbalanced load of {V} across it and {H} along it, "
            "together with its gravity load. Design the beam for them.",
            V=V,
            H=H,
        )
    )
