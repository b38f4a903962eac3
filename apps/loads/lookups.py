"""Values from the codes' tables, which the engineer may override, and inputs by storey."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from apps.engine.formulas import given, stack
from apps.engine.inputs import number
from apps.engine.references import Certainty, Reference
from apps.engine.sheet import Sheet
from apps.engine.terms import Rows, Symbol
from apps.engine.text import Words, _
from apps.engine.units import NUMBER, Kind, Quantity

OVERRIDE_HELP = _("If empty, the code's value.")


def override_input(label: Words, **options: Any) -> Any:
    return number(label, default=None, advanced=True, help=OVERRIDE_HELP, **options)


def unconfirmed(reference: Reference, when: bool = True) -> Reference:
    return replace(reference, certainty=Certainty.RECALLED) if when else reference


def looked_up(
    sheet: Sheet,
    name: str,
    label: Words,
    value: float,
    reference: Reference,
    stated: Symbol | None = None,
    kind: Kind = NUMBER,
) -> Symbol:
    """A table's value, or the one that the engineer states in its place. Either kind of doubt gets a warning."""
    tabled = Quantity(value, kind)
    if stated is not None and not np.isclose(float(stated), value, rtol=1e-9, atol=0):
        sheet.warn(
            _(
                "{label} is entered as {value} in place of the code's {tabled}.",
                label=label,
                value=stated,
                tabled=tabled,
            )
        )
        return given(name, stated.value, kind, _("{label}, as entered", label=label))
    if stated is None and reference.certainty is Certainty.RECALLED:
        sheet.warn(_("{label}: confirm {value} in the code, and enter it if it differs.", label=label, value=tabled))
    return given(name, value, kind, label, reference)


def shown(sheet: Sheet, symbol: Symbol) -> Symbol:
    """Print a symbol here, and publish it under its own name."""
    sheet.show(symbol, symbol.name)
    return symbol


def storey_rows(count: int) -> Rows:
    return Rows.listing([_("Storey {number}", number=number) for number in range(1, count + 1)])


def column_of(entries: Sequence[Any], field: str, rows: Rows) -> Symbol:
    """One input of every entry of a list, as a symbol over those rows."""
    symbols = [getattr(entry, field) for entry in entries]
    return stack(symbols[0].name, symbols, rows)
