"""Axial force with bending, by each of the four methods."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise

from apps.composite_columns.axial import Axial
from apps.composite_columns.demands import Demands
from apps.composite_columns.flexure import Bending
from apps.composite_columns.section import AXES, Composite
from apps.engine.formulas import add_up, choose, define, hypot, maximum, minimum
from apps.engine.sheet import Sheet
from apps.engine.terms import Operand, Symbol, Term
from apps.engine.text import _

Corners = dict[str, tuple[Operand, Operand]]  # P and M by the point's letter, from pure bending upward.

H1_KNEE = 0.2


@dataclass(frozen=True)
class Diagram:
    """What the member can take. `design` holds the plastic points where the section may use them."""

    composite: Composite
    method: str
    axial: Axial
    bending: Mapping[str, Bending]
    design: Mapping[str, Corners] | None
    knee: tuple[Symbol, Symbol] | None  # c_p and c_m of method I5.


def nominal_corners(composite: Composite, axial: Axial, bending: Bending) -> Corners:
    corners: Corners = {"B": (0, bending.M_B), "D": (bending.P_D, bending.M_D), "C": (bending.P_C, bending.M_B)}
    # The bars of a tube do not yield at point A, so E could lie beyond it.
    if not (composite.filled and composite.bars):
        corners["E"] = (bending.P_E, bending.M_E)
    return {**corners, "A": (axial.P_no, 0)}


def interaction_diagram(
    sheet: Sheet, composite: Composite, method: str, axial: Axial, bending: Mapping[str, Bending], plastic: bool
) -> Diagram:
    design = {axis: _design_corners(composite, axial, bending[axis], axis) for axis in AXES}
    P_C = design["3"]["C"][0]
    sheet.publish("P_C_design", P_C)
    knee = _knee(sheet, composite, axial) if method == "I5" else None
    return Diagram(composite, method, axial, bending, design if plastic else None, knee)


def _design_corners(composite: Composite, axial: Axial, bending: Bending, axis: str) -> Corners:
    """One reduction for length, from the weaker axis, scales the axial force of every point."""
    basis, reference = composite.basis, composite.clauses["interaction_plastic"]
    corners: Corners = {}
    for letter, (P, M) in nominal_corners(composite, axial, bending).items():
        if isinstance(P, Term):
            name, label = f"P″_{letter}", _("Design axial force at point {point}", point=letter)
            P = define(
                f"{name}_{axis}" if letter == "E" else name,
                label,
                basis.available(axial.length_factor * P, 0.75),
                reference,
            )
        if isinstance(M, Term):
            label = _("Design moment at point {point}", point=letter)
            M = define(f"M″_{letter}_{axis}", label, basis.available(M, 0.9), reference)
        corners[letter] = (P, M)
    return corners


def _knee(sheet: Sheet, composite: Composite, axial: Axial) -> tuple[Symbol, Symbol]:
    reference = composite.clauses["interaction_I5"]
    sheet.heading(_("Interaction line of a noncompact or slender tube"))
    ratio = axial.P_t / (composite.A_c * composite.f_c)
    c_sr = sheet.step("c_sr", _("Strength of the steel over that of the concrete"), ratio, reference)
    if composite.round:
        axial_share, strong, weak = 0.27 / c_sr**0.4, 1.10 / c_sr**0.08, 0.95 / c_sr**0.32
    else:
        axial_share, strong, weak = 0.17 / c_sr**0.4, 1.06 / c_sr**0.11, 0.90 / c_sr**0.36
    flexural_share = choose((c_sr >= 0.5, maximum(1, strong)), otherwise=minimum(1.67, weak))
    c_p = composite.override("c_p") or define(
        "c_p", _("Axial share at the knee of the interaction line"), axial_share, reference
    )
    c_m = composite.override("c_m") or define(
        "c_m", _("Flexural share at the knee of the interaction line"), flexural_share, reference
    )
    sheet.show(c_p, "c_p")
    sheet.show(c_m, "c_m")
    return c_p, c_m


def _moment_on_line(corners: Corners, P: Term) -> Term:
    segments = [
        (P <= P_1, M_0 + (M_1 - M_0) * (P - P_0) / (P_1 - P_0)) for (P_0, M_0), (P_1, M_1) in pairwise(corners.values())
    ]
    return choose(*segments, otherwise=0)


def polygon_moment(diagram: Diagram, axis: str, P: Term) -> Symbol:
    """The available moment under P. Reading the design line at χ·P reads the line of a short member at P.

    The smaller reading is taken, since the reduction for length alone would move the bulge at D outside that line.
    """
    assert diagram.design is not None
    corners, reference = diagram.design[axis], diagram.composite.clauses["interaction_polygon"]
    long = define(f"M_L_{axis}", _("Moment on the design line"), _moment_on_line(corners, P), reference)
    reading = _moment_on_line(corners, diagram.axial.length_factor * P)
    short = define(f"M_S_{axis}", _("Moment on the design line of a short member"), reading, reference)
    label = _("Available moment about axis {axis} under this axial force", axis=axis)
    return define(f"M″_{axis}", label, minimum(long, short), reference)


def _flexural_share(composite: Composite, demands: Demands, strengths: Mapping[str, Term]) -> Term:
    shares = [demands.M_r[axis] / strengths[axis] for axis in AXES]
    return hypot(*shares) if composite.round and not composite.bars else add_up(shares)


def check_interaction(sheet: Sheet, diagram: Diagram, demands: Demands) -> None:
    composite, axial, P_r = diagram.composite, diagram.axial, demands.P_r
    clauses, method = composite.clauses, diagram.method
    strengths = {axis: diagram.bending[axis].M_c for axis in AXES}
    m = define("m", _("Share of the flexural strength"), _flexural_share(composite, demands, strengths))
    p = define("p", _("Share of the axial strength"), choose((P_r >= 0, P_r / axial.P_c), otherwise=-P_r / axial.P_ct))
    H1 = choose((p >= H1_KNEE, p + 8 * m / 9), otherwise=p / 2 + m)
    in_compression = {"H1": H1}
    if diagram.design is not None:
        P_A, P_C = (diagram.design["3"][letter][0] for letter in "AC")
        in_compression["plastic"] = maximum(0, (P_r - P_C) / (P_A - P_C)) + m
        if method == "polygon":
            read = _flexural_share(composite, demands, {axis: polygon_moment(diagram, axis, P_r) for axis in AXES})
            straight = P_r / P_A + m
            in_compression["polygon"] = choose((P_r < P_A, minimum(read, straight)), otherwise=straight)
    if diagram.knee is not None:
        c_p, c_m = diagram.knee
        in_compression["I5"] = choose(
            (p >= c_p, p + m * (1 - c_p) / c_m), otherwise=maximum(0, p * (1 - c_m) / c_p + m)
        )
    ratios = {
        name: H1 if name == "H1" else choose((P_r >= 0, ratio), otherwise=H1) for name, ratio in in_compression.items()
    }
    shown = [P_r, *demands.B_1.values(), *demands.M_r.values()]
    for symbol in shown:
        sheet.publish(symbol.name, symbol)
    reference = clauses["H1" if method == "H1" else f"interaction_{method}"]
    if (P_r < 0).any():
        reference += clauses["H1_tension"]
    advice = _("Use a larger section, thicker steel or stronger concrete.")
    sheet.check(
        "interaction", _("Axial force with bending"), ratios[method], None, reference, advice=advice, shows=shown
    )
    for name, label in (("H1", _("Ratio by method H1")), ("plastic", _("Ratio by the plastic points A, C and B"))):
        if name in ratios:
            worst = sheet.assess(ratios[name])[0]
            sheet.publish(f"ratio_{name}", worst, label=label)
            if name != method:
                sheet.finding(label, _("{ratio}, for comparison only", ratio=worst))
