from apps.engine.errors import Refusal
from apps.engine.inputs import Inputs, choice, flag, list_of, quantity, table
from apps.engine.terms import Symbol
from apps.engine.text import _
from apps.engine.units import AREA_LOAD, SPAN
from apps.loads.lookups import override_input
from apps.loads.site import city_input, risk_group_input, slope_input, snow_zone_input


class Step(Inputs):
    height: Symbol = quantity(_("Height of the wall above this roof"), SPAN, symbol="h_w")
    roof_length: Symbol = quantity(_("Length of this roof from the wall"), SPAN, symbol="l_r")
    upper_length: Symbol | None = quantity(
        _("Length of the higher roof"), SPAN, symbol="l_u", default=None, help=_("Leave it empty for a parapet.")
    )


class SnowInputs(Inputs):
    city: str | None = city_input()
    snow_zone: int | None = snow_zone_input()
    risk_group: int = risk_group_input()
    roughness: str = choice(
        _("Surroundings"),
        {"high": _("Town or forest"), "medium": _("Scattered obstacles"), "low": _("Open and flat")},
        default="high",
    )
    exposure: str = choice(
        _("Exposure of the roof"),
        {"exposed": _("Exposed"), "partial": _("Partly sheltered"), "sheltered": _("Sheltered")},
        default="sheltered",
        help=_("An exposed roof stands above all around it, with no parapet higher than its snow."),
    )
    thermal: str = choice(
        _("Thermal condition"),
        {
            "heated": _("Heated"),
            "cool": _("Kept just above freezing"),
            "unheated": _("Unheated, or open below the roof"),
            "freezer": _("Kept below freezing"),
        },
        default="heated",
    )
    slope: Symbol = slope_input()
    slippery: bool = flag(
        _("Slippery roof"), help=_("Metal, glass or smooth membrane, with nothing to hold the snow back.")
    )
    gable: bool = flag(_("Gable roof"))
    W: Symbol | None = quantity(
        _("Horizontal distance from eave to ridge"), SPAN, default=None, help=_("Required for a gable roof.")
    )
    drifts: list[Step] = list_of(
        _("Parapets and steps"),
        table(_("Parapet or step"), Step, start={"height": "1.2 m", "roof_length": "15 m"}),
        default=(),
        most=30,
    )
    P_g: Symbol | None = quantity(
        _("Ground snow load from a site study"), AREA_LOAD, default=None, usual=("0.2 kPa", "10 kPa"), advanced=True
    )
    I_s: Symbol | None = override_input(_("Snow importance factor"))
    C_e: Symbol | None = override_input(_("Snow exposure factor"), editions=("1392",))
    C_n: Symbol | None = override_input(_("Snow exposure factor of the 1398 edition"))
    C_t: Symbol | None = override_input(_("Thermal factor"))

    def validate(self) -> None:
        if self.gable and self.W is None:
            raise Refusal("W", _("Required for a gable roof."))
        if self.city is None and self.snow_zone is None and self.P_g is None:
            raise Refusal("snow_zone", _("Give the city, the snow zone or the ground snow load."))
