"""What the two kinds of splice share: inputs, materials, and the rows that the seismic rules add."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from apps.engine.inputs import ForceColumns, Forces, flag, quantity
from apps.engine.sheet import Sheet
from apps.engine.terms import Array, Operand, Term
from apps.engine.text import Words, _
from apps.engine.units import SIZE
from apps.splices.editions import RULES
from apps.steel.basis import Basis
from apps.steel.materials import Steel, steel_input, warn_if_thick
from apps.steel.welds import Welding

FLANGE_PLATES, WEB_PLATES = _("Flange plates"), _("Web plates")
LAP, LEG = _("Lap on each side of the joint"), _("Fillet leg")


def seismic_input() -> Any:
    return flag(
        _("Seismic required strengths"), default=True, help=_("Adds the seismic cases and checks the location.")
    )


def gap_input(**options: Any) -> Any:
    label, note = _("Gap between the members' ends"), _("No force passes by contact.")
    return quantity(label, SIZE, symbol="g", default="10 mm", at_least=0, help=note, advanced=True, **options)


def plate_steel_input() -> Any:
    return steel_input(_("Steel of the plates"), None, tag="p", help=_("If empty, the member's."), advanced=True)


def exceeds(size: Operand, limit: Operand) -> bool:
    """By more than the rounding of a sum, so that a part which just fits is not refused."""
    return float(size) > float(limit) + 1e-6


class Materials:
    def __init__(self, inputs: Any, edition: str) -> None:
        self.rules = RULES[edition]
        self.basis = Basis(edition, inputs.design_method)
        self.basis.refuse_asd_before_1401("design_method")
        self._welds = inputs.electrode, inputs.weld_inspection
        self.steel: Steel = inputs.steel
        self.plate_steel: Steel = inputs.plate_steel or inputs.steel

    @property
    def welding(self) -> Welding:
        return Welding(self.basis, *self._welds)

    def warn_of_thickness(self, sheet: Sheet, member: Term, plate: Term, welded: bool = True) -> None:
        warn_if_thick(sheet, member, plate)
        if welded:
            self.welding.warn_if_unsuited(sheet, self.steel, member)
            self.welding.warn_if_unsuited(sheet, self.plate_steel, plate)


AddedRow = tuple[Words, dict[str, Term]]


def unsigned_rows(
    forces: Forces,
    values: Mapping[str, Array],
    added: Sequence[AddedRow],
    note: Callable[[int], Words] | None = None,
) -> Forces:
    """The given rows with these values, each force in its worse sense, and then the added rows."""
    count = len(forces)
    columns = {
        name: np.append(np.abs(column), [float(row.get(name, 0.0)) for _label, row in added])
        for name, column in values.items()
    }

    def name(row: int) -> Words:
        return forces.rows.name(row) if row < count else added[row - count][0]

    amplified = np.zeros(count + len(added), dtype=bool)
    return Forces(ForceColumns(name, amplified, columns), note=lambda row: note(row) if note and row < count else "")
