"""The period of a frame, and the spectral acceleration of each hazard level."""

from dataclasses import dataclass

import numpy as np

from apps.engine.formulas import (
    choose,
    clamp,
    constant,
    define,
    given,
    item,
    maximum,
    minimum,
    number_in,
    stack,
    with_unit,
)
from apps.engine.references import OWN_RULE, Certainty, Reference
from apps.engine.sheet import Sheet
from apps.engine.terms import Condition, Operand, Rows, Symbol, Term
from apps.engine.text import Words, _
from apps.engine.units import TIME
from apps.stmf.frame_inputs import FrameInputs, Nehrp, Standard2800
from apps.stmf.rules import textbook
from apps.stmf.segment_inputs import TESTED_ROTATION

CORNER_PERIOD = constant("0.57 s")  # Of the Newmark-Hall spectrum.
RARE_ROTATION = 0.10
# T_0, T_s, S and S_0. Soil IV amplifies more where the hazard is below high.
SOILS = {"I": (0.1, 0.4, 1.5, 1), "II": (0.1, 0.5, 1.5, 1), "III": (0.15, 0.7, 1.75, 1.1), "IV": (0.15, 1, 1.75, 1.1)}
SOFT_SOIL_AT_LOW_HAZARD = (0.15, 1, 2.25, 1.3)

_DESIGN = _("Design spectral acceleration, g")
_COEFFICIENT = _("Base shear coefficient of the code")


@dataclass(frozen=True)
class Hazards:
    rows: Rows
    T: Symbol
    S_a: Symbol
    theta_u: Symbol
    theta_cap: Symbol
    C_s: Symbol


def standard_2800(clause: str, edition: str = "4") -> Reference:
    return Reference(_("Standard 2800"), clause, Certainty.PUBLIC, edition)


def find_hazards(sheet: Sheet, inputs: FrameInputs, H: Symbol) -> Hazards:
    levels, spectrum = inputs.hazards, inputs.spectrum
    names: list[Words] = [own.name or _("Hazard level {number}", number=row + 1) for row, own in enumerate(levels)]
    rows = Rows.listing(names)
    T = _period(sheet, inputs, H)
    S_a = given("S_a", [np.nan if own.S_a is None else float(own.S_a) for own in levels], rows=rows)
    if spectrum is None:
        C_s = define("C_s", _COEFFICIENT, item(S_a, 0, "S_a_1") / 7, OWN_RULE)
    else:
        factor = stack("f_h", [own.factor for own in levels], rows)
        if isinstance(spectrum, Nehrp):
            scaled, C_s = _nehrp(sheet, spectrum, T, factor)
        else:
            scaled, C_s = _iranian(sheet, spectrum, T, factor)
        formula = choose((Condition(np.isfinite(S_a.value), rows=rows), S_a), otherwise=scaled)
        S_a = define("S_a", _("Spectral acceleration, g"), formula)
    sheet.show(S_a, "S_a", range(rows.size))
    sheet.show(C_s, "C_s")
    caps = [float(own.theta_cap or (RARE_ROTATION if row else TESTED_ROTATION)) for row, own in enumerate(levels)]
    theta_u = stack("theta_u", [own.theta_u for own in levels], rows)
    return Hazards(rows, T, S_a, theta_u, given("theta_cap", caps, rows=rows), C_s)


def _period(sheet: Sheet, inputs: FrameInputs, H: Symbol) -> Symbol:
    label = _("Fundamental period")
    if isinstance(inputs.spectrum, Standard2800):
        usual = define("T", label, with_unit(1.25 * 0.08 * number_in(H, "m") ** 0.75, "s"), standard_2800("3-3-3-1"))
    else:
        usual = define("T", label, with_unit(1.4 * 0.028 * number_in(H, "ft") ** 0.8, "s"), textbook("6-25, 6-26"))
    T = inputs.T or usual
    sheet.show(T, "T")
    if T < CORNER_PERIOD:
        sheet.warn(
            _("The period is below 0.57 s, where a shorter period gives a smaller base shear. Confirm it by analysis.")
        )
    if T < 0.7 * usual:
        sheet.warn(
            _(
                "The period is under 0.7 of the usual {period}. In this method a short period can be unsafe.",
                period=usual,
            )
        )
    return T


def _nehrp(sheet: Sheet, site: Nehrp, T: Symbol, factor: Symbol) -> tuple[Term, Symbol]:
    reference = textbook("6-27 … 6-34")
    S_DS = define("S_DS", _("Design acceleration at short periods, g"), 2 * site.F_a * site.S_s / 3, reference)
    S_D1 = define("S_D1", _("Design acceleration at 1 s, g"), 2 * site.F_v * site.S_1 / 3, reference)
    D = define("S_D", _DESIGN, maximum(minimum(S_DS, S_D1 / number_in(T, "s")), 0.044 * site.R * S_DS), reference)
    for name, symbol in {"S_DS": S_DS, "S_D1": S_D1, "D": D}.items():
        sheet.publish(name, symbol)
    floor: list[Operand] = [0.5 * site.S_1] if site.S_1 >= 0.6 else []
    return maximum(factor * D, *floor), define("C_s", _COEFFICIENT, maximum(D, *floor) * site.I / site.R, reference)


def _iranian(sheet: Sheet, site: Standard2800, T: Symbol, factor: Symbol) -> tuple[Term, Symbol]:
    high, shape = bool(site.A >= 0.3), standard_2800("2-3-1")
    soil = SOFT_SOIL_AT_LOW_HAZARD if site.soil == "IV" and not high else SOILS[site.soil]
    label = _("Parameter of soil type {soil}", soil=site.soil)
    T_0, T_s = given("T_0", soil[0], TIME, label, shape), given("T_s", soil[1], TIME, label, shape)
    S, S_0 = (
        given(name, value, label=label, reference=shape) for name, value in zip(("S", "S_0"), soil[2:], strict=True)
    )
    formula = choose((T < T_0, S_0 + (S - S_0 + 1) * T / T_0), (T <= T_s, S + 1), otherwise=(S + 1) * T_s / T)
    B_1 = define("B_1", _("Spectral shape factor"), formula, shape)
    rise = (0.7 if high else 0.4) * clamp((T - T_s) / (constant("4 s") - T_s), 0, 1)
    N = define("N", _("Spectral modification factor"), 1 + rise, standard_2800("2-3-2"))
    D = define("S_D", _DESIGN, site.A * site.I * maximum(B_1 * N, 0.12 * site.R), standard_2800(""))
    for name, symbol in {"B_1": B_1, "N": N, "D": D}.items():
        sheet.publish(name, symbol)
    return factor * D, define("C_s", _COEFFICIENT, D / site.R, standard_2800(""))
