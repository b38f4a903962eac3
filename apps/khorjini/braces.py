"""Braces in the frame's plane: plates Gx, Tx and Bx, and the ribs."""

from apps.engine.formulas import add_up, constant, cos, define, maximum, minimum, sin
from apps.engine.references import GEOMETRY, Reference
from apps.engine.terms import Operand, Symbol, Term
from apps.engine.text import Words, _
from apps.engine.units import FORCE
from apps.khorjini.inputs.common import Brace, Braces
from apps.khorjini.publication import BRACE_SHEAR, commentary, equation
from apps.khorjini.run import Run
from apps.steel.sections import Section

BRACES_NOT_CHECKED = _(
    "The braces, their joints to Gx, and the Whitmore section, block shear and buckling of plates Gx and Gy"
)
LARGER_PLATE = _("Use a longer or thicker plate.")
LARGER_WELD = _("Use a larger fillet or a longer plate.")


def brace_force(
    run: Run, name: str, symbol: str, label: Words, brace: Brace | None, amplification: Term | None, rule: Reference
) -> Symbol:
    force: Operand = 0 if brace is None else brace.A * run.F_y
    if brace is not None and brace.P_E is not None and amplification is not None:
        force = minimum(force, amplification * brace.P_E)
    return run.sheet.step(name, label, force, rule, FORCE, symbol)


def check_braces(run: Run, braces: Braces, beam: Section, between_beams: Term) -> Symbol:
    """Gives the braces' vertical force, which goes on to the column."""
    sheet, F_y, Gx, Tx = run.sheet, run.F_y, braces.Gx, braces.Tx
    sheet.heading(_("Braces in the frame's plane"))
    V_v, V_E = _forces(run, braces)
    upright = run.welds.fillet(_("Plate Gx to its support"), Gx.a, Gx.t).extraordinary
    level = run.welds.fillet(_("Plates Tx and Bx to Gx and beams"), Tx.a, Tx.t, Gx.t, beam.t_f, edge=Tx.t).extraordinary
    run.check("Gx_weld", _("Weld of plate Gx"), V_v / (2 * upright), Gx.L, equation(21), LARGER_WELD)
    label = _("Vertical shear in plate Gx")
    run.check("Gx_shear_vertical", label, 2.83 * V_v / (F_y * Gx.L), Gx.t, equation(26), LARGER_PLATE)
    advice = _("Widen plate Gx, or enlarge the fillets of Tx and Bx.")
    run.check("Gx_width", _("Width of plate Gx"), V_E / (4 * level) + constant("15 mm"), Gx.b, equation(24), advice)
    label, advice = _("Horizontal shear in plate Gx"), _("Use a wider or thicker plate.")
    run.check("Gx_shear_horizontal", label, 1.41 * V_E / (F_y * Gx.b), Gx.t, equation(27), advice)
    run.check("Tx_weld", _("Welds of plates Tx and Bx"), V_E / (4 * level), Tx.L, equation(28), LARGER_WELD)
    label = _("Shear in plates Tx and Bx")
    run.check("Tx_shear", label, 0.71 * V_E / (F_y * Tx.L), Tx.t, equation(29), LARGER_PLATE)
    c = define("c", _("Clear distance between the beams"), between_beams, GEOMETRY)
    label = _("Bending of plates Tx and Bx")
    run.check("Tx_bending", label, V_E * c / 8, 0.8 * F_y * Tx.t * Tx.L**2 / 6, commentary("2-3"), LARGER_PLATE)
    label, advice = _("Slenderness of ribs S and L"), _("Use a thicker or narrower plate.")
    run.check("rib_slenderness", label, braces.ribs.b / braces.ribs.t, run.slenderness_limit(525), equation(30), advice)
    sheet.not_checked(BRACES_NOT_CHECKED)
    return V_v


def _forces(run: Run, braces: Braces) -> tuple[Symbol, Symbol]:
    upper, lower, factor, V_floor = braces.upper, braces.lower, braces.amplification, braces.V_floor
    P_1 = brace_force(run, "P_upper", "P_b1", _("Force of the brace above"), upper, factor, equation(22))
    P_2 = brace_force(run, "P_lower", "P_b2", _("Force of the brace below"), lower, factor, equation(23))
    pairs = ((P_1, upper), (P_2, lower))
    vertical = add_up([P * sin(brace.angle) for P, brace in pairs if brace])
    V_v = run.sheet.step("V_v", _("Vertical force of the braces"), vertical, equation(21))
    H_1, H_2 = (P * cos(brace.angle) if brace else P for P, brace in pairs)
    V_E = run.either(
        BRACE_SHEAR,
        "V_E",
        _("Horizontal force between the braces and the beams"),
        equation(25),
        ours=maximum(H_1, H_2) if V_floor is None else maximum(abs(H_2 - H_1), V_floor),
        printed=maximum(H_2 - H_1, V_floor or 0),
    )
    run.sheet.show(V_E, "V_E")
    if V_floor is not None:
        run.sheet.warn(
            _("V_E is taken from the floor's force. That holds only while the compressed brace does not buckle.")
        )
    return V_v, V_E
