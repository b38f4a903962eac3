"""The shaking at the site, which the earthquake load and the combinations share."""

from apps.engine.comparisons import exceeds
from apps.engine.errors import Refusal
from apps.engine.formulas import define, given, interpolate, minimum
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol, as_term
from apps.engine.text import _
from apps.loads.codes import standard_2800
from apps.loads.site import CITIES, HAZARDS

ACCELERATION = {"low": 0.20, "moderate": 0.25, "high": 0.30, "very_high": 0.35}
IMPORTANCE = {1: 1.4, 2: 1.2, 3: 1.0, 4: 0.8}

# For each band of periods: the cap on the mapped acceleration, the table's columns, and its rows by site class.
_SITE_FACTORS = {
    "s": (
        1.4,
        (0.5, 0.75, 1.0, 1.25, 1.5),
        {
            "II": (1.2, 1.2, 1.1, 1.0, 1.0),
            "III": (1.3, 1.2, 1.1, 1.0, 1.0),
            "IV": (1.6, 1.3, 1.3, 1.1, 1.1),
            "V": (1.6, 1.4, 1.4, 1.2, 1.2),
        },
    ),
    "1": (
        0.6,
        (0.2, 0.3, 0.4, 0.5, 0.6),
        {
            "II": (1.5, 1.3, 1.3, 1.3, 1.3),
            "III": (2.2, 2.1, 2.1, 2.1, 2.1),
            "IV": (3.3, 3.3, 3.2, 2.8, 2.8),
            "V": (2.2, 2.1, 2.1, 2.1, 2.1),
        },
    ),
}
_DESIGN = {"s": ("S_DS", _("Design acceleration at short periods")), "1": ("S_D1", _("Design acceleration at 1 s"))}


def find_hazard(sheet: Sheet, city: str | None, hazard: str | None) -> str:
    if city is None:
        if hazard is None:
            raise Refusal("hazard", _("Give the city or the relative hazard."))
        return hazard
    own = CITIES[city]
    if hazard is not None and ACCELERATION[hazard] < ACCELERATION[own.hazard]:
        sheet.warn(_("The hazard given is below that of {city}: {hazard}.", city=own.name, hazard=HAZARDS[own.hazard]))
    return hazard or own.hazard


def base_acceleration(sheet: Sheet, hazard: str) -> Symbol:
    label = _("Design base acceleration ratio: {hazard}", hazard=HAZARDS[hazard])
    return given("A", ACCELERATION[hazard], label=label, reference=standard_2800(sheet, "hazard"))


def importance(sheet: Sheet, risk_group: int, name: str = "I") -> Symbol:
    reference = standard_2800(sheet, "importance")
    return given(name, IMPORTANCE[risk_group], label=_("Seismic importance factor"), reference=reference)


def find_site_class(sheet: Sheet, site_class: str | None, soil: str | None) -> str:
    if site_class is not None:
        return site_class
    if soil is None:
        raise Refusal("site_class", _("This input is required."))
    sheet.warn(
        _("Site class {soil} is taken from the soil type, but the two editions' classes differ. Confirm it.", soil=soil)
    )
    return soil


def mapped_acceleration(sheet: Sheet, band: str, typed: Symbol | None) -> Symbol:
    """S_s for the band "s" and S_1 for "1", with the maps' cap."""
    name, cap = f"S_{band}", _SITE_FACTORS[band][0]
    if typed is None:
        raise Refusal(name, _("The 5th edition needs this acceleration, read from its maps."))
    if not exceeds(typed, cap):
        return typed
    sheet.warn(_("{name} is capped at {cap}. For a site study, enter its design accelerations.", name=name, cap=cap))
    return define(f"{name}_c", _("Mapped acceleration, capped"), minimum(typed, cap), standard_2800(sheet, "hazard"))


def design_acceleration(sheet: Sheet, band: str, mapped: Symbol, site_class: str) -> Symbol:
    name, label = _DESIGN[band]
    if site_class == "VI":
        raise Refusal("site_class", _("Site class VI needs a site study. Enter its design accelerations."))
    _cap, columns, rows = _SITE_FACTORS[band]
    value = as_term(1) if site_class == "I" else interpolate(mapped, list(zip(columns, rows[site_class], strict=True)))
    F = define(f"F_{band}", _("Site factor of class {name}", name=site_class), value, standard_2800(sheet, "site"))
    sheet.show(F, F.name)
    return define(name, label, 2 * F * mapped / 3, standard_2800(sheet, "design_acceleration"))
