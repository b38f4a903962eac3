"""Bearing on the concrete."""

import numpy as np

from apps.base_plates.base import PRACTICE, Base
from apps.base_plates.biaxial import Loading
from apps.base_plates.rigid_plate import solve_rigid_plate
from apps.engine.formulas import choose, define, given, largest, maximum, minimum, solved, sqrt
from apps.engine.references import OWN_RULE
from apps.engine.sheet import Sheet
from apps.engine.terms import Array, Symbol
from apps.engine.text import _
from apps.engine.units import FORCE, MOMENT, STRESS, STRESS_GRADIENT


def bearing_strength(sheet: Sheet, base: Base) -> Symbol:
    inputs, reference = base.inputs, base.basis.aisc_360("J8")
    sheet.heading(_("Bearing on the concrete"))
    spread = sheet.step(
        "sqrt_A2_A1",
        _("Confinement by the pedestal, √(A_2/A_1)"),
        minimum(2, inputs.pedestal.B / base.B, inputs.pedestal.D / base.D, sqrt(inputs.A2_A1)),
        reference,
        symbol="k_A",
    )
    F_p = sheet.step(
        "F_p", _("Available bearing stress"), base.basis.available(0.85 * inputs.f_c * spread, 0.65), reference
    )
    if (inputs.forces.P > 0).any():
        sheet.step(
            "A_1_required",
            _("Plate area that the axial force alone needs"),
            largest(inputs.forces.P) / F_p,
            symbol="A_1",
        )
    if spread > 1:
        sheet.warn(_("The grout must be at least twice as strong as the concrete."))
    else:
        sheet.warn(_("The grout must be at least as strong as the concrete."))
    return F_p


def check_bearing(sheet: Sheet, base: Base, loading: Loading) -> None:
    label, reference = _("Bearing on the concrete"), PRACTICE + base.basis.aisc_360("J8")
    advice = _("Enlarge the plate or the pedestal, or use stronger concrete.")
    pressure, name = loading.mean(lambda state: state.f_p), _("Greatest pressure")
    if base.inputs.method == "elastic":
        f_p = define(
            "f_p",
            name,
            loading.bending.pick(both=maximum(pressure, _corner_pressure(base, loading)), otherwise=pressure),
        )
        verdict = sheet.check("bearing", label, f_p, loading.F_p, reference, advice=advice, shows=[f_p])
    else:
        f_p, share = define("f_p", name, pressure), loading.mean(lambda state: state.bearing)
        # A state that has no equilibrium is not rescued by the other.
        worst = maximum(*(state.bearing for state in loading.states))
        share = loading.bending.pick(both=choose((worst > 1, worst), otherwise=share), otherwise=share)
        verdict = sheet.check("bearing", label, share, None, reference, advice=advice, shows=[f_p])
    state, row = loading.heavier_state(verdict.row), verdict.row
    assert row is not None
    sheet.publish("regime", state.regime.key(row), label=state.regime.label)
    if state.regime.key(row) == "large" and state.P.at(row) > 0:
        for coefficient in state.cubic:
            sheet.show(coefficient, rows=[row])
            sheet.publish(coefficient.name, coefficient.quantity(row), label=coefficient.label)
    sheet.show(state.x, rows=[row])
    sheet.publish("x", state.x.quantity(row), label=state.x.label)
    sheet.publish("f_p", f_p)


def _corner_pressure(base: Base, loading: Loading) -> Symbol:
    """The mean of two states misses the elastic peak at the corner, which a rigid plate gives."""
    P, rows, biaxial = loading.forces.P, loading.forces.rows, loading.bending.among("both").value
    loads = np.array([P.value[biaxial], loading.M_3.value[biaxial], loading.M_2.value[biaxial]])
    plane = solve_rigid_plate(
        float(base.B), float(base.D), base.rods, float(base.inputs.modular_ratio * base.A_b), loads
    )

    def over_rows(values: Array) -> Array:
        spread = np.zeros(rows.size)
        spread[biaxial] = values
        return spread

    concrete, rods = _("Rigid plate: resultant of the pressure"), _("Rigid plate: resultant of the rods")
    C = given("C_r", over_rows(plane.concrete[0]), FORCE, concrete, rows=rows)
    T = given("T_r", over_rows(-plane.rods[0]), FORCE, rods, rows=rows)
    balances = [(C - T, P)]
    for index, M in ((1, loading.M_3), (2, loading.M_2)):
        axis = "3" if index == 1 else "2"
        M_C = given(f"M_C{axis}", over_rows(plane.concrete[index]), MOMENT, concrete, rows=rows)
        balances.append((M_C + given(f"M_T{axis}", over_rows(plane.rods[index]), MOMENT, rods, rows=rows), M))
    label = _("Rigid plate: the plane of stress that balances the forces")
    sigma_0, sigma_2, sigma_3 = (
        solved(given(f"sigma_{suffix}", over_rows(values), kind, label, OWN_RULE, rows), balance)
        for suffix, kind, values, balance in zip(
            "023", (STRESS, STRESS_GRADIENT, STRESS_GRADIENT), plane.stress, balances, strict=True
        )
    )
    corner = sigma_0 + abs(sigma_2) * base.B / 2 + abs(sigma_3) * base.D / 2
    return define("sigma_c", _("Rigid plate: pressure at the corner"), corner, OWN_RULE)
