"""A welded column splice, in the order that it prints."""

from dataclasses import replace

import numpy as np

from apps.engine.formulas import choose, define, largest, maximum, minimum
from apps.engine.inputs import Forces
from apps.engine.references import GEOMETRY, STATICS
from apps.engine.screening import check_rows
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol, Term
from apps.engine.text import Words, _
from apps.engine.units import SIZE
from apps.splices.column import rules_1401
from apps.splices.column.drawing import draw_splice
from apps.splices.column.inputs import ColumnInputs, WeldedPlate
from apps.splices.column.plates import PLATE_NAMES, TAGS, PlateSection, Share, web_face
from apps.splices.common import AddedRow, Materials, exceeds, unsigned_rows
from apps.splices.editions import PRACTICE
from apps.splices.laps import Lap, check_lap, check_weld_sizes
from apps.splices.parts import column_parts
from apps.steel.sections import Section
from apps.steel.sections.section import I_SHAPES
from apps.steel.welds import base_metal_stress

UNFILLED_STEP = 2  # mm on a face.

_PLATE_CHECKS = {"flange": "flange_plate", "web": "web_plate", "doubler": "doubler"}
_NOT_CHECKED = (
    _("The columns as members"),
    _("Fillers and their welds"),
    _("The battens of a double I beside the splice"),
    _("Plates that bridge the opening of a double I, bent across it"),
    _("Erection aids, and the toughness of the welds"),
)


def calculate_column_splice(sheet: Sheet, inputs: ColumnInputs) -> None:
    materials = Materials(inputs, sheet.edition)
    is_1401 = materials.basis.is_1401
    rows = (rules_1401.design_rows if is_1401 else _design_rows)(sheet, inputs, materials)
    if inputs.seismic:
        _warn_of_missing_row(sheet, inputs.forces)
    section = PlateSection(sheet, inputs, materials)
    laps = _laps(sheet, inputs, materials)

    def check(sheet: Sheet, forces: Forces) -> None:
        shares = {name: section.share(name, forces) for name in section.plates}
        _check_plates(sheet, materials, section, forces, shares)
        for lap in laps:
            _check_joint(sheet, materials, lap, shares)

    check_rows(sheet, rows, check)
    if is_1401 and inputs.seismic:
        rules_1401.check_parts(sheet, inputs, materials, section, laps)
    bad_sizes = check_weld_sizes(sheet, materials, laps)
    _check_details(sheet, inputs, materials)
    sheet.not_checked(*_NOT_CHECKED, *materials.rules.not_applied)
    if not is_1401:
        sheet.not_checked(_("The further rules for splices in special moment frames"))
    elif inputs.seismic and inputs.lower.shape == "double_i":
        sheet.warn(_("Join each column's two profiles solidly beside the splice, over the section's larger size."))
    sheet.figure(lambda: draw_splice(sheet, inputs, bad_sizes))
    sheet.order(lambda: column_parts(inputs))


def _warn_of_missing_row(sheet: Sheet, forces: Forces) -> None:
    P, amplified = abs(forces.P), forces.amplified
    if not amplified.all() and largest(P, amplified) < largest(P, ~amplified):
        sheet.warn(_("No amplified axial force reaches the largest ordinary one. A row is probably missing."))


def _design_rows(sheet: Sheet, inputs: ColumnInputs, materials: Materials) -> Forces:
    forces, amplified = inputs.forces, inputs.forces.amplified.value
    values = {name: own if name == "P" else np.where(amplified, 0.0, own) for name, own in forces.values.items()}
    if not inputs.seismic:
        sheet.warn(
            _(
                "The seismic required strengths of clause {clause} and the rule on location are not applied. "
                "They bind gravity columns too.",
                clause=materials.rules.column_strength_clause,
            )
        )
    added = _seismic_rows(sheet, inputs, materials) if inputs.seismic else []
    alone = _("case 2: the amplified axial force alone")
    return unsigned_rows(forces, values, added, lambda row: alone if amplified[row] else "")


def _seismic_rows(sheet: Sheet, inputs: ColumnInputs, materials: Materials) -> list[AddedRow]:
    forces, F_y, basis = inputs.forces, inputs.steel.F_y, materials.basis
    clause = basis.mabhas_10(materials.rules.column_strength_clause)
    assert inputs.H_s is not None
    sheet.heading(_("Required strengths"))
    sheet.paragraph(
        _(
            "Each case acts alone: (1) each ordinary row with all its forces; (2) the axial force of each amplified "
            "row; (3) a shear along each axis; (4) a moment about each axis."
        )
    )
    P_amp = largest(abs(forces.P), forces.amplified)
    sheet.step("P_amplified", _("Largest force of the amplified rows"), P_amp, clause, symbol="P_amp")
    rows: list[AddedRow] = []
    for along, about in (("2", "3"), ("3", "2")):
        Z = [getattr(column, f"Z_{about}") for column in inputs.columns]
        label = _("Case 3: shear along axis {axis}", axis=along)
        V = sheet.step(f"V{along}_seismic", label, F_y * (Z[0] + Z[-1]) / inputs.H_s, clause, symbol=f"V_{along}_E")
        rows.append((label, {f"V{along}": V}))
    for about in "32":
        R_y = [inputs.steel.R_y(basis, column) for column in inputs.columns]
        Z = [getattr(column, f"Z_{about}") for column in inputs.columns]
        weaker = 0 if Z[0] < Z[-1] else -1
        label = _("Case 4: moment about axis {axis}", axis=about)
        M = sheet.step(f"M{about}_seismic", label, R_y[weaker] * F_y * Z[weaker], clause, symbol=f"M_{about}_E")
        rows.append((label, {f"M{about}": M}))
    return rows


def _opening(column: Section) -> Symbol | None:
    if column.e is None or not exceeds(column.e, column.b_f):
        return None
    return define(f"o_{column.tag}", _("Opening between the flanges"), column.e - column.b_f, GEOMETRY, SIZE)


def _laps(sheet: Sheet, inputs: ColumnInputs, materials: Materials) -> list[Lap]:
    lower, upper = inputs.lower, inputs.columns[-1]
    t_f, t_w = upper.t_f, upper.t_w
    if inputs.upper is not None:
        t_f = define("t_f", _("Thinner flange of the two columns"), minimum(lower.t_f, upper.t_f), kind=SIZE)
        t_w = define("t_w", _("Thinner web of the two columns"), minimum(lower.t_w, upper.t_w), kind=SIZE)

    def lap(name: str, label: Words, plate: WeldedPlate, base: Term) -> Lap:
        return Lap(
            name=name, label=label, tag=TAGS[name], b=plate.b, t=plate.t, L_w=plate.L_w, a=plate.a, gap=inputs.gap,
            base=base, base_steel=materials.steel,
        )  # fmt: skip

    flange = replace(lap("flange", _("Flange plate to column"), inputs.flange_plate, t_f), opening=_opening(upper))
    web = lap("web", _("Web plate to column"), inputs.web_plate, t_w)
    laps = [flange, replace(web, shared_by=2) if upper.shape in I_SHAPES else web]
    if inputs.doubler is not None:
        doubler = lap("doubler", _("Doubler to web plate"), inputs.doubler, inputs.web_plate.t)
        laps.append(replace(doubler, base_steel=materials.plate_steel))
    below = _opening(lower)
    if below is not None and exceeds(below, flange.opening or 0):
        # Its end weld is shorter than the upper column's, so the upper joint does not stand for it.
        label = _("Flange plate to the lower column")
        opening = minimum(below, flange.b - flange.a)
        laps.append(replace(flange, name="flange_lower", label=label, tag="fl", base=lower.t_f, opening=opening))
    sheet.publish("t_w", t_w)
    sheet.publish("L_flange_end_weld", flange.end_weld)
    return laps


def _check_plates(
    sheet: Sheet, materials: Materials, section: PlateSection, forces: Forces, shares: dict[str, Share]
) -> None:
    basis = materials.basis
    sheet.heading(_("Strength of the plates"))
    enlarge = _("Thicken or widen the plates.")
    sheet.check("axial", _("Plates under the axial force"), forces.P, section.P_c, PRACTICE, advice=enlarge)
    p = define("p", _("Axial ratio of the plates"), forces.P / section.P_c)
    m = define("m", _("Flexural ratio of the plates"), forces.M3 / section.M_c3 + forces.M2 / section.M_c2)
    sheet.check(
        "interaction",
        _("Plates under axial force and moments"),
        choose((p >= 0.2, p + 8 * m / 9), otherwise=p / 2 + m),
        None,
        basis.with_clause(materials.rules.interaction_clause, basis.aisc_360("H1.1")),
        advice=enlarge,
    )
    for name, share in shares.items():
        plate = section.plates[name]
        sheet.publish(f"N_{name}", share.N)
        sheet.check(
            _PLATE_CHECKS[name],
            _("{part}: {check}", part=PLATE_NAMES[name], check=_("axial force with its own moment")),
            share.N + 4 * share.M / plate.sizes.b,
            section.F_d * plate.A,
            PRACTICE + basis.aisc_360("J4.1"),
            advice=enlarge,
        )
    F_v = base_metal_stress(materials.plate_steel, basis)
    for axis, V, area, advice in (
        ("2", forces.V2, section.A_w, _("Thicken or widen the web plates.")),
        ("3", forces.V3, section.A_f, _("Thicken or widen the flange plates.")),
    ):
        label = _("Plates in shear along axis {axis}", axis=axis)
        sheet.check(f"shear_{axis}", label, V, 2 * area * F_v, basis.aisc_360("J4.2"), advice=advice)


def _check_joint(sheet: Sheet, materials: Materials, lap: Lap, shares: dict[str, Share]) -> None:
    sheet.heading(lap.label)
    share = shares[lap.name.removesuffix("_lower")]
    if lap.name == "web":
        if doubler := shares.get("doubler"):
            sheet.paragraph(_("The doubler reaches the column only through this weld, which so carries both plates."))
            share = Share(
                define("N_w", _("Axial force of the web plate and its doubler"), share.N + doubler.N, STATICS),
                define("V_w", _("Shear of the web plate and its doubler"), share.V + doubler.V, STATICS),
                define("M_w", _("Moment of the web plate and its doubler"), share.M + doubler.M, STATICS),
            )
        sheet.publish("N_web_weld", share.N)
    force = lap.eccentric_force(sheet, share.N, share.V, share.M)
    check_lap(sheet, materials, lap, force, None if lap.name == "doubler" else share.N)


def _check_details(sheet: Sheet, inputs: ColumnInputs, materials: Materials) -> None:
    basis, rules, lower, upper = materials.basis, materials.rules, inputs.lower, inputs.columns[-1]
    sheet.heading(_("Proportions and location"))
    sheet.check(
        "plate_slenderness",
        _("Width to thickness of the plates"),
        maximum(*(plate.b / plate.t for plate in inputs.plates)),
        rules.plate_slenderness * materials.plate_steel.s,
        basis.aisc_360("B4.1a"),
        advice=_("Thicken the most slender plate."),
    )
    clear = inputs.H_clear or inputs.H_s
    if inputs.seismic and clear is not None and inputs.x is not None:
        least = minimum(rules.column_splice_clearance, clear / 2)
        sheet.check(
            "location",
            _("Distance of the splice from the beams"),
            least,
            minimum(inputs.x, clear - inputs.x),
            basis.aisc_341("D2.5a"),
            advice=_("Move the splice to at least {limit} from both beams.", limit=least),
        )
    step = maximum((lower.h - upper.h) / 2, abs(web_face(lower) - web_face(upper)))
    if exceeds(step, UNFILLED_STEP):
        sheet.warn(
            _(
                "The columns' faces step by up to {step}, so fillers are needed. Each must project beyond its plate "
                "and have its own weld for the plate's whole force.",
                step=step,
            )
        )
    thickest = maximum(*(t for column in inputs.columns for t in (column.t_f, column.t_w)))
    materials.warn_of_thickness(sheet, thickest, maximum(*(plate.t for plate in inputs.plates)))
