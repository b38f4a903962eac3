"""The shear lug: a cross of two plates under the base plate."""

from apps.base_plates.base import DESIGN_GUIDE, Base
from apps.base_plates.inputs import ShearLug
from apps.engine.formulas import define, hypot, maximum
from apps.engine.inputs import Forces
from apps.engine.references import GEOMETRY, STATICS
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol
from apps.engine.text import _
from apps.engine.units import LINE_FORCE
from apps.steel.connected_parts import shear_yield


def lug_arm(lug: ShearLug) -> Symbol:
    return define("e_l", _("Arm of the lug's force"), lug.grout + lug.h / 2, GEOMETRY)


def check_lug(sheet: Sheet, base: Base, lug: ShearLug, forces: Forces) -> None:
    basis, e_l = base.basis, lug_arm(lug)
    sheet.heading(_("Shear lug"))
    V_l = define("V_l", _("Shear on the lug"), maximum(abs(forces.V2), abs(forces.V3)), STATICS)
    bearing = basis.available(0.85 * base.inputs.f_c * lug.b * lug.h, 0.65)
    advice = _("Use a wider or deeper lug.")
    sheet.check("lug_bearing", _("Bearing of the lug"), V_l, bearing, basis.aisc_360("J8"), advice=advice)
    advice = _("Use a thicker or wider lug.")
    flexure = basis.available(base.steel.F_y * lug.b * lug.t**2 / 4, 0.9)
    sheet.check("lug_flexure", _("Lug in bending"), V_l * e_l, flexure, DESIGN_GUIDE, advice=advice)
    shear = shear_yield(lug.b * lug.t, base.steel, basis, "l")
    sheet.check("lug_shear", _("Lug in shear"), V_l, shear, basis.aisc_360("J4.2"), advice=advice)
    force = hypot(V_l / (2 * lug.b), V_l * e_l / (lug.b * (lug.t + 2 * lug.a / 3)))
    f_w = sheet.step("f_lug_weld", _("Weld force per length"), force, DESIGN_GUIDE, LINE_FORCE, "f_wl")
    advice = _("Enlarge the lug's fillets, or use a wider lug.")
    sheet.check("lug_weld", _("Weld of the lug"), f_w, base.welding.fillet(lug.a, "l"), DESIGN_GUIDE, advice=advice)
    if lug.t > base.t:
        sheet.warn(_("The lug is thicker than the base plate, which must carry its moment."))
