"""Drift, stability and separation in one direction."""

import numpy as np

from apps.engine.canvas import points
from apps.engine.comparisons import exceeds
from apps.engine.figures import Axis, Chart, Series, Trace
from apps.engine.formulas import choose, define, given, largest, maximum, minimum, total
from apps.engine.sheet import Sheet
from apps.engine.terms import Rows, Symbol, Term
from apps.engine.text import Words, _
from apps.engine.units import LENGTH, SIZE
from apps.loads.codes import FIFTH, FOURTH, standard_2800, warn_of_2800_edition
from apps.loads.drift.inputs import DriftInputs
from apps.loads.drift.regularity import find_soft_storey, find_torsion
from apps.loads.lookups import column_of, looked_up, shown, storey_rows
from apps.loads.seismic.ground import importance
from apps.loads.systems import SYSTEM_NAMES, System, find_system

STABILITY_NUMERATOR = {FOURTH: 0.65, FIFTH: 0.5}
# The 5th edition's limits by risk group, and those of a system with an intermediate or ordinary frame.
LIMITS = {1: 0.010, 2: 0.015, 3: 0.020, 4: 0.025}
LESS_DUCTILE_LIMITS = {1: 0.010, 2: 0.0125, 3: 0.015, 4: 0.015}


def calculate_drift(sheet: Sheet, inputs: DriftInputs) -> None:
    warn_of_2800_edition(sheet, inputs.seismic_edition)
    storeys, rows = inputs.storeys, storey_rows(len(inputs.storeys))
    system, C_d = _system(sheet, inputs)
    n = shown(sheet, inputs.storey_count or given("n", rows.size, label=_("Number of storeys")))
    h = column_of(storeys, "height", rows)
    twists = find_torsion(sheet, storeys, rows, int(n))
    theta = _check_stability(sheet, inputs, rows, h, C_d)

    sheet.heading(_("Storey drift"))
    at_edge = twists or inputs.use_edge
    if at_edge:
        sheet.finding(_("Drift that is checked"), _("Larger end drift"), standard_2800(sheet, "edge_drift"))
    d = column_of(storeys, "drift_max" if at_edge else "drift", rows)
    design = C_d * d / importance(sheet, inputs.risk_group, "I_e") if sheet.edition == FIFTH else C_d * d
    if theta is not None and not inputs.second_order:
        design /= 1 - minimum(theta, 0.25)
    reference = standard_2800(sheet, "design_drift")
    Delta_M = define("Delta_M", _("Design storey drift"), design, reference, SIZE)
    ratio = define("delta", _("Drift ratio"), Delta_M / h, reference)
    sheet.publish("Delta_M", Delta_M)
    sheet.show(ratio, "drift_ratio")
    limit = _limit(sheet, inputs, system, n)
    advice = _("Stiffen the storey: deepen the beams, enlarge the columns or add braces.")
    sheet.check("drift", _("Storey drift"), ratio, limit, standard_2800(sheet, "drift_limit"), advice=advice)
    columns = [h, d, *([] if theta is None else [theta]), Delta_M, ratio]
    sheet.tabulate(_("Storey drift"), _("Storey"), columns, top_first=True)
    sheet.figure(lambda: _chart(_("Drift ratio"), ratio, limit))

    find_soft_storey(sheet, storeys, rows, int(n))
    _check_separation(sheet, inputs, h, Delta_M, n)
    sheet.not_checked(_("Weak storeys, wind and service drift, and gravity members under the design drift."))


def _system(sheet: Sheet, inputs: DriftInputs) -> tuple[System, Symbol]:
    own = inputs.of_building("system")
    key = inputs.system or own
    system = find_system(sheet.edition, key, "system" if inputs.system else f"building.system_{inputs.direction}")
    if own not in (None, key):
        sheet.warn(_("The building's system in this direction is another: {name}.", name=SYSTEM_NAMES[own]))
    if sheet.edition == FIFTH and "masonry" in key:
        sheet.not_checked(_("The drift limit of masonry walls, which Mabhas 8 gives."))
    sheet.heading(SYSTEM_NAMES[key])
    stated = inputs.C_d or (inputs.of_building("C_d") if own in (None, key) else None)
    label, reference = _("Deflection amplification factor"), standard_2800(sheet, "system")
    return system, shown(sheet, looked_up(sheet, "C_d", label, system.C_d, reference, stated))


def _check_stability(sheet: Sheet, inputs: DriftInputs, rows: Rows, h: Symbol, C_d: Symbol) -> Symbol | None:
    sheet.heading(_("Stability"))
    reference, label = standard_2800(sheet, "stability_limit"), _("Greatest stability index")
    theta_max = define("theta_max", label, minimum(STABILITY_NUMERATOR[sheet.edition] / C_d, 0.25), reference)
    if inputs.theta_max is not None:
        theta_max = looked_up(sheet, "theta_max", label, float(theta_max), reference, inputs.theta_max)
    shown(sheet, theta_max)
    if inputs.storeys[0].P is None:
        sheet.not_checked(_("Stability: the gravity loads and storey shears are not given."))
        return None
    P, drift, V = (column_of(inputs.storeys, name, rows) for name in ("P", "drift", "V"))
    reference, index = standard_2800(sheet, "stability"), P * drift / (V * h)
    if inputs.second_order:
        t = define("theta_2", _("Stability index from the second-order drift"), index, reference)
        index = t / (1 + t)
    theta = sheet.step("theta", _("Stability index"), index, reference)
    advice = _("The storey may be unstable. Make it stiffer.")
    sheet.check("stability", _("Stability index"), theta, theta_max, reference, advice=advice)
    required, label = bool(exceeds(largest(theta), 0.1)), _("P-Δ must be included in the members' forces")
    sheet.publish("p_delta_required", required, label=label)
    sheet.finding(label, _("Yes") if required else _("No"), reference)
    if required and not inputs.second_order:
        sheet.warn(_("The stability index exceeds 0.10: include P-Δ in the analysis for the members' forces."))
    sheet.figure(lambda: _chart(_("Stability index"), theta, theta_max))
    return theta


def _limit(sheet: Sheet, inputs: DriftInputs, system: System, n: Symbol) -> Symbol:
    label, reference = _("Drift limit"), standard_2800(sheet, "drift_limit")
    formula: Term = choose((n <= 5, 0.025), otherwise=0.02)
    if sheet.edition == FIFTH:
        tabled = (LESS_DUCTILE_LIMITS if "I" in system.tags else LIMITS)[inputs.risk_group]
        formula = looked_up(sheet, "delta_t", _("Drift limit of the table"), tabled, reference, inputs.drift_limit)
        if "M" in system.tags:
            rho = inputs.rho or inputs.of_building("rho")
            if rho is None:
                sheet.warn(_("The redundancy factor is not given, so the largest is taken: 1.3."))
            formula /= rho or given("rho", 1.3, label=_("Redundancy factor"))
    return sheet.step("drift_limit", label, formula, reference, symbol="delta_a")


def _check_separation(sheet: Sheet, inputs: DriftInputs, h: Symbol, Delta_M: Symbol, n: Symbol) -> None:
    sheet.heading(_("Separation gap"))
    formula, reference = 0.005 * total(h), standard_2800(sheet, "separation")
    if n > 8 or inputs.risk_group <= 2:
        formula, reference = maximum(formula, 0.7 * total(Delta_M)), standard_2800(sheet, "tall_separation")
    required = sheet.step("gap_required", _("Gap required to the property line"), formula, reference, LENGTH, "s_req")
    if inputs.gap is None:
        sheet.not_checked(_("Separation: the gap is not given."))
    else:
        advice = _("Set the building back from the property line by at least {length}.", length=required)
        sheet.check("separation", _("Separation gap"), required, inputs.gap, reference, advice=advice)


def _chart(title: Words, values: Symbol, limit: Symbol) -> Chart:
    storeys = np.arange(1, len(values.value) + 1)
    over = values.value > float(limit)
    series = [
        Series(title, points(np.append(0, values.value), np.append(0, storeys))),
        Series(limit.label, points(float(limit), [0, storeys[-1]]), Trace.LIMIT),
    ]
    if over.any():
        series.append(Series(_("Fails"), points(values.value[over], storeys[over]), Trace.FAILING))
    return Chart(title, Axis(values.name), Axis(_("Storey"), counted=True), tuple(series))
