"""The weld of the column to the plate, and the sizes of all the fillets."""

from collections.abc import Sequence

from apps.base_plates.base import Base
from apps.base_plates.biaxial import Loading
from apps.base_plates.plate import mean_pressure_under_column
from apps.engine.formulas import define, hypot, maximum
from apps.engine.references import GEOMETRY, OWN_RULE
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol, Term
from apps.engine.text import _
from apps.engine.units import LINE_FORCE
from apps.steel.clauses import table_number
from apps.steel.welds import Fillet, check_legs, inspection_factor


def check_welds(sheet: Sheet, base: Base, loading: Loading, rib_ratios: Sequence[Term]) -> None:
    inputs, t = base.inputs, base.t
    sheet.heading(_("Welds"))
    fillets = []
    if inputs.column_weld is None:
        _check_groove(sheet, base, loading, rib_ratios)
    else:
        _check_fillet(sheet, base, loading, inputs.column_weld)
        fillets += [
            Fillet(_("Column flange to plate"), inputs.column_weld, (t, base.t_f)),
            Fillet(_("Column web to plate"), inputs.column_weld, (t, inputs.section.t_w)),
        ]
    if inputs.stiffeners is not None:
        fillets.append(Fillet(_("Rib to plate"), inputs.stiffeners.a, (t, inputs.stiffeners.t)))
    if inputs.shear_lug is not None:
        fillets.append(Fillet(_("Lug to plate"), inputs.shear_lug.a, (t, inputs.shear_lug.t)))
    if fillets:
        table = base.basis.mabhas_10(table_number("10-2-9-2"))
        check_legs(
            sheet,
            base.basis,
            fillets,
            ("weld_min", "weld_max"),
            base.basis.aisc_360("J2.2b") if base.basis.is_1401 else table,
        )
    for steel in (base.steel, inputs.steel):
        base.welding.warn_if_unsuited(sheet, steel, maximum(t, base.t_f))


def _axial_force(base: Base, P: Term) -> Term:
    """A milled end bears, so compression does not load its weld."""
    return maximum(-P, 0) if base.inputs.milled else abs(P)


def _check_groove(sheet: Sheet, base: Base, loading: Loading, rib_ratios: Sequence[Term]) -> None:
    inputs, basis, forces, section = base.inputs, base.basis, loading.forces, base.inputs.section
    beta_g = inspection_factor(inputs.groove_inspection, basis, "beta_g")
    if beta_g >= 1:
        sheet.paragraph(
            _(
                "The complete-penetration groove welds must be tested. "
                "They are then as strong as the parts that they join."
            )
        )
        return
    stress = _axial_force(base, forces.P) / section.A + abs(forces.M3) / section.Z_3 + abs(forces.M2) / section.Z_2
    used = maximum(stress / basis.available(inputs.steel.F_y, 0.9), *rib_ratios)
    U_g = define("U_g", _("Share of the base metal's strength that is used"), used, base.welding.reference)
    advice = _("Test the groove welds by a non-destructive method.")
    sheet.check("groove_weld", _("Groove welds"), U_g, beta_g, base.welding.reference, advice=advice)


def _weld_lines(base: Base) -> tuple[Term, Term, Term, Term]:
    """The lengths that run along axes 2 and 3, and the inertias about axes 3 and 2."""
    d, b, t_f, section = base.d, base.b, base.t_f, base.inputs.section
    if section.shape == "box":
        return 2 * d, 2 * b, b * d**2 / 2 + d**3 / 6, d * b**2 / 2 + b**3 / 6
    web = d - 2 * t_f
    if section.shape == "double_i":
        b_1, s = section.b_f, base.s
        return 2 * web, 4 * b_1, b_1 * d**2 + web**3 / 6, b_1**3 / 3 + b_1 * s**2 + web * s**2 / 2
    return 2 * web, 4 * b, b * (d**2 + web**2) / 2 + web**3 / 6, b**3 / 3


def _check_fillet(sheet: Sheet, base: Base, loading: Loading, a: Symbol) -> None:
    forces, lines = loading.forces, _weld_lines(base)
    L_2, L_3 = (
        define(f"L_w{axis}", _("Length of weld along axis {axis}", axis=axis), formula, GEOMETRY)
        for axis, formula in zip("23", lines[:2], strict=True)
    )
    I_3, I_2 = (
        define(f"I_w{axis}", _("Inertia of the weld about axis {axis}", axis=axis), formula, GEOMETRY)
        for axis, formula in zip("32", lines[2:], strict=True)
    )
    shows = []
    if base.inputs.stiffeners is not None and base.f_2 > base.d / 2 and base.f_3 > base.b / 2:
        bearing = base.d * base.b * loading.mean(mean_pressure_under_column)
        P_w = define("P_w", _("Compression that the ribs leave to the column's weld"), bearing, OWN_RULE)
        sheet.publish("P_w", P_w)
        shows.append(P_w)
        normal = 0 * P_w / (L_2 + L_3) if base.inputs.milled else P_w / (L_2 + L_3)
    else:
        bending = abs(forces.M3) * base.d / (2 * I_3) + abs(forces.M2) * base.b / (2 * I_2)
        normal = _axial_force(base, forces.P) / (L_2 + L_3) + bending
    force = hypot(normal, forces.column("V2_column") / L_2, forces.column("V3_column") / L_3)
    f_w = sheet.step("f_column_weld", _("Weld force per length"), force, base.welding.reference, LINE_FORCE, "f_wc")
    sheet.check(
        "column_weld",
        _("Fillet round the column"),
        f_w,
        base.welding.fillet(a, "c"),
        base.welding.reference,
        advice=_("Enlarge the fillet, or use a complete-penetration groove weld."),
        shows=shows,
    )
