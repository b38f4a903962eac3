"""The sheet that a calculation writes on, from top to bottom."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from apps.engine.figures import Figure
from apps.engine.formulas import Category, define
from apps.engine.references import Reference
from apps.engine.results import (
    RATIO_MET,
    RATIO_NOT_MET,
    RATIO_UNKNOWN,
    Cell,
    Column,
    Download,
    Finding,
    Heading,
    Paragraph,
    Part,
    Table,
    Value,
)
from apps.engine.terms import (
    Condition,
    Operand,
    Rows,
    Symbol,
    Term,
    as_condition,
    as_term,
    shared_dimension,
    shared_rows,
)
from apps.engine.text import Text, Words
from apps.engine.units import NUMBER, Kind, Quantity, Scale, usual_kind

# A minimum that is met exactly must not fail on the last bit of a division.
ROUNDING = 1e-9


@dataclass(frozen=True)
class Verdict:
    """A check as written on the sheet, with the row that governs it."""

    id: str
    label: Words
    reference: Reference
    ratio: float
    ratios: Any  # Of every row.
    rows: Rows | None
    row: int | None
    demand: Term | None = None
    capacity: Term | None = None
    condition: Condition | None = None
    advice: Words = ""
    shows: tuple[Symbol | Category, ...] = ()

    @property
    def failed(self) -> bool:
        return not 0 <= self.ratio <= 1


@dataclass(frozen=True)
class Shown:
    """A step that prints at this place on the sheet."""

    source: Symbol | Category
    rows: Sequence[int] | None = None


Item = Heading | Paragraph | Finding | Table | Verdict | Shown | Scale


def ratios_of(demand: Term, capacity: Term | None = None) -> Any:
    """Demand over capacity by row. Whatever is unknown, negative or without capacity is far from a pass."""
    limit = 1.0 if capacity is None else capacity.value
    ratios = demand.value / limit
    sound = np.isfinite(ratios) & np.isfinite(limit) & (limit > 0) & (ratios > -ROUNDING)
    ratios = np.where(np.abs(ratios - 1) < ROUNDING, 1.0, np.maximum(ratios, 0.0))
    return np.where(sound, ratios, np.inf)


class Sheet:
    def __init__(self, edition: str, scale: Scale = Scale.JOINT) -> None:
        self.edition = edition
        self.scale = scale
        self.analysed: Mapping[str, Any] = {}  # The outcomes of the type's long analyses, by key.
        self.items: list[Item] = [scale]
        self.verdicts: dict[str, Verdict] = {}
        self.governing_rows: set[int | None] = set()
        self.published: dict[str, Value | Symbol | Category] = {}
        self.warnings: list[Text] = []
        self.remarks: list[Text] = []
        self.unchecked: list[Text] = []
        self.downloads: list[Download] = []
        self.afterwords: list[Callable[[], None]] = []
        self.orders: list[Callable[[], Iterable[Part]]] = []
        self.drawers: list[Callable[[], Figure | Iterable[Figure]]] = []

    def heading(self, title: Words, scale: Scale | None = None) -> None:
        """Start a section. `scale` changes the units of the substitutions from here on."""
        self.items.append(Heading(title))
        if scale is not None:
            self.scale = scale
            self.items.append(scale)

    def paragraph(self, text: Words) -> None:
        self.items.append(Paragraph(text))

    def step(
        self,
        name: str,
        label: Words,
        formula: Operand,
        reference: Reference | None = None,
        kind: Kind | None = None,
        symbol: str = "",
    ) -> Symbol:
        """Define a symbol, print it here and publish it among the result's values."""
        defined = define(symbol or name, label, formula, reference, kind)
        self.show(defined, name)
        return defined

    def show(self, source: Symbol | Category, name: str = "", rows: Sequence[int] | None = None) -> None:
        """Print here what was defined elsewhere; with a name, publish it too.

        A step over force rows prints with the checks that use it, each at its governing row. A step over listed
        rows prints its largest as the example, or those that `rows` names.
        """
        if source.label:  # An input has none: the table of inputs shows it.
            self.items.append(Shown(source, rows))
        if name:
            self.publish(name, source)

    def publish(self, name: str, value: Any, kind: Kind | None = None, label: Words = "") -> None:
        """Add to the result's values, without printing: a term, a category, or plain data in base units."""
        if name in self.published:
            raise ValueError(f"the value {name} is published twice")
        if isinstance(value, Term) and not isinstance(value, Symbol):
            value = Symbol(name, value.value, value.dimension, kind or value.kind, value.rows)
        if isinstance(value, Quantity):
            value, kind = value.value, value.kind
        if isinstance(value, np.ndarray | np.generic):
            value = value.tolist()
        if kind is None and isinstance(value, int | float) and not isinstance(value, bool):
            kind = NUMBER
        self.published[name] = value if isinstance(value, Symbol | Category) else Value(value, kind, label)

    def finding(self, label: Words, outcome: Words, reference: Reference | None = None) -> None:
        """State a conclusion that needs no working."""
        self.items.append(Finding(label, outcome, self.scale, reference))

    def table(self, title: Words, columns: Sequence[Column | Words], rows: Iterable[Sequence[Cell | Term]]) -> None:
        heads = tuple(column if isinstance(column, Column) else Column(column) for column in columns)
        cells = tuple(tuple(self._cell(cell, None) for cell in row) for row in rows)
        self.items.append(Table(title, heads, cells))

    def tabulate(self, title: Words, first: Words, symbols: Sequence[Symbol], top_first: bool = False) -> None:
        """A table of symbols over listed rows, whose names fill the column headed `first`."""
        rows = shared_rows(*symbols)
        assert rows is not None
        order = reversed(range(rows.size)) if top_first else range(rows.size)
        self.table(
            title,
            [first, *(Column(symbol=symbol.name) for symbol in symbols)],
            ([rows.name(row), *(self._cell(symbol, row) for symbol in symbols)] for row in order),
        )

    def _cell(self, cell: Cell | Term, row: int | None) -> Cell:
        if isinstance(cell, Term):
            return Quantity(cell.at(row), cell.kind or usual_kind(cell.dimension, self.scale))
        return cell

    def check(
        self,
        id: str,
        label: Words,
        demand: Operand,
        capacity: Operand | None,
        reference: Reference,
        *,
        advice: Words,
        where: Condition | None = None,
        shows: Sequence[Symbol | Category] = (),
    ) -> Verdict:
        """Check demand ≤ capacity on every row, or on those of `where`. With no capacity the demand is the ratio.

        `advice` says what to change if it fails. `shows` are further steps to print for the governing row.
        """
        load, limit = as_term(demand), None if capacity is None else as_term(capacity)
        shared_dimension(load, as_term(1) if limit is None else limit)
        rows = shared_rows(*(part for part in (load, limit, where) if part is not None))
        ratios = ratios_of(load, limit)
        if where is not None:
            ratios = np.where(where.unknown, np.inf, np.where(where.value, ratios, -1.0))
        row = None if rows is None else rows.worst(ratios)
        worst = float(ratios if row is None else ratios[row])
        if worst < 0:
            raise ValueError(f"no row is checked by {id}")
        ratio = worst if np.isfinite(worst) else RATIO_UNKNOWN
        return self._record(
            Verdict(id, label, reference, ratio, ratios, rows, row, load, limit, advice=advice, shows=tuple(shows))
        )

    def rule(self, id: str, label: Words, met: Condition | bool, reference: Reference, *, advice: Words) -> Verdict:
        """A yes/no rule, which every row must meet. `advice` says why it is not met and what to change."""
        condition = as_condition(met)
        ratios = np.where(condition.value & ~condition.unknown, RATIO_MET, RATIO_NOT_MET)
        row = None if condition.rows is None else condition.rows.worst(ratios)
        ratio = float(ratios.max())
        return self._record(
            Verdict(id, label, reference, ratio, ratios, condition.rows, row, condition=condition, advice=advice)
        )

    def assess(self, demand: Term, capacity: Term | None = None) -> tuple[float, int | None]:
        """The worst ratio and its row, of something that is reported but binds nothing."""
        ratios = ratios_of(demand, capacity)
        rows = shared_rows(demand, *([] if capacity is None else [capacity]))
        row = None if rows is None else rows.worst(ratios)
        self.governing_rows.add(row)
        return float(ratios if row is None else ratios[row]), row

    def _record(self, verdict: Verdict) -> Verdict:
        if verdict.id in self.verdicts:
            raise ValueError(f"the check {verdict.id} is written twice")
        self.verdicts[verdict.id] = verdict
        self.governing_rows.add(verdict.row)
        self.items.append(verdict)
        return verdict

    def fails(self, *ids: str) -> bool:
        """Whether any of these checks, where it was made, fails. A drawing marks its parts by it."""
        return any(self.verdicts[id].failed for id in ids if id in self.verdicts)

    def warn(self, *warnings: Text) -> None:
        self.warnings += [warning for warning in warnings if warning not in self.warnings]

    def remark(self, text: Text) -> None:
        """Say something beside the verdict and the overall ratio."""
        self.remarks.append(text)

    def not_checked(self, *limits: Text) -> None:
        self.unchecked += [limit for limit in limits if limit not in self.unchecked]

    def figure(self, draw: Callable[[], Figure | Iterable[Figure]]) -> None:
        """Add a figure or several. `draw` is called after the last check, and never while sizing."""
        self.drawers.append(draw)

    def order(self, parts: Callable[[], Iterable[Part]]) -> None:
        """Add the plates, rods and bolts of one joint to the order list. `parts` is never called while sizing."""
        self.orders.append(parts)

    def afterwards(self, write: Callable[[], None]) -> None:
        """Write later what changes no verdict, such as a comparison. `write` is never called while sizing."""
        self.afterwords.append(write)

    def release(self) -> None:
        """Forget what was left for later. It refers back to the sheet, and would keep every term in memory."""
        self.afterwords, self.orders, self.drawers = [], [], []

    def download(self, filename: str, label: Words, text: str) -> None:
        self.downloads.append(Download(filename, label, text))
