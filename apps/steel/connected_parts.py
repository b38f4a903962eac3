"""The available strength of plates and other parts of a joint. `phi` is for a rule that sets its own."""

from apps.engine.formulas import choose, define, minimum
from apps.engine.inputs.model import tagged
from apps.engine.terms import Operand, Symbol, Term
from apps.engine.text import _
from apps.steel.basis import Basis
from apps.steel.buckling import column_curve
from apps.steel.materials import Steel

STOCKY = 25


def tension_yield(A_g: Term, steel: Steel, basis: Basis, tag: str = "", phi: float | None = None) -> Symbol:
    strength = basis.available(steel.F_y * A_g, phi or basis.phi_yield)
    return define(tagged("R_ty", tag), _("Strength in tensile yielding"), strength, basis.aisc_360("J4.1"))


def tension_rupture(A_e: Term, steel: Steel, basis: Basis, tag: str = "", phi: float | None = None) -> Symbol:
    strength = basis.available(steel.F_u * A_e, phi or basis.phi_rupture)
    return define(tagged("R_tu", tag), _("Strength in tensile rupture"), strength, basis.aisc_360("J4.1"))


def shear_yield(A_gv: Term, steel: Steel, basis: Basis, tag: str = "") -> Symbol:
    strength = basis.available(0.6 * steel.F_y * A_gv, 1.0)
    return define(tagged("R_vy", tag), _("Strength in shear yielding"), strength, basis.aisc_360("J4.2"))


def shear_rupture(A_nv: Term, steel: Steel, basis: Basis, tag: str = "") -> Symbol:
    strength = basis.available(0.6 * steel.F_u * A_nv, basis.phi_rupture)
    return define(tagged("R_vu", tag), _("Strength in shear rupture"), strength, basis.aisc_360("J4.2"))


def block_shear(
    A_gv: Term, A_nv: Term, A_nt: Term, steel: Steel, basis: Basis, tag: str = "", U_bs: Operand = 1
) -> Symbol:
    nominal = minimum(0.6 * steel.F_u * A_nv, 0.6 * steel.F_y * A_gv) + U_bs * steel.F_u * A_nt
    strength = basis.available(nominal, basis.phi_rupture)
    return define(tagged("R_bs", tag), _("Strength in block shear"), strength, basis.aisc_360("J4.3"))


def compression(
    A_g: Term, slenderness: Term, steel: Steel, basis: Basis, tag: str = "", stocky_phi: float | None = None
) -> Symbol:
    strength = choose(
        (slenderness <= STOCKY, basis.available(steel.F_y * A_g, stocky_phi or basis.phi_yield)),
        otherwise=basis.available(column_curve(slenderness, steel, basis, tag) * A_g, 0.9),
    )
    return define(tagged("R_c", tag), _("Strength in compression"), strength, basis.aisc_360("J4.4"))
