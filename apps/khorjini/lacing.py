"""The lacing of a rigid frame's built-up column, and one profile between its nodes."""

from apps.engine.comparisons import exceeds
from apps.engine.formulas import constant, define, maximum, sin, sqrt, tan
from apps.engine.references import GEOMETRY, STATICS
from apps.engine.terms import Symbol, Term
from apps.engine.text import _
from apps.khorjini.details import warn_of_edge
from apps.khorjini.drawing.frame import draw_lacing
from apps.khorjini.inputs.frame import Lacing
from apps.khorjini.publication import LACING_SHEAR, clause
from apps.khorjini.run import Run
from apps.steel.buckling import column_curve

_RULE = clause("3-6-1-2")


def _allowable_compression(run: Run, slenderness: Term, tag: str) -> Symbol:
    F_cr = column_curve(slenderness, run.steel, run.basis, tag)
    return define(f"F_a_{tag}", _("Allowable stress in compression"), F_cr / 1.67, run.basis.aisc_360("E3"))


def check_lacing(run: Run, lacing: Lacing) -> None:
    sheet, alpha, double, profile = run.sheet, lacing.angle, lacing.double, lacing.profile
    sheet.heading(_("Lacing"))
    ours, printed = (maximum(lacing.V, share * lacing.P_g) for share in (0.02, 0.2))
    V = run.either(LACING_SHEAR, "V_d", _("Shear on the lacing"), _RULE, ours=ours, printed=printed)
    sheet.show(V, "V_lacing")
    N = sheet.step("N_lacing", _("Force in one bar"), V / ((4 if double else 2) * sin(alpha)), STATICS, symbol="N_d")
    l = define("l_d", _("Length of a lacing bar"), lacing.spacing / sin(alpha), GEOMETRY)
    r = define("r_d", _("Radius of gyration of a lacing bar"), lacing.t / sqrt(12), GEOMETRY)
    F_a = _allowable_compression(run, 0.7 * l / r if double else l / r, "d")
    advice = _("Use thicker or wider bars, or double lacing.")
    run.check("lacing_bar", _("Compression in a lacing bar"), N, F_a * lacing.b * lacing.t, _RULE, advice)
    weld = run.welds.fillet(_("Lacing bar to column"), lacing.a, lacing.t, edge=lacing.t)
    advice = _("Use a larger or longer fillet.")
    run.check("lacing_weld", _("Weld of a lacing bar"), N, lacing.L_w * weld.ordinary, _RULE, advice)
    warn_of_edge(run, weld)
    if exceeds(weld.a_min, lacing.a):
        sheet.warn(_("The lacing's fillet is under the smallest leg for its bars, {a}.", a=weld.a_min))
    rule, advice = run.basis.aisc_360("E6.2"), _("Use thicker bars, or double lacing.")
    run.check("lacing_slenderness", _("Slenderness of a lacing bar"), l / r, 200 if double else 140, rule, advice)
    least, advice = (
        constant("45 deg" if double else "60 deg"),
        _("Set the bars at a larger angle to the column's axis."),
    )
    run.check("lacing_angle", _("Angle of the lacing"), least, alpha, rule, advice)
    pitch = (lacing.spacing if double else 2 * lacing.spacing) / tan(alpha)
    c = define("c", _("Distance between the lacing's nodes on one profile"), pitch, GEOMETRY)
    run.check(
        "chord",
        _("One profile between the lacing's nodes"),
        lacing.P / 2 + lacing.M / lacing.spacing,
        _allowable_compression(run, c / profile.r_2, "c") * profile.A,
        _RULE,
        _("Use larger profiles, set them further apart, or bring the nodes closer."),
    )
    sheet.figure(lambda: draw_lacing(run, lacing, c))
