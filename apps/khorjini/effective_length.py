"""The effective length factor of a khorjini frame's column."""

from apps.engine.comparisons import at_most
from apps.engine.errors import Refusal
from apps.engine.formulas import PI, Category, add_up, given, renamed, root, tan
from apps.engine.terms import Condition, Symbol, Term
from apps.engine.text import Words, _
from apps.khorjini.drawing.frame import draw_sway_chart
from apps.khorjini.inputs.frame import End, FrameInputs
from apps.khorjini.publication import clause, equation
from apps.khorjini.run import Run

_RULE = clause("3-6-1-1")
_FACTOR = _("Effective length factor of the column")
_NEEDED = _("The conditions of clause 3-6-1-1 for K = 1 are not met, so equation (5) needs the members at this end.")
G_OF_BASE = {"pinned": 10, "fixed": 1}


def effective_length(run: Run, inputs: FrameInputs, rigid: bool) -> None:
    sheet = run.sheet
    sheet.heading(_FACTOR)
    if not rigid or inputs.stiff_system or _sway_is_small(run, inputs):
        sheet.show(given("K", 1, label=_FACTOR, reference=_RULE if rigid else clause("2-6-1-1")), "K")
        return
    G_A = _stiffness_ratio(run, "G_A", _("Stiffness ratio at the top"), inputs.top, "top")
    label = _("Stiffness ratio at the bottom")
    if inputs.base:
        G_B = given("G_B", G_OF_BASE[inputs.base], label=label, reference=_RULE)
        sheet.show(G_B, "G_B")
        if inputs.bottom:
            sheet.warn(_("The column's base is given, so the members listed at its bottom are not used."))
    else:
        G_B = _stiffness_ratio(run, "G_B", label, inputs.bottom, "bottom")
    x = root(
        "x",
        _("Root of the sway chart's equation, in radians"),
        lambda x: ((G_A * G_B * x**2 - 36) / (6 * (G_A + G_B)), x / tan(x)),
        1e-9,
        PI * (1 - 1e-12),
        run.basis.mabhas_10(),
    )
    K = sheet.step("K", _FACTOR, PI / x, _RULE)
    if not float(K) >= 1:
        raise Refusal("top", _("These inputs give no finite value for {name}.", name="K"))
    sheet.figure(lambda: draw_sway_chart(G_A, G_B, K))


def _sway_is_small(run: Run, inputs: FrameInputs) -> bool:
    storey, f_a = inputs.storey, inputs.f_a
    if storey is None:
        return False
    Q = run.sheet.step("Q", _("Stability index of the storey"), storey.P * storey.drift / (storey.V * storey.h), _RULE)
    if f_a is None:
        return False
    met: Condition = at_most(f_a, 0.3 * run.F_y) & at_most(Q, 0.04) & inputs.continuous
    label = _("Low axial stress, a continuous column and a stable storey")
    run.sheet.show(Category(label, [("met", _("Met"), met)], ("not_met", _("Not met")), _RULE))
    return bool(met)


def _stiffness_ratio(run: Run, name: str, label: Words, end: End | None, field: str) -> Symbol:
    if end is None:
        raise Refusal(field, _NEEDED)

    def stiffness(members: str) -> Term:
        if not getattr(end, members):
            raise Refusal(f"{field}.{members}", _NEEDED)
        return add_up(
            [
                renamed(f"I_{members[0]}{number}", member.I) / renamed(f"L_{members[0]}{number}", member.L)
                for number, member in enumerate(getattr(end, members), 1)
            ]
        )

    return run.sheet.step(name, label, stiffness("columns") / stiffness("beams"), equation(5))
