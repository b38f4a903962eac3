"""`khorjini.rigid_type2`: two R plates pass the moment as a vertical couple."""

from apps.engine.comparisons import exceeds
from apps.engine.formulas import add_up, constant, define, maximum, minimum
from apps.engine.references import GEOMETRY, STATICS
from apps.engine.terms import Operand, Symbol, Term
from apps.engine.text import _
from apps.engine.units import SIZE
from apps.khorjini.beams import SpanForces, check_beams
from apps.khorjini.braces import check_braces
from apps.khorjini.details import check_column_plate, check_straps, finish_joint, outstand
from apps.khorjini.drawing.type2 import draw_type2
from apps.khorjini.inputs.rigid import Type2Inputs
from apps.khorjini.orthogonal import check_orthogonal
from apps.khorjini.parts import type2_parts
from apps.khorjini.publication import COUPLE_ARM, LUG_FACTOR, by_analogy, clause, equation, equations
from apps.khorjini.r_plate import OUTLINE_RULE, RPlateSizes
from apps.khorjini.run import Run
from apps.khorjini.welding import THROAT

_BEAMS = clause("3-6-2")
_THICKER = _("Use a thicker plate.")


def calculate_type2(run: Run, inputs: Type2Inputs) -> None:
    sheet, plate = run.sheet, RPlateSizes(inputs)
    spans, M_p = check_beams(run, inputs)
    R_cross, F_cross = check_orthogonal(run, inputs, inputs.orthogonal) if inputs.orthogonal else (0, None)
    V_v = check_braces(run, inputs.braces, inputs.beam, plate.L_2) if inputs.braces else None
    sheet.heading(_("Plate R"))
    d_1 = sheet.step("d_1", _("Distance between the centres of the R plates"), inputs.column.d + plate.t, GEOMETRY)
    F = _plate_force(run, inputs, spans, d_1, R_cross)
    _check_thickness(run, inputs, plate, F, F_cross)
    _check_column_weld(run, inputs, plate, F, V_v)
    _check_outline(run, inputs, plate)
    _check_panel(run, inputs, spans, M_p, d_1)
    _check_continuity(run, inputs, F)
    check_straps(run, inputs, "3-6-2")
    check_column_plate(run, inputs, "3-6-1-2")
    finish_joint(run)
    sheet.figure(lambda: draw_type2(run, inputs, plate))
    sheet.order(lambda: type2_parts(inputs, plate))


def _plate_force(run: Run, inputs: Type2Inputs, spans: list[SpanForces], d_1: Symbol, R_cross: Operand) -> Symbol:
    moments = add_up([span.M_p for span in spans])

    def force(arm: Term, beside: list[SpanForces]) -> Term:
        return add_up([moments / arm, *(shear for span in beside for shear in (span.V_E, span.V_g)), R_cross])

    F_1 = run.sheet.step("F_1", _("Force of one beam on the right R plate"), force(d_1, spans[:1]), equation(13))
    label, ours, printed = (
        _("Force of one beam on the left R plate"),
        force(d_1, spans[1:]),
        force(inputs.beam.h, spans[1:]),
    )
    F_2 = run.either(COUPLE_ARM, "F_2", label, equation(14), ours=ours, printed=printed)
    run.sheet.show(F_2, "F_2")
    return run.sheet.step("F", _("Larger force on an R plate"), maximum(F_1, F_2), equations(13, 14))


def _check_thickness(run: Run, inputs: Type2Inputs, plate: RPlateSizes, F: Symbol, F_cross: Symbol | None) -> None:
    F_y = run.F_y
    q = define("q", _("Projection of a lug over its height"), plate.L_1 / plate.L_5, GEOMETRY)
    fit = 1.39 - 2.2 * q + 1.27 * q**2 - 0.25 * q**3
    label = _("Strength factor of the lug")
    z_1 = run.either(LUG_FACTOR, "z_1", label, equation(17), ours=minimum(fit, 1 / (1 + q**2)), printed=fit)
    run.sheet.show(z_1, "z_1")
    needs = [
        ("R_lug", _("Normal stress in the lug"), 0.625 * F / (z_1 * F_y * plate.L_1), "16"),
        ("R_groove_weld", _("Groove weld of the lug"), 0.625 * F / (run.welds.beta * F_y * inputs.beam.b_f), "18"),
        ("R_shear", _("Shear in the lug"), 1.4 * F / (F_y * plate.L_5), "19"),
        ("R_tension", _("Tension in the spine"), 1.25 * F / (F_y * plate.L_2), "20"),
    ]
    if F_cross is not None:
        label = _("Shear in plate R from the orthogonal beam")
        needs.append(("R_panel", label, 1.89 * F_cross / (F_y * plate.L_2), "20-1"))
    for index, (check_id, label, formula, number) in enumerate(needs, 1):
        t = run.sheet.step(f"t_{index}", _("Thickness needed: {label}", label=label), formula, equation(number), SIZE)
        run.check(check_id, label, t, plate.t, equation(number), _THICKER)


def _check_column_weld(run: Run, inputs: Type2Inputs, plate: RPlateSizes, F: Symbol, V_v: Symbol | None) -> None:
    rule = equation(15 if V_v is None else 31)
    F_c = F if V_v is None else define("F_c", _("Force on one weld to the column"), F + V_v / 2, rule)
    w = run.welds.fillet(_("Plate R to column"), inputs.R_plate.a, plate.t, inputs.column.t).extraordinary
    least = maximum(0, (F_c / w - plate.L_3) / 2)
    run.sheet.step("L_4_required", _("Least length of the spine beyond the notch"), least, rule, SIZE, "L_4_min")
    length = plate.L_3 + 2 * plate.L_4
    advice = _("Use a larger fillet, or lengthen L_4.")
    run.check("R_column_weld", _("Weld of plate R to the column"), F_c, length * w, rule, advice)
    label, advice = _("Shear in the column's wall"), _("Lengthen L_4, or thicken the column's wall.")
    run.check("column_wall", label, F_c, 0.53 * run.F_y * inputs.column.t * length, run.basis.aisc_360("J4.2"), advice)


def _check_outline(run: Run, inputs: Type2Inputs, plate: RPlateSizes) -> None:
    d, L_3 = inputs.beam.h, plate.L_3
    notch = (d + constant("2 mm")) / L_3, L_3 / (d + constant("5 mm"))
    run.check(
        "R_geometry",
        _("Fit of plate R to the beam and column"),
        maximum(plate.least_L_1 / plate.L_1, plate.least_L_2 / plate.L_2, *notch),
        None,
        OUTLINE_RULE,
        _("Leave L_1, L_2 and L_3 empty, so that they follow the beam and the column."),
    )
    label = _("Slenderness of the lug")
    run.check("R_slenderness", label, plate.L_1 / plate.t, run.slenderness_limit(1000), by_analogy(4), _THICKER)
    if exceeds(2 * plate.L_1, plate.L_5):
        run.sheet.warn(_("The Publication recommends that L_5 be at least twice L_1."))
    if exceeds(0.3 * plate.L_5, plate.L_6):
        run.sheet.warn(_("The Publication recommends that L_6 be at least 0.3 of L_5."))


def _check_panel(run: Run, inputs: Type2Inputs, spans: list[SpanForces], M_p: Symbol, d_1: Symbol) -> None:
    sheet, beam, t_z, F_y = run.sheet, inputs.beam, inputs.doubler_t, run.F_y
    d, advice = beam.h, _("Add doublers, or thicken them.")
    sheet.heading(_("Beam's panel zone and doublers D"))
    web = beam.t_w + 2 * t_z
    V_panel = sheet.step("V_panel", _("Shear in the beam between the R plates"), 2.5 * M_p / d_1, equation(6))
    strength = 0.55 * F_y * (d * web + 3 * beam.b_f * beam.t_f**2 / inputs.column.d)
    V_p = sheet.step("V_p", _("Shear strength of the beam's panel zone"), strength, equation(6))
    run.check("panel_zone", _("Beam's panel zone"), V_panel, V_p, equation(6), advice)
    unbalanced = abs(spans[0].V_g - spans[1].V_g) if len(spans) == 2 else spans[0].V_g
    shear = add_up([*(span.V_E for span in spans), unbalanced])
    V_1 = sheet.step("V_1", _("Shear for the doublers"), shear, equation(33))
    needed = 2.83 * V_1 / (F_y * d)
    sheet.step("t_dp", _("Doubler needed for that shear"), maximum(0, (needed - beam.t_w) / 2), equation(32), SIZE)
    run.check("doubler_shear", _("Shear in the web with its doublers"), needed, web, equation(32), advice)
    if float(t_z) == 0:
        return
    run.check("doubler_thickness", _("Thickness of the doublers"), (d_1 + d) / 90, t_z, _BEAMS, _THICKER)
    flow = add_up([span.M_p for span in spans]) * t_z / (d_1 * d * web)
    leg = flow / (THROAT * run.welds.F_w_extraordinary)
    a = sheet.step("a_doubler", _("Fillet that a doubler's edges need"), leg, STATICS, SIZE, "a_z")
    if exceeds(a, t_z):
        sheet.warn(
            _(
                "A doubler's edges need a fillet of {a}, more than its thickness. The fillets of clause 3-6-2 cannot "
                "carry this: groove weld the edges.",
                a=a,
            )
        )


def _check_continuity(run: Run, inputs: Type2Inputs, F: Symbol) -> None:
    plates, beam, t_R = inputs.continuity, inputs.beam, inputs.R_plate.t
    run.sheet.heading(_("Continuity plates C"))
    weld = run.welds.fillet(_("Plates C to web"), plates.a, plates.t, beam.t_w + inputs.doubler_t)
    run.check("continuity_thickness", _("Thickness of plates C"), t_R, plates.t, _BEAMS, _THICKER)
    label, limit = _("Slenderness of plates C"), run.slenderness_limit(525)
    run.check("continuity_slenderness", label, outstand(beam) / plates.t, limit, _BEAMS, _THICKER)
    run.check(
        "continuity_weld",
        _("Welds of plates C to the web"),
        maximum(0, F - 1.6 * run.F_y * beam.t_w * (t_R + 5 * beam.k)),
        4 * (beam.h - 2 * beam.t_f) * weld.extraordinary,
        run.basis.aisc_360("J10.8"),
        _("Use a larger fillet."),
    )
