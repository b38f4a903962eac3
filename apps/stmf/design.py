"""A frame's design as far as its segments: what the trees, the drawings and the verification all start from."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from apps.engine.formulas import add_up, define, item, stack, total
from apps.engine.references import OWN_RULE, STATICS
from apps.engine.sheet import Sheet
from apps.engine.terms import Rows, Symbol
from apps.engine.text import _
from apps.engine.units import FORCE, MOMENT, Scale
from apps.steel.sections import Section
from apps.stmf.base_shear import Lateral, design_base_shear
from apps.stmf.channels import Channels, Part, family_pairs, pair
from apps.stmf.choosing import choose_bar, choose_chord, choose_vertical
from apps.stmf.frame_inputs import COLUMNS, FrameInputs, by_storey
from apps.stmf.rules import Rules, textbook
from apps.stmf.segment import check_segment
from apps.stmf.strength import Segment

TAGS = {"chord_1": "c1", "chord_2": "c2", "end_vertical": "ev", "vertical": "ov", "diagonal": "dg"}


@dataclass(frozen=True)
class Design:
    inputs: FrameInputs
    lateral: Lateral
    segment: Segment  # Over the storeys.
    P: Symbol
    P_column: Symbol
    M_pc: Symbol
    balancing: dict[str, Symbol]  # Each tree's total lateral force, by the name of its value.

    @cached_property
    def parts(self) -> dict[str, list[Part]]:
        """The members outside the segment, by group and storey."""
        inputs, gap = self.inputs, float(self.inputs.segment.gap)
        parts = {}
        for group in inputs.groups if inputs.members else ():
            stated = getattr(inputs.members, group)
            if group in COLUMNS:
                parts[group] = [Part.column(section) for section in by_storey(stated, inputs.storeys)]
            elif stated is None:
                parts[group] = [Part.truss(name, gap, 0, TAGS[group]) for name in self.segment.chord.names]
            else:
                parts[group] = [
                    Part.truss(own.profile.name, gap, float(own.plate or 0), TAGS[group])
                    for own in by_storey(stated, inputs.storeys)
                ]
        return parts


def design_segments(sheet: Sheet, inputs: FrameInputs, stocked: Sequence[Section] = ()) -> Design:
    """`stocked` are the pairs to choose from, the lightest first, if not the whole family."""
    lateral = design_base_shear(sheet, inputs)
    storeys, L, gravity = lateral.storeys, inputs.L, inputs.gravity

    def listed(name: str, entries: list[Symbol]) -> Symbol:
        return stack(name, by_storey(entries, inputs.storeys), storeys)

    sheet.heading(_("Demands on the special segments"))
    w, P, P_column = listed("w", gravity.w), listed("P", gravity.P), listed("P_col", gravity.P_column)
    F_bay = define("F_b", _("Lateral force on one bay"), lateral.F / (inputs.n_frames * inputs.n_bays), STATICS)
    hinge = 1.1 * total(F_bay) * item(lateral.h, 0, "h_1") / 4 if inputs.base == "fixed" else 0
    M_pc = sheet.step(
        "M_pc", _("Required plastic moment of a column base, for one bay"), hinge, textbook("6-36"), MOMENT
    )
    formula = lateral.beta * (total(F_bay * lateral.h) - 2 * M_pc) / (L * total(lateral.beta))
    V_req = sheet.step("V_req", _("Required shear of the segment"), formula, textbook("6-2"), FORCE)
    formula = w * L**2 / 8 + (P * add_up(gravity.x) if gravity.x else 0)
    M_g = sheet.step("M_g", _("Gravity moment of the simple span"), formula, STATICS, MOMENT)
    if inputs.segment.P_u is None:
        P_u = define("P_u", _("Axial force in one chord"), M_g / inputs.depth + F_bay, OWN_RULE, FORCE)
    else:
        P_u = listed("P_u", inputs.segment.P_u)
    sheet.show(P_u, "P_u")
    sheet.tabulate(_("Demands by storey"), _("Storey"), [F_bay, V_req, w, P, M_g, P_u], top_first=True)

    sheet.items.append(Scale.JOINT)
    segment = _segments(Rules(sheet.edition), inputs, stocked, V_req, P_u, w)
    check_segment(sheet, segment, lateral.hazards.theta_u, lateral.hazards.theta_cap)
    balancing = _balancing_forces(sheet, inputs, lateral, segment.V_ne, M_g, M_pc)
    return Design(inputs, lateral, segment, P, P_column, M_pc, balancing)


def _segments(
    rules: Rules, inputs: FrameInputs, stocked: Sequence[Section], V_req: Symbol, P_u: Symbol, w: Symbol
) -> Segment:
    """The segments of all storeys. What was not given is chosen, storey by storey: bars, verticals, then chords."""
    layout, gap, count = inputs.segment, float(inputs.segment.gap), inputs.storeys
    storeys, divided = V_req.rows, int(layout.panels) > 1
    assert storeys is not None
    if layout.chords is None or (divided and layout.verticals is None):
        pairs = stocked or family_pairs(layout.family, gap)
    else:
        pairs = [pair(layout.chords[0].name, gap)]
    family = Channels.of(pairs, Rows(len(pairs), str))
    bars, verticals, chords = [], [], []
    for row in range(count):
        one = Segment(
            rules, inputs, layout, item(V_req, row, "V_req"), item(P_u, row, "P_u"), item(w, row, "w"), family
        )
        if layout.kind == "x":
            stated = by_storey(layout.bars, count)[row] if layout.bars else None
            bars.append((stated.b, stated.t) if stated else choose_bar(one))
            one = replace(one, bar=bars[-1])
        if divided:
            name = by_storey(layout.verticals, count)[row].name if layout.verticals else choose_vertical(one, family)
            verticals.append(pair(name, gap, "v"))
            one = replace(one, vertical=Channels.of(verticals[-1:]))
        name = by_storey(layout.chords, count)[row].name if layout.chords else choose_chord(one, family)
        chords.append(pair(name, gap, "c"))
    bar = (stack("b_d", [b for b, _t in bars], storeys), stack("t_d", [t for _b, t in bars], storeys)) if bars else None
    vertical = Channels.of(verticals, storeys) if divided else None
    return Segment(rules, inputs, layout, V_req, P_u, w, Channels.of(chords, storeys), vertical, bar)


def _balancing_forces(
    sheet: Sheet, inputs: FrameInputs, lateral: Lateral, V_ne: Symbol, M_g: Symbol, M_pc: Symbol
) -> dict[str, Symbol]:
    sheet.heading(_("Balancing forces on the column trees"), Scale.BUILDING)
    L, h_star = inputs.L, lateral.h_star
    shears = define("Sigma_ne", _("Sum of the expected shears"), total(V_ne), STATICS, FORCE)
    moments = define("Sigma_g", _("Sum of the gravity moments"), total(M_g), STATICS, MOMENT)
    trees = {
        "F_R_ext": (_("On the left exterior tree, swaying right"), L / 2 * shears - moments + M_pc, "6-19, 6-21"),
        "F_L_ext": (_("On the left exterior tree, swaying left"), L / 2 * shears + moments + M_pc, "6-22, 6-23"),
    }
    if int(inputs.n_bays) > 1:
        trees["F_int"] = (_("On an interior tree"), L * shears + 2 * M_pc, "6-24")
    totals = {
        name: sheet.step(name, label, moment / h_star, textbook(place), FORCE)
        for name, (label, moment, place) in trees.items()
    }
    shared = [define(f"{name}_i", force.label, lateral.c * force, kind=FORCE) for name, force in totals.items()]
    for symbol in shared:
        sheet.publish(symbol.name, symbol)
    sheet.tabulate(_("Balancing forces by level"), _("Storey"), [lateral.c, *shared], top_first=True)
    return totals
