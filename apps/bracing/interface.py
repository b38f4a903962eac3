"""The forces on the gusset's welded edges."""

from dataclasses import dataclass
from itertools import product

import numpy as np

from apps.bracing.demand import Demand
from apps.bracing.editions import DESIGN_GUIDE, PRACTICE
from apps.bracing.joint import Joint
from apps.engine.formulas import choose, cos, define, hypot, sin, tan
from apps.engine.references import GEOMETRY, STATICS
from apps.engine.sheet import Sheet
from apps.engine.terms import Condition, Operand, Rows, Symbol
from apps.engine.text import _
from apps.engine.units import FORCE, MOMENT, SIZE

_FORCES = {
    "H_b": (_("Shear on the beam edge"), FORCE),
    "V_b": (_("Normal force on the beam edge"), FORCE),
    "M_b": (_("Moment on the beam edge"), MOMENT),
    "V_c": (_("Shear on the column edge"), FORCE),
    "H_c": (_("Normal force on the column edge"), FORCE),
    "M_c": (_("Moment on the column edge"), MOMENT),
}
_STATES = (_("Before the brace buckles"), _("After the brace buckles"))


@dataclass(frozen=True)
class Edge:
    """A welded edge: its length, the shear along it, the force normal to it and the moment."""

    l: Symbol
    S: Symbol
    N: Symbol
    M: Symbol


@dataclass(frozen=True)
class Interface:
    method: str  # components, uniform_force or midspan
    beam: Edge
    column: Edge | None = None
    alpha_bar: Symbol | None = None  # From the beam's end to the middle of its edge.
    C: Symbol | None = None  # At midspan, the compression of each state.


def corner_forces(sheet: Sheet, joint: Joint, demand: Demand, method: str) -> Interface:
    plate, phi, P, e_b, e_c = joint.inputs.gusset, joint.inputs.angle, demand.P, joint.geometry.e_b, joint.geometry.e_c
    reference = PRACTICE if method == "components" else DESIGN_GUIDE

    def force(name: str, formula: Operand) -> Symbol:
        return sheet.step(name, _FORCES[name][0], formula, reference, _FORCES[name][1])

    l_b = sheet.step("l_b", _("Welded length on the beam"), plate.L_b - plate.clip, GEOMETRY, SIZE)
    l_c = sheet.step("l_c", _("Welded length on the column"), plate.L_c - plate.clip, GEOMETRY, SIZE)
    alpha_bar = define("alpha_bar", _("Centre of the beam edge"), (plate.L_b + plate.clip) / 2, GEOMETRY, SIZE)
    if method == "components":
        H_b, V_c = force("H_b", P * cos(phi)), force("V_c", P * sin(phi))
        beam = Edge(l_b, H_b, force("V_b", 0), force("M_b", H_b * e_b))
        return Interface(method, beam, Edge(l_c, V_c, force("H_c", 0), force("M_c", V_c * e_c)), alpha_bar)
    beta = sheet.step("beta", _("Centre of the column edge"), (plate.L_c + plate.clip) / 2, GEOMETRY, SIZE, "beta_bar")
    label = _("Centre of the beam edge that would leave no moment")
    alpha = sheet.step("alpha", label, (e_b + beta) / tan(phi) - e_c, reference, SIZE)
    label = _("From the work point to the gusset's control point")
    r = sheet.step("r", label, hypot(alpha + e_c, beta + e_b), reference, SIZE, "r_u")
    H_b, V_b = force("H_b", P * alpha / r), force("V_b", P * e_b / r)
    beam = Edge(l_b, H_b, V_b, force("M_b", V_b * abs(alpha - alpha_bar)))
    column = Edge(l_c, force("V_c", P * beta / r), force("H_c", P * e_c / r), force("M_c", 0))
    sheet.warn(
        _(
            "The Uniform Force Method sends a shear of {V} and an axial force of {H} through the beam's own end "
            "connection. Add them to its design forces.",
            V=V_b,
            H=column.N,
        )
    )
    return Interface(method, beam, column, alpha_bar)


def midspan_forces(sheet: Sheet, joint: Joint, demand: Demand) -> Interface:
    """Over two states. The published forces are those of the first."""
    phi, T_u = joint.inputs.angle, demand.T_u
    sheet.paragraph(
        _(
            "One brace pulls while the other pushes. "
            "Each check takes the worse of two states: before and after buckling."
        )
    )
    unbuckled = Condition(np.array([True, False]), rows=Rows(2, _STATES.__getitem__))
    C = define("C", _("Force in the compressed brace"), choose((unbuckled, demand.C_u), otherwise=demand.C_post))

    def force(name: str, formula: Operand) -> Symbol:
        symbol = define(name, _FORCES[name][0], formula, STATICS, _FORCES[name][1])
        sheet.publish(name, symbol.quantity(0), label=symbol.label)
        return symbol

    l_b = sheet.step("l_b", _("Welded length on the beam"), joint.inputs.gusset.L_b, GEOMETRY, SIZE)
    H_b, V_b = force("H_b", (T_u + C) * cos(phi)), force("V_b", (T_u - C) * sin(phi))
    M_b = force("M_b", H_b * joint.geometry.e_b)
    for state, symbol in product(range(len(_STATES)), (H_b, V_b, M_b)):
        sheet.show(symbol, rows=[state])
    return Interface("midspan", Edge(l_b, H_b, V_b, M_b), C=C)
