"""Torsional irregularity and soft storeys."""

from apps.engine.comparisons import exceeds, under
from apps.engine.formulas import Category, clamp, define, given, largest, maximum, running_total, smallest
from apps.engine.sheet import Sheet
from apps.engine.terms import Condition, Rows, Symbol
from apps.engine.text import _
from apps.engine.units import STIFFNESS
from apps.loads.codes import standard_2800
from apps.loads.drift.inputs import DriftStorey
from apps.loads.lookups import column_of, storey_rows
from apps.loads.site import IRREGULARITIES


def _report(sheet: Sheet, category: Category, name: str) -> None:
    sheet.show(category, name)
    if category.key() != "none":
        found = IRREGULARITIES[category.key()]
        sheet.warn(_("Found: {name}. Add it to the irregularities of the earthquake load.", name=found))


def find_torsion(sheet: Sheet, storeys: list[DriftStorey], rows: Rows, n: int) -> bool:
    """Whether the lowest n storeys are torsionally irregular."""
    if storeys[0].drift_max is None:
        sheet.not_checked(_("Torsional irregularity: the end drifts are not given."))
        return False
    sheet.heading(_("Torsion"))
    peak, mean = column_of(storeys, "drift_max", rows), column_of(storeys, "drift_avg", rows)
    reference = standard_2800(sheet, "torsion")
    r = define("r", _("Torsion ratio"), peak / mean, reference)
    sheet.publish("torsion_ratio", r)
    worst = largest(r, given("i", range(rows.size), rows=rows) < n)
    cases = [(key, IRREGULARITIES[key], exceeds(worst, at)) for key, at in (("extreme_torsion", 1.4), ("torsion", 1.2))]
    torsion = Category(_("Torsional irregularity"), cases, ("none", _("Absent")), reference)
    _report(sheet, torsion, "torsion")

    reference = standard_2800(sheet, "torsion_amplifier")
    by_displacement = running_total(peak, from_top=False) / running_total(mean, from_top=False)
    r_d = define("r_d", _("Torsion ratio of the displacements"), by_displacement, reference)
    A_j = sheet.step("A_j", _("Torsional amplification"), clamp((maximum(r, r_d) / 1.2) ** 2, 1, 3), reference)
    label = _("Accidental eccentricity, as a share of the plan's width")
    e = sheet.step("eccentricity", label, 0.05 * A_j, reference, symbol="e_a")
    sheet.tabulate(_("Torsion"), _("Storey"), [peak, mean, r, r_d, A_j, e], top_first=True)
    return torsion.key() != "none"


def find_soft_storey(sheet: Sheet, storeys: list[DriftStorey], rows: Rows, n: int) -> None:
    if storeys[0].K is None:
        sheet.not_checked(_("Soft storeys: the stiffnesses are not given."))
        return
    sheet.heading(_("Soft storey"))
    reference, stiffness = standard_2800(sheet, "soft_storey"), column_of(storeys, "K", rows).value

    def stiffnesses(above: int) -> list[Symbol]:
        """K of each storey that has so many above it, and of each of those."""
        lower = storey_rows(n - above)
        names = ["K", *(f"K_i+{step}" for step in range(1, above + 1))]
        return [
            given(name, stiffness[step : step + lower.size], STIFFNESS, rows=lower) for step, name in enumerate(names)
        ]

    very_soft: Condition | bool = False
    soft: Condition | bool = False
    if n > 1:
        K, K_1 = stiffnesses(1)
        least = smallest(define("r_1", _("Stiffness over that of the storey above"), K / K_1, reference))
        very_soft, soft = under(least, 0.6), under(least, 0.7)
    if n > 3:
        K, K_1, K_2, K_3 = stiffnesses(3)
        label = _("Stiffness over the mean of the three storeys above")
        least = smallest(define("r_3", label, 3 * K / (K_1 + K_2 + K_3), reference))
        very_soft, soft = very_soft | under(least, 0.7), soft | under(least, 0.8)
    cases = [("very_soft", IRREGULARITIES["very_soft"], very_soft), ("soft", IRREGULARITIES["soft"], soft)]
    _report(sheet, Category(_("Soft storey"), cases, ("none", _("Absent")), reference), "soft_storey")
