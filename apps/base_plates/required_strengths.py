"""The rows that each edition's seismic clause makes of the engineer's."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from apps.base_plates.base import Base
from apps.engine.formulas import add_up, cos, define, largest, maximum, minimum, sin
from apps.engine.inputs import Forces
from apps.engine.references import OWN_RULE
from apps.engine.sheet import Sheet
from apps.engine.terms import Array, Symbol, Term
from apps.engine.text import Words, _


@dataclass(frozen=True)
class Block:
    """Like rows. Each force is an array over them or one number; a missing one is zero."""

    size: int
    name: Callable[[int], Words]
    values: Mapping[str, Any]
    note: Words = ""


def ordinary_rows(forces: Forces) -> Block:
    values = {**forces.values, "V2_column": forces.values["V2"], "V3_column": forces.values["V3"]}
    return _rows_where(forces, ~forces.amplified.value, values)


def _rows_where(forces: Forces, kept: Array, values: Mapping[str, Any], note: Words = "") -> Block:
    rows = np.flatnonzero(kept)
    taken = {name: np.broadcast_to(column, len(forces))[rows] for name, column in values.items()}
    return Block(len(rows), lambda row: forces.rows.name(int(rows[row])), taken, note)


class _Axis:
    """The shear along one axis, with the moment and the braces that go with it."""

    def __init__(self, base: Base, along: str, about: str) -> None:
        inputs = self.inputs = base.inputs
        self.basis, self.along, self.about = base.basis, along, about
        self.clause = base.basis.mabhas_10("10-3-5-3")
        self.braces = [brace for brace in inputs.braces if brace.axis == int(along)]
        self.brace_shear = add_up([brace.P * cos(brace.angle) for brace in self.braces])
        self.brace_moment = add_up([brace.M for brace in self.braces])
        self.pinned = f"M{about}" in inputs.pinned
        self.V, self.M = abs(inputs.forces.column(f"V{along}")), abs(inputs.forces.column(f"M{about}"))
        self.F_y, self.R_y = inputs.steel.F_y, inputs.steel.R_y(base.basis, inputs.section)
        self.Z: Symbol = getattr(inputs.section, f"Z_{about}")
        label, amplified = _("Largest moment of the amplified rows"), inputs.forces.amplified
        self.M_amplified = define(f"M_{about}_Omega", label, largest(self.M, amplified))
        self.V_amplified = define(
            f"V_{along}_Omega", _("Largest shear of the amplified rows"), largest(self.V, amplified)
        )

    def column_moment(self, M: Term) -> Term:
        return minimum(self.basis.as_demand(1.1 * self.R_y * self.F_y * self.Z), M)

    def column_shear(self, V: Term) -> Term:
        """Of 1401, for an amplified shear V."""
        if self.pinned:
            return V
        return minimum(self._over_the_storey(self.inputs.hinge_shear * self.R_y), V)

    def whole_shear(self, V: Term) -> Term:
        """Of 1401. The floor is on a pinned column's own shear, and otherwise on the sum."""
        floor = self._over_the_storey(self.inputs.least_shear)
        if self.pinned:
            return maximum(V, floor) + self.brace_shear
        return maximum(self.column_shear(V) + self.brace_shear, floor)

    def _over_the_storey(self, factor: Term) -> Term:
        assert self.inputs.H_s is not None
        return self.basis.as_demand(factor * self.F_y * self.Z / self.inputs.H_s)

    def shear_1392(self) -> Term:
        hinges = define(
            f"ΣM_pc{self.about}",
            _("Plastic moment at the column's top") if self.pinned else _("Plastic moments at both ends of the column"),
            self.F_y * self.Z if self.pinned else 2 * self.F_y * self.Z,
            self.clause + OWN_RULE if self.pinned else self.clause,
        )
        assert self.inputs.H_s is not None
        return hinges / self.inputs.H_s + self.brace_shear

    def shears(self, whole: Any) -> dict[str, Any]:
        return {f"V{self.along}": whole, f"V{self.along}_column": whole - float(self.brace_shear)}


def required_strengths(sheet: Sheet, base: Base) -> list[Block]:
    inputs, forces = base.inputs, base.inputs.forces
    together = base.basis.is_1401 and inputs.seismic_forces == "together"
    sheet.heading(_("Required strengths"))
    sheet.paragraph(
        _(
            "Each ordinary row acts with all its forces. Each amplified row acts once along each axis: its axial force "
            "together with the moment and shear that the rules below make of its own. Their largest values follow."
        )
        if together
        else _(
            "Each case acts alone: (1) each ordinary row with all its forces; (2) the axial force of each amplified "
            "row; (3) a shear along each axis; (4) a moment about each axis."
        )
    )
    axes = _Axis(base, "2", "3"), _Axis(base, "3", "2")
    sheet.show(base.inputs.section.Z_3, "Z_3")
    sheet.show(base.inputs.section.Z_2, "Z_2")
    shears, moments = zip(*(_largest(sheet, axis, together) for axis in axes), strict=True)
    _warn_of_missing_forces(sheet, base, axes)
    if together:
        return [ordinary_rows(forces), _along(forces, *axes), _along(forces, *reversed(axes))]
    note = _("case 2: the amplified axial force alone")
    axial = _rows_where(forces, forces.amplified.value, {"P": forces.values["P"]}, note)
    return [ordinary_rows(forces), axial, *shears, *moments]


def _largest(sheet: Sheet, axis: _Axis, together: bool) -> tuple[Block, Block]:
    along, about, is_1401 = axis.along, axis.about, axis.basis.is_1401
    V = sheet.step(
        f"V{along}_seismic",
        _("Required shear along axis {axis}", axis=along)
        if together
        else _("Case 3: shear along axis {axis}", axis=along),
        axis.whole_shear(axis.V_amplified) if is_1401 else axis.shear_1392(),
        axis.basis.aisc_341("D2.6") if is_1401 else axis.clause,
        symbol=f"V_{along}_E",
    )
    M = sheet.step(
        f"M{about}_seismic",
        _("Required moment about axis {axis}", axis=about)
        if together
        else _("Case 4: moment about axis {axis}", axis=about),
        axis.column_moment(axis.M_amplified) + axis.brace_moment,
        axis.clause,
        symbol=f"M_{about}_E",
    )
    return Block(1, lambda _row: V.label, axis.shears(float(V))), Block(
        1, lambda _row: M.label, {f"M{about}": float(M)}
    )


def _along(forces: Forces, main: _Axis, other: _Axis) -> Block:
    """The earthquake along one axis: only there do the braces and the least shear act."""
    across = other.column_shear(other.V).value
    values = {
        "P": forces.values["P"],
        **main.shears(main.whole_shear(main.V).value),
        f"M{main.about}": (main.column_moment(main.M) + main.brace_moment).value,
        f"V{other.along}": across,
        f"V{other.along}_column": across,
        f"M{other.about}": other.column_moment(other.M).value,
    }
    return _rows_where(
        forces, forces.amplified.value, values, _("required strengths along axis {axis}", axis=main.along)
    )


def _warn_of_missing_forces(sheet: Sheet, base: Base, axes: tuple[_Axis, _Axis]) -> None:
    forces, braces = base.inputs.forces, base.inputs.braces
    for axis in axes:
        if not axis.pinned and float(axis.M_amplified) == 0 and not axis.M.equals(0).all():
            message = _("An ordinary row has a moment {moment}, but no amplified row has one.", moment=f"M{axis.about}")
            sheet.warn(message)
        if base.basis.is_1401 and axis.V_amplified > axis.whole_shear(axis.V_amplified):
            message = _(
                "An amplified {shear} is more than the column's hinges and the braces can bring, and was reduced. "
                "Confirm that every brace is listed.",
                shear=f"V{axis.along}",
            )
            sheet.warn(message)
    uplift = largest(-forces.P, forces.amplified)
    if any(brace.P * sin(brace.angle) > uplift for brace in braces if float(brace.angle) > 0):
        sheet.warn(_("A brace's vertical component is more than the largest amplified uplift. Confirm the uplift."))
    if base.basis.is_1401:
        sheet.not_checked(_("The capacity-limited axial force of the seismic system, unless an amplified row gives it"))
