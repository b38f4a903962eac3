"""Strength in compression and in tension."""

from typing import NamedTuple

from apps.composite_columns.inputs import MemberInputs
from apps.composite_columns.section import AXES, Composite
from apps.composite_columns.walls import Walls
from apps.engine.comparisons import at_most
from apps.engine.formulas import PI, choose, define, maximum, minimum
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol, Term
from apps.engine.text import _

INELASTIC_UP_TO = 2.25

_SQUASH = _("Compressive strength of the section")


class Axial(NamedTuple):
    P_no: Symbol
    P_t: Symbol
    P_n: Symbol
    P_c: Symbol
    P_ct: Symbol
    length_factor: Symbol
    EI_eff: dict[str, Symbol]


def yield_force(composite: Composite) -> Symbol:
    formula = composite.F_y * composite.A_s + composite.of_bars(lambda F_yr: F_yr * composite.A_sr)
    return define("P_t", _("Yield force of the steel and bars"), formula, composite.clauses["tension"])


def squash_load(sheet: Sheet, composite: Composite, walls: Walls | None, P_t: Symbol) -> Symbol:
    """P_no, the strength with no effect of length."""
    f_c, A_s, A_c = composite.f_c, composite.A_s, composite.A_c
    if walls is None:
        return sheet.step("P_no", _SQUASH, P_t + 0.85 * f_c * A_c, composite.clauses["encased_squash"])

    def with_fill(steel_stress: Term, k: float) -> Term:
        bars = composite.of_bars(lambda F_yr: composite.A_sr * minimum(k * f_c * composite.E / composite.E_c, F_yr))
        return steel_stress * A_s + k * f_c * A_c + bars

    reference, category = composite.clauses["filled_squash"], walls.compression_class
    sheet.show(walls.ratio, "wall_slenderness")
    sheet.show(walls.limits["max"])
    sheet.show(category, "class_compression")
    P_p = define("P_p", _("Plastic strength in compression"), with_fill(composite.F_y, composite.C_2), reference)
    P_y = define("P_y", _("Compressive strength at first yield"), with_fill(composite.F_y, 0.7), reference)
    F_cr = walls.buckling_stress(walls.ratio)
    for symbol in (P_p, P_y, *([F_cr] if category.key() == "slender" else [])):
        sheet.publish(symbol.name, symbol)
    between = P_p - (P_p - P_y) * walls.in_compression.excess**2
    formula = category.pick(compact=P_p, noncompact=between, slender=with_fill(F_cr, 0.7))
    return sheet.step("P_no", _SQUASH, formula, reference)


def axial_strength(sheet: Sheet, inputs: MemberInputs, composite: Composite, walls: Walls | None) -> Axial:
    basis, reference = composite.basis, composite.clauses["compression"]
    sheet.heading(_("Axial strength"))
    P_t = yield_force(composite)
    sheet.show(P_t, "P_t")
    P_ct = sheet.step("P_ct", _("Available tensile strength"), basis.available(P_t, 0.9), P_t.reference)
    P_no = squash_load(sheet, composite, walls, P_t)
    EI_eff = _effective_rigidity(sheet, composite)
    loads = [
        sheet.step(
            f"P_e_{axis}",
            _("Elastic buckling load about axis {axis}", axis=axis),
            _euler(inputs, EI_eff[axis], axis),
            reference,
        )
        for axis in AXES
    ]
    P_e = sheet.step("P_e", _("Elastic buckling load"), minimum(*loads), reference)
    P_n = sheet.step("P_n", _("Nominal compressive strength"), _column_curve(P_no, P_e), reference)
    if P_no / P_e > INELASTIC_UP_TO:
        sheet.warn(_("The member is very slender: it buckles elastically, at a small part of its section's strength."))
    length_factor = sheet.step("length_factor", _("Reduction for length"), P_n / P_no, reference, symbol="chi")
    available = basis.available(P_n, 0.75)
    if walls is not None and at_most(walls.ratio, walls.scaled(1.40, 0.11)):
        available = maximum(available, _bare_steel(sheet, inputs, composite))
    P_c = sheet.step("P_c", _("Available compressive strength"), available, reference)
    return Axial(P_no, P_t, P_n, P_c, P_ct, length_factor, EI_eff)


def _euler(inputs: MemberInputs, rigidity: Term, axis: str) -> Term:
    return PI**2 * rigidity / ((inputs.K_3 if axis == "3" else inputs.K_2) * inputs.length(axis)) ** 2


def _column_curve(squash: Term, P_e: Term) -> Term:
    return choose((squash / P_e <= INELASTIC_UP_TO, squash * 0.658 ** (squash / P_e)), otherwise=0.877 * P_e)


def _effective_rigidity(sheet: Sheet, composite: Composite) -> dict[str, Symbol]:
    rules, A_s, E = composite.rules, composite.A_s, composite.E
    if composite.filled:
        name, (base, slope, cap), reference = "C_3", rules.filled_stiffness, rules.clauses["filled_stiffness"]
    else:
        name, (base, slope, cap), reference = "C_1", rules.encased_stiffness, rules.clauses["encased_stiffness"]
    if rules.steel_ratio_counts_bars:
        ratio = (A_s + (composite.A_sr if composite.bars else 0)) / composite.A_g
    else:
        ratio = A_s / (A_s + composite.A_c)
    label = _("Effective share of the concrete's rigidity")
    C = composite.override(name) or define(name, label, minimum(cap, base + slope * ratio), reference)
    sheet.show(C, name)
    E_bars = E if composite.filled or rules.encased_bar_rigidity == 1 else rules.encased_bar_rigidity * E
    return {
        axis: sheet.step(
            f"EI_eff_{axis}",
            _("Effective rigidity about axis {axis}", axis=axis),
            E * composite.I_s[axis]
            + (E_bars * composite.I_sr[axis] if composite.bars else 0)
            + C * composite.E_c * composite.I_c[axis],
            reference,
        )
        for axis in AXES
    }


def _bare_steel(sheet: Sheet, inputs: MemberInputs, composite: Composite) -> Symbol:
    """A tube that would not buckle locally when empty is never weaker for being filled."""
    reference = composite.clauses["bare_steel"]
    loads = minimum(*(_euler(inputs, composite.E * composite.I_s[axis], axis) for axis in AXES))
    P_e = define("P_e_s", _("Elastic buckling load of the empty tube"), loads, reference)
    available = composite.basis.available(_column_curve(composite.F_y * composite.A_s, P_e), 0.9)
    return sheet.step("P_c_steel", _("Available strength of the empty tube"), available, reference, symbol="P_c_s")
