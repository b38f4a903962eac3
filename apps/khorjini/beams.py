"""The beams of a rigid joint: their plastic moments and shears, and their own checks."""

from dataclasses import dataclass

from apps.engine.formulas import define, maximum, renamed
from apps.engine.references import GEOMETRY, Reference
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol, Term
from apps.engine.text import Words, _
from apps.khorjini.inputs.rigid import RigidInputs, Span
from apps.khorjini.publication import EXPECTED_MOMENT, clause
from apps.khorjini.run import Run

_RULE = clause("3-6-2")
EXPECTED_FACTOR = 1.17


@dataclass(frozen=True)
class SpanForces:
    M_p: Symbol
    V_E: Symbol
    V_g: Symbol


def plastic_moment(run: Run, name: str, label: Words, bare: Term, factor: Term, rule: Reference = _RULE) -> Symbol:
    return run.either(EXPECTED_MOMENT, name, label, rule, ours=factor * bare, printed=bare)


def note_current_codes(sheet: Sheet, ductility: str) -> None:
    sheet.paragraph(
        _(
            "As recalled, not confirmed: neither rigid type is among the prequalified moment connections of Mabhas 10 "
            "(1392 and 1401), which also asks for R_y and allows no increase of a third. Clause 1-1 of the Publication "
            "permits limit-state design instead."
        )
    )
    if ductility == "special":
        sheet.warn(
            _(
                "The 4th edition of Standard 2800, as recalled, counts rigid khorjini frames as intermediate moment "
                "frames. Special ductility will not be accepted today."
            )
        )


def _span_forces(run: Run, inputs: RigidInputs, span: Span, number: int) -> SpanForces:
    bare = inputs.beam.Z_3 * run.F_y
    if span.M_p is not None:
        bare = maximum(renamed(f"M_cover_{number}", span.M_p), bare)
    label = _("Plastic moment of one beam in span {number}", number=number)
    M_p = plastic_moment(run, f"M_p_{number}", label, bare, inputs.M_p_factor)
    label = _("Shear of the plastic hinges in span {number}", number=number)
    V_E = define(f"V_E_{number}", label, 2 * M_p / renamed(f"l_{number}", span.l), _RULE)
    return SpanForces(M_p, V_E, renamed(f"V_g_{number}", span.V_g))


def check_beams(run: Run, inputs: RigidInputs) -> tuple[list[SpanForces], Symbol]:
    """Gives each span's forces, and the larger plastic moment."""
    sheet, beam, F_y, special = run.sheet, inputs.beam, run.F_y, inputs.ductility == "special"
    note_current_codes(sheet, inputs.ductility)
    sheet.show(run.welds.F_w, "F_w")
    if float(inputs.M_p_factor) < EXPECTED_FACTOR:
        sheet.warn(
            _(
                "The Publication ignores the steel's expected strength. A factor of about 1.17 on the plastic moments "
                "matches the 1.1 R_y of Mabhas 10."
            )
        )
    sheet.heading(_("Khorjini beams"))
    spans = [_span_forces(run, inputs, span, number) for number, span in enumerate(inputs.spans, 1)]
    M_p = sheet.step("M_p", _("Larger plastic moment of one beam"), maximum(*(span.M_p for span in spans)), _RULE)
    for number, span in enumerate(spans, 1):
        sheet.show(span.V_E, f"V_E_{number}")
    V_u = sheet.step("V_u", _("Beam's shear with earthquake"), maximum(*(s.V_E + s.V_g for s in spans)), _RULE)
    V_g = maximum(*(span.V_g for span in spans))

    label, advice = _("Slenderness of the beam's flange"), _("Use a beam with thicker or narrower flanges.")
    limit = run.slenderness_limit(435 if special else 545)
    run.check("beam_flange", label, beam.b_f / (2 * beam.t_f), limit, _RULE, advice)
    label, advice = _("Slenderness of the beam's web"), _("Use a beam with a thicker web.")
    limit = (2.45 if special else 3.76) * run.steel.s
    run.check("beam_web", label, beam.h_w / beam.t_w, limit, run.basis.aisc_341("D1.1"), advice)
    label = _("Shear in the beam under gravity")
    run.check("beam_shear_gravity", label, V_g, 0.4 * F_y * beam.h * beam.t_w, _RULE, advice)
    label = _("Shear in the beam with earthquake")
    run.check("beam_shear_seismic", label, V_u, 0.55 * F_y * beam.h * beam.t_w, _RULE, advice)
    if beam.shape == "plate_girder" and inputs.beam_weld is not None:
        weld = run.welds.fillet(_("Beam's web to its flanges"), inputs.beam_weld, beam.t_w, beam.t_f)
        Q = define("Q_f", _("First moment of one flange"), beam.b_f * beam.t_f * (beam.h - beam.t_f) / 2, GEOMETRY)
        flow = maximum(V_g, 0.75 * V_u) * Q / beam.I_3
        label = _("Weld of the beam's web to its flanges")
        run.check("beam_weld", label, flow, 2 * weld.ordinary, _RULE, _("Use a larger fillet."))
    if inputs.column_plate:
        sheet.not_checked(_("The column plate under the forces of a rigid joint"))
    return spans, M_p
