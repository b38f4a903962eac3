"""Force rows, held as columns so that one pass checks them all."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from apps.engine.errors import Problem, Refusal
from apps.engine.inputs.model import MOST_PROBLEMS, Field, Inputs, ListField, Place, TableField, is_blank, unknown_keys
from apps.engine.inputs.scalars import ChoiceField, QuantityField, StringField
from apps.engine.reading import read_plain_quantities
from apps.engine.terms import Array, Condition, Rows, Symbol
from apps.engine.text import Text, Words, _
from apps.engine.units import FORCE, MOMENT

MOST_FORCE_ROWS = 2_000_000
MOST_READ_BY_CELL = 20

KINDS = {"ordinary": _("Ordinary"), "amplified": _("Amplified (Ω0)")}


class ForceRow(Inputs):
    """The columns of a table of forces. A type that needs more quantities subclasses it."""

    name: Any = StringField(_("Load combination"), default=None)
    kind: Any = ChoiceField(_("Kind"), KINDS, default="ordinary")
    P: Any = QuantityField(_("Axial force, compression positive"), FORCE, signed=True, default="0 N")
    V2: Any = QuantityField(_("Shear along axis 2"), FORCE, symbol="V_2", signed=True, default="0 N")
    V3: Any = QuantityField(_("Shear along axis 3"), FORCE, symbol="V_3", signed=True, default="0 N")
    M2: Any = QuantityField(_("Moment about axis 2"), MOMENT, symbol="M_2", signed=True, default="0 N*mm")
    M3: Any = QuantityField(_("Moment about axis 3"), MOMENT, symbol="M_3", signed=True, default="0 N*mm")


@dataclass(frozen=True)
class ForceColumns:
    """Force rows that are already numbers, in N and mm. It may stand in place of the list of rows in the inputs."""

    name: Callable[[int], Words]
    amplified: NDArray[np.bool_]
    values: Mapping[str, Array]  # By column; a missing column takes its default.
    warnings: tuple[Text, ...] = ()  # About where the rows came from. The result repeats them.


class Forces:
    P: Symbol
    V2: Symbol
    V3: Symbol
    M2: Symbol
    M3: Symbol

    def __init__(
        self, columns: ForceColumns, model: type[Inputs] = ForceRow, note: Callable[[int], Words] | None = None
    ) -> None:
        size = len(columns.amplified)
        self.model = model
        self.values = {
            name: columns.values[name] if name in columns.values else np.full(size, _default(column))
            for name, column in _quantities(model).items()
        }
        # Any blend that tells unlike rows apart will do; moments are brought to the size of forces.
        weights = {"P": 1.0, "V2": 0.83, "V3": 0.71, "M2": 0.0013, "M3": 0.0017}
        rank = sum(
            weight * (np.abs(self.values[name]) + 0.1 * self.values[name])
            for name, weight in weights.items()
            if name in self.values
        )
        self.rows = Rows(size, columns.name, note=note, rank=rank + np.zeros(size))
        self.amplified = Condition(columns.amplified, rows=self.rows)
        for name, column in _quantities(model).items():
            symbol = Symbol(column.symbol or name, self.values[name], column.kind.dimension, column.kind, self.rows)
            setattr(self, name, symbol)

    def __len__(self) -> int:
        return self.rows.size

    def column(self, name: str) -> Symbol:
        symbol: Symbol = getattr(self, name)
        return symbol

    def take(self, indices: Sequence[int] | NDArray[np.intp], **changed: Array) -> "Forces":
        """Those rows alone, with other values for the columns named."""
        at = np.asarray(indices, dtype=np.intp)
        name, note = self.rows.name, self.rows.note
        values = {column: values[at] for column, values in self.values.items()} | changed
        columns = ForceColumns(lambda row: name(int(at[row])), self.amplified.value[at], values)
        return Forces(columns, self.model, (lambda row: note(int(at[row]))) if note else None)


def _quantities(model: type[Inputs]) -> dict[str, QuantityField]:
    return {name: column for name, column in model.fields.items() if isinstance(column, QuantityField)}


def _default(column: QuantityField) -> float:
    return np.nan if column.default is None or column.required else column.read_value(column.default)


def _whole_columns(entries: list[Any], quantities: Mapping[str, QuantityField]) -> dict[str, Array]:
    """The columns that can be read at one go, being valid and written as programs write, in one unit."""
    whole: dict[str, Array] = {}
    if all(type(entry) is dict for entry in entries):
        for name, column in quantities.items():
            values = read_plain_quantities([entry.get(name) for entry in entries], column.kind)
            if values is not None and all(holds(values, bound).all() for holds, bound, _message in column.limits):
                whole[name] = values
    return whole


@dataclass(frozen=True)
class ForcesField(ListField):
    label: Words = _("Forces")  # noqa: RUF009 - a Text is frozen
    item: Field = field(default_factory=lambda: TableField(_("Load combination"), ForceRow))
    _: KW_ONLY
    most: int = MOST_FORCE_ROWS

    @property
    def model(self) -> type[Inputs]:
        assert isinstance(self.item, TableField)
        return self.item.model

    def read(self, raw: Any, place: Place) -> Forces:
        columns = raw if isinstance(raw, ForceColumns) else self._read_columns(self.entries(raw), place)
        if self.required and not len(columns.amplified):
            raise Refusal("", _("Give at least one row."))
        place.warnings.extend(columns.warnings)
        return Forces(columns, self.model)

    def _read_columns(self, entries: list[Any], place: Place) -> ForceColumns:
        """Reads cell by cell, as a list of tables would, but makes no object for each of a great many rows."""
        fields, quantities = self.model.fields, _quantities(self.model)
        values = {name: np.full(len(entries), _default(column)) for name, column in quantities.items()}
        words: dict[str, dict[int, str]] = {name: {} for name in fields.keys() - quantities.keys()}
        required = [name for name, column in fields.items() if column.required]
        whole = _whole_columns(entries, quantities) if len(entries) > MOST_READ_BY_CELL else {}
        values |= whole
        problems: list[Problem] = []
        for row, entry in enumerate(entries):
            if len(problems) >= MOST_PROBLEMS:
                break
            if type(entry) is not dict and not isinstance(entry, Mapping):
                problems.append(Problem(str(row), _("Give a table with the keys {keys}.", keys=", ".join(fields))))
                continue
            if not entry.keys() <= fields.keys():
                problems += [problem.under(str(row)) for problem in unknown_keys(entry, fields)]
                continue
            for name in required:
                if is_blank(entry.get(name)):
                    problems.append(Problem(f"{row}.{name}", _("This input is required.")))
            for name, cell in entry.items():
                if name in whole:
                    continue
                try:
                    if name in quantities and cell is not None and cell != "":
                        values[name][row] = quantities[name].read_value(cell)
                    elif not is_blank(cell):
                        words[name][row] = fields[name].read(cell, place)
                except Refusal as refusal:
                    problems += [problem.under(f"{row}.{name}") for problem in refusal.problems]
        if problems:
            raise Refusal.of(problems)
        amplified = np.zeros(len(entries), dtype=bool)
        amplified[[row for row, kind in words["kind"].items() if kind == "amplified"]] = True
        names = words["name"]
        return ForceColumns(lambda row: names.get(row) or _("Row {number}", number=row + 1), amplified, values)
