"""Width-thickness limits that the engineer reads from the printed code, in place of the product's."""

from typing import Any

from apps.engine.inputs import Inputs, number, table
from apps.engine.terms import Symbol
from apps.engine.text import Words, _


def _coefficient(symbol: str, label: Words) -> Any:
    return number(label, symbol=symbol, default=None, at_most=6)


class ElementLimits(Inputs):
    compression: Symbol | None = _coefficient("c_rc", _("Slender limit in compression"))
    compact: Symbol | None = _coefficient("c_p", _("Compact limit in flexure"))
    noncompact: Symbol | None = _coefficient("c_r", _("Slender limit in flexure"))
    seismic: Symbol | None = _coefficient("c_d", _("Seismic limit"))


class StatedLimits(Inputs):
    flange: ElementLimits | None = table(_("Flange"), ElementLimits, default=None, tag="f", start={})
    web: ElementLimits | None = table(_("Web"), ElementLimits, default=None, tag="w", start={})
    cover: ElementLimits | None = table(_("Cover plate"), ElementLimits, default=None, tag="cp", start={})


def limits_input(label: Words | None = None, **options: Any) -> Any:
    note = _(
        "The product's limits for the 1401 edition are not confirmed. Give the printed table's coefficients of "
        "√(E/F_y), or of √(E/(R_y·F_y)) for the seismic limit. A pipe's wall is its flange, and takes no root."
    )
    label = label or _("Width-thickness limits from the printed code")
    return table(label, StatedLimits, default=None, start={}, help=note, advanced=True, editions=("1401",), **options)
