"""`khorjini.frame`: the rules for one column of one frame."""

from apps.engine.comparisons import at_most, exceeds
from apps.engine.errors import Refusal
from apps.engine.formulas import constant
from apps.engine.references import Reference
from apps.engine.terms import as_term
from apps.engine.text import _
from apps.engine.units import ROTATIONAL_STIFFNESS
from apps.khorjini.beams import note_current_codes
from apps.khorjini.details import BEAMS_NOT_CHECKED, COLUMN_NOT_CHECKED, NOTES_NOT_CHECKED, SYSTEM_NOT_CHECKED
from apps.khorjini.drawing.frame import draw_arrangement
from apps.khorjini.effective_length import effective_length
from apps.khorjini.inputs.frame import FrameInputs
from apps.khorjini.lacing import check_lacing
from apps.khorjini.publication import clause, commentary
from apps.khorjini.run import Run

MOST_FOR_SIMPLE = constant("150 tonf*m/rad")
LEAST_FOR_RIGID = constant("2000 tonf*m/rad")
TESTED_STIFFNESS = constant("5000 tonf*m/rad")


def calculate_frame(run: Run, inputs: FrameInputs) -> None:
    sheet, rigid, label = run.sheet, _is_rigid(inputs), _("Class of the khorjini frame")
    sheet.heading(_("Arrangement of the frame"))
    sheet.finding(label, _("Rigid frame") if rigid else _("Simple frame"), clause("3-1" if rigid else "2-1"))
    sheet.publish("frame_class", "rigid" if rigid else "simple", label=label)
    sheet.rule(
        "two_sided",
        _("A beam on each side of the column"),
        int(inputs.beams_per_column) == 2,
        clause("3-3" if rigid else "2-3"),
        advice=_("A beam may not pass on one side only. In an edge frame, cut the beams and use ordinary joints."),
    )
    sheet.figure(lambda: draw_arrangement(run, int(inputs.beams_per_column)))
    if rigid:
        _check_rigid(run, inputs)
    else:
        advice = _("A simple frame resists no lateral load. Add braces, shear walls or reinforced infills.")
        sheet.rule(
            "lateral_system", _("Lateral system of a simple frame"), inputs.stiff_system, clause("2-5"), advice=advice
        )
    _check_stiffness(run, inputs, rigid)
    effective_length(run, inputs, rigid)
    if rigid and inputs.column_ties == "lacing":
        if inputs.lacing is None:
            raise Refusal("lacing", _("Clause 3-6-1-2 requires the lacing of a rigid frame's column to be designed."))
        check_lacing(run, inputs.lacing)
    joints = _("The joints: each has a calculation of its own")
    sheet.not_checked(joints, BEAMS_NOT_CHECKED, COLUMN_NOT_CHECKED, SYSTEM_NOT_CHECKED, NOTES_NOT_CHECKED)


def _is_rigid(inputs: FrameInputs) -> bool:
    if inputs.connection != "custom":
        return inputs.connection != "simple"
    if inputs.stiffness is None:
        raise Refusal("stiffness", _("Clauses 2-1 and 3-1 require the stiffness of any other detail."))
    if at_most(inputs.stiffness, MOST_FOR_SIMPLE):
        return False
    if at_most(inputs.stiffness, LEAST_FOR_RIGID):
        raise Refusal(
            "stiffness",
            _(
                "This joint is semi-rigid, and outside the Publication. A simple joint has at most 150 tonf·m/rad "
                "(clause 2-1), and a rigid one more than 2000 (clause 3-1)."
            ),
        )
    return True


def _check_rigid(run: Run, inputs: FrameInputs) -> None:
    sheet = run.sheet
    note_current_codes(sheet, inputs.ductility)
    sheet.rule(
        "ductility",
        _("Ductility that the connection allows"),
        inputs.ductility == "ordinary" or inputs.connection == "rigid_type2",
        clause("3-2") + clause("3-5-2"),
        advice=_("Only type 2 may serve a frame of more than ordinary ductility."),
    )
    if inputs.connection == "custom":
        advice = _("Show by test or analysis that the joint develops the beam's plastic moment, or use type 1 or 2.")
        sheet.rule(
            "moment_transfer", _("Transfer of the plastic moment"), inputs.develops_M_p, clause("3-1"), advice=advice
        )
    sheet.rule(
        "column_ties",
        _("No battens in a rigid frame's column"),
        inputs.column_ties != "battens",
        clause("3-6-1-2"),
        advice=_("Join the profiles with continuous plates or with lacing."),
    )
    if inputs.stiff_system:
        return
    if inputs.height is None:
        sheet.not_checked(_("The limit on the building's height, which was not given"))
        return
    label, advice = _("Height of a frame that stands alone"), _("Add braces or shear walls in this plane.")
    run.check("height", label, inputs.height, constant("30 m"), Reference(_("Standard 2800")), advice)
    if inputs.ductility == "ordinary" and exceeds(inputs.height, constant("15 m")):
        sheet.warn(
            _("Clause 3-5-2 treats this as an ordinary steel moment frame, which Standard 2800 limits to 15 m at most.")
        )


def _check_stiffness(run: Run, inputs: FrameInputs, rigid: bool) -> None:
    beam, span, custom = inputs.beam, inputs.span, rigid and inputs.connection == "custom"
    if beam is None or span is None:
        if custom:
            message = _("A rigid joint of another detail needs the beam and its span, to check its fixity.")
            raise Refusal("beam" if beam is None else "span", message)
        if rigid:
            run.sheet.not_checked(_("The joint's fixity, which needs the beam and its span"))
        return
    C_c = run.sheet.step(
        "C_c",
        _("Stiffness that attracts 85 % of the fixed-end moment"),
        as_term(0.85) / 0.15 * (2 * run.steel.E * beam.I_3 / span),
        commentary("3-1"),
        ROTATIONAL_STIFFNESS,
    )
    if custom:
        advice = _("Use a stiffer joint, or a more flexible beam.")
        run.check("fixity", _("Fixity of the joint"), C_c, inputs.stiffness, commentary("3-1"), advice)
    elif rigid and exceeds(C_c, TESTED_STIFFNESS):
        run.sheet.warn(
            _(
                "This beam needs a joint stiffness of {C_c}. Tests of types 1 and 2 show only that theirs exceeds "
                "5000 tonf·m/rad, so the joint may not act as rigid.",
                C_c=C_c,
            )
        )
