"""`khorjini.rigid_type1`: horizontal plates pass the moment as a horizontal couple."""

from apps.engine.formulas import add_up, constant, define, maximum, minimum
from apps.engine.references import GEOMETRY, STATICS
from apps.engine.terms import Symbol, Term
from apps.engine.text import _
from apps.engine.units import SIZE
from apps.khorjini.beams import SpanForces, check_beams
from apps.khorjini.braces import LARGER_WELD
from apps.khorjini.details import check_column_plate, check_straps, finish_joint
from apps.khorjini.drawing.type1 import draw_type1
from apps.khorjini.inputs.rigid import Type1Inputs
from apps.khorjini.parts import type1_parts
from apps.khorjini.publication import clause, equation
from apps.khorjini.run import Run
from apps.khorjini.welding import THROAT

_SIZES = clause("3-6-3-1-1")
_THICKER = _("Use a thicker plate.")


def calculate_type1(run: Run, inputs: Type1Inputs) -> None:
    sheet, beam, column = run.sheet, inputs.beam, inputs.column
    spans, M_p = check_beams(run, inputs)
    sheet.heading(_("Horizontal plates"))
    F = sheet.step("F", _("Force on one plate, from two beams"), 2 * M_p / beam.h, equation(7))
    L_1 = sheet.step("L_1", _("Width of the top plate"), column.b + beam.b_f, _SIZES)
    L_5 = sheet.step("L_5", _("Width of the bottom plate"), column.b + 2 * beam.b_f + constant("20 mm"), _SIZES)
    t_p = define("t_p", _("Thickness of the thinner horizontal plate"), minimum(inputs.top.t, inputs.bottom.t))
    _check_plates(run, inputs, F, L_1, L_5, t_p)
    _check_column_joint(run, inputs, F, t_p)
    _check_panel(run, inputs, F)
    _seat_forces(run, spans)
    check_straps(run, inputs, "3-6-2")
    check_column_plate(run, inputs, "3-6-1-2")
    finish_joint(run)
    sheet.not_checked(
        _("The seats: check them as a simple connection, with the seat forces given here"),
        _("Braces at a type 1 joint"),
    )
    sheet.figure(lambda: draw_type1(run, inputs, L_1, L_5))
    sheet.order(lambda: type1_parts(inputs, L_1, L_5))


def _check_plates(run: Run, inputs: Type1Inputs, F: Symbol, L_1: Symbol, L_5: Symbol, t_p: Symbol) -> None:
    sheet, top, bottom, t_f = run.sheet, inputs.top, inputs.bottom, inputs.beam.t_f
    top_weld = run.welds.fillet(_("Top plate to beams"), top.a, top.t, t_f, edge=top.t)
    bottom_weld = run.welds.fillet(_("Bottom plate to beams"), bottom.a, bottom.t, t_f, edge=t_f)
    least = maximum(F / (0.8 * run.F_y * L_1), 1.2 * t_f)
    t_required = sheet.step("t_p_required", _("Least thickness of the plates"), least, equation(8), SIZE, "t_p_min")
    run.check("plate_thickness", _("Thickness of the horizontal plates"), t_required, t_p, equation(8), _THICKER)
    least = F / (2 * top_weld.extraordinary)
    L_2 = sheet.step("L_2_required", _("Least length of the top plate"), least, equation(9), SIZE, "L_2")
    run.check("top_weld", _("Welds of the top plate to the beams"), L_2, top.L, equation(9), LARGER_WELD)
    L_6 = define("L_6", _("Least length of the bottom plate"), F / (4 * bottom_weld.extraordinary), equation(9), SIZE)
    run.check("bottom_weld", _("Welds of the bottom plate to the beams"), L_6, bottom.L, equation(9), LARGER_WELD)
    run.check(
        "plate_length",
        _("Length of the horizontal plates"),
        maximum(L_1 / (2 * top.L), L_5 / (2 * bottom.L)),
        None,
        _SIZES,
        _("Make each plate at least half as long as it is wide."),
    )
    label = _("Slenderness of the horizontal plates")
    run.check("plate_slenderness", label, L_1 / t_p, run.slenderness_limit(2100), equation(10), _THICKER)
    label = _("Thickness of the backing plate")
    run.check("backing_plate", label, maximum(top.t, bottom.t), inputs.backing_t, _SIZES, _THICKER)


def _check_column_joint(run: Run, inputs: Type1Inputs, F: Symbol, t_p: Symbol) -> None:
    sheet, tongue, vertical, F_y = run.sheet, inputs.tongue, inputs.vertical, run.F_y
    sheet.heading(_("Tongue and vertical plates"))
    g: Term
    g_t: Term
    allowable: Term
    if tongue.weld == "fillet" and tongue.a is not None:
        run.welds.fillet(_("Tongue and vertical plates to column"), tongue.a, t_p, vertical.t, inputs.column.t)
        g = g_t = define("g", _("Throat of the two fillets"), 2 * THROAT * tongue.a, GEOMETRY)
        allowable = run.welds.F_w_extraordinary
    else:
        g, g_t, allowable = vertical.t, t_p, run.welds.beta * 0.8 * F_y
    d_1 = define("d_1", _("Shorter weld of a vertical plate"), minimum(vertical.d_1, vertical.d_2))
    d_2 = define("d_2", _("Longer weld of a vertical plate"), maximum(vertical.d_1, vertical.d_2))
    A_1 = define("A_1", _("Area of the shorter weld"), g * d_1, GEOMETRY)
    A_2 = define("A_2", _("Area of the longer weld"), g * d_2, GEOMETRY)
    A_3 = define("A_3", _("Area of the tongue's welds"), g_t * (tongue.b + 2 * tongue.L), GEOMETRY)
    A_w = sheet.step("A_w", _("Area of all the welds to the column"), 2 * (A_1 + A_2) + A_3, equation(12))
    y = sheet.step(
        "y_bar", _("From the tongue to the welds' centroid"), (A_2 * d_2 - A_1 * d_1) / A_w, equation(12), SIZE
    )
    inertia = 2 * (A_1 * d_1**2 + A_2 * d_2**2) / 3 - A_w * y**2
    I_w = sheet.step("I_w", _("Moment of inertia of the weld group"), inertia, GEOMETRY)
    f_w = sheet.step("f_w", _("Peak stress in the welds"), F / A_w + F * y * (y + d_1) / I_w, equation(11))
    advice = _("Use larger welds, or vertical plates that reach equally far on both sides of the tongue.")
    run.check("column_weld", _("Welds of the plates to the column"), f_w, allowable, equation(11), advice)
    run.check("vertical_plate", _("Thickness of the vertical plates"), inputs.column.t, vertical.t, _SIZES, _THICKER)
    run.check(
        "tongue_neck",
        _("Tension at the tongue's neck"),
        F,
        0.8 * F_y * (tongue.b * t_p + 2 * vertical.t * (d_1 + d_2)),
        run.basis.aisc_360("J4.1"),
        _("Use thicker plates or taller vertical plates."),
    )
    weld = run.welds.fillet(_("Vertical plate to horizontal plate"), vertical.a, vertical.t, t_p)
    run.check(
        "vertical_plate_weld",
        _("Welds of the vertical plates to the horizontal plate"),
        F * 2 * (A_1 + A_2) / A_w,
        4 * vertical.L * weld.extraordinary,
        run.basis.aisc_360("J2.4"),
        LARGER_WELD,
    )


def _check_panel(run: Run, inputs: Type1Inputs, F: Symbol) -> None:
    column, plate, title = inputs.column, inputs.column_plate, _("Shear in the column's panel")
    run.sheet.heading(title)
    walls = 2 * plate.w * plate.t if plate else 2 * column.d * column.t
    A_v = column.A_v or define("A_v", _("Area of the walls along the beams"), walls, GEOMETRY)
    shear, rule = 2 * F if len(inputs.spans) == 2 else F, run.basis.aisc_360("J10.6")
    if inputs.V_joint is not None:
        shear, rule = minimum(shear, inputs.V_joint), rule + run.basis.aisc_341("E1.6b")
    advice = _("Thicken the column's walls at the joint, or give the panel's shear from the analysis.")
    run.check("column_panel", title, shear, 0.55 * run.F_y * A_v, rule, advice)


def _seat_forces(run: Run, spans: list[SpanForces]) -> None:
    sheet = run.sheet
    sheet.heading(_("Forces for the design of the seats"))
    unbalanced = abs(spans[0].V_E - spans[1].V_E) if len(spans) == 2 else spans[0].V_E
    dV = define("ΔV", _("Unbalanced earthquake shear"), unbalanced, STATICS)
    V_g = add_up([span.V_g for span in spans])
    sheet.step("R_seat", _("Reaction on one seat"), maximum(V_g, 0.75 * (V_g + dV)), STATICS)
    sheet.step("U_seat", _("Uplift on one seat"), 0.75 * dV, STATICS)
