"""The result of a calculation: frozen data, from which every page and document is written."""

import math
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any

from apps.engine.errors import Problem
from apps.engine.expressions import Expression, Operation
from apps.engine.figures import Figure
from apps.engine.references import Reference
from apps.engine.text import Text, Words
from apps.engine.units import Kind, Quantity, Scale

RATIO_MET, RATIO_NOT_MET = 0.0, 2.0  # Of a yes/no rule.
RATIO_UNKNOWN = 999.0  # Of a check with no capacity, or whose figures are not numbers.


class Status(StrEnum):
    PASS = "pass"
    FAIL = "fail"
    REFUSED = "refused"


@dataclass(frozen=True, slots=True)
class RowName:
    name: Words
    note: Words = ""


@dataclass(frozen=True, slots=True)
class Heading:
    title: Words


@dataclass(frozen=True, slots=True)
class Paragraph:
    text: Words


@dataclass(frozen=True, slots=True)
class Step:
    name: str
    label: Words
    formula: Expression | None  # None for a value from a table or a numerical method.
    result: Quantity
    scale: Scale
    reference: Reference | None = None
    conditions: tuple[Operation, ...] = ()  # The comparisons, all true, that chose this formula.
    equations: tuple[Operation, ...] = ()  # What a solved unknown satisfies.
    row: RowName | None = None


@dataclass(frozen=True, slots=True)
class Finding:
    """A step whose outcome is words: which case holds, or which class a section is in."""

    label: Words
    outcome: Words
    scale: Scale
    reference: Reference | None = None
    conditions: tuple[Operation, ...] = ()
    row: RowName | None = None


@dataclass(frozen=True, slots=True)
class Side:
    """A check's demand or capacity."""

    formula: Expression
    result: Quantity


@dataclass(frozen=True, slots=True)
class Check:
    id: str
    label: Words
    ratio: float
    reference: Reference
    scale: Scale
    demand: Side | None = None  # None for a yes/no rule.
    capacity: Side | None = None  # None when the demand is itself the ratio.
    conditions: tuple[Operation, ...] = ()
    row: RowName | None = None
    advice: Words = ""  # What to change, shown when it fails.
    needs: tuple[int, ...] = ()  # The entries that make up its working.

    @property
    def passed(self) -> bool:
        return 0 <= self.ratio <= 1

    @property
    def status(self) -> Status:
        return Status.PASS if self.passed else Status.FAIL

    @property
    def is_rule(self) -> bool:
        return self.demand is None


Cell = Words | Quantity


@dataclass(frozen=True, slots=True)
class Column:
    title: Words = ""
    symbol: str = ""


@dataclass(frozen=True, slots=True)
class Table:
    title: Words
    columns: tuple[Column, ...]
    rows: tuple[tuple[Cell, ...], ...]


Entry = Heading | Paragraph | Step | Finding | Check | Table


@dataclass(frozen=True, slots=True)
class InputLine:
    """One input as the report lists it."""

    field: str
    label: Words
    shown: Cell
    symbol: str = ""
    group: Words = ""
    changed_default: bool = False


@dataclass(frozen=True, slots=True)
class Value:
    """A named result: a number in base units, a string, a boolean, or a list or table of those."""

    value: Any
    kind: Kind | None = None  # When the value is a number or a list of numbers.
    label: Words = ""

    def as_json(self) -> dict[str, Any]:
        return {"value": _finite(self.value), "unit": self.kind.base_unit if self.kind else ""}


@dataclass(frozen=True, slots=True)
class Claim:
    """A figure that a book made elsewhere gives for a value."""

    name: str
    claimed: Any
    computed: Value
    deviation: float | None  # As a share of the computed number; None for words.
    off: bool

    def as_json(self) -> dict[str, Any]:
        return {"name": self.name, "claimed": self.claimed, "computed": _finite(self.computed.value)}


@dataclass(frozen=True, slots=True)
class Download:
    filename: str
    label: Words
    text: str


class Supply(StrEnum):
    PLATE = "plate"
    PROFILE = "profile"
    ROD = "rod"  # Anchor rods and reinforcing bars.
    BOLT = "bolt"  # Bolts and studs.


@dataclass(frozen=True, slots=True)
class Part:
    """Like pieces of one joint or member. Sizes are in mm; a shaped plate gives the rectangle that it is cut from."""

    label: Words
    supply: Supply
    count: int
    material: Words = ""
    length: float | None = None
    width: float | None = None
    thickness: float | None = None
    diameter: float | None = None
    profile: str = ""
    weight: float | None = None  # Of one piece.


@dataclass(frozen=True, slots=True)
class Result:
    type: str = ""
    edition: str = ""
    title: Words = ""
    type_title: Words = ""
    edition_title: Words = ""
    caveat: Words = ""  # The edition's.
    inputs: tuple[InputLine | Table, ...] = ()
    entries: tuple[Entry, ...] = ()
    values: dict[str, Value] = field(default_factory=dict)  # In calculation order.
    figures: tuple[Figure, ...] = ()
    warnings: tuple[Text, ...] = ()
    not_checked: tuple[Text, ...] = ()
    downloads: tuple[Download, ...] = ()
    errors: tuple[Problem, ...] = ()
    claims: tuple[Claim, ...] | None = None
    remarks: tuple[Text, ...] = ()  # Shown beside the verdict.
    parts: tuple[Part, ...] = ()
    members: int = 1  # How many like joints or members it stands for, as when it checks an imported group.

    @property
    def checks(self) -> list[Check]:
        return [entry for entry in self.entries if isinstance(entry, Check)]

    @property
    def ratio(self) -> float:
        return max((check.ratio for check in self.checks), default=0.0)

    @property
    def worst_ratio_check(self) -> Check | None:
        """The check with the largest ratio, leaving out yes/no rules, whose ratio means nothing to a reader."""
        return max((check for check in self.checks if not check.is_rule), key=lambda check: check.ratio, default=None)

    @property
    def status(self) -> Status:
        if self.errors:
            return Status.REFUSED
        return Status.PASS if all(check.passed for check in self.checks) else Status.FAIL

    def as_json(self) -> dict[str, Any]:
        """The public form, with its words in the active language."""
        if self.errors:
            errors = [{"field": error.field, "message": str(error.message)} for error in self.errors]
            return {"status": str(self.status), "errors": errors}
        return {
            "type": self.type,
            "edition": self.edition,
            "status": str(self.status),
            "ratio": self.ratio,
            "values": {name: value.as_json() for name, value in self.values.items()},
            "checks": [_check_as_json(check) for check in self.checks],
            "warnings": [str(warning) for warning in self.warnings],
            "not_checked": [str(limit) for limit in self.not_checked],
            **({} if self.claims is None else {"discrepancies": [own.as_json() for own in self.claims if own.off]}),
        }


def _check_as_json(check: Check) -> dict[str, Any]:
    return {
        "id": check.id,
        "label": str(check.label),
        "reference": str(check.reference),
        "certainty": str(check.reference.least_certainty),
        "ratio": check.ratio,
        "status": str(check.status),
        "row": str(check.row.name) if check.row else None,
    }


def _finite(value: Any) -> Any:
    """JSON has no NaN or infinity."""
    if isinstance(value, list | tuple):
        return [_finite(member) for member in value]
    if isinstance(value, dict):
        return {key: _finite(member) for key, member in value.items()}
    if isinstance(value, float) and not math.isfinite(value):
        return None
    return str(value) if isinstance(value, Text) else value
