"""A member's strength in compression and tension."""

from dataclasses import dataclass

from apps.engine.formulas import PI, define, hypot, maximum, minimum
from apps.engine.terms import Symbol, Term
from apps.engine.text import _
from apps.steel.basis import Basis
from apps.steel.buckling import critical_stress
from apps.steel.materials import Steel
from apps.steel.member.effective_area import effective_area
from apps.steel.sections import Section
from apps.steel.sections.section import I_SHAPES


@dataclass(frozen=True)
class Compression:
    lambda_3: Symbol
    lambda_2: Symbol  # With the effect of the battens.
    lambda_2_solid: Symbol
    F_e: Symbol
    F_cr: Symbol
    P_n: Symbol
    P_c: Symbol
    A_e: Symbol  # The gross area, unless the edition lets a slender element count in part.


def batten_slenderness(section: Section, a: Term) -> Symbol:
    assert section.profile is not None
    return define("lambda_i", _("Slenderness of one profile between battens"), a / section.profile.r_2)


def compressive_strength(
    section: Section,
    steel: Steel,
    basis: Basis,
    KL_3: Term,
    KL_2: Term,
    KL_z: Term | None = None,
    a: Term | None = None,
) -> Compression:
    """`a` is the spacing of an open pair's battens."""
    curve = basis.aisc_360("E3")
    lambda_3 = define("lambda_3", _("Slenderness about axis 3"), KL_3 / section.r_3, curve)
    lambda_2 = solid = define("lambda_2", _("Slenderness about axis 2"), KL_2 / section.r_2, curve)
    if section.is_open_pair and a is not None and (lambda_i := batten_slenderness(section, a)) > 40:
        K_i = 0.75 if section.toes == "out" else 0.86
        label = _("Slenderness about axis 2, with the battens")
        lambda_2 = define("lambda_2_m", label, hypot(solid, K_i * lambda_i), basis.aisc_360("E6.1"))
    elastic = PI**2 * steel.E / maximum(lambda_3, lambda_2) ** 2
    if section.shape in I_SHAPES and KL_z is not None and KL_z > KL_2:
        G = define("G", _("Shear modulus"), steel.E / 2.6)
        twist = (PI**2 * steel.E * section.C_w / KL_z**2 + G * section.J) / (section.I_3 + section.I_2)
        elastic = minimum(
            elastic, define("F_ez", _("Elastic stress of torsional buckling"), twist, basis.aisc_360("E4"))
        )
    F_e = define("F_e", _("Elastic buckling stress"), elastic, curve)
    F_cr = critical_stress(F_e, steel, basis)
    area = effective_area(section, steel, basis, F_cr) if basis.is_1401 else section.A
    P_n = define("P_n", _("Nominal compressive strength"), F_cr * area, curve)
    P_c = define("P_c", _("Available compressive strength"), basis.available(P_n, 0.9), basis.aisc_360("E1"))
    return Compression(lambda_3, lambda_2, solid, F_e, F_cr, P_n, P_c, area)


def tensile_strength(section: Section, steel: Steel, basis: Basis, net_area_ratio: Term) -> Symbol:
    yielding = basis.available(steel.F_y * section.A, 0.9)
    rupture = basis.available(steel.F_u * net_area_ratio * section.A, 0.75)
    return define("T_c", _("Available tensile strength"), minimum(yielding, rupture), basis.aisc_360("D2"))
