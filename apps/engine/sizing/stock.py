"""The sizes that a project can buy."""

from collections.abc import Iterable
from typing import Any, SupportsFloat

from apps.engine.errors import Refusal
from apps.engine.inputs import Inputs, leg, list_of, quantity, string, thickness
from apps.engine.terms import Symbol
from apps.engine.text import Words, _
from apps.engine.units import SIZE


def _sizes(label: Words, item: Any, millimetres: Iterable[int]) -> Any:
    return list_of(label, item, default=[f"{size} mm" for size in millimetres], most=60)


def _diameter() -> Any:
    return quantity(_("Diameter"), SIZE, usual=("6 mm", "100 mm"))


class Stock(Inputs):
    plates: list[Symbol] = _sizes(
        _("Plate thicknesses"), thickness(_("Thickness")), (6, 8, 10, 12, 15, 20, 25, 30, 35, 40, 45, 50)
    )
    rods: list[Symbol] = _sizes(_("Anchor rod diameters"), _diameter(), (20, 22, 25, 28, 32))
    bolts: list[Symbol] = _sizes(_("Bolt diameters"), _diameter(), (16, 20, 22, 24, 27, 30))
    bars: list[Symbol] = _sizes(_("Reinforcing bar diameters"), _diameter(), (12, 14, 16, 18, 20, 22, 25, 28, 32))
    legs: list[Symbol] = _sizes(_("Fillet weld legs"), leg(_("Fillet weld leg")), range(3, 26))
    profiles: list[str] = list_of(
        _("Rolled profiles"),
        string(_("Profile"), longest=40),
        default=(),
        most=500,
        help=_("If none of a family is listed, its whole catalogue is used."),
    )

    def validate(self) -> None:
        for name in ("plates", "rods", "bolts", "bars", "legs"):
            if not getattr(self, name):
                raise Refusal(name, _("Give at least one row."))
            setattr(self, name, sorted(getattr(self, name), key=float))


def between(sizes: Iterable[SupportsFloat], least: SupportsFloat = 0, most: SupportsFloat = 1e9) -> list[float]:
    """Those of the sizes that lie within the bounds, in mm."""
    return [float(size) for size in sizes if float(least) - 1e-6 <= float(size) <= float(most) + 1e-6]
