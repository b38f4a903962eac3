"""Performance-based plastic design of a special truss moment frame."""

from apps.engine.formulas import total
from apps.engine.sheet import Sheet
from apps.engine.text import _
from apps.stmf import frame_drawings
from apps.stmf.design import Design, design_segments
from apps.stmf.frame_inputs import GROUPS, FrameInputs
from apps.stmf.members import check_members
from apps.stmf.rules import state_standing
from apps.stmf.trees import analyse_trees, largest_forces

_NOT_CHECKED = (
    _("Welds of the web plates, and splices"),
    _("The column's web and flange at the chords"),
    _("Collectors, torsion and the other direction"),
    _("Combinations of gravity alone and with wind"),
    _("Deflection and vibration of the floors"),
    _("Uplift and higher modes"),
)


def calculate_frame(sheet: Sheet, inputs: FrameInputs) -> None:
    design_frame(sheet, inputs)


def design_frame(sheet: Sheet, inputs: FrameInputs) -> Design:
    state_standing(sheet)
    design = design_segments(sheet, inputs)
    sheet.figure(lambda: frame_drawings.elevation(sheet, design))
    sheet.figure(lambda: frame_drawings.mechanism(design))
    sheet.figure(lambda: frame_drawings.strength_chart(design))
    if inputs.members is None:
        sheet.not_checked(_("The truss outside the segments and the columns, whose sections were not given"))
    else:
        trees = analyse_trees(design)
        check_members(sheet, design, largest_forces(design, trees))
        sheet.figure(lambda: [frame_drawings.tree_drawing(design, tree) for tree in trees])
        for group in GROUPS:
            if group in inputs.members.stated and group not in inputs.groups:
                sheet.warn(_("{group}: this frame has none, so their section is not used.", group=GROUPS[group]))
    sheet.heading(_("Bases and footings"))
    if inputs.base == "fixed":
        sheet.paragraph(
            _(
                "Design fixed bases and their footings for the column's expected plastic moment, which may be "
                "several times M_pc."
            )
        )
    sheet.paragraph(
        _(
            "Design exterior bases and footings for an uplift of {uplift}, the sum of the expected shears, "
            "less dead load.",
            uplift=total(design.segment.V_ne),
        )
    )
    sheet.not_checked(*_NOT_CHECKED)
    return design
