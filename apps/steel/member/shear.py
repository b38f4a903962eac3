"""A member's strength in shear, without stiffeners."""

from typing import NamedTuple

from apps.engine.formulas import choose, define, maximum, minimum, sqrt
from apps.engine.inputs.model import tagged
from apps.engine.terms import Symbol, Term
from apps.engine.text import _
from apps.steel import slenderness
from apps.steel.basis import Basis
from apps.steel.materials import Steel
from apps.steel.sections import Section


class Shear(NamedTuple):
    V_n: Symbol
    V_c: Symbol


def shear_strength(section: Section, steel: Steel, basis: Basis, axis: str, L: Term | None = None) -> Shear:
    """Along axis "2" or "3". A pipe needs the member's length."""
    one, flange, web, phi = section.profile or section, slenderness.flange(section), slenderness.web(section), 0.9
    if web is None:
        assert L is not None
        reference, ratio = basis.aisc_360("G6"), flange.ratio
        buckling = maximum(1.60 * steel.E / (sqrt(L / section.h) * ratio**1.25), 0.78 * steel.E / ratio**1.5)
        F_v = define("F_v", _("Critical shear stress"), minimum(0.6 * steel.F_y, buckling), reference)
        nominal = F_v * section.A / 2
    else:
        closed, paired = section.shape in ("box", "hss"), section.profile is not None
        reference = basis.aisc_360("G5" if closed else "G2.1" if axis == "2" else "G7")
        # 1401 lets the web of an I or channel carry on after it buckles.
        post_buckling = basis.is_1401 and axis == "2" and not closed
        if axis == "2":
            w, k_v = web.ratio, 5.34 if post_buckling else 5.0
            area = 2 * one.h_w * one.t_w if closed else 2 * one.h * one.t_w if paired else one.h * one.t_w
            phi = 1.0 if one.shape == "rolled_i" and w <= 2.24 * steel.s else 0.9
        else:
            w, k_v = flange.ratio, 5.0 if closed else 1.2
            area = (4 if paired else 2) * one.b_f * one.t_f
        A_w = define(tagged(f"A_w{axis}", section.tag), _("Shear area"), area, reference)
        q = sqrt(k_v * steel.E / steel.F_y)
        coefficient = choose(
            (w <= 1.10 * q, 1),
            (w <= 1.37 * q, 1.10 * q / w),
            otherwise=1.51 * k_v * steel.E / (w**2 * steel.F_y),
        )
        if post_buckling:
            coefficient = choose((w <= 1.10 * q, 1), otherwise=1.10 * q / w)
        C_v = define(tagged(f"C_v{axis}", section.tag), _("Shear buckling coefficient"), coefficient, reference)
        nominal = 0.6 * steel.F_y * A_w * C_v
    V_n = define(tagged(f"V_n{axis}", section.tag), _("Nominal shear strength"), nominal, reference)
    V_c = define(tagged(f"V_c{axis}", section.tag), _("Available shear strength"), basis.available(V_n, phi), reference)
    return Shear(V_n, V_c)
