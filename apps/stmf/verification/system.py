"""The model as matrices, condensed to its masses and springs, and standing under its gravity load.

The other degrees of freedom touch only elastic members. Their damping is proportional to their stiffness, so they
follow the retained ones statically, and the condensation is exact in a response history too.
"""

import math

import numpy as np
from numpy.typing import NDArray

from apps.engine.terms import Array
from apps.stmf.frame_inputs import COLUMNS
from apps.stmf.plane_frame import Stiffness
from apps.stmf.verification.model import Model
from apps.stmf.verification.yielding import NotConverged, Springs, Yielding

GRAVITY_STEPS = 10
BATCH = 128  # Steps whose member forces are recovered together.


class System:
    """Raises NotConverged if the frame cannot stand."""

    def __init__(self, model: Model) -> None:
        self.model, self.springs = model, Springs(model.springs)
        retained, columns = model.retained, len(model.levels[0])
        self.B = np.zeros((len(model.springs), len(retained)))  # The springs' deformations from the displacements.
        position = {dof: index for index, dof in enumerate(retained)}
        for row, spring in zip(self.B, model.springs, strict=True):
            row[[position[dof] for dof in spring.dofs]] = spring.weights
        self.strain_loads = self.B.T * self.springs.k  # The loads that stand for plastic deformations.
        self.mass = np.repeat(model.masses / columns, columns)  # On the first degrees of freedom.
        self.pattern = np.repeat(model.design.lateral.c.value / columns, columns)
        self.left = np.arange(0, len(self.mass), columns)
        storeys = len(model.heights)
        self._drift = (np.eye(storeys) - np.eye(storeys, k=-1)) / model.heights[:, None]
        try:
            self._condense(np.array(retained))
            self.K = self.K_members + self.strain_loads @ self.B
            self.K[np.ix_(self.left, self.left)] -= self._drift.T * (model.leaning_loads * model.heights) @ self._drift
            np.linalg.cholesky(self.K)
            self.flexibility = np.linalg.inv(self.K)
        except np.linalg.LinAlgError:
            raise NotConverged from None
        root, sways = np.sqrt(self.mass), len(self.mass)
        self.T_1 = (
            2 * math.pi * math.sqrt(np.linalg.eigvalsh(self.flexibility[:sways, :sways] * np.outer(root, root))[-1])
        )
        self._apply_gravity()

    def _condense(self, retained: NDArray[np.intp]) -> None:
        frame, count = self.model.frame, len(retained)
        self.stiffness = stiffness = Stiffness(frame)
        shapes, gravity = np.zeros((frame.size, count + 1)), np.zeros(frame.size)
        shapes[retained, np.arange(count)] = 1
        gravity[list(self.model.gravity)] = list(self.model.gravity.values())
        loads = -stiffness.times(shapes)
        loads[:, -1] = gravity
        shapes += stiffness.solve(loads, retained)
        reactions = stiffness.times(shapes)[retained]
        self.K_members = (reactions[:, :-1] + reactions[:, :-1].T) / 2
        self.gravity = gravity[retained] - reactions[:, -1]
        self._shapes, self._sag = shapes[:, :-1], shapes[:, -1:]

    def coupling(self, R: Array) -> Array:
        """G, from the displacements R that unit plastic deformations cause."""
        return np.diag(self.springs.k) - self.springs.k[:, None] * (self.B @ R)

    def _apply_gravity(self) -> None:
        R, elastic = self.flexibility @ self.strain_loads, self.flexibility @ self.gravity
        state = Yielding(self.springs, self.coupling(R))
        for step in range(1, GRAVITY_STEPS + 1):
            u = elastic * step / GRAVITY_STEPS + R @ state.plastic
            if (q := state.settle(self.B @ u)) is not None:
                u += R @ q
        self.u_0, self.plastic_0 = u, state.plastic

    def drifts(self, u: Array) -> Array:
        """Of the left column's storeys, from the gravity state."""
        return self._drift @ (u[self.left] - self.u_0[self.left])

    def whole(self, retained: Array) -> Array:
        """All displacements, from columns of the retained ones."""
        return self._shapes @ retained + self._sag


class Peaks:
    """The largest forces and plastic deformations along an analysis, from the gravity state on."""

    def __init__(self, system: System) -> None:
        self._system, model = system, system.model
        self._truss = [index for index, own in enumerate(model.frame.members) if own.group not in (*COLUMNS, "segment")]
        self._members = np.zeros((len(self._truss), 3))
        self._forces, self._plastic = np.zeros(len(model.springs)), np.zeros(len(model.springs))
        self._waiting = [(system.u_0, system.plastic_0)]

    def add(self, u: Array, plastic: Array) -> None:
        self._waiting.append((u, plastic))
        if len(self._waiting) == BATCH:
            self._take_in()

    def _take_in(self) -> None:
        if not self._waiting:
            return
        system = self._system
        u, plastic = (np.array(part).T for part in zip(*self._waiting, strict=True))
        members = system.stiffness.member_forces(system.whole(u), self._truss)
        np.maximum(self._members, np.abs(members).max(axis=2), out=self._members)
        np.maximum(self._forces, system.springs.k * np.abs(system.B @ u - plastic).max(axis=1), out=self._forces)
        np.maximum(self._plastic, np.abs(plastic).max(axis=1), out=self._plastic)
        self._waiting = []

    def plastic(self) -> Array:
        self._take_in()
        return self._plastic

    def by_storey(self) -> dict[str, list[float]]:
        """The largest plastic rotation of a chord, M/M_y of a column above its base, and ratio of a truss member."""
        self._take_in()
        model = self._system.model
        kinds, storeys = (np.array([getattr(own, name) for own in model.springs]) for name in ("kind", "storey"))
        places = [(model.frame.members[index].group, model.frame.members[index].storey) for index in self._truss]
        strengths = {place: model.expected_strengths(*place) for place in set(places)}
        P_y, M_p = np.array([strengths[place] for place in places]).T
        p, m = self._members[:, 0] / P_y, self._members[:, 1:].max(axis=1) / M_p

        def largest(rows: NDArray[np.intp], values: Array) -> list[float]:
            found = np.zeros(len(model.heights))
            np.maximum.at(found, rows, values)
            return found.tolist()

        return {
            "rotation": largest(storeys, self._plastic * (kinds == "chord")),
            "columns": largest(storeys, self._forces / self._system.springs.strength * (kinds == "column")),
            "truss": largest(
                np.array([storey for _group, storey in places]), np.where(p >= 0.2, p + 8 * m / 9, p / 2 + m)
            ),
        }
