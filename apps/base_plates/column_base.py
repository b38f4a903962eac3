"""`base_plates.column_base`, in the order that it prints."""

import math

from apps.base_plates.base import Base
from apps.base_plates.bearing import bearing_strength, check_bearing
from apps.base_plates.biaxial import Loading
from apps.base_plates.breakout import check_breakout, check_pullout
from apps.base_plates.column_weld import check_welds
from apps.base_plates.design_rows import design_rows
from apps.base_plates.drawing import draw_base, rib_outlines
from apps.base_plates.embedment import check_embedment, concrete_cover
from apps.base_plates.inputs import BaseInputs
from apps.base_plates.lug import check_lug, lug_arm
from apps.base_plates.parts import parts_of
from apps.base_plates.plate import check_plate
from apps.base_plates.rods import check_rods
from apps.base_plates.stiffeners import check_stiffeners
from apps.engine.inputs import Forces
from apps.engine.screening import check_rows
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol
from apps.engine.text import _
from apps.steel.materials import warn_if_thick

NUT_ROOM = 1.5  # Rod diameters.

_NOT_CHECKED = (
    _("Shear breakout and pryout of the rods or the lug, and side-face blowout"),
    _("Bending of the rods across the grout, plate washers and prying"),
    _("The ductility rules of ACI 318 for seismic anchors"),
    _("Shear in a groove weld, and the column's walls under the ribs"),
    _("The gusset's weld, and its local load on the plate"),
    _("The column, the pedestal and the footing"),
    _("The stiffness of the base, and erection loads"),
)


def calculate_column_base(sheet: Sheet, inputs: BaseInputs) -> None:
    base = Base(inputs, sheet.edition)
    rows = design_rows(sheet, base)
    F_p = bearing_strength(sheet, base)
    check_rows(sheet, rows, lambda sheet, forces: _check(sheet, base, forces, F_p))
    _warn_of_details(sheet, base, rows)
    sheet.not_checked(*_NOT_CHECKED)
    if base.basis.is_1401:
        sheet.warn(_("Chapter 9-18 of Mabhas 9 (1399) asks for more of the anchorage than is checked here."))
    else:
        sheet.not_checked(_("Mabhas 10 (1401) and Mabhas 9 (1399), which are not applied"))
    sheet.order(lambda: parts_of(base))


def _check(sheet: Sheet, base: Base, forces: Forces, F_p: Symbol) -> None:
    lug, ribs = base.inputs.shear_lug, base.inputs.stiffeners
    loading = Loading(base, forces, F_p, lug_arm(lug) if lug else None)
    check_bearing(sheet, base, loading)
    panels, m_c = check_plate(sheet, base, loading)
    rib_ratios = check_stiffeners(sheet, base, ribs, loading) if ribs else []
    T_rod = check_rods(sheet, base, loading)
    sheet.heading(_("Anchorage in the concrete"))
    check_embedment(sheet, base)
    check_breakout(sheet, base, loading)
    if base.inputs.anchors.end == "headed":
        check_pullout(sheet, base, T_rod)
    if lug:
        check_lug(sheet, base, lug, forces)
    check_welds(sheet, base, loading, rib_ratios)
    sheet.figure(lambda: draw_base(sheet, base, loading, panels, m_c))


def _warn_of_details(sheet: Sheet, base: Base, rows: Forces) -> None:
    d = float(base.inputs.anchors.d)
    warn_if_thick(sheet, base.t, *(part.t for part in (base.inputs.stiffeners, base.inputs.shear_lug) if part))
    sheared = base.inputs.shear_lug is None and (rows.V2.value.any() or rows.V3.value.any())
    if sheared and float(concrete_cover(base)) < 10 * d:
        sheet.warn(
            _("A concrete edge is within 10 diameters of a rod that takes shear. Shear breakout is not checked.")
        )
    if rib_clearance(base) < NUT_ROOM * d:
        sheet.warn(_("A rod is within 1.5 diameters of a rib, so its nut may not fit."))


def rib_clearance(base: Base) -> float:
    """The least distance from a rod's centre to a rib."""
    distances = (
        math.hypot(max(y_0 - y, y - y_1, 0), max(z_0 - z, z - z_1, 0))
        for (y_0, z_0), (y_1, z_1) in rib_outlines(base)
        for y, z in base.rods
    )
    return min(distances, default=math.inf)
