"""Elastic analysis of a column with its half trusses, under the expected strength of the segments."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from apps.engine.errors import Refusal
from apps.engine.terms import Array
from apps.engine.text import _
from apps.stmf.design import Design
from apps.stmf.layout import HalfTruss, add_half_truss, rigidities
from apps.stmf.plane_frame import Joint, Member, PlaneFrame, Stiffness, on_one_thread, support

BALANCE = 1e-5  # The base moment's error, as a share of the overturning moment.
ON_JOINT = 1e-6  # As a share of a panel.


class Span(NamedTuple):
    """The downward loads on a member of the top chord."""

    length: float
    w: float
    P: float
    places: Array  # Of the point loads, from its left end.

    def reactions(self) -> tuple[float, float]:
        right = self.w * self.length / 2 + self.P * self.places.sum() / self.length
        return self.w * self.length + self.P * len(self.places) - right, right

    def fixed_end_moments(self) -> tuple[float, float]:
        a, b, L = self.places, self.length - self.places, self.length
        uniform = self.w * L**2 / 12
        return uniform + self.P * (a * b**2).sum() / L**2, -uniform - self.P * (a**2 * b).sum() / L**2

    def bending(self, M_i: float, M_j: float) -> tuple[Array, Array, float]:
        """Places that hold every peak, the sagging moments there, and the largest shear."""
        L, shear = self.length, self.reactions()[0] + (M_i + M_j) / self.length
        level = (shear - self.P * np.arange(len(self.places) + 1)) / self.w if self.w else np.empty(0)
        x = np.sort(np.concatenate([np.linspace(0, L, 5), self.places, np.clip(level, 0, L)]))
        moments = -M_i + shear * x - self.w * x**2 / 2 - self.P * np.maximum(x[:, None] - self.places, 0).sum(axis=1)
        return x, moments, max(abs(shear), abs(shear - self.w * L - self.P * len(self.places)))


class Bent(NamedTuple):
    member: Member
    P: float
    V: float
    x: Array
    M: Array  # Positive where the member's right side, seen from its start, is in tension.


@dataclass(frozen=True)
class Tree:
    """One tree, swaying one way."""

    name: str  # Of its balancing force.
    sway: int
    sides: tuple[int, ...]
    members: list[Bent]


def analyse_trees(design: Design) -> list[Tree]:
    try:
        with on_one_thread():
            trees = _solve(design, "exterior", (1,), {"F_R_ext": 1, "F_L_ext": -1})
            return trees + (_solve(design, "interior", (1, -1), {"F_int": 1}) if "interior" in design.parts else [])
    except np.linalg.LinAlgError:
        raise _out_of_balance() from None


def _out_of_balance() -> Refusal:
    return Refusal("members", _("The column trees do not come out in balance. Check the sizes and their units."))


def largest_forces(design: Design, trees: list[Tree]) -> dict[str, Array]:
    """By group: the largest P, V and M of each storey, as three rows."""
    largest = {group: np.zeros((3, design.inputs.storeys)) for group in design.parts}
    for tree in trees:
        for bent in tree.members:
            own = largest[bent.member.group][:, bent.member.storey]
            np.maximum(own, (abs(bent.P), abs(bent.V), np.abs(bent.M).max()), out=own)
    return largest


def _solve(design: Design, column: str, sides: tuple[int, ...], cases: dict[str, int]) -> list[Tree]:
    frame, below = PlaneFrame(), support(0.0)
    levels: list[tuple[Joint, dict[int, HalfTruss]]] = []
    for storey, level in enumerate(design.lateral.h.value):
        if storey:
            frame.next_storey()
        bottom, top = frame.joint(0.0, level - float(design.inputs.depth)), frame.joint(0.0, level)
        for start, end in ((below, bottom), (bottom, top)):
            frame.member(start, end, *rigidities(design, column, storey), column)
        levels.append((top, {side: add_half_truss(frame, design, storey, top, bottom, side) for side in sides}))
        below = top

    stiffness, sways = Stiffness(frame), np.array(list(cases.values()))
    totals = np.array([float(design.balancing[name]) for name in cases])
    loads, spans = np.zeros((frame.size, len(cases))), dict[int, Span]()
    for storey, (top, halves) in enumerate(levels):
        loads[top.dofs[0]] += sways * design.lateral.c.at(storey) * totals
        loads[top.dofs[1]] -= design.P_column.at(storey)
        for side, half in halves.items():
            spans |= _load_top_chord(loads, design, storey, half, side)
            for case, sway in enumerate(sways):
                _load_end_vertical(loads[:, case], design, storey, half, side, sway)
    fixed = np.zeros((len(frame.members), 3))
    for index, span in spans.items():
        member, fixed[index, 1:] = frame.members[index], span.fixed_end_moments()
        loads[[member.start.dofs[1], member.end.dofs[1]]] -= np.array(span.reactions())[:, None]
    np.subtract.at(loads, stiffness.dofs, np.einsum("mfd,mf->md", stiffness.deformation, fixed)[:, :, None])
    forces = stiffness.member_forces(stiffness.solve(loads)) + fixed[:, :, None]

    error = np.abs(forces[0, 1] - sways * len(sides) * float(design.M_pc))
    if not (error <= BALANCE * np.abs(totals).max() * float(design.lateral.h_star)).all():
        raise _out_of_balance()
    return [
        Tree(name, sway, sides, _bend(frame, stiffness.lengths, spans, forces[:, :, case]))
        for case, (name, sway) in enumerate(cases.items())
    ]


def _load_top_chord(loads: Array, design: Design, storey: int, half: HalfTruss, side: int) -> dict[int, Span]:
    """Put the point loads that stand on joints there, and give the loads between them."""
    inputs, w, P = design.inputs, design.segment.w.at(storey), design.P.at(storey)
    length = inputs.half_length / inputs.half_panels
    places = np.array([float(x) / length for x in inputs.gravity.x])
    on_joint = np.abs(places - np.rint(places)) < ON_JOINT
    for joint in np.rint(places[on_joint]).astype(int):
        loads[half.top[joint].dofs[1]] -= P
    spans = {}
    for panel, member in enumerate(half.top_chords):
        own = places[~on_joint & (np.floor(places) == panel)] - panel
        spans[member] = Span(length, w, P, length * (own if side > 0 else 1 - own))
    return spans


def _load_end_vertical(loads: Array, design: Design, storey: int, half: HalfTruss, side: int, sway: int) -> None:
    segment, L_s, depth = design.segment, float(design.inputs.L_s), float(design.inputs.depth)
    V_c, V_v, V_t, V_b, w = (
        symbol.at(storey) for symbol in (segment.V_c, segment.V_v, segment.V_t, segment.V_b, segment.w)
    )
    lift, M = sway * side, sway * V_c * L_s / 4
    at_top, at_bottom = (V_b, V_t) if lift > 0 else (V_t, V_b)
    N = (sway * (V_v + V_t + V_b) * L_s / 2 - side * w * L_s**2 / 8) / depth
    loads[list(half.top[-1].dofs)] += -N, lift * ((V_c + V_v) / 2 + at_top) - w * L_s / 2, M
    loads[list(half.bottom[-1].dofs)] += N, lift * ((V_c + V_v) / 2 + at_bottom), M


def _bend(frame: PlaneFrame, lengths: Array, spans: dict[int, Span], forces: Array) -> list[Bent]:
    bent = []
    for index, (member, length, (P, M_i, M_j)) in enumerate(zip(frame.members, lengths, forces.tolist(), strict=True)):
        if index in spans:
            x, M, V = spans[index].bending(M_i, M_j)
        else:
            x, M, V = np.array([0, length]), np.array([-M_i, M_j]), (M_i + M_j) / length
        bent.append(Bent(member, P, V, x, M))
    return bent
