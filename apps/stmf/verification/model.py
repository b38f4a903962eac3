"""The nonlinear model of one whole frame: elastic members, and springs wherever the steel may yield."""

from collections import defaultdict
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from apps.engine.terms import Array, Term
from apps.stmf.base_shear import GRAVITY
from apps.stmf.channels import Channels
from apps.stmf.design import Design
from apps.stmf.frame_inputs import COLUMNS
from apps.stmf.layout import add_half_truss, rigidities
from apps.stmf.plane_frame import GROUND, Joint, PlaneFrame, support
from apps.stmf.segment import ELASTIC_ROTATION
from apps.stmf.segment_inputs import LARGEST_DRIFT
from apps.stmf.strength import BUCKLED_SHARE

HINGE_STIFFNESS = 300  # Times EI over a length.
COLUMN_HARDENING = 1 / 0.3  # Times M_y, for each radian.
BAR_HARDENING = 0.001


class Spring(NamedTuple):
    """Bilinear, with kinematic hardening. Its deformation is Σ `weights` × the displacements of `dofs`.

    A `chord`, `vertical`, `column` or `base` is a hinge. A bar is a `strut` beside a `tie`, which takes only tension.
    """

    kind: str
    storey: int
    joints: tuple[Joint, ...]
    dofs: tuple[int, ...]
    weights: tuple[float, ...]
    stiffness: float
    strength: float
    hardening: float  # The slope after yield.


class Law(NamedTuple):
    stiffness: float
    strength: float
    hardening: float


class Model:
    def __init__(self, design: Design, largest: dict[str, Array]) -> None:
        """`largest` holds the forces of the column trees, whose axial loads weaken the columns' hinges."""
        self.design, self._largest = design, largest
        self.frame = PlaneFrame()
        self.springs: list[Spring] = []
        self.gravity: dict[int, float] = defaultdict(float)  # By degree of freedom.
        self.levels: list[list[Joint]] = []  # The columns' joints at each top chord, from the left.
        inputs, lateral = design.inputs, design.lateral
        self.heights = np.diff(lateral.h.value, prepend=0.0)
        weights = lateral.weights.value / float(inputs.n_frames)
        self.masses = weights / float(GRAVITY)
        self.leaning_loads = np.cumsum(weights[::-1])[::-1]
        self._chord_laws = self._segment_laws(design.segment.chord, inputs.L_s)
        vertical = design.segment.vertical
        self._vertical_laws = self._segment_laws(vertical, inputs.depth) if vertical else []
        for storey in range(inputs.storeys):
            self._add_storey(storey)

    def expected_strengths(self, group: str, storey: int) -> tuple[float, float]:
        """The expected squash load and plastic moment of a member outside the segment."""
        part, steel = self.design.parts[group][storey], self.design.inputs.steel
        stress = float(steel.R_y(self.design.segment.rules.basis, part.section)) * float(steel.F_y)
        return stress * float(part.A), stress * float(part.Z_3)

    def _segment_laws(self, channels: Channels, length: Term) -> list[Law]:
        """By storey. They harden so that the segment reaches its expected shear near 3 % drift."""
        segment, truss = self.design.segment, self.design.inputs
        M_n = truss.steel.F_y * channels.Z_3
        M_y = (segment.R_y * M_n).value
        M_3 = np.maximum(1.1 * M_y, (segment.hardened_shear(M_n, channels.I_3, older=False) * truss.L_s / 4).value)
        K_p = (M_3 - M_y) / float(LARGEST_DRIFT * truss.L / truss.L_s - ELASTIC_ROTATION)
        K_0 = (HINGE_STIFFNESS * truss.steel.E * channels.I_3 / length).value
        return [Law(*law) for law in zip(K_0, M_y, K_p, strict=True)]

    def _column_law(self, group: str, storey: int) -> Law:
        P_y, M_p = self.expected_strengths(group, storey)
        M_y = M_p * min(max(1.18 * (1 - self._largest[group][0, storey] / P_y), 0.1), 1)
        K_0 = HINGE_STIFFNESS * rigidities(self.design, group, storey)[1] / self.heights[storey]
        return Law(K_0, M_y, COLUMN_HARDENING * M_y)

    def _hinge(self, kind: str, storey: int, joint: Joint, law: Law) -> int:
        kink = self.frame.freedom()
        self.springs.append(Spring(kind, storey, (joint,), (kink,), (1.0,), *law))
        return kink

    def _add_storey(self, storey: int) -> None:
        design, frame, inputs = self.design, self.frame, self.design.inputs
        bays, level = int(inputs.n_bays), design.lateral.h.at(storey)
        if storey:
            frame.next_storey()
        columns = []
        for column in range(bays + 1):
            x, group = column * float(inputs.L), COLUMNS[0 < column < bays]
            foot, law = self.levels[-1][column] if storey else support(x), self._column_law(group, storey)
            bottom, top = frame.joint(x, level - float(inputs.depth)), frame.joint(x, level)
            pinned = not storey and inputs.base == "pinned"
            lower = frame.freedom() if pinned else self._hinge("column" if storey else "base", storey, foot, law)
            kinks = (lower, self._hinge("column", storey, bottom, law))
            frame.member(foot, bottom, *rigidities(design, group, storey), group, kinks)
            frame.member(bottom, top, *rigidities(design, group, storey), group)
            self.gravity[top.dofs[1]] -= design.P_column.at(storey)
            columns.append((top, bottom))
        self.levels.append([top for top, _bottom in columns])
        for left_column, right_column in pairwise(columns):
            left = add_half_truss(frame, design, storey, *left_column, 1)
            right = add_half_truss(frame, design, storey, *right_column, -1)
            chord = self._add_chord(storey, left.top[-1], right.top[-1])
            self._add_web(storey, chord, self._add_chord(storey, left.bottom[-1], right.bottom[-1]))
            self._load_top_chord(storey, [*left.top, *chord[1:-1], *reversed(right.top)])

    def _rigidities(self, channels: Channels, storey: int) -> tuple[float, float]:
        E = float(self.design.inputs.steel.E)
        return E * channels.A.at(storey), E * channels.I_3.at(storey)

    def _add_chord(self, storey: int, left: Joint, right: Joint) -> list[Joint]:
        panels, law = int(self.design.inputs.segment.panels), self._chord_laws[storey]
        inner = [self.frame.joint(left.x + (right.x - left.x) * panel / panels, left.y) for panel in range(1, panels)]
        joints = [left, *inner, right]
        for start, end in pairwise(joints):
            first = self._hinge("chord", storey, start, law) if start is left else GROUND
            last = self._hinge("chord", storey, end, law) if end is right else GROUND
            self.frame.member(
                start, end, *self._rigidities(self.design.segment.chord, storey), "segment", (first, last)
            )
        return joints

    def _add_web(self, storey: int, top: list[Joint], bottom: list[Joint]) -> None:
        segment = self.design.segment
        for low, high in zip(bottom[1:-1], top[1:-1], strict=True):
            assert segment.vertical is not None
            first, last = (self._hinge("vertical", storey, joint, self._vertical_laws[storey]) for joint in (low, high))
            self.frame.member(low, high, *self._rigidities(segment.vertical, storey), "segment", (first, last))
        if segment.bar is None:
            return
        length, R_y = float(segment.L_d), float(segment.R_y_bar)
        k = float(segment.truss.steel.E) * segment.bar[0].at(storey) * segment.bar[1].at(storey) / (2 * length)
        buckled = BUCKLED_SHARE * R_y * segment.P_nc.at(storey)
        for start, end in (*zip(bottom, top[1:], strict=False), *zip(top, bottom[1:], strict=False)):
            c, s, dofs = (end.x - start.x) / length, (end.y - start.y) / length, (*start.dofs[:2], *end.dofs[:2])
            for kind, strength in (("strut", buckled), ("tie", R_y * segment.P_nt.at(storey) - buckled)):
                self.springs.append(
                    Spring(kind, storey, (start, end), dofs, (-c, -s, c, s), k, strength, BAR_HARDENING * k)
                )

    def _load_top_chord(self, storey: int, joints: list[Joint]) -> None:
        """Each load goes to the two joints beside it, by the lever rule."""
        places = np.array([joint.x for joint in joints])
        distances = np.array([float(x) for x in self.design.inputs.gravity.x])
        points = np.concatenate([places[0] + distances, places[-1] - distances])
        widths = np.convolve(np.diff(places), (0.5, 0.5))
        for joint, width, hat in zip(joints, widths, np.eye(len(joints)), strict=True):
            share = np.interp(points, places, hat).sum()
            self.gravity[joint.dofs[1]] -= self.design.segment.w.at(storey) * width + self.design.P.at(storey) * share

    @property
    def sways(self) -> list[int]:
        """The degrees of freedom that carry mass, level by level."""
        return [joint.dofs[0] for level in self.levels for joint in level]

    @property
    def retained(self) -> list[int]:
        """Those, then the ones that the springs touch. All others follow from these."""
        return list(dict.fromkeys([*self.sways, *(dof for spring in self.springs for dof in spring.dofs)]))
