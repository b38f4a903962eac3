"""What Mabhas 10 (1401) asks of a column splice: its required strengths, and the splice of each flange and web."""

import numpy as np

from apps.engine.formulas import define, largest, maximum, minimum
from apps.engine.inputs import Forces
from apps.engine.references import GEOMETRY
from apps.engine.sheet import Sheet
from apps.engine.terms import Term
from apps.engine.text import _
from apps.splices.column.inputs import ColumnInputs
from apps.splices.column.plates import PLATE_NAMES, TAGS, PlateSection
from apps.splices.common import AddedRow, Materials, unsigned_rows
from apps.splices.editions import COLUMN_SYSTEMS, LEAST_SHARE, LEAST_SHARE_CLAUSE
from apps.splices.laps import Lap, axial_strength, block_strength
from apps.steel.member.shear import shear_strength
from apps.steel.sections import Section
from apps.steel.sections.section import I_SHAPES

_AXES = (("2", "3"), ("3", "2"))  # A shear's, and that of the moment that goes with it.


def design_rows(sheet: Sheet, inputs: ColumnInputs, materials: Materials) -> Forces:
    forces = inputs.forces
    sheet.heading(_("Required strengths"))
    sheet.paragraph(
        _("Every row is checked with all its forces. Half of each strength of the smaller column acts alone.")
    )
    added, values = _least_rows(sheet, inputs, materials), dict(forces.values)
    if not inputs.seismic:
        sheet.warn(_("The seismic required strengths of clause 10-3-2-12 and its rule on location are not applied."))
    elif inputs.system != "gravity":
        rows = _system_rows(sheet, inputs, materials)
        added += rows
        if inputs.seismic_forces == "by_case":
            for (along, _about), (_label, row) in zip(_AXES, rows, strict=True):
                values[f"V{along}"] = np.maximum(np.abs(values[f"V{along}"]), float(row[f"V{along}"]))
    return unsigned_rows(forces, values, added)


def _least_rows(sheet: Sheet, inputs: ColumnInputs, materials: Materials) -> list[AddedRow]:
    """Buckling is left out of the column's strengths, which can only raise them."""
    basis, steel, columns = materials.basis, inputs.steel, inputs.columns

    def yielding(name: str) -> Term:
        return basis.available(steel.F_y * minimum(*(getattr(column, name) for column in columns)), 0.9)

    strengths = {"P": yielding("A"), "M3": yielding("Z_3"), "M2": yielding("Z_2")}
    for axis in "23":
        strengths[f"V{axis}"] = minimum(*(shear_strength(column, steel, basis, axis).V_c for column in columns))
    rows: list[AddedRow] = []
    for name, strength in strengths.items():
        label = _("Half of the column's available strength: {force}", force=name)
        clause, symbol = basis.mabhas_10(in_1401=LEAST_SHARE_CLAUSE), f"{'_'.join(name)}_min"
        rows.append((label, {name: sheet.step(f"{name}_least", label, LEAST_SHARE * strength, clause, symbol=symbol)}))
    return rows


def _system_rows(sheet: Sheet, inputs: ColumnInputs, materials: Materials) -> list[AddedRow]:
    forces, basis, F_y, system = inputs.forces, materials.basis, inputs.steel.F_y, COLUMN_SYSTEMS[inputs.system]
    own, general = basis.mabhas_10(in_1401=system.clause), basis.mabhas_10(in_1401="10-3-2-12-2")
    H_c = inputs.H_clear or inputs.H_s
    assert H_c is not None
    if inputs.H_clear is None:
        sheet.warn(_("The seismic shear is over the clear height. The storey height stands in, and understates it."))
    axial: dict[str, Term] = {}
    if inputs.seismic_forces == "envelope":
        sheet.paragraph(_("In each direction, the largest axial force, moment and shear then act together."))
        axial["P"] = sheet.step(
            "P_seismic", _("Largest axial force of the rows"), largest(abs(forces.P)), general, symbol="P_E"
        )
    else:
        sheet.paragraph(_("The seismic shears act with every row, and with the plastic moment of their own direction."))
    rows: list[AddedRow] = []
    for along, about in _AXES:
        Z = [getattr(column, f"Z_{about}") for column in inputs.columns]
        weaker = 0 if Z[0] < Z[-1] else -1
        stress = inputs.steel.R_y(basis, inputs.columns[weaker]) * F_y if system.expected_moment else F_y
        moment = basis.as_demand(stress * Z[weaker])
        if axial:
            moment = maximum(moment, largest(abs(forces.column(f"M{about}"))))
        shear = maximum(basis.as_demand(F_y * (Z[0] + Z[-1]) / H_c), largest(abs(forces.column(f"V{along}"))))
        label = _("Seismic moment about axis {axis}", axis=about)
        M = sheet.step(f"M{about}_seismic", label, moment, own, symbol=f"M_{about}_E")
        label = _("Seismic shear along axis {axis}", axis=along)
        V = sheet.step(f"V{along}_seismic", label, shear, own, symbol=f"V_{along}_E")
        rows.append((_("Seismic forces along axis {axis}", axis=along), {**axial, f"M{about}": M, f"V{along}": V}))
    sheet.not_checked(_("The forces of the seismic system's capacity-limited analysis, unless a force row gives them"))
    return rows


def _spliced_areas(column: Section) -> dict[str, Term]:
    """Of the part that one plate joins. An I's web has two."""
    web = (column.h - 2 * column.t_f) * column.t_w
    if column.shape in I_SHAPES:
        return {"flange": column.b_f * column.t_f, "web": web / 2}
    return {"flange": (column.b if column.shape == "box" else 2 * column.b_f) * column.t_f, "web": web}


def check_parts(
    sheet: Sheet, inputs: ColumnInputs, materials: Materials, section: PlateSection, laps: list[Lap]
) -> None:
    sheet.heading(_("The splice of each flange and web"))
    basis, lower = materials.basis, inputs.lower
    for name, plate, width in (("flange", inputs.flange_plate, lower.b), ("web", inputs.web_plate, lower.h)):
        label = _("{part}: {check}", part=PLATE_NAMES[name], check=_("reach beyond the joint"))
        reference, advice = (
            basis.mabhas_10(in_1401="10-3-2-12-3"),
            _("Lengthen the lap: {joint}.", joint=PLATE_NAMES[name]),
        )
        sheet.check(f"{name}_reach", label, width / 2, plate.L_w + inputs.gap / 2, reference, advice=advice)
    if inputs.system == "gravity":
        return
    system, smaller = COLUMN_SYSTEMS[inputs.system], min(inputs.columns, key=lambda column: float(column.A))
    clause, F_y = basis.mabhas_10(in_1401=system.clause), inputs.steel.F_y
    stress = inputs.steel.R_y(basis, smaller) * F_y if system.expected_parts else F_y
    for name, area in _spliced_areas(smaller).items():
        A = define(f"A_i_{TAGS[name]}", _("Area of the column that one plate joins"), area, GEOMETRY)
        strengths = [section.F_d * section.plates[name].A]
        for lap in laps:
            if lap.name == "doubler" and name == "web":
                strengths[0] += minimum(section.F_d * section.plates["doubler"].A, axial_strength(materials, lap))
            elif lap.name.startswith(name):
                strengths += [axial_strength(materials, lap), block_strength(materials, lap)]
        sheet.check(
            f"{name}_part",
            _("{part}: {check}", part=PLATE_NAMES[name], check=_("yield force of the part that it joins")),
            basis.as_demand(stress * A),
            minimum(*strengths),
            clause,
            advice=_("Thicken this plate, lengthen its lap or enlarge its fillets."),
        )
