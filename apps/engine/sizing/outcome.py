"""What a sizing found."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from apps.engine.errors import dotted
from apps.engine.inputs import Inputs
from apps.engine.inputs.paths import field_at, path_label
from apps.engine.inputs.scalars import QuantityField
from apps.engine.reading import read_quantity
from apps.engine.results import Cell, Check, Result, Status
from apps.engine.text import Words, _, joined
from apps.engine.units import Quantity, unit


@dataclass(frozen=True)
class Change:
    path: str
    before: Any  # As a file gives it. None: it was not there.
    after: Any  # None: it is taken away.

    def label(self, model: type[Inputs]) -> Words:
        return path_label(model, self.path)

    def shown(self, model: type[Inputs]) -> tuple[Cell, Cell]:
        """Before and after, for a reader."""
        field = field_at(model, self.path)

        def cell(raw: Any) -> Cell:
            if raw is None or raw == "":
                return "—"
            return (
                Quantity(read_quantity(raw, field.kind), field.kind) if isinstance(field, QuantityField) else str(raw)
            )

        return cell(self.before), cell(self.after)


@dataclass(frozen=True)
class Outcome:
    """If nothing passes, `inputs` and `result` are those of the design that came nearest."""

    inputs: Any  # Complete and raw. The loads are the very objects that were given.
    result: Result  # Of the ordinary calculation of `inputs`, on all rows.
    changes: tuple[Change, ...] = ()
    weight_before: float | None = None  # In N.
    weight_after: float | None = None
    trials: int = 0

    @property
    def passed(self) -> bool:
        return self.result.status is Status.PASS

    @property
    def stopped_by(self) -> list[Check]:
        """The checks that the nearest design still fails, worst first."""
        return sorted((check for check in self.result.checks if not check.passed), key=lambda check: -check.ratio)

    @property
    def summary(self) -> Words:
        if self.result.errors:
            return self.result.errors[0].message
        if not self.passed:
            checks = joined([check.label for check in self.stopped_by[:3]])
            return _("No passing design was found in the stock. The nearest one fails: {checks}.", checks=checks)
        if not self.changes:
            return _("No lighter design that passes was found in the stock.")
        if self.weight_before is None or self.weight_after is None:
            return _("A passing design was found.")
        before, after = (round(weight / unit("kgf").factor) for weight in (self.weight_before, self.weight_after))
        return _("The sized design passes and weighs {after} kg, against {before} kg.", before=before, after=after)

    def as_json(self) -> dict[str, Any]:
        return {
            "changes": [{"field": own.path, "before": own.before, "after": own.after} for own in self.changes],
            "weight_before": self.weight_before,
            "weight_after": self.weight_after,
            "stopped_by": [check.id for check in self.stopped_by],
        }


def changes_between(before: Any, after: Any, path: str = "") -> Iterator[Change]:
    if before is after:
        return
    if isinstance(before, list) and isinstance(after, list) and len(before) == len(after):
        before, after = dict(enumerate(before)), dict(enumerate(after))
    if all(side is None or isinstance(side, Mapping) for side in (before, after)) and (before or after):
        before, after = before or {}, after or {}
        for name in {**before, **after}:
            yield from changes_between(before.get(name), after.get(name), dotted(path, name))
    elif before != after:
        yield Change(path, before, after)
