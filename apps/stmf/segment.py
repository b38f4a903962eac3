"""Checks a special segment: one alone, or those of all the storeys of a frame."""

import numpy as np

from apps.engine.errors import Refusal
from apps.engine.formulas import define, maximum
from apps.engine.references import OWN_RULE
from apps.engine.results import Column
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol
from apps.engine.text import Words, _
from apps.engine.units import SIZE
from apps.stmf import limits
from apps.stmf.channels import Channels, pair
from apps.stmf.rules import Rules, state_standing, textbook
from apps.stmf.segment_drawing import segment_drawing
from apps.stmf.segment_inputs import TESTED_ROTATION, SegmentInputs
from apps.stmf.strength import Segment

ELASTIC_ROTATION = 0.015
PANEL_AS_SCANNED = 1.3  # What the scan of Mabhas 10 (1401) seems to give for the longest panel.

_TOO_SHORT = _(
    "The chords rotate too far: lengthen the segment or lower the target drift. The default capacities need a segment "
    "of at least 0.261 of the span, though AISC 341 allows 0.1."
)


def calculate_segment(sheet: Sheet, inputs: SegmentInputs) -> None:
    rules, gap = Rules(sheet.edition, inputs.method), float(inputs.gap)
    if inputs.method == "ASD" and not rules.is_mabhas:
        raise Refusal("method", _("Allowable strength design of a segment needs Mabhas 10 (1401)."))
    chord = Channels.of([pair(inputs.chord.name, gap, "c")])
    vertical = Channels.of([pair(inputs.vertical.name, gap, "v")]) if inputs.vertical else None
    bar = (inputs.bar.b, inputs.bar.t) if inputs.bar else None
    segment = Segment(rules, inputs, inputs, inputs.V_u, inputs.P_u, inputs.w, chord, vertical, bar)
    state_standing(sheet)
    sheet.publish("V_req", inputs.V_u)
    check_segment(sheet, segment, inputs.theta_u, inputs.theta_cap)
    sheet.not_checked(_("The truss outside the segment and the columns, which must resist the expected shear"))
    sheet.figure(lambda: segment_drawing(sheet, segment))


def check_segment(sheet: Sheet, segment: Segment, theta_u: Symbol, theta_cap: Symbol) -> None:
    sheet.heading(_("Strength of the special segment"))
    _publish_sections(sheet, segment)
    _show(
        sheet, segment, _("Strength by storey"), "M_nc", "M_nv", "P_nt", "P_nc", "phi_V_d", "M_req", "Z_req", "phi_V_n"
    )
    _check(sheet, [limits.shear_limit(segment)])
    sheet.heading(_("Expected shear of the segment"))
    _show(sheet, segment, _("Expected shear by storey"), "V_c", "V_v", "V_t", "V_b", "V_ne")
    label = _("Expected over required shear; spare strength enlarges every other member")
    spare = define("Omega_s", label, segment.V_ne / segment.V_req)
    sheet.show(spare, "V_ne_over_V_req", _worked_storey(segment))
    by_year = [segment.V_ne_by(2005), segment.V_ne_by(2010)]
    for symbol in by_year:
        sheet.show(symbol, symbol.name, _worked_storey(segment))
    if spare.rows is not None:
        symbols = [segment.V_req, segment.V_ne, spare, *by_year]
        sheet.tabulate(_("Expected and required shear"), _("Storey"), symbols, top_first=True)
    sheet.heading(_("Members of the segment"))
    sheet.show(segment.P_chord, "P_chord")
    for group in (limits.chord_limits, limits.vertical_limits, limits.hierarchy_limits, limits.bar_limits):
        _check(sheet, group(segment))
    sheet.heading(_("Proportions and rotation of the segment"))
    _check(sheet, limits.proportion_limits(segment))
    _check_rotation(sheet, segment, theta_u, theta_cap)
    _state_details(sheet, segment)
    if segment.vertical and (segment.M_nv > segment.M_nc).any():
        sheet.warn(
            _("An intermediate vertical is stronger than the chord, so a hinge may form in the chord beside it.")
        )
    in_doubt = PANEL_AS_SCANNED < float(segment.L_p / segment.truss.depth) <= limits.LONGEST_PANEL
    if segment.rules.is_mabhas and in_doubt and segment.layout.aspect_limit is None:
        sheet.warn(
            _(
                "A panel is over 1.3 times as long as it is deep. The scan of 10-3-3-4-1 is unclear between 1.3 and "
                "the 1.5 of AISC 341-16, which is used here. Confirm it in the printed code."
            )
        )


def _worked_storey(segment: Segment) -> list[int] | None:
    """Of a frame's storeys, the steps print for the one with the least spare strength. Tables give the rest."""
    rows = segment.V_req.rows
    return None if rows is None else [rows.worst((segment.V_req / segment.phi_V_n).value)]


def _check(sheet: Sheet, listed: list[limits.Limit]) -> None:
    for limit in listed:
        sheet.check(limit.id, limit.label, limit.demand, limit.capacity, limit.reference, advice=limit.advice)


def _publish_sections(sheet: Sheet, segment: Segment) -> None:
    rows = segment.V_req.rows
    for name, channels in (("chord", segment.chord), ("vertical", segment.vertical)):
        names = channels.names if channels else [""] * len(segment.chord.names)
        label = _("Chord of the segment") if name == "chord" else _("Intermediate vertical")
        sheet.publish(name, names if rows else names[0], label=label)
        if channels and rows:
            symbols = [channels.h, channels.b_f, channels.t_f, channels.t_w, channels.A, channels.I_3, channels.Z_3]
            symbols += [channels.r_2] if name == "chord" else []
            sheet.table(
                label,
                [_("Storey"), _("Section"), *(Column(symbol=symbol.name) for symbol in symbols)],
                (
                    [rows.name(row), f"2{names[row]}", *(symbol.quantity(row) for symbol in symbols)]
                    for row in reversed(range(rows.size))
                ),
            )
    for index, name in enumerate(("bar_b", "bar_t")):
        sheet.publish(name, segment.bar[index] if segment.bar else np.zeros(rows.size if rows else ()), SIZE)
    if segment.bar and rows:
        sheet.tabulate(_("Flat bars"), _("Storey"), segment.bar, top_first=True)


def _show(sheet: Sheet, segment: Segment, title: Words, *names: str) -> None:
    """Print and publish them. What belongs to a part that the segment lacks is only published, as zero."""
    rows, present = segment.V_req.rows, []
    for name in names:
        symbol: Symbol = getattr(segment, name)
        if isinstance(symbol.definition, float):
            sheet.publish(name, np.zeros(rows.size if rows else ()), symbol.kind, symbol.label)
        else:
            sheet.show(symbol, name, _worked_storey(segment))
            present.append(symbol)
    if rows is not None:
        sheet.tabulate(title, _("Storey"), present, top_first=True)


def _check_rotation(sheet: Sheet, segment: Segment, theta_u: Symbol, theta_cap: Symbol) -> None:
    label, formula = (
        _("Plastic rotation of the chords"),
        theta_u * segment.truss.L / segment.truss.L_s - ELASTIC_ROTATION,
    )
    rotation = sheet.step("chord_rotation", label, maximum(0, formula), textbook("6-47"), symbol="theta_p")
    if sheet.check("chord_rotation", label, rotation, theta_cap, OWN_RULE + textbook("6-47"), advice=_TOO_SHORT).failed:
        sheet.warn(_TOO_SHORT)
    if (maximum(rotation, theta_cap) > TESTED_ROTATION).any():
        sheet.warn(_("A plastic rotation above 0.07 rad needs the support of tests on the chord and its details."))


def _state_details(sheet: Sheet, segment: Segment) -> None:
    sheet.heading(_("Detailing of the segment"))
    _show(sheet, segment, _("Detailing by storey"), "P_brace", "stitch_max", "P_crossing")
    sheet.paragraph(
        _(
            "The segment is a protected zone: it takes no chord splice, no bolted web member and no attachment. Open "
            "and X panels are not mixed. The chords are braced laterally at both ends of the segment, and the columns "
            "at the level of both chords."
        )
    )
    if segment.bar:
        sheet.paragraph(_("The bars are joined where they cross, and each end of a bar develops R_y times its P_nt."))
    if segment.rules.is_mabhas:
        sheet.paragraph(
            _(
                "By 10-3-3-4 of Mabhas 10 (1401), the chords are not spliced within half a panel of the segment, and "
                "the protected zone runs two chord depths to each side of an end vertical. A column's brace at a chord "
                "resists 0.02 R_y times that chord's nominal compressive strength. Groove welds of column splices and "
                "the welds to base plates are demand critical, and columns are spliced as in special moment frames."
            )
        )
    sheet.not_checked(_("Connections, gussets and stitches"), _("Strength and stiffness of the lateral braces"))
