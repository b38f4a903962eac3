"""The anchor rods as steel, and their holes."""

from apps.base_plates.base import ACI_318, Base
from apps.base_plates.biaxial import Loading
from apps.engine.formulas import define, hypot, minimum
from apps.engine.references import STATICS
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol
from apps.engine.text import _
from apps.engine.units import FORCE
from apps.steel.bolts import Bolt, tension_with_shear


def check_rods(sheet: Sheet, base: Base, loading: Loading) -> Symbol:
    """Returns the tension of one rod."""
    anchors, basis, forces = base.inputs.anchors, base.basis, loading.forces
    sheet.heading(_("Anchor rods"))
    sheet.show(base.N, "rod_count")
    sheet.show(base.rod.F_nt, "F_nt")
    sheet.show(base.rod.F_nv, "F_nv")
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
    advice = _("Use fewer rods, or a larger plate.")
    sheet.check("anchor_spacing", _("Spacing of the rods"), 4 * anchors.d, base.spacing, ACI_318, advice=advice)
    return T_rod
