from typing import Any

from apps.engine.errors import Refusal
from apps.engine.inputs import Inputs, choice, flag, list_of, number, quantity, table
from apps.engine.terms import Symbol
from apps.engine.text import Text, _
from apps.engine.units import FORCE, SPAN, TIME
from apps.loads.lookups import OVERRIDE_HELP, override_input
from apps.loads.site import (
    FIFTH_ONLY,
    FOURTH_ONLY,
    S_1_input,
    S_s_input,
    Storey,
    city_input,
    hazard_input,
    irregularities_input,
    penthouse_input,
    risk_group_input,
    site_class_input,
    soil_input,
    storeys_input,
    system_input,
)

REDUNDANT = _(
    "In every storey that carries over 35 % of the base shear, either the plan is regular with two resisting bays on "
    "each side of the centre of mass, or losing one brace, wall or beam's fixity costs at most 33 % of the strength "
    "and causes no extreme torsion."
)
BOTH_SIDES = _("In both directions the system stands on both sides of the centre of mass.")
SHARED_SHEAR = _("No frame takes over 60 % of the storey shear.")
LIGHT_SHED = _("The building has one storey, with a light roof and light walls.")


class Direction(Inputs):
    system: str = system_input(_("Lateral system"))
    T_analytical: Symbol | None = quantity(
        _("Analytical period"), TIME, symbol="T_a", default=None, usual=("0.03 s", "10 s"), help=_("From the model.")
    )
    infill: bool = flag(_("Infill walls restrain the frame"))
    redundant: bool = flag(_("The system is redundant"), help=REDUNDANT)
    V_dynamic: Symbol | None = quantity(
        _("Base shear of the spectrum analysis"), FORCE, symbol="V_dyn", default=None, help=_("Unscaled, without ρ.")
    )
    C_used: Symbol | None = number(
        _("Coefficient that the model uses"), default=None, usual=(0.005, 0.8), help=_("Without ρ. It is checked.")
    )
    both_sides: bool = flag(_("System on both sides"), help=BOTH_SIDES, advanced=True, editions=FOURTH_ONLY)
    shared_shear: bool = flag(_("Shear shared between frames"), help=SHARED_SHEAR, advanced=True, editions=FIFTH_ONLY)
    R_u: Symbol | None = override_input(_("Behaviour factor"), at_least=1, at_most=8)
    Omega_0: Symbol | None = override_input(_("Overstrength factor"), at_least=1, at_most=4)
    C_d: Symbol | None = override_input(_("Deflection amplification factor"), at_least=1, at_most=8)
    H_max: Symbol | None = quantity(_("Greatest height allowed"), SPAN, default=None, advanced=True, help=OVERRIDE_HELP)


def _arm(label: Text, symbol: str) -> Any:
    return quantity(label, SPAN, symbol=symbol, help=_("From the centre of all the weight to the nearer edge."))


class Foundation(Inputs):
    depth: Symbol = quantity(_("Depth from the base level to its underside"), SPAN, symbol="d_f")
    weight: Symbol = quantity(_("Weight of the foundation and its soil"), FORCE, symbol="W_f", default="0 tonf")
    arm_x: Symbol = _arm(_("Resisting arm along X"), "a_x")
    arm_y: Symbol = _arm(_("Resisting arm along Y"), "a_y")


def site_study_input(label: Text, **options: Any) -> Any:
    note = _("In g. If empty, from the mapped acceleration and the site class.")
    return number(label, default=None, at_most=4, help=note, editions=FIFTH_ONLY, **options)


class SeismicInputs(Inputs):
    city: str | None = city_input(editions=FOURTH_ONLY)
    hazard: str | None = hazard_input(editions=FOURTH_ONLY)
    soil: str | None = soil_input(default=None, editions=FOURTH_ONLY)
    S_s: Symbol | None = S_s_input()
    S_1: Symbol | None = S_1_input()
    site_class: str | None = site_class_input()
    risk_group: int = risk_group_input()
    analysis: str = choice(
        _("Analysis method"), {"static": _("Equivalent static"), "spectral": _("Response spectrum")}, default="static"
    )
    x: Direction = table(_("Direction X"), Direction, tag="x")
    y: Direction = table(_("Direction Y"), Direction, tag="y")
    storeys: list[Storey] = storeys_input()
    penthouse: bool = penthouse_input()
    irregularities: tuple[str, ...] = irregularities_input()
    foundation: Foundation | None = table(
        _("Foundation, for overturning"),
        Foundation,
        default=None,
        start={"depth": "1 m", "weight": "150 tonf", "arm_x": "8 m", "arm_y": "5 m"},
    )
    light_shed: bool = flag(_("Light one-storey building"), help=LIGHT_SHED, advanced=True, editions=FIFTH_ONLY)
    S_DS: Symbol | None = site_study_input(_("Design acceleration at short periods"), advanced=True)
    S_D1: Symbol | None = site_study_input(_("Design acceleration at 1 s"), advanced=True)
    spectrum_periods: list[Symbol] | None = list_of(
        _("Periods of the spectrum"),
        quantity(_("Period"), TIME, symbol="T", at_least=0, at_most="100 s"),
        default=None,
        most=2000,
        advanced=True,
        help=_("If empty, 0 to 5 s in steps of 0.02 s."),
    )

    def validate(self) -> None:
        if self.penthouse and len(self.storeys) == 1:
            raise Refusal("penthouse", _("The only storey cannot be a penthouse."))
        if self.spectrum_periods == []:
            raise Refusal("spectrum_periods", _("Give at least one row."))
