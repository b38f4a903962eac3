"""What a type tells the search: which sizes may change, to what, and what a design weighs."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from fnmatch import fnmatchcase
from typing import Any, SupportsFloat

from apps.engine.registry import CalculationType
from apps.engine.sizing.design import Design
from apps.engine.sizing.stock import Stock

STEEL_N_PER_MM3 = 7850 * 9.80665e-9
MOST_STEPS = 400

Settings = Mapping[str, Any]  # By input path: a number in base units, a value as a file gives it, or None to remove.


@dataclass(frozen=True)
class Variable:
    """One choice. Its options run from the lightest or smallest up.

    An option is the value for `paths` (one path, or several that all take it). With no paths, it is itself Settings.
    """

    paths: str | Sequence[str]
    options: Sequence[Any]
    helps: Sequence[str] = ()  # The checks that a later option tends to relieve: ids, or patterns such as `anchor_*`.

    def settings(self, index: int) -> Settings:
        option = self.options[index]
        if not self.paths:
            return dict(option)
        return dict.fromkeys([self.paths] if isinstance(self.paths, str) else self.paths, option)

    def relieves(self, check: str) -> bool:
        patterns = [self.helps] if isinstance(self.helps, str) else self.helps
        return any(fnmatchcase(check, pattern) for pattern in patterns)


@dataclass(frozen=True)
class Alternative:
    """One way to build the thing. A design is the user's inputs, then `fixed`, the variables, and `derive`."""

    variables: Sequence[Variable]
    weight: Callable[[Design], SupportsFloat]  # In N. It must also weigh the user's own design.
    _: KW_ONLY
    fixed: Settings = field(default_factory=dict)
    derive: Callable[[Design], Settings] | None = None  # Sizes that follow from the variables.
    # Ratios by name, of good practice that is no check. They are kept to 1 wherever that can be done.
    wishes: Callable[[Design], Mapping[str, float]] | None = None
    start: Settings = field(default_factory=dict)  # A first guess, where the user's own sizes are a poor one.
    last_resort: bool = False  # Tried only when no other alternative passes.
    most_trials: int = 1200


Declaration = Callable[[Design, Stock], Iterable[Alternative]]

_DECLARATIONS: dict[str, Declaration] = {}


def register_sizing(calculation_type: CalculationType, declare: Declaration) -> None:
    """`declare` is given the user's design and the stock, and gives the alternatives."""
    if _DECLARATIONS.setdefault(calculation_type.name, declare) is not declare:
        raise ValueError(f"the sizing of {calculation_type.name} is registered twice")


def has_sizing(type_name: str) -> bool:
    return type_name in _DECLARATIONS


def alternatives_for(given: Design, stock: Stock) -> list[Alternative]:
    declare = _DECLARATIONS.get(given.type.name)
    return list(declare(given, stock)) if declare else []


def steel_weight(volume: SupportsFloat) -> float:
    """In N, of a volume in mm³."""
    return float(volume) * STEEL_N_PER_MM3


def round_up(size: SupportsFloat, step: float) -> float:
    return math.ceil(float(size) / step - 1e-9) * float(step)


def steps(least: SupportsFloat, most: SupportsFloat, step: float) -> list[float]:
    """The multiples of `step` from `least` to `most`."""
    first = round_up(least, step)
    count = math.floor((float(most) - first) / step + 1e-9) + 1
    return [first + index * step for index in range(min(count, MOST_STEPS))]
