"""The rows that a base is checked for: the engineer's, those that the seismic clause adds, and each with P alone."""

import numpy as np

from apps.base_plates.base import Base
from apps.base_plates.required_strengths import Block, ordinary_rows, required_strengths
from apps.engine.errors import Refusal
from apps.engine.formulas import largest
from apps.engine.inputs import ForceColumns, ForceRow, Forces, number, quantity
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol
from apps.engine.text import Words, _
from apps.engine.units import FORCE

WHOLE, ALONE_AS_M3, ALONE_AS_M2 = 0, 1, 2
RELEASED_SHARE = 0.01

_ALONE = {ALONE_AS_M3: _("P alone, on the layout of M3"), ALONE_AS_M2: _("P alone, on the layout of M2")}


class DesignRow(ForceRow):
    # The shear that passes through the column's own weld. Braces reach the plate by their gussets.
    V2_column: Symbol = quantity("", FORCE, symbol="V_2", default="0 N")
    V3_column: Symbol = quantity("", FORCE, symbol="V_3", default="0 N")
    solution: Symbol = number("", default=WHOLE)


def design_rows(sheet: Sheet, base: Base) -> Forces:
    inputs = base.inputs
    _refuse_released_moments(base)
    blocks = required_strengths(sheet, base) if inputs.seismic else [ordinary_rows(inputs.forces)]
    if not inputs.seismic:
        sheet.warn(
            _("Clause 10-3-2-14 is not applied. That is right only for a column outside the seismic system.")
            if base.basis.is_1401
            else _("The seismic required strengths of clause 10-3-5-3 are not applied. They bind gravity columns too.")
        )
        if inputs.braces:
            sheet.warn(_("The braces are ignored, since the seismic required strengths are switched off."))
    starts = np.cumsum([0, *(block.size for block in blocks)])
    size = int(starts[-1])
    values = {
        name: np.tile(np.concatenate([np.broadcast_to(block.values.get(name, 0.0), block.size) for block in blocks]), 3)
        for name in ("P", "V2", "V3", "M2", "M3", "V2_column", "V3_column")
    }
    values["M2"][size:] = values["M3"][size:] = 0
    values["solution"] = np.repeat([float(WHOLE), ALONE_AS_M3, ALONE_AS_M2], size)

    def place(row: int) -> tuple[Block, int]:
        index = int(np.searchsorted(starts, row % size, side="right")) - 1
        return blocks[index], row % size - int(starts[index])

    def name(row: int) -> Words:
        block, within = place(row)
        return block.name(within)

    def note(row: int) -> Words:
        return _ALONE[row // size] if row >= size else place(row)[0].note

    return Forces(ForceColumns(name, np.zeros(3 * size, dtype=bool), values), DesignRow, note)


def _refuse_released_moments(base: Base) -> None:
    inputs = base.inputs
    for moment in inputs.pinned:
        M = abs(inputs.forces.column(moment))
        if (M > RELEASED_SHARE * inputs.steel.F_y * getattr(inputs.section, f"Z_{moment[1]}")).any():
            row = inputs.forces.rows.name(inputs.forces.rows.worst(M.value))
            message = _("{moment} is released, but row {row} has {value}.", moment=moment, row=row, value=largest(M))
            raise Refusal("pinned", message)
