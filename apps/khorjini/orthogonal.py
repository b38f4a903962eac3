"""A beam at right angles to a type 2 frame: plates Ty and By, the filler, and its brace's plate Gy."""

from apps.engine.formulas import constant, cos, define, maximum, sin
from apps.engine.terms import Symbol
from apps.engine.text import _
from apps.engine.units import FORCE, SIZE
from apps.khorjini.beams import plastic_moment
from apps.khorjini.braces import BRACES_NOT_CHECKED, LARGER_PLATE, LARGER_WELD, brace_force
from apps.khorjini.inputs.rigid import CrossBrace, Orthogonal, Type2Inputs, WeldedPlate
from apps.khorjini.publication import GUSSET_EDGES, clause, equation, equations
from apps.khorjini.run import Run

_RULE = clause("3-6-5-1")
_BRACE_FORCE, _PLATE_FORCE = _("Force of the orthogonal brace"), _("Force on plate Ty or By")


def check_orthogonal(run: Run, inputs: Type2Inputs, cross: Orthogonal) -> tuple[Symbol, Symbol | None]:
    """Gives the beam's reaction and, for a moment beam, the force on each of its plates."""
    sheet, beam, brace = run.sheet, cross.beam, cross.brace
    sheet.heading(_("Beam at right angles to the frame"))
    sheet.not_checked(_("Angle A: design it for the orthogonal beam's reaction"))
    reaction = _("Reaction of the orthogonal beam")
    if brace is None:
        sheet.publish("P_orthogonal", 0.0, FORCE, _BRACE_FORCE)
    if cross.plate is None:
        sheet.publish("F_orthogonal", 0.0, FORCE, _PLATE_FORCE)
        return sheet.step("R_orthogonal", reaction, cross.V_g, equation(39), symbol="R′"), None
    label = _("Plastic moment of the orthogonal beam")
    M_p = plastic_moment(run, "M′_p", label, beam.Z_3 * run.F_y, inputs.M_p_factor, equation(34))
    R = sheet.step("R_orthogonal", reaction, 2 * M_p / cross.l + cross.V_g, equation(39), symbol="R′")
    force = 2 * M_p / beam.h
    if brace is not None:
        P = brace_force(run, "P_orthogonal", "P′", _BRACE_FORCE, brace, brace.amplification, equation(40))
        _check_gusset(run, brace, P)
        force += P * cos(brace.angle)
    F = sheet.step("F_orthogonal", _PLATE_FORCE, force, equation(34), symbol="F′")
    sheet.paragraph(
        _("Equation (34) is kept as printed. It gives twice what statics does for one beam, which is safe.")
    )
    _check_plates(run, inputs, cross, cross.plate, F)
    if filler := cross.filler:
        weld = run.welds.fillet(_("Filler F"), filler.a, filler.t)
        run.check("filler_shear", _("Shear in filler F"), F, 0.53 * run.F_y * filler.L * filler.t, _RULE, LARGER_PLATE)
        run.check("filler_weld", _("Welds of filler F"), F, 2 * filler.L * weld.extraordinary, _RULE, LARGER_WELD)
    elif abs(float(beam.h - inputs.beam.h)) > 1e-6:
        sheet.warn(_("The orthogonal beam and the khorjini beams differ in depth, so plate By needs a filler F."))
    return R, F


def _check_plates(run: Run, inputs: Type2Inputs, cross: Orthogonal, plate: WeldedPlate, F: Symbol) -> None:
    F_y, b_f, thicker = run.F_y, inputs.beam.b_f, _("Use a thicker plate.")
    weld = run.welds.fillet(_("Plates Ty and By to beam"), plate.a, plate.t, cross.beam.t_f, edge=cross.beam.t_f)
    label = _("Fillets of plates Ty and By")
    run.check("Ty_weld", label, F / (2 * weld.extraordinary), plate.L, equation(35), LARGER_WELD)
    label = _("Groove welds of plates Ty and By")
    run.check("Ty_groove_weld", label, F / (2 * run.welds.beta * 0.53 * F_y * b_f), plate.t, equation(36), thicker)
    run.check("Ty_shear", _("Shear in plates Ty and By"), 1.4 * F / (F_y * b_f), plate.t, equation(37), thicker)
    neck = define("b_Ty", _("Width of plate Ty on the beam"), cross.beam.b_f - constant("30 mm"), _RULE)
    run.check("Ty_tension", _("Tension in plate Ty"), 1.25 * F / (F_y * neck), plate.t, equation(38), thicker)


def _check_gusset(run: Run, brace: CrossBrace, P: Symbol) -> None:
    V, H, stress, rule = P * sin(brace.angle), P * cos(brace.angle), 0.53 * run.F_y, equations(41, 42)
    t = run.either(
        GUSSET_EDGES,
        "t_Gy_min",
        _("Least thickness of plate Gy"),
        rule,
        ours=maximum(V / brace.L_v, H / brace.L_h) / stress,
        printed=maximum(V / brace.L_h, H / brace.L_v) / stress,
        kind=SIZE,
    )
    run.check("Gy_shear", _("Shear in plate Gy"), t, brace.t, rule, LARGER_PLATE)
    weld = run.welds.fillet(_("Plate Gy"), brace.a, brace.t)
    flow = maximum(V / (2 * brace.L_v), H / (2 * brace.L_h), P / brace.L_w)
    run.check("Gy_weld", _("Welds of plate Gy"), flow, weld.extraordinary, _RULE, LARGER_WELD)
    run.sheet.not_checked(BRACES_NOT_CHECKED)
