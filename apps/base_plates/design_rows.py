"""The rows that a base is checked for: the engineer's, those that the seismic clause adds, and each with P alone."""

import numpy as np

from apps.base_plates.base import Base
from apps.engine.errors import Refusal
from apps.engine.formulas import add_up, cos, define, largest, minimum, sin
from apps.engine.inputs import ForceColumns, ForceRow, Forces, number, quantity
from apps.engine.references import OWN_RULE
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
    forces = base.inputs.forces
    _refuse_released_moments(base)
    amplified = forces.amplified.value
    values = {
        name: column if name == "P" else np.where(amplified, 0.0, column) for name, column in forces.values.items()
    }
    values |= {"V2_column": values["V2"], "V3_column": values["V3"]}
    added = _seismic_rows(sheet, base) if base.inputs.seismic else []
    if not base.inputs.seismic:
        sheet.warn(
            _("The seismic required strengths of clause 10-3-5-3 are not applied. They bind gravity columns too.")
        )
        if base.inputs.braces:
            sheet.warn(_("The braces are ignored, since the seismic required strengths are switched off."))
    values = {name: np.append(column, [row.get(name, 0.0) for _name, row in added]) for name, column in values.items()}
    given, size = len(forces), len(forces) + len(added)
    solution = np.repeat([float(WHOLE), ALONE_AS_M3, ALONE_AS_M2], size)
    values = {name: np.tile(column, 3) for name, column in values.items()}
    values["M2"][size:] = values["M3"][size:] = 0

    def name(row: int) -> Words:
        return forces.rows.name(row % size) if row % size < given else added[row % size - given][0]

    def note(row: int) -> Words:
        if row >= size:
            return _ALONE[row // size]
        return _("case 2: the amplified axial force alone") if row < given and amplified[row] else ""

    return Forces(ForceColumns(name, np.zeros(3 * size, dtype=bool), values | {"solution": solution}), DesignRow, note)


def _refuse_released_moments(base: Base) -> None:
    inputs = base.inputs
    for moment in inputs.pinned:
        M = abs(inputs.forces.column(moment))
        if (M > RELEASED_SHARE * inputs.steel.F_y * getattr(inputs.section, f"Z_{moment[1]}")).any():
            row = inputs.forces.rows.name(inputs.forces.rows.worst(M.value))
            message = _("{moment} is released, but row {row} has {value}.", moment=moment, row=row, value=largest(M))
            raise Refusal("pinned", message)


def _seismic_rows(sheet: Sheet, base: Base) -> list[tuple[Words, dict[str, float]]]:
    inputs, forces, clause = base.inputs, base.inputs.forces, base.basis.mabhas_10("10-3-5-3")
    assert inputs.H_s is not None
    sheet.heading(_("Required strengths"))
    sheet.paragraph(
        _(
            "Each case acts alone: (1) each ordinary row with all its forces; (2) the axial force of each amplified "
            "row; (3) a shear along each axis; (4) a moment about each axis."
        )
    )
    F_y, R_y = inputs.steel.F_y, inputs.steel.R_y(base.basis, inputs.section)
    shears, moments = [], []
    for along, about in (("2", "3"), ("3", "2")):
        braces = [brace for brace in inputs.braces if brace.axis == int(along)]
        Z, M, pinned = getattr(inputs.section, f"Z_{about}"), forces.column(f"M{about}"), f"M{about}" in inputs.pinned
        hinges = define(
            f"ΣM_pc{about}",
            _("Plastic moment at the column's top") if pinned else _("Plastic moments at both ends of the column"),
            F_y * Z if pinned else 2 * F_y * Z,
            clause + OWN_RULE if pinned else clause,
        )
        V = sheet.step(
            f"V{along}_seismic",
            _("Case 3: shear along axis {axis}", axis=along),
            hinges / inputs.H_s + add_up([brace.P * cos(brace.angle) for brace in braces]),
            clause,
            symbol=f"V_{along}_E",
        )
        label = _("Largest moment of the amplified rows")
        M_amplified = define(f"M_{about}_Omega", label, largest(abs(M), forces.amplified))
        M_E = sheet.step(
            f"M{about}_seismic",
            _("Case 4: moment about axis {axis}", axis=about),
            minimum(1.1 * R_y * F_y * Z, M_amplified) + add_up([brace.M for brace in braces]),
            clause,
            symbol=f"M_{about}_E",
        )
        shears.append((V.label, {f"V{along}": float(V), f"V{along}_column": float(hinges / inputs.H_s)}))
        moments.append((M_E.label, {f"M{about}": float(M_E)}))
        if not pinned and float(M_amplified) == 0 and not M.equals(0).all():
            message = _("An ordinary row has a moment {moment}, but no amplified row has one.", moment=f"M{about}")
            sheet.warn(message)
    uplift = largest(-forces.P, forces.amplified)
    if any(brace.P * sin(brace.angle) > uplift for brace in inputs.braces if float(brace.angle) > 0):
        sheet.warn(_("A brace's vertical component is more than the largest amplified uplift. Confirm the uplift."))
    return shears + moments
