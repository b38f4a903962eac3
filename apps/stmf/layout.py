"""The joints and members of a half truss, for the trees and for the whole frame."""

from typing import NamedTuple

from apps.stmf.design import Design
from apps.stmf.plane_frame import GROUND, Joint, PlaneFrame


class HalfTruss(NamedTuple):
    """Everything runs from the column to the end vertical, though each chord member runs from left to right."""

    top: list[Joint]
    bottom: list[Joint]
    top_chords: list[int]


def rigidities(design: Design, group: str, storey: int) -> tuple[float, float]:
    part, E = design.parts[group][storey], float(design.inputs.steel.E)
    return E * float(part.A), E * float(part.I_3)


def rises(panel: int, panels: int) -> bool:
    """Whether a panel's diagonal rises away from the column. The last one does, and the others zigzag back."""
    return (panels - panel) % 2 == 1


def add_half_truss(frame: PlaneFrame, design: Design, storey: int, top: Joint, bottom: Joint, side: int) -> HalfTruss:
    """From a column's two joints, to its right (`side` = 1) or left (−1). The chords are pinned to the column."""
    panels = design.inputs.half_panels
    half = HalfTruss([top], [bottom], [])
    for panel in range(panels):
        x, last = top.x + side * design.inputs.half_length * (panel + 1) / panels, panel == panels - 1
        chord, vertical = ("chord_1", "end_vertical") if last else ("chord_2", "vertical")
        for joints in (half.bottom, half.top):
            joints.append(frame.joint(x, joints[0].y))
            start, end = joints[-2:][::side]
            pin = GROUND if panel else frame.freedom()
            kinks = (pin, GROUND) if side > 0 else (GROUND, pin)
            member = frame.member(start, end, *rigidities(design, chord, storey), chord, kinks)
        half.top_chords.append(member)
        frame.member(half.bottom[-1], half.top[-1], *rigidities(design, vertical, storey), vertical)
        near, far = (half.bottom, half.top) if rises(panel, panels) else (half.top, half.bottom)
        frame.member(near[-2], far[-1], rigidities(design, "diagonal", storey)[0], 0.0, "diagonal")
    return half
