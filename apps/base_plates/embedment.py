"""Development of the rods in the concrete: uncoated bars in normal-weight concrete."""

from typing import NamedTuple

from apps.base_plates.base import Base
from apps.engine.formulas import choose, constant, define, maximum, minimum, number_in, sqrt
from apps.engine.references import GEOMETRY, Reference
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol, Term
from apps.engine.text import _
from apps.engine.units import LENGTH
from apps.steel.clauses import table_number


class _Length(NamedTuple):
    formula: Term
    reference: Reference


def concrete_cover(base: Base) -> Symbol:
    pedestal = base.inputs.pedestal
    nearest = minimum(pedestal.B / 2 - base.f_2, pedestal.D / 2 - base.f_3)
    return define("c_a", _("From the rods to the nearest concrete face"), nearest, GEOMETRY)


def check_embedment(sheet: Sheet, base: Base) -> None:
    anchors, d = base.inputs.anchors, base.inputs.anchors.d
    straight, hooked = _lengths_1399(base) if base.basis.is_1401 else _lengths_1392(base)
    label = _("Development length, straight")
    l_d = define("l_d", label, maximum(constant("300 mm"), straight.formula), straight.reference, LENGTH)
    label = _("Development length, hooked")
    l_dh = define("l_dh", label, maximum(constant("150 mm"), 8 * d, hooked.formula), hooked.reference, LENGTH)
    sheet.publish("l_d", l_d)
    sheet.publish("l_dh", l_dh)
    required, reference = {
        "straight": (l_d, straight.reference),
        "hooked": (l_dh, hooked.reference),
        "headed": (12 * d, base.mabhas_9()),
    }[anchors.end]
    advice = _("Embed the rods deeper, or use smaller ones.")
    sheet.check("embedment", _("Embedment of the rods"), required, anchors.h_ef, reference, advice=advice)
    if anchors.end == "hooked":
        sheet.paragraph(
            _(
                "Hooks turn inward through 90°, with a bend of {bend} in diameter and a tail of {tail}.",
                bend=hook_diameter(base),
                tail=12 * d,
            )
        )


def hook_diameter(base: Base) -> Symbol:
    d = base.inputs.anchors.d
    return define("D_h", "", (10 if d > constant("34 mm") else 8) * d)


def _lengths_1392(base: Base) -> tuple[_Length, _Length]:
    anchors, d, recalled = base.inputs.anchors, base.inputs.anchors.d, base.mabhas_9()
    f_yd = define("f_yd", _("Design yield stress of the bar"), 0.85 * anchors.F_y, recalled)
    f_cd = define("f_cd", _("Design strength of the concrete"), 0.65 * base.inputs.f_c, recalled)
    bond = number_in(f_yd, "MPa") / sqrt(number_in(f_cd, "MPa"))
    gamma = define("gamma", _("Bar size factor"), choose((d <= constant("20 mm"), 0.8), otherwise=1), recalled)
    well_covered = (d <= constant("36 mm")) & (concrete_cover(base) - d / 2 >= constant("65 mm"))
    k_1 = define("k_1", _("Cover factor"), choose((well_covered, 0.7), otherwise=1), recalled)
    return (
        _Length(0.86 * bond * (gamma / anchors.confinement) * d, base.mabhas_9("9-21-2-4-1")),
        _Length(0.24 * k_1 * bond * d, base.mabhas_9("9-21-2-7-1")),
    )


def _lengths_1399(base: Base) -> tuple[_Length, _Length]:
    anchors, d = base.inputs.anchors, base.inputs.anchors.d
    bond = number_in(anchors.F_y, "MPa") / minimum(sqrt(number_in(base.inputs.f_c, "MPa")), 8.3)
    stated = {anchors.end: anchors.psi}
    straight, hooked = stated.get("straight") or _straight_factors(base), stated.get("hooked") or _hook_factors(base)
    return (
        _Length(0.9 * bond * (straight / anchors.confinement) * d, base.mabhas_9("9-21-3-2-1")),
        _Length(0.043 * hooked * bond * sqrt(number_in(d, "mm")) * d, base.mabhas_9("9-21-3-3-1")),
    )


def _straight_factors(base: Base) -> Term:
    anchors, table = base.inputs.anchors, base.mabhas_9(table_number("9-21-3"), legible=False)
    size = choose((anchors.d < constant("20 mm"), 0.8), otherwise=1)
    grade = choose((anchors.F_y <= constant("420 MPa"), 1), (anchors.F_y <= constant("520 MPa"), 1.15), otherwise=1.3)
    return define("psi_s", _("Bar size factor"), size, table) * define("psi_g", _("Bar grade factor"), grade, table)


def _hook_factors(base: Base) -> Term:
    anchors, d, table = base.inputs.anchors, base.inputs.anchors.d, base.mabhas_9(table_number("9-21-5"), legible=False)
    small, cover = d <= constant("34 mm"), concrete_cover(base) - d / 2
    confined = small if anchors.hook_ties else small & (base.spacing > 6 * d)
    covered = small & (cover > (minimum(constant("65 mm"), 6 * d) if anchors.in_core else 6 * d))
    psi_r = define("psi_r", _("Confinement factor of the hook"), choose((confined, 1), otherwise=1.6), table)
    psi_o = define("psi_o", _("Cover factor"), choose((covered, 1), otherwise=1.25), table)
    strength = minimum(number_in(base.inputs.f_c, "MPa") / 105 + 0.6, 1)
    return psi_r * psi_o * define("psi_c", _("Concrete strength factor"), strength, table)
