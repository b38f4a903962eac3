"""Units as ETABS and SAP2000 print them."""

import re
from dataclasses import dataclass

from apps.engine.errors import Refusal
from apps.engine.reading import plain, read_unit
from apps.engine.text import _
from apps.engine.units import KGF, Dimension, spell, unit
from apps.etabs.layouts import Holds

GRAVITY = KGF * 1000  # mm/s²

_DIMENSIONS = {
    Holds.LENGTH: Dimension(0, 1),
    Holds.AREA: Dimension(0, 2),
    Holds.FORCE: Dimension(1),
    Holds.MOMENT: Dimension(1, 1),
    Holds.STRESS: Dimension(1, -2),
    Holds.MASS: Dimension(1, -1, 2),
}
_WEIGHT_OF_MASS = {"kg": "kgf", "ton": "tonf", "tonne": "tonf", "t": "tonf", "lb": "lbf", "lbm": "lbf"}


@dataclass(frozen=True)
class Units:
    """A consistent set, for numbers that state no unit of their own."""

    force: str
    length: str

    @classmethod
    def read(cls, typed: str) -> "Units":
        """From a force and a length, such as `tonf,m`."""
        try:
            force, length = (read_unit(part) for part in re.split(r"\s*[,;-]\s*|\s+", plain(typed[:40])))
            if (unit(force).dimension, unit(length).dimension) == (Dimension(1), Dimension(0, 1)):
                return cls(force, length)
        except (Refusal, ValueError):
            pass
        raise Refusal("units", _("“{typed}” is not a force and a length, such as tonf,m.", typed=typed[:40]))

    def spelling(self, holds: Holds) -> str:
        return spell(_DIMENSIONS[holds], self.force, self.length)


def has_unit(holds: Holds) -> bool:
    return holds in _DIMENSIONS


def is_unit(printed: str) -> bool:
    return any(factor_of(printed, holds) for holds in _DIMENSIONS)


def factor_of(printed: str, holds: Holds) -> float | None:
    """What turns a number in that unit into N and mm, and a mass into its weight. None if it is no such unit."""
    if holds is Holds.MASS and (weight := _WEIGHT_OF_MASS.get(plain(printed).lower())):
        return unit(weight).factor
    try:
        read = unit(read_unit(printed[:40]))
    except Refusal:
        return None
    if read.dimension != _DIMENSIONS[holds] or read.angle:
        return None
    return read.factor * GRAVITY if holds is Holds.MASS else read.factor
