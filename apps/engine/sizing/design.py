"""One set of raw inputs, as a sizing declaration and the search see it."""

import math
from collections.abc import Mapping
from functools import cached_property
from typing import Any

import numpy as np

from apps.engine.errors import Refusal, dotted
from apps.engine.inputs.model import is_blank
from apps.engine.inputs.paths import field_at, get_path, with_path
from apps.engine.inputs.scalars import CountField, QuantityField
from apps.engine.reading import read_number, read_quantity
from apps.engine.registry import CalculationType
from apps.engine.results import Value
from apps.engine.runner import fill_sheet, read_inputs
from apps.engine.sheet import Sheet
from apps.engine.terms import Term


class Design:
    """`design["plate.t"]` is cheap. `inputs` reads all the inputs, and `sheet` and `value` run the calculation."""

    def __init__(self, calculation_type: CalculationType, raw: Any, edition: str) -> None:
        self.type, self.raw, self.edition = calculation_type, raw, edition

    def __getitem__(self, path: str) -> float:
        """The number at that path, in base units: as given, else its default, else zero."""
        field, raw = field_at(self.type.inputs, path), self.get(path)
        if raw is None and field is not None and not field.required:
            parent = path.rpartition(".")[0]
            raw = field.default if not parent or self.get(parent) is not None else None
        if raw is None:
            return 0.0
        return read_quantity(raw, field.kind) if isinstance(field, QuantityField) else read_number(raw)

    def get(self, path: str) -> Any:
        """What is given at that path, as a file gives it, or None."""
        raw = get_path(self.raw, path)
        return None if is_blank(raw) else raw

    @cached_property
    def inputs(self) -> Any:
        return read_inputs(self.type, self.raw)

    @cached_property
    def sheet(self) -> Sheet:
        self.inputs, sheet = fill_sheet(self.type, self.raw, self.edition)
        return sheet

    def value(self, name: str) -> float:
        """A number that the calculation publishes; over rows, the largest."""
        published = self.sheet.published[name]
        assert isinstance(published, Term | Value)
        return float(np.max(published.value))

    def changed(self, settings: Mapping[str, Any]) -> "Design":
        """With those paths set. A size that stays the same keeps the words that the user typed."""
        raw = self.raw
        for path, value in settings.items():
            if (value is not None or get_path(raw, path) is not None) and not self._is_default(path, value):
                raw = with_path(raw, path, self._written(path, value))
        return Design(self.type, raw, self.edition)

    def _is_default(self, path: str, value: Any) -> bool:
        """A count that is left at its default is no change to show."""
        if self.get(path) is not None or not isinstance(value, int):
            return False
        field = field_at(self.type.inputs, path)
        return isinstance(field, CountField) and field.default == value == self[path]

    def holds(self, path: str, value: Any) -> bool:
        """Whether the path already has that value."""
        return bool(self.get(path) == self._written(path, value))

    def _written(self, path: str, value: Any) -> Any:
        if isinstance(value, Mapping):
            return {name: self._written(dotted(path, name), own) for name, own in value.items() if own is not None}
        if isinstance(value, list | tuple):
            return [self._written(dotted(path, index), own) for index, own in enumerate(value)]
        if isinstance(value, bool) or not isinstance(value, int | float | np.number | Term):
            return value
        number, field = float(value), field_at(self.type.inputs, path)
        if not isinstance(field, QuantityField | CountField):
            return value
        try:
            if self.get(path) is not None and math.isclose(self[path], number, rel_tol=1e-9):
                return self.get(path)
        except Refusal:
            pass  # What stands there is replaced.
        if isinstance(field, CountField):
            return round(number)
        return f"{number:.10g} {field.kind.base_unit}" if field.kind.base_unit else number
