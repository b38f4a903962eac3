"""The column curve."""

from apps.engine.formulas import PI, choose, define
from apps.engine.inputs.model import tagged
from apps.engine.terms import Symbol, Term
from apps.engine.text import _
from apps.steel.basis import Basis
from apps.steel.materials import Steel


def euler_stress(slenderness: Term, steel: Steel, basis: Basis, tag: str = "") -> Symbol:
    formula = PI**2 * steel.E / slenderness**2
    return define(tagged("F_e", tag), _("Elastic buckling stress"), formula, basis.aisc_360("E3"))


def critical_stress(F_e: Term, steel: Steel, basis: Basis, tag: str = "") -> Symbol:
    F_y = steel.F_y
    formula = choose((F_y / F_e <= 2.25, 0.658 ** (F_y / F_e) * F_y), otherwise=0.877 * F_e)
    return define(tagged("F_cr", tag), _("Critical buckling stress"), formula, basis.aisc_360("E3"))


def column_curve(slenderness: Term, steel: Steel, basis: Basis, tag: str = "") -> Symbol:
    """F_cr for a slenderness KL/r, which must not be zero."""
    return critical_stress(euler_stress(slenderness, steel, basis, tag), steel, basis, tag)
