from typing import Any

from apps.engine.errors import Refusal
from apps.engine.inputs import Inputs, choice, choices, flag, number, table
from apps.engine.terms import Symbol
from apps.engine.text import Text, _
from apps.loads.lookups import override_input
from apps.loads.seismic.inputs import site_study_input
from apps.loads.site import (
    FIFTH_ONLY,
    S_s_input,
    city_input,
    hazard_input,
    risk_group_input,
    seismic_edition_input,
    site_class_input,
    soil_input,
)

GRAVITY = ("D", "L", "L_half", "Lr", "S")
STATIC = ("EXP", "EXN", "EYP", "EYN", "EX", "EY")
SPECTRAL = ("SXE", "SYE", "SX", "SY")
NOTIONAL = tuple(f"N{axis}_{pattern}" for axis in "XY" for pattern in GRAVITY)
PATTERNS = (*GRAVITY, "WX", "WY", *STATIC, *SPECTRAL, "EV", "D_c", *NOTIONAL)

_ZONED = ("1392", "1398")  # The editions whose earthquake is that of the four hazard zones.
_SEISMIC: dict[str, Any] = {"only_when": {"seismic": ("static", "spectral")}}

Effects: type[Inputs] = type(
    "Effects",
    (Inputs,),
    {name: number(name, default=None, signed=True, editions=FIFTH_ONLY if name == "D_c" else ()) for name in PATTERNS},
)


def _redundancy(label: Text) -> Any:
    note = _("If empty, 1.2; under the 5th edition of Standard 2800, 1.3.")
    return choice(label, {1.0: "1.0", 1.2: "1.2", 1.3: "1.3"}, default=None, help=note, **_SEISMIC)


def _overstrength(label: Text) -> Any:
    return number(label, default=None, usual=(1.5, 3), help=_("Give both for the amplified combinations."), **_SEISMIC)


class CombinationInputs(Inputs):
    method: str = choice(
        _("Design method"),
        {"LRFD": _("Load and resistance factors (LRFD)"), "ASD": _("Allowable strength (ASD)")},
        default="LRFD",
    )
    loads: tuple[str, ...] = choices(
        _("Loads besides the dead load"),
        {
            "L": _("L: live"),
            "L_half": _("L_half: live, with the half factor"),
            "Lr": _("Lr: roof live load"),
            "S": _("S: snow"),
            "W": _("W: wind"),
            "EV": _("EV: vertical earthquake on cantilevers and long beams"),
        },
        default=("L", "L_half", "Lr", "S"),
    )
    seismic: str = choice(
        _("Earthquake"),
        {"static": _("Equivalent static"), "spectral": _("Response spectrum"), "none": _("No earthquake")},
        default="static",
    )
    city: str | None = city_input(editions=_ZONED, **_SEISMIC)
    hazard: str | None = hazard_input(editions=_ZONED, **_SEISMIC)
    risk_group: int = risk_group_input()
    S_DS: Symbol | None = site_study_input(_("Design acceleration at short periods"), **_SEISMIC)
    S_s: Symbol | None = S_s_input(**_SEISMIC)
    site_class: str | None = site_class_input(**_SEISMIC)
    rho_x: float | None = _redundancy(_("Redundancy factor along X"))
    rho_y: float | None = _redundancy(_("Redundancy factor along Y"))
    Omega_x: Symbol | None = _overstrength(_("Overstrength factor along X"))
    Omega_y: Symbol | None = _overstrength(_("Overstrength factor along Y"))
    orthogonal: bool = flag(
        _("100-30 rule"),
        default=True,
        help=_("Needed for irregular buildings, and for columns that two systems share."),
        **_SEISMIC,
    )
    notional: bool = flag(_("Notional loads"), default=True, help=_("0.002 of each gravity pattern, sideways."))
    wind_factor: Symbol | None = override_input(_("Load factor of wind"), symbol="f_W", usual=(1, 2))
    soil: str | None = soil_input(default=None, editions=FIFTH_ONLY, advanced=True, **_SEISMIC)
    seismic_edition: str | None = seismic_edition_input()
    effects: Inputs | None = table(
        _("Effects of the patterns"),
        Effects,
        default=None,
        start={"D": 60, "L": 12},
        help=_("One force or moment from each pattern, all in one unit, to find its extremes. An empty one is 0."),
    )

    def validate(self) -> None:
        if not self.loads:
            raise Refusal("loads", _("Choose at least one load besides the dead load."))
        if (self.Omega_x is None) != (self.Omega_y is None):
            field = "Omega_x" if self.Omega_x is None else "Omega_y"
            raise Refusal(field, _("Give both for the amplified combinations."))
