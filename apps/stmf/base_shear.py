"""The design base shear by the balance of work and energy, and its distribution over the height."""

from dataclasses import dataclass

import numpy as np

from apps.engine.formulas import (
    PI,
    choose,
    constant,
    define,
    given,
    item,
    ln,
    number_in,
    running_total,
    sqrt,
    stack,
    total,
)
from apps.engine.references import GEOMETRY, OWN_RULE, STATICS, Reference
from apps.engine.sheet import Sheet
from apps.engine.terms import Rows, Symbol
from apps.engine.text import _
from apps.engine.units import FORCE, SPAN
from apps.stmf.frame_inputs import FrameInputs, by_storey
from apps.stmf.hazard import CORNER_PERIOD, Hazards, find_hazards, standard_2800
from apps.stmf.rules import ENERGY_BALANCE, textbook

GRAVITY = constant("9.80665 m/s2")

_RAISE_SHEAR = _("Add the P-Δ forces, or lower the target drift: both raise the base shear.")


@dataclass(frozen=True)
class Lateral:
    storeys: Rows
    hazards: Hazards
    h: Symbol  # Each level's height above the base.
    weights: Symbol
    beta: Symbol
    c: Symbol
    h_star: Symbol
    V: Symbol
    F: Symbol


def design_base_shear(sheet: Sheet, inputs: FrameInputs) -> Lateral:
    top = inputs.storeys - 1
    storeys = Rows.listing([_("Storey {number}", number=row + 1) for row in range(inputs.storeys)])
    heights = stack("h_s", inputs.storey_heights, storeys)
    h = given("h_i", np.cumsum(heights.value), SPAN, rows=storeys)
    weights = stack("w_i", by_storey(inputs.weights, inputs.storeys), storeys)

    sheet.heading(_("Period and hazard"))
    H = sheet.step("H", _("Height above the base"), total(heights), GEOMETRY)
    hazards = find_hazards(sheet, inputs, H)

    sheet.heading(_("Distribution of the lateral forces"))
    W = sheet.step("W", _("Seismic weight"), total(weights), STATICS)
    moments = running_total(weights * h, from_top=True) / (item(weights, top, "w_n") * H)
    formula = moments ** (0.75 * number_in(hazards.T, "s") ** -0.2)
    beta = sheet.step("beta", _("Shear distribution factor"), formula, textbook("6-20"), symbol="beta_i")
    above = given("beta_i+1", [*beta.value[1:], 0], rows=storeys)
    formula = (beta - above) / item(beta, 0, "beta_1")
    c = sheet.step("c", _("Level's share of the base shear"), formula, textbook("6-20"), symbol="c_i")
    h_star = sheet.step("h_star", _("Height of the resultant"), total(c * h), ENERGY_BALANCE, symbol="h*")

    sheet.heading(_("Design base shear"))
    V_over_W, V_hazard = _balance_energy(sheet, inputs, hazards, h_star, W)
    row = hazards.rows.worst(V_hazard.value)
    sheet.finding(_("Governing hazard level"), hazards.rows.name(row))
    V = sheet.step("V", _("Design base shear"), item(V_hazard, row, V_hazard.name), ENERGY_BALANCE)
    formula = c * item(V_over_W, row, V_over_W.name) * W
    if inputs.p_delta:
        formula += weights * item(hazards.theta_u, row, "theta_u")
    F = sheet.step("F", _("Lateral force at a level"), formula, ENERGY_BALANCE, FORCE, "F_i")
    sheet.tabulate(_("Lateral forces on the building"), _("Storey"), [heights, h, weights, beta, c, F], top_first=True)

    _check_system(sheet, inputs, hazards.C_s, W, V, H, weights, F)
    return Lateral(storeys, hazards, h, weights, beta, c, h_star, V, F)


def _balance_energy(
    sheet: Sheet, inputs: FrameInputs, hazards: Hazards, h_star: Symbol, W: Symbol
) -> tuple[Symbol, Symbol]:
    T, T_c, theta_u, S_a = hazards.T, CORNER_PERIOD, hazards.theta_u, hazards.S_a
    mu = define("mu_s", _("Structural ductility"), theta_u / inputs.theta_y, ENERGY_BALANCE)
    q = sqrt(2 * mu - 1)
    reduction = choose(
        (T < T_c / 4, q * (T_c / (4 * T)) ** (2.513 * ln(1 / q) / ln(10))),
        (T < T_c * q / mu, q),
        (T < T_c, mu * T / T_c),
        otherwise=mu,
    )
    R_mu = define("R_mu", _("Ductility reduction factor (Newmark and Hall)"), reduction, ENERGY_BALANCE)
    gamma = define("gamma", _("Energy modification factor"), (2 * mu - 1) / R_mu**2, ENERGY_BALANCE)
    work = h_star * (theta_u - inputs.theta_y) * 8 * PI**2 / (T**2 * GRAVITY)
    alpha = define("alpha", _("Plastic work factor"), work, ENERGY_BALANCE)
    formula = (sqrt(alpha**2 + 4 * gamma * S_a**2) - alpha) / 2
    ratio = define("C_p", _("Base shear over weight"), formula, ENERGY_BALANCE)
    formula = ratio * W + (W * theta_u if inputs.p_delta else 0)
    V_hazard = define("V_h", _("Base shear of a hazard level"), formula, ENERGY_BALANCE, FORCE)
    steps = {"mu_s": mu, "R_mu": R_mu, "gamma": gamma, "alpha": alpha, "V_over_W": ratio, "V_hazard": V_hazard}
    for name, symbol in steps.items():
        sheet.show(symbol, name, [hazards.rows.worst(V_hazard.value)])
    sheet.tabulate(_("Base shear by hazard level"), _("Hazard level"), [S_a, theta_u, *steps.values()])
    return ratio, V_hazard


def _check_system(
    sheet: Sheet, inputs: FrameInputs, C_s: Symbol, W: Symbol, V: Symbol, H: Symbol, weights: Symbol, F: Symbol
) -> None:
    sheet.heading(_("Limits of the system"))
    sheet.check("code_shear", _("Least base shear of the code"), C_s * W, V, OWN_RULE, advice=_RAISE_SHEAR)
    sheet.check(
        "stability",
        _("Stability against P-Δ"),
        inputs.theta_y * running_total(weights, from_top=True) / running_total(F, from_top=True),
        0.25 if inputs.p_delta else 0.10,
        OWN_RULE + Reference("ASCE 7", "12.8.7"),
        advice=_RAISE_SHEAR,
    )
    advice = _("Choose another system for a building this tall.")
    sheet.check("height", _("Height limit"), H, inputs.H_max, standard_2800("", "5"), advice=advice)
    if H > constant("30 m"):
        sheet.warn(
            _(
                "The frame is over 30 m high. ASCE 7 limits this system to 100 ft in design category E and 160 ft in "
                "D, and bars it in F."
            )
        )
