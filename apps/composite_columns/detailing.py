"""Limits on the steel, the bars, the ties and the walls."""

from apps.composite_columns.bars import TOUCHING, core_clearance, least_gap
from apps.composite_columns.inputs import Bars, EncasedInputs
from apps.composite_columns.section import Composite
from apps.composite_columns.walls import Walls
from apps.engine.formulas import define, given, maximum, minimum
from apps.engine.references import GEOMETRY
from apps.engine.sheet import Sheet
from apps.engine.terms import Term
from apps.engine.text import _
from apps.engine.units import LENGTH, SIZE

TIES_CUT = _("The core reaches the ties, so they cannot close round it. Enlarge the encasement.")


def check_detailing(sheet: Sheet, composite: Composite) -> None:
    sheet.heading(_("Limits and detailing"))
    sheet.check(
        "steel_ratio",
        _("Least area of the steel section"),
        0.01 * composite.A_g,
        composite.A_s,
        composite.clauses["filled_limits" if composite.filled else "encased_limits"],
        advice=_("Use a heavier steel section."),
    )
    if composite.bars:
        _check_bars(sheet, composite, composite.bars)
    if isinstance(composite.inputs, EncasedInputs):
        _check_encasement(sheet, composite, composite.inputs)


def _clear_distance(composite: Composite, bars: Bars) -> Term:
    return composite.override("s_clear") or maximum(1.5 * bars.d, composite.rules.clear_distance)


def _check_bars(sheet: Sheet, composite: Composite, bars: Bars) -> None:
    reference = composite.clauses["reinforced_concrete"]
    advice = _("Use fewer or thinner bars, or a larger section.")
    sheet.check(
        "bar_ratio_max", _("Largest area of the bars"), composite.A_sr, 0.08 * composite.A_g, reference, advice=advice
    )
    gap = given("s_b", least_gap(composite.centres, float(bars.d)), SIZE, _("Least clear gap between bars"), GEOMETRY)
    sheet.check(
        "bar_spacing", _("Spacing of the bars"), _clear_distance(composite, bars), gap, reference, advice=advice
    )


def _check_encasement(sheet: Sheet, composite: Composite, inputs: EncasedInputs) -> None:
    rules, clauses, bars, ties = composite.rules, composite.clauses, inputs.bars, inputs.ties
    sheet.check(
        "bar_ratio_min",
        _("Least area of the bars"),
        0.004 * composite.A_g,
        composite.A_sr,
        clauses["least_bars"],
        advice=_("Use more or thicker bars."),
    )
    clearance = core_clearance(composite.centres, float(bars.d), composite.section)
    sheet.check(
        "bar_clearance",
        _("Clearance between the bars and the core"),
        _clear_distance(composite, bars),
        given("s_s", clearance, SIZE, _("Least clear distance from a bar to the core"), GEOMETRY),
        clauses["bar_clearance"],
        advice=_("Enlarge the encasement, or move the bars away from the core."),
    )
    advice = _("Use thicker ties.")
    sheet.check(
        "tie_diameter", _("Diameter of the ties"), rules.tie_least, ties.d, clauses["encased_limits"], advice=advice
    )
    widest = minimum(rules.widest_ties(float(ties.d)), minimum(composite.b, composite.h) / 2, 16 * bars.d)
    reference = clauses["tie_spacing"]
    s_max = composite.override("s_max") or define("s_max", _("Largest spacing of the ties"), widest, reference, LENGTH)
    sheet.check(
        "tie_spacing", _("Spacing of the ties"), ties.s, s_max, reference, advice=_("Place the ties closer together.")
    )
    sheet.check(
        "cover",
        _("Cover over the ties"),
        inputs.cover_min,
        bars.edge - bars.d / 2 - ties.d,
        clauses["reinforced_concrete"],
        advice=_("Set the bars further from the face."),
    )
    if core_cuts_ties(inputs):
        sheet.warn(TIES_CUT)


def core_cuts_ties(inputs: EncasedInputs) -> bool:
    concrete, core, bars = inputs.concrete, inputs.section, inputs.bars
    around_core = minimum(concrete.b - core.b, concrete.h - core.h) / 2
    return float(around_core - (bars.edge - bars.d / 2)) < TOUCHING


def check_seismic_wall(sheet: Sheet, walls: Walls, ductility: str) -> None:
    composite = walls.composite
    rules, reference = composite.rules, composite.clauses["seismic_wall"]
    stress: Term = composite.F_y
    if rules.seismic_walls_use_R_y:
        stress = composite.inputs.steel.R_y(composite.basis, composite.section) * stress
    formula = walls.scaled(*rules.seismic_walls[ductility], stress)
    limit = composite.override("lambda_d") or define("lambda_d", _("Seismic limit of the wall"), formula, reference)
    advice = _("Use thicker walls.")
    sheet.check("seismic_wall", _("Seismic compactness of the wall"), walls.ratio, limit, reference, advice=advice)
