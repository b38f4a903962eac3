"""Fields that hold one value."""

import operator
import re
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from typing import Any

import numpy as np

from apps.engine.errors import Refusal
from apps.engine.inputs.model import Field, Place, match_key, tagged
from apps.engine.reading import plain, read_number, read_quantity
from apps.engine.results import Cell
from apps.engine.terms import Symbol
from apps.engine.text import Text, Words, _, joined
from apps.engine.units import LENGTH, NUMBER, SIZE, SPAN, Kind, Quantity

Bound = str | float | None  # As a file would give it.

_USUAL: dict[Kind, tuple[Bound, Bound]] = {SIZE: ("1 mm", "5 m"), LENGTH: ("3 mm", "50 m"), SPAN: ("5 cm", "500 m")}
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class QuantityField(Field):
    """Reads as a Symbol. It must be positive, unless it is `signed`, has a lower bound or defaults to zero."""

    kind: Kind
    _: KW_ONLY
    symbol: str = ""  # The field's name, if empty.
    signed: bool = False
    at_least: Bound = None
    at_most: Bound = None
    below: Bound = None
    usual: tuple[Bound, Bound] | None = None  # Outside this, a legal value gets a warning.

    def _bound(self, bound: Bound) -> float:
        return 0.0 if bound == 0 else read_quantity(bound, self.kind)

    @cached_property
    def limits(self) -> list[tuple[Any, float, Text]]:
        """Each limit as a comparison that a value must satisfy, its bound, and the message if it does not."""
        at_least = self.at_least
        if at_least is None and not self.signed and isinstance(self.default, str | int | float):
            at_least = 0 if self._bound(self.default) == 0 else None
        limits: list[tuple[Any, float, Text]] = []
        if at_least is not None:
            low = Quantity(self._bound(at_least), self.kind)
            message = _("It must be at least {limit}.", limit=low) if low.value else _("It cannot be negative.")
            limits.append((operator.ge, low.value, message))
        elif not self.signed:
            limits.append((operator.gt, 0.0, _("It must be greater than zero.")))
        if self.at_most is not None:
            high = Quantity(self._bound(self.at_most), self.kind)
            limits.append((operator.le, high.value, _("It must be at most {limit}.", limit=high)))
        if self.below is not None:
            high = Quantity(self._bound(self.below), self.kind)
            limits.append((operator.lt, high.value, _("It must be less than {limit}.", limit=high)))
        return limits

    @cached_property
    def _usual_range(self) -> tuple[float, float]:
        low, high = self.usual or _USUAL.get(self.kind, (None, None))
        return 0.0 if low is None else self._bound(low), np.inf if high is None else self._bound(high)

    def read_value(self, raw: Any) -> float:
        value = read_quantity(raw, self.kind)
        for holds, bound, message in self.limits:
            if not holds(value, bound):
                raise Refusal("", message)
        return value

    def read(self, raw: Any, place: Place) -> Symbol:
        value = self.read_value(raw)
        if value and not self._usual_range[0] <= abs(value) <= self._usual_range[1]:
            place.warnings.append(
                _(
                    "{label} ({field}) is {value}, which is unusual. Check the number and its unit.",
                    label=self.label,
                    field=place.path,
                    value=Quantity(value, self.kind),
                )
            )
        name = tagged(self.symbol or place.name, place.tag)
        return Symbol(name, np.float64(value), self.kind.dimension, self.kind, field=place.path)

    def show(self, value: Symbol) -> Cell:
        return value.quantity()


@dataclass(frozen=True)
class CountField(Field):
    """A whole number. It reads as a Symbol, for formulas; `int()` gives the number."""

    _: KW_ONLY
    symbol: str = ""
    at_least: int = 1
    at_most: int = 200

    def read(self, raw: Any, place: Place) -> Symbol:
        value = read_number(raw)
        if not value.is_integer() or not self.at_least <= value <= self.at_most:
            raise Refusal("", _("Enter a whole number from {low} to {high}.", low=self.at_least, high=self.at_most))
        name = tagged(self.symbol or place.name, place.tag)
        return Symbol(name, np.float64(value), NUMBER.dimension, NUMBER, field=place.path)

    def show(self, value: Symbol) -> Cell:
        return value.quantity()


@dataclass(frozen=True)
class FlagField(Field):
    _: KW_ONLY
    default: Any = False

    def read(self, raw: Any, place: Place) -> bool:
        if isinstance(raw, bool):
            return raw
        word = plain(str(raw)[:20]).lower()
        if word not in ("true", "false"):
            raise Refusal("", _("Enter true or false."))
        return word == "true"

    def show(self, value: bool) -> Cell:
        return _("Yes") if value else _("No")


@dataclass(frozen=True)
class ChoiceField(Field):
    """One of the keys of `options`, whose values are the words for them."""

    options: Mapping[Any, Words]

    def read(self, raw: Any, place: Place) -> Any:
        if isinstance(raw, str) and raw in self.options:
            return raw
        if all(isinstance(key, int | float) for key in self.options):
            number = read_number(raw)
            return next((key for key in self.options if key == number), None) or match_key(f"{number:g}", self.options)
        return match_key(raw, self.options)

    def show(self, value: Any) -> Cell:
        return self.options[value]


@dataclass(frozen=True)
class ChoicesField(Field):
    """Any number of the keys of `options`."""

    options: Mapping[str, Words]
    _: KW_ONLY
    default: Any = ()

    def read(self, raw: Any, place: Place) -> tuple[str, ...]:
        if not isinstance(raw, list | tuple):
            raise Refusal("", _("Give a list."))
        chosen = {match_key(entry, self.options) for entry in raw}
        return tuple(key for key in self.options if key in chosen)

    def show(self, value: tuple[str, ...]) -> Cell:
        return joined([self.options[key] for key in value]) or "—"


@dataclass(frozen=True)
class StringField(Field):
    _: KW_ONLY
    longest: int = 200
    from_file: bool = False  # The form takes it as the text of a file that the user picks.

    def read(self, raw: Any, place: Place) -> str:
        if isinstance(raw, bool) or not isinstance(raw, str | int | float):
            raise Refusal("", _("Enter text."))
        if len(str(raw)) > self.longest:
            raise Refusal("", _("It may have at most {most} characters.", most=self.longest))
        text = _CONTROL.sub("", str(raw))
        return text if self.from_file else text.strip()

    def show(self, value: str) -> Cell:
        return _("A file of {count} lines", count=len(value.splitlines())) if self.from_file else value
