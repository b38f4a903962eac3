"""The inputs of a calculation as its report lists them."""

from collections.abc import Iterator
from itertools import zip_longest
from typing import Any

import numpy as np

from apps.engine.errors import dotted
from apps.engine.inputs.forces import KINDS, Forces
from apps.engine.inputs.model import Field, Inputs, ListField, Place, TableField, VariantField
from apps.engine.results import Cell, Column, InputLine, Table
from apps.engine.terms import Symbol
from apps.engine.text import Words, _

MOST_LISTED_ROWS = 60
MOST_PARALLEL_LISTS = 4


def list_inputs(inputs: Inputs, edition: str, path: str = "", group: Words = "") -> Iterator[InputLine | Table]:
    parallel: list[tuple[ListField, list[Any]]] = []
    for name, field, value in Inputs.items(inputs):  # An input may itself be called `items`.
        where = dotted(path, name)
        if field.editions and edition not in field.editions:
            continue
        if value is None or (isinstance(value, list | tuple) and not value) or not _applies(field, inputs, name):
            continue
        label = _("{group}: {label}", group=group, label=field.label) if group else field.label
        if isinstance(value, Forces):
            yield _force_table(label, value)
        elif isinstance(value, Inputs):
            if isinstance(field, VariantField):
                chosen = field.variants[getattr(value, field.key)].label
                yield InputLine(dotted(where, field.key), _("Kind"), chosen, group=label)
            yield from list_inputs(value, edition, where, label)
        elif isinstance(field, ListField) and isinstance(field.item, TableField):
            yield _table(label, value)
        elif isinstance(field, ListField) and field.one_for_all and len(value) > 2:
            parallel.append((field, value))
        else:
            symbol = value.name if isinstance(value, Symbol) else ""
            changed = name in inputs.stated and _differs_from_default(field, value)
            yield InputLine(where, field.label, field.show(value), symbol, group, changed)
    for first in range(0, len(parallel), MOST_PARALLEL_LISTS):
        yield _side_by_side(group, parallel[first : first + MOST_PARALLEL_LISTS])


def _side_by_side(title: Words, lists: list[tuple[ListField, list[Any]]]) -> Table:
    """Lists that run over the same things, such as storeys."""
    shown = ([field.item.show(entry) for entry in entries] for field, entries in lists)
    rows = tuple((str(number), *cells) for number, cells in enumerate(zip_longest(*shown, fillvalue="—"), 1))
    return Table(title or lists[0][0].label, (Column("#"), *(Column(field.label) for field, _entries in lists)), rows)


def _applies(field: Field, inputs: Inputs, name: str) -> bool:
    wanted = (field.only_when or {}).items()
    return name in inputs.stated or all(getattr(inputs, sibling) in values for sibling, values in wanted)


def _differs_from_default(field: Field, value: Any) -> bool:
    if field.required or field.default is None:
        return False
    return field.show(field.read(field.default, Place())) != field.show(value)


def _table(title: Words, entries: list[Inputs]) -> Table:
    used = [name for name in entries[0].fields if any(name in entry.stated for entry in entries)]
    columns = [Column("#")]
    for name in used:
        symbols = [value.name for entry in entries if isinstance(value := getattr(entry, name), Symbol)]
        columns.append(Column(entries[0].fields[name].label, symbols[0] if symbols else ""))

    def cell(entry: Inputs, name: str) -> Cell:
        value = getattr(entry, name)
        return "—" if value is None else entry.fields[name].show(value)

    rows = tuple((str(number), *(cell(entry, name) for name in used)) for number, entry in enumerate(entries, 1))
    return Table(title, tuple(columns), rows)


def _force_table(title: Words, forces: Forces) -> Table:
    # An optional column holds NaN where it was left empty.
    symbols = [forces.column(name) for name, values in forces.values.items() if not np.isnan(values).all()]
    listed = list(range(len(forces)))
    if len(forces) > MOST_LISTED_ROWS:
        listed = sorted({int(pick(symbol.value)) for symbol in symbols for pick in (np.nanargmin, np.nanargmax)})
        title = _("{title}: the extremes of {count} rows, all of which are checked", title=title, count=len(forces))
    rows = tuple(
        (
            forces.rows.name(row),
            KINDS["amplified" if forces.amplified.at(row) else "ordinary"],
            *("—" if np.isnan(symbol.at(row)) else symbol.quantity(row) for symbol in symbols),
        )
        for row in listed
    )
    heads = (Column(_("Load combination")), Column(_("Kind")), *(Column(symbol=symbol.name) for symbol in symbols))
    return Table(title, heads, rows)


def of_other_editions(inputs: Inputs, edition: str, path: str = "") -> Iterator[str]:
    """The paths of the inputs that were given but that this edition does not take."""
    for name, field, value in Inputs.items(inputs):
        if name in inputs.stated and field.editions and edition not in field.editions:
            yield dotted(path, name)
        elif isinstance(value, Inputs):
            yield from of_other_editions(value, edition, dotted(path, name))
