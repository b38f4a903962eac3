"""What belongs to the site and the building as a whole. A project holds it once, and its calculations follow it."""

from typing import Any, NamedTuple

from apps.engine.inputs import Inputs, choice, choices, flag, list_of, number, quantity, table
from apps.engine.terms import Symbol
from apps.engine.text import Text, _
from apps.engine.units import ANGLE, FORCE, SPAN
from apps.loads.codes import FIFTH, FOURTH, SEISMIC_EDITION, STANDARD_2800
from apps.loads.systems import SYSTEM_NAMES


class City(NamedTuple):
    name: Text
    hazard: str
    snow_zone: int


CITIES = {
    "ahvaz": City(_("Ahvaz"), "moderate", 2),
    "arak": City(_("Arak"), "moderate", 4),
    "ardabil": City(_("Ardabil"), "high", 5),
    "bandar_abbas": City(_("Bandar Abbas"), "high", 1),
    "birjand": City(_("Birjand"), "high", 2),
    "bojnurd": City(_("Bojnurd"), "high", 4),
    "bushehr": City(_("Bushehr"), "high", 1),
    "gorgan": City(_("Gorgan"), "high", 3),
    "hamedan": City(_("Hamedan"), "high", 4),
    "ilam": City(_("Ilam"), "moderate", 4),
    "isfahan": City(_("Isfahan"), "moderate", 3),
    "karaj": City(_("Karaj"), "very_high", 4),
    "kerman": City(_("Kerman"), "very_high", 3),
    "kermanshah": City(_("Kermanshah"), "high", 4),
    "khorramabad": City(_("Khorramabad"), "high", 4),
    "mashhad": City(_("Mashhad"), "high", 4),
    "qazvin": City(_("Qazvin"), "very_high", 4),
    "qom": City(_("Qom"), "high", 3),
    "rasht": City(_("Rasht"), "high", 5),
    "sanandaj": City(_("Sanandaj"), "high", 4),
    "sari": City(_("Sari"), "high", 4),
    "semnan": City(_("Semnan"), "high", 3),
    "shahrekord": City(_("Shahrekord"), "high", 4),
    "shiraz": City(_("Shiraz"), "high", 3),
    "tabriz": City(_("Tabriz"), "very_high", 4),
    "tehran": City(_("Tehran"), "very_high", 4),
    "urmia": City(_("Urmia"), "high", 4),
    "yasuj": City(_("Yasuj"), "high", 4),
    "yazd": City(_("Yazd"), "moderate", 2),
    "zahedan": City(_("Zahedan"), "high", 2),
    "zanjan": City(_("Zanjan"), "high", 4),
}
HAZARDS = {
    "low": _("Low hazard"),
    "moderate": _("Moderate hazard"),
    "high": _("High hazard"),
    "very_high": _("Very high hazard"),
}
IRREGULARITIES = {
    "plan_geometry": _("Plan geometry"),
    "torsion": _("High torsion"),
    "extreme_torsion": _("Extreme torsion"),
    "diaphragm": _("Diaphragm discontinuity"),
    "out_of_plane": _("Out-of-plane offset"),
    "non_parallel": _("Non-parallel systems"),
    "setback": _("Setback"),
    "mass": _("Mass irregularity"),
    "discontinuity": _("Discontinuous lateral system"),
    "weak": _("Weak storey"),
    "very_weak": _("Very weak storey"),
    "soft": _("Soft storey"),
    "very_soft": _("Very soft storey"),
}
FOURTH_ONLY, FIFTH_ONLY = (FOURTH,), (FIFTH,)


def city_input(**options: Any) -> Any:
    names = {key: city.name for key, city in CITIES.items()}
    note = _("A provincial capital gives the hazard and the snow zone.")
    return choice(_("City"), names, default=None, help=note, **options)


def hazard_input(**options: Any) -> Any:
    return choice(_("Relative seismic hazard"), HAZARDS, default=None, help=_("If empty, the city's."), **options)


def snow_zone_input() -> Any:
    zones = {zone: _("Zone {number}", number=zone) for zone in range(1, 7)}
    return choice(_("Snow zone"), zones, default=None, help=_("If empty, the city's."))


def risk_group_input(default: int | None = 3) -> Any:
    groups = {
        1: _("1: hospitals, fire stations, utilities, hazardous stores"),
        2: _("2: schools, mosques, stadiums, museums, halls for over 300"),
        3: _("3: housing, offices, shops, hotels, car parks, workshops"),
        4: _("4: farm stores, temporary buildings"),
    }
    return choice(_("Risk group"), groups, default=default)


def soil_input(**options: Any) -> Any:
    soils = {
        "I": _("I: shear wave speed over 750 m/s"),
        "II": _("II: 375 to 750 m/s"),
        "III": _("III: 175 to 375 m/s"),
        "IV": _("IV: below 175 m/s"),
    }
    return choice(_("Soil type"), soils, **options)


def site_class_input(**options: Any) -> Any:
    classes = {numeral: numeral for numeral in ("I", "II", "III", "IV", "V", "VI")}
    note = _("The 5th edition's classes are not the 4th's soil types. Take it from the geotechnical report.")
    return choice(_("Site class (5th edition)"), classes, default=None, help=note, editions=FIFTH_ONLY, **options)


def mapped_input(label: Text, **options: Any) -> Any:
    note = _("In g, from the maps of the 5th edition.")
    return number(label, default=None, at_most=4, help=note, editions=FIFTH_ONLY, **options)


def S_s_input(**options: Any) -> Any:
    return mapped_input(_("Mapped acceleration at short periods"), **options)


def S_1_input(**options: Any) -> Any:
    return mapped_input(_("Mapped acceleration at 1 s"), **options)


def seismic_edition_input() -> Any:
    editions = {edition.key: edition.title for edition in STANDARD_2800}
    return choice(SEISMIC_EDITION, editions, default=None, advanced=True)


def system_input(label: Text, **options: Any) -> Any:
    return choice(label, SYSTEM_NAMES, **options)


def wind_speed_input(**options: Any) -> Any:
    note = _("From the table of stations in Mabhas 6; an unlisted place takes the nearest.")
    return number(_("Basic wind speed, km/h"), symbol="V_kmh", usual=(80, 150), help=note, **options)


def terrain_input(default: str | None = "open") -> Any:
    terrains = {"open": _("Open terrain"), "rough": _("Rough terrain")}
    note = _("Rough is town or forest for 1 km, and for 20 times the height, upwind.")
    return choice(_("Terrain"), terrains, default=default, help=note)


def penthouse_input() -> Any:
    return flag(_("The last storey is a penthouse"), help=_("A stair or plant house on the roof."))


def irregularities_input() -> Any:
    return choices(_("Irregularities"), IRREGULARITIES, help=_("Mass irregularity is also found from the weights."))


def slope_input(**options: Any) -> Any:
    return quantity(_("Roof slope"), ANGLE, symbol="alpha", default="0 deg", below="90 deg", **options)


def storey_height_input() -> Any:
    return quantity(_("Storey height"), SPAN, symbol="h", usual=("1.5 m", "15 m"))


class Storey(Inputs):
    height: Symbol = storey_height_input()
    dead: Symbol = quantity(
        _("Dead weight"),
        FORCE,
        symbol="w_D",
        usual=("1 tonf", "20000 tonf"),
        help=_("All dead weight at the floor that tops the storey, partitions included."),
    )
    live: Symbol = quantity(
        _("Live weight"),
        FORCE,
        symbol="w_L",
        default="0 tonf",
        help=_("Unreduced. On a roof in snow zones 4 to 6, the larger of live load and snow; elsewhere it may be 0."),
    )
    live_share: Symbol = number(
        _("Share of live load"),
        symbol="psi",
        default=0.2,
        at_most=1,
        help=_("0.2 for most uses; at least 0.4 for stores and libraries; 1 for tanks."),
    )


def storeys_input(**options: Any) -> Any:
    storey = table(_("Storey"), Storey, start={"height": "3.2 m", "dead": "150 tonf", "live": "40 tonf"})
    return list_of(_("Storeys"), storey, help=_("From the base level up."), **options)


class Site(Inputs):
    city: str | None = city_input()
    hazard: str | None = hazard_input()
    snow_zone: int | None = snow_zone_input()
    soil: str | None = soil_input(default=None)
    risk_group: int | None = risk_group_input(default=None)
    system_x: str | None = system_input(_("Lateral system along X"), default=None)
    system_y: str | None = system_input(_("Lateral system along Y"), default=None)
    storeys: list[Storey] | None = storeys_input(default=None)
    penthouse: bool = penthouse_input()
    length_x: Symbol | None = quantity(_("Plan length along X"), SPAN, symbol="L_x", default=None)
    length_y: Symbol | None = quantity(_("Plan length along Y"), SPAN, symbol="L_y", default=None)
    wind_speed_kmh: Symbol | None = wind_speed_input(default=None)
    terrain: str | None = terrain_input(default=None)
    S_s: Symbol | None = S_s_input()
    S_1: Symbol | None = S_1_input()
    site_class: str | None = site_class_input()
