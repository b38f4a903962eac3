"""A first-order plane frame, built and solved storey by storey.

Members tie only neighbouring storeys together, so the stiffness is block tridiagonal and is never held whole.
x is to the right, y is up and rotations are anticlockwise.
"""

from contextlib import AbstractContextManager
from functools import cache
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from threadpoolctl import ThreadpoolController

from apps.engine.terms import Array

GROUND = 0  # The degree of freedom that never moves.


@cache
def _threads() -> ThreadpoolController:
    return ThreadpoolController()


def on_one_thread() -> AbstractContextManager[Any]:
    """These matrices are too small to gain from BLAS threads, which stall badly on a busy machine."""
    return _threads().limit(limits=1, user_api="blas")


class Joint(NamedTuple):
    x: float
    y: float
    dofs: tuple[int, int, int]


class Member(NamedTuple):
    start: Joint
    end: Joint
    EA: float
    EI: float  # Zero for a member that is pinned at both ends.
    group: str
    storey: int
    kinks: tuple[int, int]  # The degrees of freedom by which its ends turn from their joints; GROUND if they do not.


class PlaneFrame:
    def __init__(self) -> None:
        self.size = 1
        self.members: list[Member] = []
        self.starts = [0]  # The first degree of freedom of each storey.

    def next_storey(self) -> None:
        self.starts.append(self.size)

    def freedom(self) -> int:
        self.size += 1
        return self.size - 1

    def joint(self, x: float, y: float) -> Joint:
        return Joint(x, y, (self.freedom(), self.freedom(), self.freedom()))

    def member(
        self, start: Joint, end: Joint, EA: float, EI: float, group: str, kinks: tuple[int, int] = (GROUND, GROUND)
    ) -> int:
        self.members.append(Member(start, end, EA, EI, group, len(self.starts) - 1, kinks))
        return len(self.members) - 1


def support(x: float) -> Joint:
    return Joint(x, 0.0, (GROUND, GROUND, GROUND))


class Stiffness:
    """A member's forces are its tension and the two anticlockwise moments on its ends."""

    def __init__(self, frame: PlaneFrame) -> None:
        members = frame.members
        self.dofs = np.array([(*own.start.dofs, own.kinks[0], *own.end.dofs, own.kinks[1]) for own in members])
        dx, dy, EA, EI = np.array([(m.end.x - m.start.x, m.end.y - m.start.y, m.EA, m.EI) for m in members]).T
        self.lengths = length = np.hypot(dx, dy)
        c, s, one, zero = dx / length, dy / length, np.ones(len(members)), np.zeros(len(members))
        sway = [-s / length, c / length, s / length, -c / length]
        self.deformation = np.array(
            [
                [-c, -s, zero, zero, c, s, zero, zero],
                [*sway[:2], one, one, *sway[2:], zero, zero],
                [*sway[:2], zero, zero, *sway[2:], one, one],
            ]
        ).transpose(2, 0, 1)
        basic = np.array([[EA, zero, zero], [zero, 4 * EI, 2 * EI], [zero, 2 * EI, 4 * EI]]) / length
        self._forces = basic.transpose(2, 0, 1) @ self.deformation
        self._strips = self._assemble([*frame.starts, frame.size])

    def _assemble(self, starts: list[int]) -> list[tuple[slice, slice, Array]]:
        """Each storey's rows, with the columns of itself and its two neighbours."""
        entries = (self.deformation.transpose(0, 2, 1) @ self._forces).ravel()
        rows, columns = np.repeat(self.dofs, 8, axis=1).ravel(), np.tile(self.dofs, 8).ravel()
        strips: list[tuple[slice, slice, Any]] = []
        for storey, (first, last) in enumerate(pairwise(starts)):
            left, right = starts[max(storey - 1, 0)], starts[min(storey + 2, len(starts) - 1)]
            own = (rows >= max(first, 1)) & (rows < last) & (columns != GROUND)
            places = (rows[own] - first) * (right - left) + columns[own] - left
            strip = np.bincount(places, entries[own], (last - first) * (right - left)).reshape(last - first, -1)
            strips.append((slice(first, last), slice(left, right), strip))
        return strips

    def times(self, displacements: Array) -> Array:
        return np.concatenate([strip @ displacements[columns] for _rows, columns, strip in self._strips])

    def solve(self, loads: Array, held: NDArray[np.intp] | None = None) -> Array:
        """The displacements under each column of `loads`, with the ground and the `held` freedoms at rest."""
        free = np.ones(len(loads), dtype=bool)
        free[GROUND] = False
        if held is not None:
            free[held] = False
        blocks = [rows.start + np.flatnonzero(free[rows]) for rows, _columns, _strip in self._strips]
        displacements, carried = np.zeros_like(loads), list[NDArray[np.floating]]()

        def block(storey: int, other: int) -> Array:
            rows, columns, strip = self._strips[storey]
            return strip[np.ix_(blocks[storey] - rows.start, blocks[other] - columns.start)]

        for storey, own in enumerate(blocks):
            pivot, load = block(storey, storey), loads[own]
            if storey:
                below = block(storey, storey - 1)
                pivot, load = pivot - below @ carried[-1], load - below @ displacements[blocks[storey - 1]]
            above = block(storey, storey + 1) if storey + 1 < len(blocks) else np.empty((len(own), 0))
            solved = np.linalg.solve(pivot, np.hstack([above, load]))
            carried.append(solved[:, : above.shape[1]])
            displacements[own] = solved[:, above.shape[1] :]
        for storey in reversed(range(len(blocks) - 1)):
            displacements[blocks[storey]] -= carried[storey] @ displacements[blocks[storey + 1]]
        return displacements

    def member_forces(self, displacements: Array, members: Any = slice(None)) -> Array:
        """By member, force and column of `displacements`."""
        return self._forces[members] @ displacements[self.dofs[members]]
