"""A member's nominal strength in bending, about each axis."""

from dataclasses import dataclass, replace

from apps.engine.formulas import PI, choose, define, minimum, sqrt
from apps.engine.inputs.model import tagged
from apps.engine.references import OWN_RULE, Reference
from apps.engine.terms import Operand, Symbol, Term
from apps.engine.text import _
from apps.steel import slenderness
from apps.steel.basis import Basis
from apps.steel.buckling import column_curve
from apps.steel.materials import Steel
from apps.steel.member.axial import batten_slenderness
from apps.steel.sections import Section
from apps.steel.slenderness import Element, compact_limit, noncompact_limit

_LATERAL = _("Strength against lateral-torsional buckling")
_FLANGE = _("Strength against local buckling of the flange")
_L_P = _("Unbraced length up to which the section yields")
_L_R = _("Unbraced length beyond which buckling is elastic")


@dataclass(frozen=True)
class Bending:
    strength: Term
    reference: Reference
    L_p: Symbol | None = None
    L_r: Symbol | None = None


def major_strength(
    section: Section, steel: Steel, basis: Basis, L_b: Term, C_b: Operand = 1, a: Term | None = None
) -> Bending:
    """M_n about axis 3. `a` is the spacing of an open pair's battens."""
    if section.shape in ("box", "hss", "pipe"):
        return _closed(section, steel, basis, "3", L_b, C_b)
    web = slenderness.web(section)
    assert web is not None
    if web.ratio > compact_limit(web, steel, basis):
        return _slender_web(section, web, steel, basis, L_b, C_b)
    whole = _compact_web(section, steel, basis, L_b, C_b)
    if section.profile is None:
        return whole
    strength = whole.strength
    if section.is_open_pair and a is not None:
        one = _compact_web(section.profile, steel, basis, minimum(a, L_b), 1)
        label = _("Strength of one profile between battens")
        strength = minimum(strength, 2 * define(tagged("M_n3", section.profile.tag), label, one.strength, OWN_RULE))
    return replace(whole, strength=strength, reference=whole.reference + OWN_RULE)


def minor_strength(
    section: Section, steel: Steel, basis: Basis, a: Term | None = None, L_b: Term | None = None
) -> Bending:
    """M_n about axis 2. `L_b` is for a box that is wider than it is deep, and so can buckle sideways."""
    if section.shape in ("box", "hss", "pipe"):
        return _closed(section, steel, basis, "2", L_b)
    if section.profile is not None:
        F = steel.F_y
        if section.is_open_pair and a is not None and float(a) > 0:
            F = column_curve(batten_slenderness(section, a), steel, basis, "i")
        return Bending(minimum(F * section.Z_2, 1.6 * steel.F_y * section.S_2), OWN_RULE)
    M_p = minor_plastic_moment(section, steel, basis)
    flange = replace(slenderness.flange(section), kind="rolled_flange", suffix=tagged("f2", section.tag))
    elastic = 0.69 * steel.E * section.S_2 / flange.ratio**2
    return Bending(_flange(flange, steel, basis, M_p, 0.7 * steel.F_y * section.S_2, elastic), basis.aisc_360("F6"))


def minor_plastic_moment(section: Section, steel: Steel, basis: Basis) -> Symbol:
    formula = minimum(steel.F_y * section.Z_2, 1.6 * steel.F_y * section.S_2)
    return define(tagged("M_p2", section.tag), _("Plastic moment"), formula, basis.aisc_360("F6"))


def _flange(flange: Element, steel: Steel, basis: Basis, full: Term, first_yield: Term, elastic: Term) -> Term:
    """Full strength while compact, a straight line while noncompact, then elastic."""
    ratio, compact, slender = flange.ratio, compact_limit(flange, steel, basis), noncompact_limit(flange, steel, basis)
    between = full - (full - first_yield) * (ratio - compact) / (slender - compact)
    return choose((ratio <= compact, full), (ratio <= slender, between), otherwise=elastic)


def _compact_web(section: Section, steel: Steel, basis: Basis, L_b: Term, C_b: Operand) -> Bending:
    E, F_y, S, tag, F2 = steel.E, steel.F_y, section.S_3, section.tag, basis.aisc_360("F2")
    M_p = define(tagged("M_p3", tag), _("Plastic moment"), F_y * section.Z_3, F2)
    L_p = define(tagged("L_p", tag), _L_P, 1.76 * section.r_2 * steel.s, F2)
    r_ts = define(tagged("r_ts", tag), _("Effective radius of gyration"), sqrt(sqrt(section.I_2 * section.C_w) / S), F2)
    if section.shape in ("rolled_i", "plate_girder"):
        twist = section.J / (S * (section.h - section.t_f))
    else:
        twist = section.J / (2 * S) * sqrt(section.I_2 / section.C_w)
    j = define(tagged("j", tag), _("Torsional stiffness ratio"), twist, F2)
    L_r = define(
        tagged("L_r", tag),
        _L_R,
        1.95 * r_ts * (E / (0.7 * F_y)) * sqrt(j + sqrt(j**2 + 6.76 * (0.7 * F_y / E) ** 2)),
        F2,
    )
    lateral = choose(
        (L_b <= L_p, M_p),
        (L_b <= L_r, C_b * (M_p - (M_p - 0.7 * F_y * S) * (L_b - L_p) / (L_r - L_p))),
        otherwise=S * C_b * PI**2 * E / (L_b / r_ts) ** 2 * sqrt(1 + 0.078 * j * (L_b / r_ts) ** 2),
    )
    flange = slenderness.flange(section)
    local = _flange(flange, steel, basis, M_p, 0.7 * F_y * S, 0.9 * E * slenderness.k_c(section) * S / flange.ratio**2)
    M_ltb = define(tagged("M_ltb", tag), _LATERAL, lateral, F2)
    M_flb = define(tagged("M_flb", tag), _FLANGE, local, basis.aisc_360("F3"))
    return Bending(minimum(M_p, M_ltb, M_flb), F2, L_p, L_r)


def _slender_web(section: Section, web: Element, steel: Steel, basis: Basis, L_b: Term, C_b: Operand) -> Bending:
    E, F_y, F5 = steel.E, steel.F_y, basis.aisc_360("F5")
    areas = section.h_w * section.t_w / (section.b * section.t_f)
    a_w = define("a_w", _("Web area over flange area"), minimum(areas, 10), F5)
    shed = 1 - a_w * (web.ratio - 5.7 * steel.s) / (1200 + 300 * a_w)
    R_pg = define("R_pg", _("Reduction for a slender web"), minimum(1, shed), F5)
    r_t = define("r_t", _("Effective radius of gyration"), section.b / sqrt(12 + 2 * a_w), F5)
    L_p = define("L_p", _L_P, 1.1 * r_t * steel.s, F5)
    L_r = define("L_r", _L_R, PI * r_t * sqrt(E / (0.7 * F_y)), F5)
    lateral = choose(
        (L_b <= L_p, F_y),
        (L_b <= L_r, C_b * F_y * (1 - 0.3 * (L_b - L_p) / (L_r - L_p))),
        otherwise=C_b * PI**2 * E / (L_b / r_t) ** 2,
    )
    flange = slenderness.flange(section)
    local = _flange(flange, steel, basis, F_y, 0.7 * F_y, 0.9 * E * slenderness.k_c(section) / flange.ratio**2)
    stress = minimum(F_y, define("F_ltb", _LATERAL, lateral, F5), define("F_flb", _FLANGE, local, F5))
    return Bending(R_pg * section.S_3 * stress, F5, L_p, L_r)


def _closed(section: Section, steel: Steel, basis: Basis, axis: str, L_b: Term | None, C_b: Operand = 1) -> Bending:
    E, F_y, s = steel.E, steel.F_y, steel.s
    inertia, S, Z = (getattr(section, f"{name}_{axis}") for name in ("I", "S", "Z"))
    flange, web = slenderness.flange(section), slenderness.web(section)
    reference = basis.aisc_360("F8" if web is None else "F7")
    M_p = define(f"M_p{axis}", _("Plastic moment"), F_y * Z, reference)
    if web is None:
        local = choose(
            (flange.ratio <= compact_limit(flange, steel, basis), M_p),
            (flange.ratio <= noncompact_limit(flange, steel, basis), (0.021 * E / flange.ratio + F_y) * S),
            otherwise=0.33 * E * S / flange.ratio,
        )
        return Bending(minimum(M_p, local), reference)
    # About axis 2 the walls swap roles.
    across, along = (flange.ratio, web.ratio) if axis == "3" else (web.ratio, flange.ratio)
    width, t, depth = (section.b_f, section.t_f, section.h) if axis == "3" else (section.h_w, section.t_w, section.b)
    c = 0.34 if basis.is_1401 and section.shape == "box" else 0.38
    b_e = define(f"b_e{axis}", _("Effective width"), minimum(1.92 * t * s * (1 - c * s / across), width), reference)
    kept = inertia - (width - b_e) * t * ((depth - t) ** 2 / 2 + t**2 / 6)
    S_e = define(f"S_e{axis}", _("Effective elastic modulus"), 2 * kept / depth, reference)
    p_f, r_f = compact_limit(flange, steel, basis), noncompact_limit(flange, steel, basis)
    p_w, r_w = compact_limit(web, steel, basis), noncompact_limit(web, steel, basis)
    flange_loss = (across - p_f) / (r_f - p_f) if basis.is_1401 else 3.57 * across / s - 4.0
    web_loss = (along - p_w) / (r_w - p_w) if basis.is_1401 else 0.305 * along / s - 0.738
    by_flange = choose((across <= p_f, M_p), (across <= r_f, M_p - (M_p - F_y * S) * flange_loss), otherwise=F_y * S_e)
    by_web = choose((along <= p_w, M_p), otherwise=M_p - (M_p - F_y * S) * web_loss)
    M_flb = define(f"M_flb{axis}", _FLANGE, by_flange, reference)
    M_wlb = define(f"M_wlb{axis}", _("Strength against local buckling of the web"), by_web, reference)
    other = "2" if axis == "3" else "3"
    if not basis.is_1401 or L_b is None or inertia <= getattr(section, f"I_{other}") * (1 + 1e-9):
        return Bending(minimum(M_p, M_flb, M_wlb), reference)
    r, twist = getattr(section, f"r_{other}"), sqrt(section.J * section.A)
    L_p = define("L_p", _L_P, 0.13 * E * r * twist / M_p, reference)
    L_r = define("L_r", _L_R, 2 * E * r * twist / (0.7 * F_y * S), reference)
    lateral = choose(
        (L_b <= L_p, M_p),
        (L_b <= L_r, C_b * (M_p - (M_p - 0.7 * F_y * S) * (L_b - L_p) / (L_r - L_p))),
        otherwise=2 * E * C_b * twist / (L_b / r),
    )
    M_ltb = define(f"M_ltb{axis}", _LATERAL, lateral, reference)
    return Bending(minimum(M_p, M_flb, M_wlb, M_ltb), reference, L_p, L_r)
