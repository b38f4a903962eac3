"""Strength in shear."""

from dataclasses import replace

from apps.composite_columns.inputs import EncasedInputs
from apps.composite_columns.section import Composite
from apps.composite_columns.walls import Walls
from apps.engine.comparisons import at_most
from apps.engine.formulas import PI, choose, constant, define, maximum, minimum, number_in, sqrt, with_unit
from apps.engine.references import Reference
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol, Term
from apps.engine.text import _
from apps.engine.units import FORCE
from apps.steel.member.shear import Shear
from apps.steel.member.shear import shear_strength as member_shear
from apps.steel.sections import Section


def shear_strength(sheet: Sheet, composite: Composite, walls: Walls | None) -> dict[str, Symbol]:
    """The available strength along axis 2 and along axis 3."""
    sheet.heading(_("Shear strength"))
    strengths: dict[str, Symbol] = {}
    for axis in ("2",) if composite.round else ("2", "3"):
        available, reference = _encased(composite, axis) if walls is None else _filled(composite, walls, axis)
        label = _("Available shear strength along axis {axis}", axis=axis)
        strengths[axis] = sheet.step(f"V_c_{axis}", label, available, reference)
    if composite.round:
        strengths["3"] = strengths["2"]
        sheet.publish("V_c_3", strengths["2"])
    return strengths


def _steel_alone(composite: Composite, section: Section, axis: str) -> Shear:
    basis = replace(composite.rules.shear_basis, method=composite.basis.method)
    return member_shear(section, composite.inputs.steel, basis, axis)


def _filled(composite: Composite, walls: Walls, axis: str) -> tuple[Term, Reference]:
    F_y, A_s, reference = composite.F_y, composite.A_s, composite.clauses["filled_shear"]
    section = replace(composite.section, b_f=walls.flats["b"], h_w=walls.flats["h"])
    if composite.rules.fill_takes_shear:
        webs = 2 * section.h_w * section.t_w if axis == "2" else 2 * section.b_f * section.t_f
        A_v = define(f"A_v_{axis}", _("Shear area"), 2 * A_s / PI if composite.round else webs, reference)
        # A short shear span allows more, but one force row does not tell the member's span.
        K_c = composite.override("K_c") or define("K_c", _("Shear factor of the fill"), 1, reference)
        stress = with_unit(0.06 * sqrt(number_in(composite.f_c, "MPa")), "MPa")
        v_c = define("v_c", _("Shear stress of the fill"), stress, reference)
        nominal = 0.6 * A_v * F_y + K_c * composite.A_c * v_c
    elif composite.round:
        nominal = minimum(0.6 * F_y, 0.78 * composite.E / walls.ratio**1.5) * A_s / 2
    else:
        return composite.basis.available(_steel_alone(composite, section, axis).V_n, 0.9), reference
    V_n = define(f"V_n_{axis}", _("Nominal shear strength"), nominal, reference)
    return composite.basis.available(V_n, 0.9), reference


def _encased(composite: Composite, axis: str) -> tuple[Term, Reference]:
    V_n, alone = _steel_alone(composite, composite.section, axis)
    alone.name, alone.label = f"V_s_{axis}", _("Available shear strength of the core alone")
    with_ties = composite.basis.available(V_n + _ties(composite, axis), 0.75)
    return maximum(alone, with_ties), composite.clauses["tie_shear"]


def _ties(composite: Composite, axis: str) -> Symbol:
    """What the ties add, if they are close and heavy enough to count."""
    inputs, reference = composite.inputs, composite.clauses["tie_shear"]
    assert isinstance(inputs, EncasedInputs)
    ties, (depth, b_w) = inputs.ties, (composite.h, composite.b) if axis == "2" else (composite.b, composite.h)
    d_e = define(f"d_e_{axis}", _("Effective depth for shear"), depth - inputs.bars.edge, reference)
    legs = 2 * (PI * ties.d**2 / 4) * minimum(ties.F_y, constant("420 MPa"))
    q = define("q", _("Yield force of the ties per unit length"), legs / ties.s, reference)
    root_f_c = sqrt(number_in(composite.f_c, "MPa"))
    least = with_unit(maximum(0.062 * root_f_c, 0.35), "MPa")
    v_min = define("v_min", _("Least shear stress for which ties count"), least, reference)
    v_max = define("v_max", _("Largest shear stress that ties may add"), with_unit(0.33 * root_f_c, "MPa"), reference)
    strength = choose((at_most(ties.s, d_e / 2) & (q >= v_min * b_w), minimum(q, v_max * b_w) * d_e), otherwise=0)
    return define(f"V_t_{axis}", _("Shear strength of the ties"), strength, reference, FORCE)
