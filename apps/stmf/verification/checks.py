"""The checks of a verification, from the outcomes of its analyses."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from apps.engine.formulas import choose, define, given
from apps.engine.references import OWN_RULE, Reference
from apps.engine.results import Column
from apps.engine.sheet import Sheet
from apps.engine.terms import Array, Condition, Rows, Symbol, Term
from apps.engine.text import Text, Words, _, joined
from apps.engine.units import FORCE, NUMBER, TIME, Quantity
from apps.stmf.design import Design
from apps.stmf.frame import design_frame
from apps.stmf.rules import ENERGY_BALANCE, state_standing, textbook
from apps.stmf.verification import charts
from apps.stmf.verification.analyses import PUSHOVER, record_key
from apps.stmf.verification.inputs import VerificationInputs
from apps.stmf.verification.solver import Outcome

FEWEST_RECORDS, ENOUGH_FOR_MEAN = 3, 7
USUAL_SCALES = (0.25, 4)
WORST_STRENGTH = 100
PERIOD_TOLERANCE = 0.2
STRAIGHT = 1e-6

_ANALYSIS = Reference(_("Nonlinear analysis"), certainty=OWN_RULE.certainty)
_COLUMNS = _("Largest moment over yield moment of the columns, above their bases")
_TRUSS = _("Largest ratio of the truss members outside the segment, on their expected strength")
_STRONGER_COLUMNS = _("Choose stronger columns, so that only their bases yield.")
_STRONGER_TRUSS = _("Strengthen the truss outside the segment, so that it stays elastic.")
_STRONGER_FRAME = _("Design again for a smaller target drift, with the P-Δ forces and the period found here.")


def calculate_verification(sheet: Sheet, inputs: VerificationInputs) -> None:
    own = Sheet(sheet.edition)
    design = design_frame(own, inputs)
    push, runs = sheet.analysed[PUSHOVER], [sheet.analysed[record_key(index)] for index in range(len(inputs.records))]
    state_standing(sheet)
    if failing := [verdict.label for verdict in own.verdicts.values() if verdict.failed]:
        sheet.warn(_("The design of this frame fails its own checks: {checks}.", checks=joined(failing)))
    _describe_model(sheet, design)
    _check_convergence(sheet, inputs, push, runs)
    _check_pushover(sheet, design, push)
    _warn_of_records(sheet, design, inputs, runs)
    if runs:
        _report_records(sheet, design, inputs, runs)
        _check_histories(sheet, design, inputs, runs)
    sheet.not_checked(
        _("Fracture, buckling and loss of strength or stiffness, which the model leaves out"),
        _("The slab, the gravity frames, the soil and vertical shaking"),
    )
    sheet.figure(lambda: charts.pushover_figures(design, push))
    sheet.figure(lambda: charts.history_figures(design, inputs, runs))


def _describe_model(sheet: Sheet, design: Design) -> None:
    sheet.heading(_("Nonlinear model"))
    sheet.paragraph(
        _(
            "One whole frame is modelled in its plane, with elastic members and bilinear springs of expected strength "
            "at the ends of the segment's members, in its bars and in the columns. Gravity stays on, and a leaning "
            "column gives P-Δ. Drifts are those of the left column, from the gravity state."
        )
    )
    for symbol in (design.lateral.hazards.T, design.lateral.V):
        sheet.publish(symbol.name, symbol)
    hazards = design.lateral.hazards
    sheet.tabulate(_("Hazard levels"), _("Hazard level"), [hazards.S_a, hazards.theta_u, hazards.theta_cap])


def _why_stopped(name: Words, stop: dict[str, Any], is_pushover: bool) -> Text:
    time = Quantity(stop["at"], TIME)
    if stop["reason"] == "unstable":
        return _("{name}: the frame is unstable under its gravity load, before the first step.", name=name)
    if stop["reason"] == "too_long":
        return _("{name}: it would take over 500,000 steps, so it was not started. Shorten the record.", name=name)
    if stop["reason"] == "collapse":
        return _("{name}: the frame collapses at {time}, where a storey drift passes 0.10.", name=name, time=time)
    if is_pushover:
        return _("{name}: the analysis does not converge at a roof drift of {drift}.", name=name, drift=stop["at"])
    return _("{name}: the analysis does not converge at {time}.", name=name, time=time)


def _check_convergence(sheet: Sheet, inputs: VerificationInputs, push: Outcome, runs: list[Outcome]) -> None:
    names, outcomes = [_("Pushover"), *map(inputs.record_name, range(len(runs)))], [push, *runs]
    stops = {
        row: _why_stopped(names[row], outcome["stopped"], row == 0)
        for row, outcome in enumerate(outcomes)
        if outcome["stopped"]
    }
    sheet.warn(*stops.values())
    rows = Rows(len(names), lambda row: stops[row], listed=True) if stops else None
    ended = Condition(np.array([row not in stops for row in range(len(names))]), rows=rows) if stops else True
    sheet.rule("convergence", _("Every analysis runs to its end"), ended, OWN_RULE, advice=_STRONGER_FRAME)


def _reached(outcome: Outcome, name: str, storeys: int) -> Array:
    """By storey. What an analysis that broke off would have reached is unknown; a collapse counts as it stands."""
    known = not outcome["stopped"] or outcome["stopped"]["reason"] == "collapse"
    return np.array(outcome[name]) if known else np.full(storeys, np.nan)


def _found(sheet: Sheet, name: str, label: Words, value: float, kind: Any = NUMBER, symbol: str = "") -> Symbol:
    found = given(symbol or name, value, kind, label, _ANALYSIS)
    sheet.show(found, name)
    return found


def _check_pushover(sheet: Sheet, design: Design, push: Outcome) -> None:
    inputs, lateral, theta_u = design.inputs, design.lateral, design.inputs.hazards[0].theta_u
    drifts, shears = np.array(push.get("roof_drift", [0.0])), np.array(push.get("shear", [math.nan]))
    sheet.heading(_("Pushover"))
    T_1 = _found(sheet, "T_1", _("First period of the model, with P-Δ"), push.get("T_1", math.nan), TIME)
    at_target = float(np.interp(float(theta_u) - 1e-12, drifts, shears, right=math.nan))
    V_target = _found(sheet, "V_target", _("One frame's shear at the first target drift"), at_target, FORCE)
    V_max = _found(sheet, "V_max", _("One frame's largest shear"), shears.max(), FORCE)
    V = given("V", float(lateral.V), FORCE, _("Design base shear"), ENERGY_BALANCE)
    sheet.step("overstrength", _("Overstrength"), V_max * inputs.n_frames / V, OWN_RULE, symbol="Omega")
    theta_y = _yield_drift(sheet, drifts, shears, V_target, theta_u)
    chords = [yielded for kind, _x, _y, yielded in push.get("hinges", ()) if kind == "chord"]
    share = float(np.mean(chords)) if chords else math.nan
    formed = _found(sheet, "hinges_formed", _("Share of the chords' hinges that yield"), share, symbol="eta_h")

    drift = given("theta_i", push.get("drift", [math.nan] * inputs.storeys), rows=lateral.storeys)
    columns = given("eta_c", _reached(push, "columns", inputs.storeys), NUMBER, _COLUMNS, _ANALYSIS, lateral.storeys)
    truss = given("eta_t", _reached(push, "truss", inputs.storeys), NUMBER, _TRUSS, _ANALYSIS, lateral.storeys)
    sheet.publish("pushover_drift", drift.value, NUMBER, _("Storey drift at the end of the pushover"))
    sheet.table(
        _("At the end of the pushover"),
        [_("Storey"), _("Storey drift"), Column(_("Columns"), "eta_c"), Column(_("Truss"), "eta_t")],
        (
            [lateral.storeys.name(row), *(symbol.quantity(row) for symbol in (drift, columns, truss))]
            for row in reversed(range(inputs.storeys))
        ),
    )
    V_f = define("V_f", _("Design base shear of one frame"), V / inputs.n_frames)
    ratio: Term | float = WORST_STRENGTH
    if math.isfinite(at_target):
        ratio = choose((V_target > V_f / WORST_STRENGTH, V_f / V_target), otherwise=WORST_STRENGTH)
    sheet.check("strength", _("Strength at the target drift"), ratio, None, OWN_RULE, advice=_STRONGER_FRAME)
    sheet.check(
        "mechanism", _("Columns stay elastic in the pushover"), columns, None, OWN_RULE, advice=_STRONGER_COLUMNS
    )
    sheet.check(
        "truss_elastic", _("The truss stays elastic in the pushover"), truss, None, OWN_RULE, advice=_STRONGER_TRUSS
    )

    T = lateral.hazards.T
    if abs(T_1 - T) > PERIOD_TOLERANCE * T:
        sheet.warn(
            _("The model's period, {found}, is over 20 % from the design's {T}. Design again with it.", found=T_1, T=T)
        )
    if theta_y > inputs.theta_y:
        sheet.warn(
            _(
                "The yield drift, {found}, exceeds the design's {assumed}. Design again with it.",
                found=theta_y,
                assumed=inputs.theta_y,
            )
        )
    if formed < 1:
        sheet.warn(_("Not every hinge of the chords yields in the pushover, so the intended mechanism is incomplete."))


def _yield_drift(sheet: Sheet, drifts: Array, shears: Array, V_target: Symbol, theta_u: Symbol) -> Symbol:
    """The knee of the two straight lines that enclose the same area as the curve, up to the first target."""
    before = drifts < float(theta_u)
    area = np.trapezoid([*shears[before], float(V_target)], [*drifts[before], float(theta_u)])
    A = given("A_u", area, FORCE, _("Area under the curve, up to the first target drift"), _ANALYSIS)
    slope = shears[1] / drifts[1] if len(drifts) > 1 else math.nan
    K = given("K_e", slope, FORCE, _("First slope of the curve"), _ANALYSIS)
    is_straight = K * theta_u - V_target <= STRAIGHT * K * theta_u
    formula = theta_u if is_straight else (2 * A - V_target * theta_u) / (K * theta_u - V_target)
    return sheet.step("yield_drift", _("Yield drift of the model"), formula, OWN_RULE, symbol="theta_y_1")


def _of_hazard(inputs: VerificationInputs, runs: Sequence[Outcome], hazard: int) -> list[Outcome]:
    return [run for record, run in zip(inputs.records, runs, strict=True) if int(record.hazard) == hazard]


def _warn_of_records(sheet: Sheet, design: Design, inputs: VerificationInputs, runs: list[Outcome]) -> None:
    hazards = design.lateral.hazards
    for row in range(hazards.rows.size):
        count, name = len(_of_hazard(inputs, runs, row)), hazards.rows.name(row)
        if not count:
            sheet.not_checked(_("Response history at this level, which has no record: {hazard}", hazard=name))
        elif count < FEWEST_RECORDS:
            sheet.warn(_("{hazard}: fewer than three records are too few to rely on.", hazard=name))
    for index, (record, run) in enumerate(zip(inputs.records, runs, strict=True)):
        if "scale" not in run:
            continue
        name, share = inputs.record_name(index), run["scale"] * run["S_a"] / hazards.S_a.at(int(record.hazard))
        if not USUAL_SCALES[0] <= run["scale"] <= USUAL_SCALES[1]:
            sheet.warn(_("{name}: its scale, {scale}, is outside 0.25 to 4.", name=name, scale=run["scale"]))
        if share < 0.9:
            sheet.warn(
                _(
                    "{name}: as scaled, it reaches only {share} of its hazard's S_a at the design period.",
                    name=name,
                    share=share,
                )
            )


def _report_records(sheet: Sheet, design: Design, inputs: VerificationInputs, runs: list[Outcome]) -> None:
    sheet.heading(_("Response history"))
    peaks = {"peak_drift": "drift", "residual_drift": "residual", "peak_rotation": "rotation"}
    values = {"scale": [run.get("scale", math.nan) for run in runs]}
    values |= {name: [max(run.get(key, [math.nan])) for run in runs] for name, key in peaks.items()}
    labels = [
        _("Scale factor"),
        _("Peak storey drift"),
        _("Residual storey drift"),
        _("Plastic rotation of the chords"),
    ]
    for (name, listed), label in zip(values.items(), labels, strict=True):
        sheet.publish(name, listed, NUMBER, label)
    sheet.table(
        _("Results by record"),
        [_("Record"), _("Hazard level"), Column(_("Unscaled, at the design period"), "S_a"), *labels],
        (
            [
                inputs.record_name(index),
                design.lateral.hazards.rows.name(int(record.hazard)),
                Quantity(runs[index].get("S_a", math.nan)),
                *(Quantity(listed[index]) for listed in values.values()),
            ]
            for index, record in enumerate(inputs.records)
        ),
    )
    sheet.paragraph(
        _(
            "A hazard level with seven records or more is judged by their mean, storey by storey; with fewer, or if "
            "one stops early, by their largest. The springs harden steadily, which flatters the residual drift."
        )
    )


def _check_histories(sheet: Sheet, design: Design, inputs: VerificationInputs, runs: list[Outcome]) -> None:
    hazards = design.lateral.hazards
    shaken = [row for row in range(hazards.rows.size) if _of_hazard(inputs, runs, row)]
    rows = Rows.listing([hazards.rows.name(row) for row in shaken])

    def judged(name: str, label: Words, key: str) -> Symbol:
        values = []
        for row in shaken:
            own = _of_hazard(inputs, runs, row)
            reached = np.array([_reached(run, key, inputs.storeys) for run in own])
            by_mean = len(own) >= ENOUGH_FOR_MEAN and not any(run["stopped"] for run in own)
            values.append((reached.mean(axis=0) if by_mean else reached).max())
        return given(name, values, NUMBER, label, _ANALYSIS, rows)

    theta_u, theta_cap = (given(own.name, own.value[shaken], rows=rows) for own in (hazards.theta_u, hazards.theta_cap))
    drift, residual = (
        judged("theta_max", _("Peak storey drift"), "drift"),
        judged("theta_r", _("Residual storey drift"), "residual"),
    )
    rotation = judged("theta_p", _("Plastic rotation of the chords"), "rotation")
    columns, truss = judged("eta_c_h", _COLUMNS, "columns"), judged("eta_t_h", _TRUSS, "truss")
    sheet.tabulate(
        _("Results by hazard level"), _("Hazard level"), [drift, theta_u, residual, rotation, theta_cap, columns, truss]
    )
    sheet.check("drift", drift.label, drift, theta_u, textbook("6-6"), advice=_STRONGER_FRAME)
    sheet.check("residual_drift", residual.label, residual, inputs.residual_limit, OWN_RULE, advice=_STRONGER_FRAME)
    advice = _("Lengthen the segment, or design again for a smaller target drift.")
    sheet.check("hinge_rotation", rotation.label, rotation, theta_cap, OWN_RULE, advice=advice)
    sheet.check(
        "history_columns",
        _("Columns stay elastic under the records"),
        columns,
        None,
        OWN_RULE,
        advice=_STRONGER_COLUMNS,
    )
    sheet.check(
        "history_truss", _("The truss stays elastic under the records"), truss, None, OWN_RULE, advice=_STRONGER_TRUSS
    )
