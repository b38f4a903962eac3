"""What the three connection types share: straps, the column plate, the sizes of fillets, and the limits of scope."""

from apps.engine.comparisons import exceeds
from apps.engine.formulas import constant, define, governing, maximum, minimum
from apps.engine.references import GEOMETRY
from apps.engine.results import Column
from apps.engine.terms import Symbol, Term
from apps.engine.text import _
from apps.khorjini.inputs.common import JointInputs
from apps.khorjini.inputs.simple import SimpleStraps
from apps.khorjini.publication import COLUMN_PLATE, clause
from apps.khorjini.run import Run
from apps.khorjini.welding import Fillet
from apps.steel.materials import warn_if_thick
from apps.steel.sections import Section

COLUMN_NOT_CHECKED = _("The column as a member, its splices and the strong-column rule")
BEAMS_NOT_CHECKED = _("The beams' flexure, deflection, lateral bracing and axial force")
SYSTEM_NOT_CHECKED = _("The behaviour factor, the period and the base shear (Standard 2800)")
NOTES_NOT_CHECKED = _("The notes that clause 1-5 requires on the drawings")


def outstand(beam: Section) -> Symbol:
    return define("b_s", _("Width of a plate between the beam's flanges"), (beam.b_f - beam.t_w) / 2, GEOMETRY)


def strap_radii(inputs: JointInputs) -> int:
    """The straps' largest spacing, in radii of gyration of the beam."""
    return 60 if isinstance(inputs.straps, SimpleStraps) and inputs.straps.embedded else 40


def check_straps(run: Run, inputs: JointInputs, number: str) -> None:
    straps, beam, radii = inputs.straps, inputs.beam, strap_radii(inputs)
    run.sheet.heading(_("Straps"))
    run.check(
        "strap_size",
        _("Size of the straps"),
        maximum(beam.b_f / straps.b, beam.t_f / straps.t),
        None,
        clause(number),
        _("Make the straps at least as wide and as thick as the beam's flange."),
    )
    advice = _("Set the straps closer together.")
    run.check("strap_spacing", _("Spacing of the straps"), straps.spacing, radii * beam.r_2, clause(number), advice)


def check_column_plate(run: Run, inputs: JointInputs, number: str, Q: Term | None = None) -> None:
    """Its proportions and, given the force Q, its shear and welds."""
    plate = inputs.column_plate
    if plate is None:
        return
    run.sheet.heading(_("Column plate"))
    weld = run.welds.fillet(_("Column plate to column"), plate.a, plate.t, edge=plate.t)
    limits = constant("10 mm"), plate.spacing / 25
    t_min = run.either(
        COLUMN_PLATE,
        "t_req",
        _("Least thickness of the column plate"),
        clause(number),
        ours=maximum(*limits),
        printed=minimum(*limits),
        kind=plate.t.kind,
    )
    run.check(
        "column_plate_size",
        _("Size of the column plate"),
        maximum((2 * plate.spacing + inputs.beam.h) / plate.h, plate.spacing / plate.w, t_min / plate.t),
        None,
        clause(number),
        _("Enlarge or thicken the column plate."),
    )
    if Q is not None:
        label, advice = _("Weld of the column plate"), _("Use a larger fillet or a taller plate.")
        run.check("column_plate_weld", label, Q, 2 * plate.h * weld.ordinary, clause(number), advice)
        label, advice = _("Shear in the column plate"), _("Enlarge or thicken the column plate.")
        run.check("column_plate_shear", label, Q, 0.4 * run.F_y * 2 * plate.h * plate.t, clause(number), advice)


def warn_of_edge(run: Run, fillet: Fillet) -> None:
    if fillet.edge is not None and exceeds(fillet.a + constant("2 mm"), fillet.edge):
        run.sheet.warn(
            _(
                "{joint}: a fillet of {a} along an edge {t} thick leaves less than 2 mm of that edge.",
                joint=fillet.label,
                a=fillet.a,
                t=fillet.edge,
            )
        )


def finish_joint(run: Run) -> None:
    """The sizes of all the fillets that were entered, and what no connection type checks."""
    if run.as_printed:
        return
    sheet, fillets = run.sheet, list(run.welds.fillets.values())
    sheet.heading(_("Sizes of the fillets"))
    sheet.table(
        _("Each leg lies between the smallest allowed and the thinnest part joined"),
        [_("Welded parts"), Column(symbol="a_min"), Column(symbol="a"), Column(symbol="t_min")],
        [(fillet.label, fillet.a_min, fillet.a, fillet.thinnest) for fillet in fillets],
    )
    ratios = [maximum(*fillet.size_ratios) for fillet in fillets]
    worst = max(zip(ratios, fillets, strict=True), key=lambda pair: float(pair[0]))[1]
    advice = _(
        "{joint}: use a leg from {least} to {most}, or a thicker part.",
        joint=worst.label,
        least=worst.a_min,
        most=worst.thinnest,
    )
    run.check("weld_size", _("Sizes of the fillets"), governing(*ratios), None, run.basis.mabhas_10(), advice)
    for fillet in fillets:
        warn_of_edge(run, fillet)
    thickest = maximum(*(part for fillet in fillets for part in fillet.parts))
    warn_if_thick(sheet, thickest)
    run.welds.welding.warn_if_unsuited(sheet, run.steel, thickest)
    sheet.not_checked(
        BEAMS_NOT_CHECKED, COLUMN_NOT_CHECKED, _("The welds of the straps"), SYSTEM_NOT_CHECKED, NOTES_NOT_CHECKED
    )
