"""Dimensions, units and the kinds of quantity. Inside the engine all is N, mm, s and rad."""

import math
import re
from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from typing import NamedTuple


class Dimension(NamedTuple):
    force: float = 0
    length: float = 0
    time: float = 0


DIMENSIONLESS = Dimension()


@cache
def product(a: Dimension, b: Dimension, power: float = 1) -> Dimension:
    """The dimension of a·b^power."""
    # Rounded, so that three cube roots make a whole again.
    return Dimension(*(round(x + power * y, 9) + 0.0 for x, y in zip(a, b, strict=True)))


class Unit(NamedTuple):
    factor: float
    dimension: Dimension
    angle: int = 0  # An angle is a pure number in formulas, but must be typed with its unit.


KGF = 9.80665
KIP = 4448.2216152605
_FORCES = {"N": 1, "kN": 1e3, "MN": 1e6, "kgf": KGF, "tonf": 1e3 * KGF, "kip": KIP, "lbf": KIP / 1e3}
_LENGTHS = {"mm": 1, "cm": 10, "m": 1e3, "km": 1e6, "in": 25.4, "ft": 304.8}
_STRESSES = {"Pa": 1e-6, "kPa": 1e-3, "MPa": 1, "GPa": 1e3, "ksi": KIP / 25.4**2}
_STRESSES |= {"psi": KIP / 1e3 / 25.4**2, "psf": KIP / 1e3 / 304.8**2}

UNITS: dict[str, Unit] = {
    **{name: Unit(factor, Dimension(force=1)) for name, factor in _FORCES.items()},
    **{name: Unit(factor, Dimension(length=1)) for name, factor in _LENGTHS.items()},
    **{name: Unit(factor, Dimension(1, -2)) for name, factor in _STRESSES.items()},
    "s": Unit(1, Dimension(time=1)),
    "rad": Unit(1, DIMENSIONLESS, 1),
    "deg": Unit(math.pi / 180, DIMENSIONLESS, 1),
}


@cache
def unit(spelling: str) -> Unit:
    """A unit in the product's own spelling, such as `tonf*m` or `kgf/cm2`."""
    factor, dimension, angle = 1.0, DIMENSIONLESS, 0
    for sign, name, digits in re.findall(r"([*/]?)([A-Za-z]+)([\d.]*)", spelling):
        power = float(digits or 1) * (-1 if sign == "/" else 1)
        factor *= UNITS[name].factor ** power
        dimension = product(dimension, UNITS[name].dimension, power)
        angle += int(UNITS[name].angle * power)
    return Unit(factor, dimension, angle)


def spell(dimension: Dimension, force: str = "N", length: str = "mm") -> str:
    """The unit of a dimension in one consistent set."""
    powers = list(zip((force, length, "s"), dimension, strict=True))
    above = [name + (f"{power:g}" if power != 1 else "") for name, power in powers if power > 0]
    below = [name + (f"{-power:g}" if power != -1 else "") for name, power in powers if power < 0]
    return "/".join(["*".join(above) or ("1" if below else ""), *below])


class UnitSystem(StrEnum):
    KGF_CM = "kgf-cm"
    SI = "SI"
    US = "US"


_SYSTEMS = {system: index for index, system in enumerate(UnitSystem)}


class Scale(StrEnum):
    """Which consistent set of units a substitution is printed in."""

    JOINT = "joint"
    LOAD = "load"
    BUILDING = "building"

    def spell(self, dimension: Dimension, system: UnitSystem) -> str:
        return _spell_at(self, dimension, system)

    def base_units(self, system: UnitSystem) -> tuple[str, str]:
        return _BASE_UNITS[self][_SYSTEMS[system]]


_BASE_UNITS = {
    Scale.JOINT: (("kgf", "cm"), ("N", "mm"), ("kip", "in")),
    Scale.LOAD: (("kgf", "m"), ("kN", "m"), ("lbf", "ft")),
    Scale.BUILDING: (("tonf", "m"), ("kN", "m"), ("kip", "ft")),
}


@cache
def _spell_at(scale: Scale, dimension: Dimension, system: UnitSystem) -> str:
    return spell(dimension, *scale.base_units(system))


class Kind(NamedTuple):
    """What a quantity is, by the unit in which people expect it in each system."""

    kgf_cm: str
    si: str
    us: str

    @property
    def dimension(self) -> Dimension:
        return unit(self.si).dimension

    @property
    def base_unit(self) -> str:
        """The unit of the raw value, as the JSON result names it."""
        plain, angle = spell(self.dimension), unit(self.si).angle
        return "rad" if angle > 0 else f"{plain}/rad" if angle < 0 else plain

    def unit_in(self, system: UnitSystem) -> str:
        return self[_SYSTEMS[system]]


NUMBER = Kind("", "", "")
ANGLE = Kind("deg", "deg", "deg")
ROTATION = Kind("rad", "rad", "rad")
TIME = Kind("s", "s", "s")
SIZE = Kind("mm", "mm", "in")
LENGTH = Kind("cm", "mm", "in")
SPAN = Kind("m", "m", "ft")
AREA = Kind("cm2", "mm2", "in2")
FLOOR_AREA = Kind("m2", "m2", "ft2")
MODULUS = Kind("cm3", "cm3", "in3")
INERTIA = Kind("cm4", "cm4", "in4")
WARPING = Kind("cm6", "cm6", "in6")
FORCE = Kind("tonf", "kN", "kip")
MOMENT = Kind("tonf*m", "kN*m", "kip*ft")
UNIT_MOMENT = Kind("kgf*cm/cm", "kN*m/m", "kip*in/in")
STRESS = Kind("kgf/cm2", "MPa", "ksi")
AREA_LOAD = Kind("kgf/m2", "kPa", "psf")
LINE_FORCE = Kind("kgf/cm", "N/mm", "kip/in")
LINE_LOAD = Kind("kgf/m", "kN/m", "kip/ft")
UNIT_WEIGHT = Kind("kgf/m3", "kN/m3", "lbf/ft3")
STIFFNESS = Kind("tonf/cm", "kN/mm", "kip/in")
ROTATIONAL_STIFFNESS = Kind("tonf*m/rad", "kN*m/rad", "kip*ft/rad")
RIGIDITY = Kind("tonf*m2", "kN*m2", "kip*in2")
STRESS_GRADIENT = Kind("kgf/cm3", "N/mm3", "kip/in3")
ACCELERATION = Kind("m/s2", "m/s2", "ft/s2")

_USUAL = [NUMBER, TIME, LENGTH, AREA, MODULUS, INERTIA, WARPING, FORCE, MOMENT, STRESS, LINE_FORCE]
_USUAL += [UNIT_WEIGHT, RIGIDITY, ACCELERATION]
_USUAL_IN_BUILDINGS = [SPAN, FLOOR_AREA, AREA_LOAD, LINE_LOAD]


@cache
def usual_kind(dimension: Dimension, scale: Scale = Scale.JOINT) -> Kind:
    for kind in _USUAL if scale is Scale.JOINT else _USUAL_IN_BUILDINGS + _USUAL:
        if kind.dimension == dimension:
            return kind
    return Kind(*(scale.spell(dimension, system) for system in UnitSystem))


_SUPERSCRIPTS = str.maketrans("0123456789.", "⁰¹²³⁴⁵⁶⁷⁸⁹˙")


@cache
def pretty(spelling: str) -> str:
    """`kgf/cm2` as it is printed: kgf/cm²."""
    raised = re.sub(r"(?<=[A-Za-z])[\d.]+", lambda match: match[0].translate(_SUPERSCRIPTS), spelling)
    return raised.replace("*", "·").replace("deg", "°")


def figures(number: float, digits: int = 4) -> str:
    """A number to that many significant digits, though never rounding its whole part."""
    if not math.isfinite(number):
        return "?" if math.isnan(number) else "∞" if number > 0 else "−∞"
    if number == 0:
        return "0"
    size = math.floor(math.log10(abs(number)))
    if -5 < size < 8:
        text = f"{number:.{max(0, digits - 1 - size)}f}"
        text = text.rstrip("0").rstrip(".") if "." in text else text
    else:
        mantissa, exponent = f"{number:.{digits - 1}e}".split("e")
        text = f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"
    return text.replace("-", "−")


@dataclass(frozen=True, slots=True)
class Quantity:
    """A finished number, in base units."""

    value: float
    kind: Kind = NUMBER

    def number_in(self, system: UnitSystem) -> float:
        return self.value / unit(self.kind.unit_in(system)).factor

    def format(self, system: UnitSystem = UnitSystem.KGF_CM, digits: int = 4) -> str:
        shown = pretty(self.kind.unit_in(system))
        return figures(self.number_in(system), digits) + (shown if shown in ("", "°") else f" {shown}")
