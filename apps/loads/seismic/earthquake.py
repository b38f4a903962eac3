"""The earthquake load, from top to bottom."""

from apps.engine.comparisons import exceeds, under
from apps.engine.formulas import constant
from apps.engine.sheet import Sheet
from apps.engine.text import _
from apps.loads.codes import FIFTH, FOURTH, SEISMIC_EDITION, standard_2800, warn_of_2800_edition
from apps.loads.seismic.building import Building, weigh_building
from apps.loads.seismic.direction import DirectionWorking, sentences
from apps.loads.seismic.fifth import FifthEdition
from apps.loads.seismic.fourth import FourthEdition
from apps.loads.seismic.inputs import SeismicInputs
from apps.loads.seismic.outputs import add_outputs
from apps.loads.seismic.rules import Rules

RULES: dict[str, type[Rules]] = {FOURTH: FourthEdition, FIFTH: FifthEdition}


def calculate_seismic(sheet: Sheet, inputs: SeismicInputs) -> None:
    warn_of_2800_edition(sheet)
    building = weigh_building(sheet, inputs)
    sheet.heading(_("Site and spectrum"))
    sheet.publish("edition", sheet.edition, label=SEISMIC_EDITION)
    sheet.publish("risk_group", inputs.risk_group, label=_("Risk group"))
    rules = RULES[sheet.edition](sheet, inputs, building)
    _check_static_method(sheet, inputs, building)
    reasons = rules.barred_irregularities()
    sheet.warn(*reasons)
    sheet.rule(
        "irregularity",
        _("The irregularities are allowed here"),
        not reasons,
        standard_2800(sheet, "irregularity"),
        advice=_("{reason} Remove the irregularity.", reason=sentences(reasons)),
    )
    loadings = [DirectionWorking(rules, axis).write() for axis in "xy"]
    sheet.heading(_("Vertical earthquake"))
    rules.vertical()
    add_outputs(rules, loadings)

    if inputs.risk_group <= 2 or exceeds(building.H, constant("50 m")) or building.n > 15:
        sheet.warn(_("This building must also be checked for the service earthquake."))
    if inputs.foundation is None:
        sheet.not_checked(_("Overturning: the foundation is not given."))
    sheet.not_checked(
        _("Systems that change with height, and the 25 % and 50 % shares of a dual system."),
        _("Where the base level lies, the service earthquake, and the need for a site spectrum."),
        _("Liquefaction, faults and non-structural parts."),
    )


def _check_static_method(sheet: Sheet, inputs: SeismicInputs, building: Building) -> None:
    regular_enough = not building.has("torsion", "extreme_torsion", "mass", "soft", "very_soft")
    allowed = (building.n <= 3) | (under(building.H, constant("50 m")) & regular_enough)
    label, reference = _("The static method is allowed"), standard_2800(sheet, "static")
    sheet.publish("static_allowed", bool(allowed), label=label)
    if inputs.analysis != "static":
        sheet.finding(label, _("Yes") if allowed else _("No"), reference)
        return
    advice = _(
        "Above 3 storeys the static method needs a height below 50 m and no torsional, mass or soft-storey "
        "irregularity. Use spectrum analysis."
    )
    sheet.rule("static_method", label, allowed, reference, advice=advice)
