"""Checks the members outside the segment as `steel.member` does, under the largest forces of the trees."""

import copy
from dataclasses import dataclass
from functools import cache

import numpy as np

from apps.engine.errors import Refusal
from apps.engine.formulas import define, given, hypot, maximum, minimum
from apps.engine.inputs import ForceColumns, Forces
from apps.engine.references import GEOMETRY, OWN_RULE, Reference
from apps.engine.results import Column
from apps.engine.sheet import Sheet, Verdict
from apps.engine.terms import Array, Symbol, Term
from apps.engine.text import _
from apps.engine.units import FORCE, LENGTH, MOMENT, NUMBER, Quantity, Scale
from apps.steel.member.checks import calculate_member
from apps.steel.member.inputs import MemberInputs
from apps.steel.sections import Section
from apps.stmf.channels import Part, channel_of
from apps.stmf.design import Design
from apps.stmf.frame_inputs import COLUMNS, GROUPS
from apps.stmf.rules import textbook

STITCH_SLENDERNESS = 40 * (1 - 1e-12)  # Just under 40, so that rounding never turns on the battens' penalty.
_FROM_TREES = Reference(_("Analysis of the column trees"), certainty=GEOMETRY.certainty)


@dataclass(frozen=True)
class Checked:
    verdict: Verdict  # The worst.
    steps: list[Symbol]  # What leads to the inputs of the member's check.
    stitches: Symbol | None
    sheet: Sheet


@cache
def _member_defaults() -> MemberInputs:
    return MemberInputs.read({"section": "IPE200", "L": "1 m", "forces": [{}]})


def brace_spacing(design: Design) -> Term:
    inputs = design.inputs
    assert inputs.members is not None
    half, stated = (inputs.L - inputs.L_s) / 2, inputs.members.L_b
    return half / inputs.half_panels if stated is None else minimum(stated, half)


def _lengths(design: Design, group: str, storey: int) -> tuple[Term, Term]:
    """In the frame's plane, and out of it."""
    inputs = design.inputs
    panel = (inputs.L - inputs.L_s) / 2 / inputs.half_panels
    if group in ("chord_1", "chord_2"):
        return panel, brace_spacing(design)
    if group in COLUMNS:
        return (given("h_s", float(inputs.storey_heights[storey]), LENGTH),) * 2
    return (hypot(panel, inputs.depth) if group == "diagonal" else inputs.depth,) * 2


def member_sheet(
    design: Design, group: str, storey: int, section: Section, forces: Array
) -> tuple[Sheet, Symbol | None]:
    """The checks of a bare section under each column of P, V and M, and the spacing of its stitches."""
    in_plane, across = _lengths(design, group, storey)
    L_3 = define("L_3", _("Unbraced length about axis 3"), in_plane, GEOMETRY, LENGTH)
    L_2 = define("L_2", _("Unbraced length about axis 2"), across, GEOMETRY, LENGTH)
    member = copy.copy(_member_defaults())
    member.section, member.steel, member.L, member.L_2 = section, design.inputs.steel, L_3, L_2
    member.role, member.ductility = ("column", "high") if group in COLUMNS else ("brace", "none")
    if group in COLUMNS and design.inputs.members is not None:
        member.limits = design.inputs.members.limits
    if section.is_open_pair:
        whole = maximum(L_3 / section.r_3, L_2 / section.r_2)
        spacing = channel_of(section).r_2 * minimum(STITCH_SLENDERNESS, 0.7 * whole)
        member.connector_spacing = define("a", _("Spacing of battens or stitches"), spacing, OWN_RULE, LENGTH)
    name, columns = design.lateral.storeys.name(storey), dict(zip(("P", "V2", "M3"), forces, strict=True))
    member.forces = Forces(ForceColumns(lambda _row: name, np.zeros(forces.shape[1], dtype=bool), columns))
    sheet = Sheet(design.segment.rules.basis.edition)
    try:
        calculate_member(sheet, member)
    except Refusal as refusal:
        message = _("{group}: {label}", group=name, label=refusal.problems[0].message)
        raise Refusal(f"members.{group}", message) from None
    sheet.verdicts.pop("connector_spacing", None)  # The spacing is an outcome here, and not the member's ratio.
    return sheet, member.connector_spacing


def refuse_outside_scope(design: Design) -> None:
    """Raise the refusal that checking the members would, at the cost of one check for each section."""
    places = {
        part.section.name: (group, row) for group, parts in design.parts.items() for row, part in enumerate(parts)
    }
    for group, row in places.values():
        member_sheet(design, group, row, design.parts[group][row].section, np.zeros((3, 1)))


def _check_part(design: Design, group: str, storey: int, part: Part, forces: Array) -> Checked:
    """A plated pair is checked as the bare pair, under its share of the axial force and the moment."""
    plated = part.plate is not None
    P = given("P_r" if plated else "P", forces[0], FORCE, _("Largest axial force, taken as compression"), _FROM_TREES)
    V = given("V_2", forces[1], FORCE, _("Largest shear"), _FROM_TREES)
    M = given("M_r" if plated else "M_3", forces[2], MOMENT, _("Largest moment"), _FROM_TREES)
    if plated:
        P = define("P", _("Axial force on the section without plates"), P * part.section.A / part.A, OWN_RULE, FORCE)
        M = define("M_3", _("Moment on the section without plates"), M * part.section.Z_3 / part.Z_3, OWN_RULE, MOMENT)
    sheet, stitches = member_sheet(design, group, storey, part.section, np.array([[P.value], [V.value], [M.value]]))
    return Checked(max(sheet.verdicts.values(), key=lambda own: own.ratio), [P, V, M], stitches, sheet)


def check_members(sheet: Sheet, design: Design, largest: dict[str, Array]) -> None:
    sheet.heading(_("Analysis of the column trees"), Scale.JOINT)
    sheet.paragraph(
        _(
            "Each column is analysed with its half trusses as a first-order plane frame, under the balancing forces, "
            "the gravity loads and the expected strength of the segments. The mechanism caps these forces, so they are "
            "not amplified. A member takes its largest axial force, shear and moment together, with K = 1 and C_b = 1."
        )
    )
    spacing = define("L_b_o", _("Spacing of lateral braces outside the segment"), brace_spacing(design), kind=LENGTH)
    sheet.publish("brace_spacing", spacing)
    sheet.warn(_("Outside the segment, both chords must be braced laterally every {spacing}.", spacing=spacing))
    if design.segment.rules.is_mabhas:
        sheet.not_checked(_("The least required shear of a column (clause 10-3-2-9-2)"))
    for group, parts in design.parts.items():
        checked = [_check_part(design, group, row, part, largest[group][:, row]) for row, part in enumerate(parts)]
        _report_group(sheet, design, group, largest[group], checked)


def _report_group(sheet: Sheet, design: Design, group: str, forces: Array, checked: list[Checked]) -> None:
    storeys, parts, title = design.lateral.storeys, design.parts[group], GROUPS[group]
    kinds, ratios = {"P": FORCE, "V": FORCE, "M": MOMENT}, [own.verdict.ratio for own in checked]
    for (name, kind), values in zip(kinds.items(), forces, strict=True):
        sheet.publish(f"{name}_{group}", values, kind, title)
    sheet.publish(f"ratio_{group}", ratios, NUMBER, title)
    stitched = any(own.stitches is not None for own in checked)
    if stitched:
        sheet.publish(f"stitch_{group}", [float(own.stitches or 0) for own in checked], LENGTH, title)
    sheet.heading(title)
    sheet.table(
        _("Largest forces and ratios: {group}", group=title),
        [
            _("Storey"),
            _("Section"),
            *(Column(symbol=name) for name in kinds),
            *[_("Stitch spacing")] * stitched,
            _("Ratio"),
        ],
        (
            [
                storeys.name(row),
                parts[row].name,
                *(Quantity(float(force), kind) for force, kind in zip(forces[:, row], kinds.values(), strict=True)),
                *[checked[row].stitches or "—"] * stitched,
                Quantity(ratios[row]),
            ]
            for row in reversed(range(storeys.size))
        ),
    )
    row = int(np.argmax(ratios))
    worst = checked[row].verdict
    sheet.finding(_("Governing member"), _("{group}: {label}", group=storeys.name(row), label=parts[row].name))
    for step in checked[row].steps:
        sheet.show(step)
    assert worst.demand is not None
    advice = _("Choose a larger section, add or thicken its plates, or brace it more closely.")
    label, reference = _("{group}: {label}", group=title, label=worst.label), worst.reference + textbook("6-3")
    sheet.check(f"member_{group}", label, worst.demand, worst.capacity, reference, advice=advice)
    for own in checked:
        sheet.warn(*own.sheet.warnings)
