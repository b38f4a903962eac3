"""Sizing of a special segment, and of a frame."""

import copy
import math
from collections.abc import Iterator
from typing import Any

from apps.engine import sizing
from apps.engine.sheet import Sheet
from apps.engine.sizing import Alternative, Stock, Variable, register_sizing, steel_weight
from apps.stmf.calculations import FRAME, SEGMENT
from apps.stmf.channels import FAMILIES, channel_of
from apps.stmf.choosing import BARS
from apps.stmf.design import Design, design_segments
from apps.stmf.frame_drawings import frame_lines
from apps.stmf.frame_inputs import COLUMNS
from apps.stmf.member_sizing import families_of, size_members, stocked_pairs

MENDED_BY_SECTIONS = ("segment_shear", "segment_gravity", "lateral_bracing", "chord_", "vertical_", "bar_")


def _segment(given: sizing.Design, stock: Stock) -> Iterator[Alternative]:
    inputs = given.inputs
    pairs = stocked_pairs(stock, families_of(inputs.chord), float(inputs.gap))
    names = [channel_of(section).name for section in pairs]
    variables = [Variable("chord", names, ["chord_*", "segment_*", "lateral_bracing", "vertical_hierarchy"])]
    if inputs.vertical is not None:
        variables.append(Variable("vertical", names, ["vertical_f*", "vertical_web", "segment_shear"]))
    if inputs.bar is not None:
        bars = [{"bar.b": b, "bar.t": t} for b, t in BARS]
        variables.append(Variable("", bars, ["bar_*", "segment_shear", "chord_flexure"]))
    yield Alternative(variables, _segment_weight)


def _segment_weight(design: sizing.Design) -> float:
    inputs, panels = design.inputs, int(design.inputs.panels)
    volume = 4 * float(inputs.chord.A * inputs.L_s)
    if inputs.vertical is not None:
        volume += 2 * (panels - 1) * float(inputs.vertical.A * inputs.depth)
    if inputs.bar is not None:
        volume += 2 * float(inputs.bar.b * inputs.bar.t) * math.hypot(float(inputs.L_s), panels * float(inputs.depth))
    return steel_weight(volume)


def _frame(given: sizing.Design, stock: Stock) -> Iterator[Alternative]:
    """A frame has too many sizes for a search, and needs none: each member's follows from its forces."""
    sheet, sized = Sheet(given.edition), {}
    design = design_segments(sheet, given.inputs)
    if sheet.fails(*(id for id in sheet.verdicts if id.startswith(MENDED_BY_SECTIONS) and id != "chord_rotation")):
        design = _with_new_segments(design, given.edition, stock)
        sized = _segment_sections(design)
    if design.parts:
        stated = {group: given.get(f"members.{group}") for group in COLUMNS if group in design.parts}
        columns = {
            group: raw if isinstance(raw, list) else [raw] * design.inputs.storeys for group, raw in stated.items()
        }
        sized |= {f"members.{group}": own for group, own in size_members(design, columns, stock).items()}
    fixed = {path: own[0] if own.count(own[0]) == len(own) else own for path, own in sized.items()}
    yield Alternative([], _frame_weight, fixed=fixed)


def _with_new_segments(design: Design, edition: str, stock: Stock) -> Design:
    inputs = copy.copy(design.inputs)
    layout = inputs.segment = copy.copy(inputs.segment)
    families = FAMILIES[layout.family] if "family" in layout.stated else families_of(design.segment.chord.sections[0])
    layout.chords = layout.verticals = layout.bars = None
    pairs = stocked_pairs(stock, families, float(layout.gap))
    return design_segments(Sheet(edition), inputs, pairs)


def _segment_sections(design: Design) -> dict[str, list[Any]]:
    segment = design.segment
    sections: dict[str, list[Any]] = {"segment.chords": segment.chord.names}
    if segment.vertical:
        sections["segment.verticals"] = segment.vertical.names
    if segment.bar:
        sizes = zip(*(size.value.tolist() for size in segment.bar), strict=True)
        sections["segment.bars"] = [{"b": b, "t": t} for b, t in sizes]
    return sections


def _frame_weight(sized: sizing.Design) -> float:
    """Of one frame, on centre lines."""
    design = design_segments(Sheet(sized.edition), sized.inputs)
    segment = design.segment
    areas = {group: [float(part.A) for part in parts] for group, parts in design.parts.items()}
    areas["segment"] = segment.chord.A.value
    if segment.vertical:
        areas["post"] = segment.vertical.A.value
    if segment.bar:
        areas["bar"] = (segment.bar[0] * segment.bar[1]).value
    lines = frame_lines(design, int(design.inputs.n_bays))
    return steel_weight(sum(areas[group][row] * math.dist(*ends) for group, row, *ends in lines if group in areas))


register_sizing(SEGMENT, _segment)
register_sizing(FRAME, _frame)
