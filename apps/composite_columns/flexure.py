"""The plastic points of the interaction diagram, and the strength in bending."""

from functools import partial
from typing import NamedTuple

from apps.composite_columns.inputs import EncasedInputs
from apps.composite_columns.section import AXES, Composite
from apps.composite_columns.stresses import CONCRETE_AT_YIELD, Distribution, Stresses, tabulate
from apps.composite_columns.walls import Walls
from apps.engine.formulas import choose, define, given, maximum, minimum, root
from apps.engine.sheet import Sheet
from apps.engine.terms import Operand, Symbol, Term
from apps.engine.text import Words, _
from apps.engine.units import INERTIA, LENGTH, MODULUS


class Bending(NamedTuple):
    """About one axis. Point C has the moment of point B."""

    h_n: Symbol
    P_C: Symbol
    P_D: Symbol
    P_E: Symbol
    M_B: Symbol
    M_D: Symbol
    M_E: Symbol
    M_n: Symbol
    M_c: Symbol


def flexural_strength(sheet: Sheet, composite: Composite, walls: Walls | None) -> dict[str, Bending]:
    reference = composite.clauses["plastic"]
    sheet.heading(_("Plastic stress distribution"))
    sheet.paragraph(
        _(
            "The stresses are integrated over the real outline, with the bars as discs. Steel and bars are at yield; "
            "concrete is at {factor} f_c in compression and takes no tension. Compression is positive, and levels and "
            "arms run from the centre toward the compressed face. Point C mirrors point B, and has its moment.",
            factor=composite.C_2,
        )
    )
    P_C = sheet.step(
        "P_C", _("Axial force at point {point}", point="C"), composite.C_2 * composite.f_c * composite.A_c, reference
    )
    P_D = sheet.step("P_D", _("Axial force at point {point}", point="D"), P_C / 2, reference)
    return {axis: _bending(sheet, Stresses(composite, axis), walls, P_C, P_D) for axis in AXES}


def _bending(sheet: Sheet, stresses: Stresses, walls: Walls | None, P_C: Symbol, P_D: Symbol) -> Bending:
    composite, axis = stresses.composite, stresses.axis
    plastic = composite.clauses["plastic"]
    sheet.heading(_("Flexural strength about axis {axis}", axis=axis))

    def point(letter: str, level: Operand, title: Words) -> tuple[Term, Symbol]:
        P, M = tabulate(sheet, title, stresses.plastic(float(level)))
        return P, sheet.step(f"M_{letter}_{axis}", _("Moment at point {point}", point=letter), M, plastic)

    h_n = stresses.neutral_axis(
        f"h_n_{axis}", _("Plastic neutral axis, where compression C equals tension T"), stresses.plastic, plastic
    )
    sheet.show(h_n, h_n.name)
    M_B = point("B", h_n, _("Point B: the neutral axis at h_n"))[1]
    M_D = point("D", 0, _("Point D: the neutral axis at the centre"))[1]
    h_E = sheet.step(f"h_E_{axis}", _("Neutral axis at point E"), _level_of_E(composite, axis, h_n), plastic, LENGTH)
    force, M_E = point("E", -h_E, _("Point E: the neutral axis at h_E on the tension side"))
    P_E = sheet.step(f"P_E_{axis}", _("Axial force at point {point}", point="E"), force, plastic)
    reference = composite.clauses["filled_flexure" if composite.filled else "encased_flexure"]
    nominal = _encased(stresses, M_B) if walls is None else _filled(sheet, stresses, walls, M_B)
    M_n = sheet.step(f"M_n_{axis}", _("Nominal flexural strength"), nominal, reference)
    M_c = sheet.step(f"M_c_{axis}", _("Available flexural strength"), composite.basis.available(M_n, 0.9), reference)
    return Bending(h_n, P_C, P_D, P_E, M_B, M_D, M_E, M_n, M_c)


def _level_of_E(composite: Composite, axis: str, h_n: Symbol) -> Term:
    midway = h_n / 2 + (composite.h_i if composite.round else composite.depth(axis)) / 4
    if composite.filled:
        return midway
    core = composite.steel_depth(axis) / 2
    return choose((core > h_n, core), otherwise=midway)


def _filled(sheet: Sheet, stresses: Stresses, walls: Walls, M_B: Symbol) -> Term:
    axis, reference = stresses.axis, stresses.composite.clauses["filled_flexure"]
    category, bent = walls.flexure_class(axis), walls.in_flexure(axis)
    sheet.show(category, f"class_flexure_{axis}")

    def moment(state: str, label: Words, distribution: Distribution) -> Symbol:
        level = stresses.neutral_axis(
            f"h_{state}_{axis}",
            _("Neutral axis with linear stresses, where compression C equals tension T"),
            distribution,
            reference,
        )
        sheet.show(level)
        title = _("Linear stresses, with the concrete rising to 0.7 f_c and any bars left out")
        return sheet.step(f"M_{state}_{axis}", label, tabulate(sheet, title, distribution(float(level)))[1], reference)

    if category.key() == "compact":
        return M_B
    if category.key() == "noncompact":
        M_y = moment("y", _("Moment at first yield of the compressed face"), stresses.first_yield)
        return M_B - (M_B - M_y) * maximum(*(wall.excess for wall in bent))
    F_cr = walls.buckling_stress(bent[0].ratio, f"F_cr_{axis}")
    sheet.show(F_cr)
    return moment("cr", _("Moment at local buckling of the flange"), partial(stresses.buckling, float(F_cr)))


def _encased(stresses: Stresses, M_B: Symbol) -> Term:
    composite = stresses.composite
    inputs = composite.inputs
    assert isinstance(inputs, EncasedInputs)
    if inputs.flexure_method == "composite_plastic":
        return M_B
    if inputs.flexure_method == "steel_plastic":
        return composite.F_y * (composite.section.Z_3 if stresses.axis == "3" else composite.section.Z_2)
    return _elastic(inputs, stresses)


def _elastic(inputs: EncasedInputs, stresses: Stresses) -> Term:
    """The moment at which the core or the bars first yield, or the concrete reaches its limit."""
    composite, axis = stresses.composite, stresses.axis
    reference, F_y, half = composite.clauses["encased_flexure"], composite.F_y, composite.depth(axis) / 2
    n = define("n", _("Modular ratio"), composite.E / composite.E_c, reference)
    metal = composite.A_s + composite.A_sr

    def balance(level: Symbol) -> tuple[Term, Term]:
        area, first, _second = stresses.bodies.concrete(float(level))
        label = _("First moment of the compressed concrete about the neutral axis")
        return given(f"Q_cc_{axis}", first - float(level) * area, MODULUS, label) / n, metal * level

    y_0 = root(f"y_0_{axis}", _("Neutral axis of the cracked section"), balance, 0, half, reference)
    level = float(y_0)
    inertia = stresses.bodies.concrete(level) @ (level**2, -2 * level, 1)
    I_cc = given(f"I_cc_{axis}", inertia, INERTIA, _("Inertia of the compressed concrete about the neutral axis"))
    transformed = composite.I_s[axis] + composite.I_sr[axis] + metal * y_0**2 + I_cc / n
    I_tr = define(f"I_tr_{axis}", _("Inertia of the cracked section, as steel"), transformed, reference)
    c_s = composite.steel_depth(axis) / 2
    M_0: Operand = 0
    reserve: Term = F_y
    if axis == "3" and inputs.M_pre > 0:
        S_s = composite.section.S_3
        nominal = inputs.M_pre / 0.9 if inputs.method == "LRFD" else 1.67 * inputs.M_pre
        M_0 = define("M_0", _("Nominal moment locked into the bare steel"), minimum(nominal, F_y * S_s), reference)
        reserve = F_y - M_0 / S_s
    return M_0 + I_tr * minimum(
        reserve / (c_s + y_0),
        inputs.bars.F_y / (half - inputs.bars.edge + y_0),
        CONCRETE_AT_YIELD * composite.f_c * n / (half - y_0),
    )
