"""The limits that a special segment must meet. The same ones check a segment and choose its sections."""

from typing import NamedTuple

from apps.engine.formulas import constant, define, maximum, sin, sqrt
from apps.engine.references import OWN_RULE, STATICS, Reference
from apps.engine.terms import Operand, Term
from apps.engine.text import Words, _
from apps.stmf.channels import Channels
from apps.stmf.rules import UFC, textbook
from apps.stmf.strength import Segment

LONGEST_PANEL = 1.5  # Times the depth.

_HEAVIER = _("Choose a heavier chord.")
_STOCKIER = _("Choose a channel with thicker flanges and web for its size.")


class Limit(NamedTuple):
    id: str
    label: Words
    demand: Term
    capacity: Operand | None
    reference: Reference
    advice: Words


def shear_limit(segment: Segment) -> Limit:
    assert segment.phi_V_n.reference is not None
    advice = _("Choose heavier chords or bars, or shorten the segment.")
    return Limit(
        "segment_shear", _("Shear of the segment"), segment.V_req, segment.phi_V_n, segment.phi_V_n.reference, advice
    )


def _compactness(segment: Segment, channels: Channels, part: str, flange: Words, web: Words) -> list[Limit]:
    rules, steel = segment.rules, segment.truss.steel
    if rules.limits_on_expected_yield:
        s, layout = sqrt(steel.E / (segment.R_y * steel.F_y)), segment.layout
        factors = segment.as_printed(layout.flange_limit, 0.32), segment.as_printed(layout.web_limit, 1.57)
        reference = rules.illegible(3, "D1.1", rules.aisc("D1.1"))
    else:
        s, factors, reference = steel.s, (0.30, 1.49), textbook("6-2")
    return [
        Limit(f"{part}_flange", flange, channels.b_f / channels.t_f, factors[0] * s, reference, _STOCKIER),
        Limit(f"{part}_web", web, channels.h / channels.t_w, factors[1] * s, reference, _STOCKIER),
    ]


def chord_limits(segment: Segment) -> list[Limit]:
    rules, chord, w, L_s, steel = segment.rules, segment.chord, segment.w, segment.truss.L_s, segment.truss.steel
    M_c = segment.available(segment.M_nc)
    return [
        Limit(
            "chord_flexure", _("Bending of the chord"), segment.M_req, M_c, rules.clause(6, textbook("6-5")), _HEAVIER
        ),
        *_compactness(
            segment, chord, "chord", _("Compactness of the chord's flange"), _("Compactness of the chord's web")
        ),
        Limit(
            "chord_axial",
            _("Axial force of the chord"),
            segment.P_chord,
            0.45 * segment.available(steel.F_y * chord.A),
            rules.aisc("E4.5") if rules.is_mabhas else textbook("6-2"),
            _("Choose a heavier chord or a deeper truss, or give the chord's force from your own analysis."),
        ),
        Limit(
            "chord_shear",
            _("Shear of the chord"),
            rules.basis.as_demand(segment.V_bending / 2) + w * L_s / 2,
            segment.available(0.6 * steel.F_y * 2 * chord.h * chord.t_w),
            rules.basis.aisc_360("G2"),
            _("Choose a chord with a thicker web, or lengthen the segment."),
        ),
        Limit(
            "segment_gravity",
            _("Gravity load on the segment"),
            w * L_s**2 / 4,
            M_c,
            STATICS,
            _("The hinge would leave the chord's end. Carry the floor outside the segment, or choose a heavier chord."),
        ),
        _lateral_bracing(segment),
    ]


def _lateral_bracing(segment: Segment) -> Limit:
    steel, r_2, L_b = segment.truss.steel, segment.chord.r_2, segment.L_b
    if segment.rules.is_2005:
        longest, reference = 1.76 * r_2 * steel.s, UFC
    else:
        longest = (0.12 + 0.076 * (2 * L_b / segment.truss.L_s - 1)) * r_2 * steel.E / steel.F_y
        reference = OWN_RULE + Reference("AISC 360-10", "App. 1")
    advice = _("Brace the chords within the segment, or widen the gap between the channels.")
    return Limit("lateral_bracing", _("Lateral bracing of the chords"), L_b, longest, reference, advice)


def vertical_limits(segment: Segment) -> list[Limit]:
    if segment.vertical is None:
        return []
    flange, web = _("Compactness of the vertical's flange"), _("Compactness of the vertical's web")
    limits = _compactness(segment, segment.vertical, "vertical", flange, web)
    if segment.layout.kind == "x":
        return limits
    # Where the verticals add nothing to the design strength, they still take the moment that they would be given.
    moment = segment.M_req if segment.counts_verticals else segment.V_req * segment.truss.L_s / 6
    bending = Limit(
        "vertical_flexure",
        _("Bending of the intermediate verticals"),
        moment / segment.m,
        segment.available(segment.M_nv),
        textbook("6-13"),
        _("Choose heavier intermediate verticals."),
    )
    return [bending, *limits]


def hierarchy_limits(segment: Segment) -> list[Limit]:
    if segment.vertical is None:
        return []
    label, advice = _("Verticals yield before the chords"), _("Choose lighter intermediate verticals.")
    return [Limit("vertical_hierarchy", label, segment.M_nv, 2 * segment.M_nc, textbook("6-10"), advice)]


def bar_tension_limits(segment: Segment) -> list[Limit]:
    """Mabhas 10 (1401) asks of the bars the margin of 2.2 that AISC 341 asks of the chords."""
    if segment.bar is None or not segment.rules.is_mabhas:
        return []
    formula = segment.V_req / (2 * sin(segment.alpha))
    T_d = define("T_d", _("Tension of a bar, if the elastic bars take all the shear"), formula, OWN_RULE)
    reference, available = segment.rules.clause(6, OWN_RULE), segment.available(segment.P_nt)
    return [Limit("bar_tension", _("Tension of the bars"), 2.2 * T_d, available, reference, _("Choose larger bars."))]


def bar_limits(segment: Segment) -> list[Limit]:
    if segment.bar is None:
        return []
    rules, (b, t) = segment.rules, segment.bar
    return [
        Limit(
            "bar_slenderness",
            _("Width to thickness of the bars"),
            b / t,
            2.5,
            rules.clause(3, textbook("6-2")),
            _("Choose a thicker, narrower bar."),
        ),
        Limit(
            "bar_gravity",
            _("Gravity force in the bars"),
            segment.w * (segment.truss.L_s - segment.L_p) / (4 * sin(segment.alpha)),
            rules.basis.as_demand(0.03 * segment.P_nt),
            rules.clause(1, rules.aisc("E4.5", "12.2")),
            _("Carry the floor outside the segment, or use one panel."),
        ),
        *bar_tension_limits(segment),
    ]


def proportion_limits(segment: Segment) -> list[Limit]:
    rules, L, L_s, depth, L_p = segment.rules, segment.truss.L, segment.truss.L_s, segment.truss.depth, segment.L_p
    scope = rules.clause(1, rules.aisc())
    return [
        Limit(
            "segment_length",
            _("Length of the special segment"),
            maximum(0.1 * L / L_s, 2 * L_s / L),
            None,
            rules.clause(1, textbook("6-2")),
            _("Keep the segment between 0.1 and 0.5 of the span."),
        ),
        Limit(
            "panel_aspect",
            _("Proportions of a panel"),
            maximum(0.67 * depth / L_p, L_p / (segment.as_printed(segment.layout.aspect_limit, LONGEST_PANEL) * depth)),
            None,
            rules.illegible(1, "E4.4a", textbook("6-2")),
            _("Change the depth or the number of panels, so that a panel is 0.67 to 1.5 times as long as it is deep."),
        ),
        Limit("span", _("Span of the truss"), L, constant("20 m"), scope, _("Shorten the span.")),
        Limit(
            "truss_depth",
            _("Overall depth of the truss"),
            depth + segment.chord.h,
            constant("1.8 m"),
            scope,
            _("Make the truss shallower."),
        ),
    ]
