"""The required strengths: each row's forces, amplified when the analysis was of the first order."""

from typing import NamedTuple

import numpy as np

from apps.composite_columns.inputs import SWAY_FORCES, MemberInputs
from apps.composite_columns.section import AXES, Composite
from apps.engine.formulas import PI, choose, define, given, maximum, minimum
from apps.engine.inputs import Forces
from apps.engine.sheet import Sheet
from apps.engine.terms import Condition, Symbol, Term
from apps.engine.text import _

_UNSTATED = {**dict.fromkeys(SWAY_FORCES, 0.0), "B_2": 1.0, "C_m3": 1.0, "C_m2": 1.0}
_AXIAL = _("Required axial strength")


class Demands(NamedTuple):
    P_r: Symbol
    M_r: dict[str, Symbol]
    B_1: dict[str, Symbol]


def design_rows(inputs: MemberInputs) -> Forces:
    """The rows with their empty cells filled, and without the forces that amplified rows may drop."""
    forces = inputs.forces
    columns = {name: np.nan_to_num(forces.values[name], nan=default) for name, default in _UNSTATED.items()}
    if inputs.amplified_rows == "axial_only":
        for name in ("V2", "V3", "M2", "M3", "M2_lt", "M3_lt"):
            columns[name] = np.where(forces.amplified.value, 0.0, columns.get(name, forces.values[name]))
    return forces.take(np.arange(len(forces)), **columns)


def _moment(axis: str, formula: Term, composite: Composite | None = None) -> Symbol:
    reference = composite.clauses["amplification"] if composite else None
    return define(f"M_r_{axis}", _("Required flexural strength about axis {axis}", axis=axis), formula, reference)


def final_demands(forces: Forces) -> Demands:
    moments = {axis: _moment(axis, abs(forces.column(f"M{axis}"))) for axis in AXES}
    return Demands(define("P_r", _AXIAL, forces.P), moments, {axis: given(f"B_1_{axis}", 1) for axis in AXES})


def amplify(
    sheet: Sheet, inputs: MemberInputs, composite: Composite, EI_eff: dict[str, Symbol], forces: Forces
) -> Demands:
    reference, direct = composite.clauses["amplification"], inputs.analysis == "first_order_direct"
    B_2, stated = forces.column("B_2"), forces.column("B_1")
    P_r = define("P_r", _AXIAL, forces.P + B_2 * forces.column("P_lt"), reference)
    thrust = maximum(P_r, 0) if inputs.method == "LRFD" else 1.6 * maximum(P_r, 0)
    demands, loads = Demands(P_r, {}, {}), []
    for axis in AXES:
        P_e1 = sheet.step(
            f"P_e1_{axis}",
            _("Buckling load without sway about axis {axis}", axis=axis),
            PI**2 * (0.64 * EI_eff[axis] if direct else EI_eff[axis]) / inputs.length(axis) ** 2,
            composite.clauses["direct_analysis"] if direct else reference,
        )
        loads.append(P_e1)
        computed = maximum(1, forces.column(f"C_m{axis}") / maximum(1 - thrust / P_e1, 0.001))
        factor = choose((Condition(np.isnan(stated.value), rows=forces.rows), computed), otherwise=stated)
        B_1 = demands.B_1[axis] = define(f"B_1_{axis}", _("No-sway amplifier"), factor, reference)
        M_nt, sway = forces.column(f"M{axis}"), B_2 * forces.column(f"M{axis}_lt")
        # The second sum stops B_1 from relieving a sway moment of the other sign.
        demands.M_r[axis] = _moment(axis, maximum(abs(B_1 * M_nt + sway), abs(M_nt + sway)), composite)
    advice = _("Use a stiffer section, or brace the member more closely.")
    sheet.check("stability", _("Stability between the supports"), thrust, minimum(*loads), reference, advice=advice)
    return demands
