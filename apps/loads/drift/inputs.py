from typing import Any

from apps.engine.comparisons import exceeds
from apps.engine.errors import Refusal
from apps.engine.inputs import Inputs, choice, count, flag, list_of, number, quantity, table
from apps.engine.terms import Symbol
from apps.engine.text import Text, _
from apps.engine.units import FORCE, LENGTH, SIZE, STIFFNESS
from apps.loads.lookups import override_input
from apps.loads.site import FIFTH_ONLY, risk_group_input, seismic_edition_input, storey_height_input, system_input


def _drift(label: Text, symbol: str, **options: Any) -> Any:
    return quantity(label, SIZE, symbol=symbol, usual=("0.05 mm", "200 mm"), **options)


def _redundancy(label: Text, **options: Any) -> Any:
    return number(label, default=None, at_least=1, at_most=1.3, editions=FIFTH_ONLY, **options)


class DriftStorey(Inputs):
    height: Symbol = storey_height_input()
    drift: Symbol = _drift(_("Drift between centres of mass"), "Delta", help=_("A length, not a ratio."))
    drift_max: Symbol | None = _drift(_("Larger end drift"), "Delta_max", default=None)
    drift_avg: Symbol | None = _drift(_("Mean of the end drifts"), "Delta_avg", default=None)
    P: Symbol | None = quantity(
        _("Gravity load"), FORCE, default=None, help=_("Factored dead and live load on and above the storey.")
    )
    V: Symbol | None = quantity(_("Storey shear"), FORCE, default=None, help=_("Of the same analysis."))
    K: Symbol | None = quantity(_("Lateral stiffness"), STIFFNESS, default=None)

    def validate(self) -> None:
        if self.drift_max is not None and self.drift_avg is not None and exceeds(self.drift_avg, self.drift_max):
            raise Refusal("drift_max", _("The larger end drift cannot be below the mean of the two."))


class BothDirections(Inputs):
    """Both are linked, so that changing the direction cannot leave the other one's factors in place."""

    system_x: str | None = system_input(_("Lateral system along X"), default=None)
    system_y: str | None = system_input(_("Lateral system along Y"), default=None)
    C_d_x: Symbol | None = number(_("Deflection amplification along X"), default=None, at_least=1, advanced=True)
    C_d_y: Symbol | None = number(_("Deflection amplification along Y"), default=None, at_least=1, advanced=True)
    rho_x: Symbol | None = _redundancy(_("Redundancy factor along X"))
    rho_y: Symbol | None = _redundancy(_("Redundancy factor along Y"))


class DriftInputs(Inputs):
    direction: str = choice(_("Direction of the earthquake"), {"x": "X", "y": "Y"}, default="x")
    system: str | None = system_input(
        _("Lateral system"), default=None, help=_("If empty, the building's in this direction.")
    )
    risk_group: int = risk_group_input()
    second_order: bool = flag(_("The drifts include P-Δ"))
    use_edge: bool = flag(_("Use the end drifts"), help=_("When the other direction is torsionally irregular."))
    storey_count: Symbol | None = count(
        _("Number of storeys"), symbol="n", default=None, help=_("If empty, all. Give one less for a light penthouse.")
    )
    gap: Symbol | None = quantity(_("Gap to the property line"), LENGTH, symbol="s", default=None)
    storeys: list[DriftStorey] = list_of(
        _("Storeys"),
        table(_("Storey"), DriftStorey, start={"height": "3.2 m", "drift": "10 mm"}),
        help=_("From the base level up, under the forces for drift: no ρ, and an eccentricity of 0.05."),
    )
    building: BothDirections = table(_("The building's systems"), BothDirections, default={})
    seismic_edition: str | None = seismic_edition_input()
    C_d: Symbol | None = override_input(_("Deflection amplification factor"), at_least=1)
    rho: Symbol | None = _redundancy(_("Redundancy factor"), advanced=True)
    theta_max: Symbol | None = override_input(_("Greatest stability index"), at_most=0.25)
    drift_limit: Symbol | None = override_input(_("Drift limit"), symbol="delta_a", at_most=0.025, editions=FIFTH_ONLY)

    def of_building(self, name: str) -> Any:
        return getattr(self.building, f"{name}_{self.direction}")

    def validate(self) -> None:
        if self.system is None and self.of_building("system") is None:
            raise Refusal("system", _("This input is required."))
        if self.storey_count is not None and int(self.storey_count) > len(self.storeys):
            raise Refusal(
                "storey_count", _("Enter a whole number from {low} to {high}.", low=1, high=len(self.storeys))
            )
        self._whole_group(("drift_max", "drift_avg"), self.use_edge and _("The end drifts are needed to use them."))
        self._whole_group(("P", "V"), not self.second_order and _("First-order drifts need the loads, for P-Δ."))
        self._whole_group(("K",), False)

    def _whole_group(self, names: tuple[str, ...], required_because: Text | bool) -> None:
        cells = {
            f"storeys.{row}.{name}": getattr(each, name) for row, each in enumerate(self.storeys) for name in names
        }
        missing = [path for path, value in cells.items() if value is None]
        if missing and isinstance(required_because, Text):
            raise Refusal(missing[0], required_because)
        if 0 < len(missing) < len(cells):
            raise Refusal(missing[0], _("Give {names} for all storeys or for none.", names=", ".join(names)))
