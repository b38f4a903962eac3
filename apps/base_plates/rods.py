"""The anchor rods as steel, their holes and their development in the concrete."""

from apps.base_plates.base import ACI_318, Base
from apps.base_plates.biaxial import Loading
from apps.engine.formulas import choose, constant, define, hypot, maximum, minimum, number_in, sqrt
from apps.engine.references import GEOMETRY, STATICS, Certainty, Reference
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol
from apps.engine.text import _
from apps.engine.units import FORCE, LENGTH
from apps.steel.bolts import Bolt, tension_with_shear


def mabhas_9(clause: str = "") -> Reference:
    return Reference(_("Mabhas 9"), clause, Certainty.READ if clause else Certainty.RECALLED, "1392")


def check_rods(sheet: Sheet, base: Base, loading: Loading) -> Symbol:
    """Returns the tension of one rod."""
    anchors, basis, forces = base.inputs.anchors, base.basis, loading.forces
    sheet.heading(_("Anchor rods"))
    sheet.show(base.N, "rod_count")
    T = define("T", _("Tension of the rod line"), loading.mean(lambda state: state.T))
    T_rod = define("T_rod", _("Tension of one rod"), loading.mean(lambda state: state.T_rod))
    R_t, R_v, J3_6 = base.rod.tension(), base.rod.shear(), basis.aisc_360("J3.6")
    advice = _("Use more or larger rods, or a longer plate.")
    sheet.check("anchor_tension", _("Anchor rod in tension"), T_rod, R_t, J3_6, advice=advice, shows=[T, T_rod])
    if base.inputs.shear_lug is None:
        V_rod = define(
            "V_rod", _("Shear of one rod"), hypot(forces.V2, forces.V3) / (anchors.n_shear or base.N), STATICS
        )
    else:
        V_rod = define("V_rod", _("Shear of one rod: the lug takes it all"), 0, kind=FORCE)
    advice = _("Use more or larger rods, or add a shear lug.")
    sheet.check("anchor_shear", _("Anchor rod in shear"), V_rod, R_v, J3_6, advice=advice)
    for name, symbol in (("T", T), ("T_rod", T_rod), ("V_rod", V_rod)):
        sheet.publish(name, symbol)
    both = tension_with_shear(T_rod / R_t, V_rod / R_v)
    label = _("Anchor rod in tension with shear")
    sheet.check("anchor_interaction", label, both, None, basis.aisc_360("J3.7"), advice=advice)
    edge = base.edge_B if base.edge_B is base.edge_D else minimum(base.edge_B, base.edge_D)
    sheet.check(
        "hole_bearing",
        _("Bearing at the rod holes"),
        V_rod,
        Bolt(basis, anchors.d, anchors.F_u).bearing(base.t, base.steel.F_u, edge - anchors.d),
        basis.aisc_360("J3.10"),
        advice=_("Thicken the plate, or increase the edge distance."),
    )
    advice = _("Increase the edge distance.")
    sheet.check("anchor_edge", _("Edge distance of the rods"), 1.75 * anchors.d, edge, basis.mabhas_10(), advice=advice)
    spacing = minimum(2 * base.f_2 / (anchors.n_B - 1), 2 * base.f_3 / (anchors.n_D - 1))
    advice = _("Use fewer rods, or a larger plate.")
    sheet.check("anchor_spacing", _("Spacing of the rods"), 4 * anchors.d, spacing, ACI_318, advice=advice)
    return T_rod


def concrete_cover(base: Base) -> Symbol:
    pedestal = base.inputs.pedestal
    nearest = minimum(pedestal.B / 2 - base.f_2, pedestal.D / 2 - base.f_3)
    return define("c_a", _("From the rods to the nearest concrete face"), nearest, GEOMETRY)


def check_embedment(sheet: Sheet, base: Base) -> None:
    anchors, d = base.inputs.anchors, base.inputs.anchors.d
    f_yd = define("f_yd", _("Design yield stress of the bar"), 0.85 * anchors.F_y, mabhas_9())
    f_cd = define("f_cd", _("Design strength of the concrete"), 0.65 * base.inputs.f_c, mabhas_9())
    bond = number_in(f_yd, "MPa") / sqrt(number_in(f_cd, "MPa"))
    gamma = define("gamma", _("Bar size factor"), choose((d <= constant("20 mm"), 0.8), otherwise=1), mabhas_9())
    well_covered = (d <= constant("36 mm")) & (concrete_cover(base) - d / 2 >= constant("65 mm"))
    k_1 = define("k_1", _("Cover factor"), choose((well_covered, 0.7), otherwise=1), mabhas_9())
    straight = maximum(constant("300 mm"), 0.86 * bond * (gamma / anchors.confinement) * d)
    hooked = maximum(constant("150 mm"), 8 * d, 0.24 * k_1 * bond * d)
    l_d = define("l_d", _("Development length, straight"), straight, mabhas_9("9-21-2-4-1"), LENGTH)
    l_dh = define("l_dh", _("Development length, hooked"), hooked, mabhas_9("9-21-2-7-1"), LENGTH)
    sheet.publish("l_d", l_d)
    sheet.publish("l_dh", l_dh)
    required, reference = {
        "straight": (l_d, mabhas_9("9-21-2-4-1")),
        "hooked": (l_dh, mabhas_9("9-21-2-7-1")),
        "headed": (12 * d, mabhas_9()),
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
